// Which pool draws a mark at a cell's scale. Sizes are in cell units.
import type { PlacedMark } from '../../board/placed.js'
import { blendOf } from '../../marks/ink-tone.js'
import { isPathBoxes, isTextBox } from '../marks/as-boxes.js'
import { fitsMask } from '../marks/ink-sprite.js'
import { fitsSprite } from '../marks/paper-sprite.js'
import { BOX, POOL_OF_BLEND, POOL_OF_MARK, SPRITE } from '../marks/pools.js'
import { LARGEST_PAPER_SPRITE } from '../marks/sprite-vertex.js'

/** A level serves this many octaves past its own scale, so that a zoom of about 100% is not on the edge of two. */
const OVERSHOOT = 0.2

/** The scale of the cells for a view: a power of two, at which a cell's unit is 0.57 to 1.15 device pixels. */
export const scaleOfLevel = (viewScale: number): number => 2 ** Math.ceil(Math.log2(viewScale) - OVERSHOOT)

/** The widest that a sprite can be in device pixels, turned and with its soft edge. */
export const LARGEST_SPRITE = Math.ceil((LARGEST_PAPER_SPRITE * Math.SQRT2 + 1) * 2 ** OVERSHOOT)

/** Whether a cell draws its small paper, and its small ink, as sprites. */
export interface SpriteUse {
  paper: boolean
  ink: boolean
}

export function poolOf(placed: PlacedMark, scale: number, sprites: SpriteUse): number {
  if (placed.markType === 'paper' && sprites.paper && fitsSprite(placed.mark, scale)) return SPRITE
  if (placed.markType === 'ink' && sprites.ink && fitsMask(placed, scale)) return SPRITE
  if (placed.markType === 'text' && isTextBox(placed, scale)) return BOX
  if (placed.markType === 'path' && isPathBoxes(placed, scale)) return BOX
  return placed.markType === 'ink' ? POOL_OF_BLEND[blendOf(placed)] : POOL_OF_MARK[placed.markType]
}
