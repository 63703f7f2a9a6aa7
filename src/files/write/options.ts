import type { Look } from '../../marks/real-look.js'
import type { ProgressOptions } from '../read/pacer.js'

export interface WriteOptions {
  /** The items to write, in place of the whole board. A note brings what is stuck to it, and a frame what it holds. */
  ids?: string | Iterable<string> | undefined
}

export interface PictureOptions extends WriteOptions, ProgressOptions {
  /** Pixels to a board unit. The default is 1. */
  scale?: number | undefined
  /** Any CSS colour in sRGB, or `'transparent'`. The default is white. */
  background?: string | undefined
  /** As the renderer's. The default is `'classic'`. */
  look?: Look | undefined
  /** As the renderer's: ink and labels get at least this contrast with what they lie on. The default is 1. */
  minContrast?: number | undefined
  /** The margin around the items and their shadows, in board units. The default is 16. */
  padding?: number | undefined
  /** A CSS font list, as the renderer takes it. The default is the bundled font. */
  fontFamily?: string | undefined
}
