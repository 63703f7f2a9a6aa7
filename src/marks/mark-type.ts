import type { Fields } from '../fields/readers.js'
import type { Bounds } from '../geometry/bounds.js'
import type { Box } from '../geometry/box.js'
import type { Silhouette } from '../geometry/silhouette.js'

/** All that the board knows about one type of mark. */
export interface MarkGeometry<Checked> {
  /** The fields that a kind may give it. */
  readonly names: readonly string[]
  /** Checks the fields and fills in the defaults. Gives no mark where nothing would show, and may give several. */
  read(fields: Fields): Checked[]
  /** In board space, of all that it can paint. `host` is the note in whose space the mark is given. */
  bounds(mark: Checked, host: Box | undefined): Bounds
  /** What it covers. That of a mark which is a box is in the box's own space. It may be shared: never write to it. */
  silhouette(mark: Checked): Silhouette
}

/** `undefined` stands for the default. */
export type Optional<Fields> = { -readonly [Name in keyof Fields]?: Fields[Name] | undefined }
