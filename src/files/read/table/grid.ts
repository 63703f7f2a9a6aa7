import type { Bounds, Point } from '../../../geometry/bounds.js'
import { NOTE_DEFAULTS } from '../../../kinds/note/note.js'

const GAP = 24

/** Where each of `count` notes goes, in rows, below `above` or else from the origin. */
export function gridOf(
  count: number,
  { width, height }: { width: number; height: number } = NOTE_DEFAULTS,
  above?: Bounds,
): (index: number) => Point {
  const columns = Math.ceil(Math.sqrt(count))
  const [left, top] = above ? [above.minX, above.maxY + GAP] : [0, 0]
  return (index) => ({
    x: left + (index % columns) * (width + GAP),
    y: top + Math.floor(index / columns) * (height + GAP),
  })
}

/** Where the cell of a table goes. */
export function cellAt(column: number, row: number): Point {
  return { x: column * (NOTE_DEFAULTS.width + GAP), y: row * (NOTE_DEFAULTS.height + GAP) }
}
