// Which pool draws a mark at a cell's scale. Sizes are in cell units.
import type { PlacedMark } from '../../board/placed.js'
import { blendOf } from '../../marks/ink-tone.js'
import { isPathBoxes, isTextBox } from '../marks/as-boxes.js'
import { fitsMask } from '../marks/ink-sprite.js'
import { fitsSprite } from '../marks/paper-sprite.js'
import { ARCS, BOX, POOL_OF_BLEND, POOL_OF_MARK, SPRITE } from '../marks/pools.js'
import { LARGEST_PAPER_SPRITE } from '../marks/sprite-vertex.js'

/** A level serves this many octaves past its own scale, so that a zoom of about 100% is not on the edge of two. */
const OVERSHOOT = 0.2

/** The scale of the cells for a view: a power of two, at which a cell's unit is 0.57 to 1.15 device pixels. */
export const scaleOfLevel = (viewScale: number): number => 2 ** Math.ceil(Math.log2(viewScale) - OVERSHOOT)

/** The widest that a sprite can be in device pixels, turned and with its soft edge. */
export const LARGEST_SPRITE = Math.ceil((LARGEST_PAPER_SPRITE * Math.SQRT2 + 1) * 2 ** OVERSHOOT)

/** The cheaper forms that a cell uses, which depend on how much it holds. */
export interface Crowds {
  paperSprites: boolean
  inkSprites: boolean
  /** Whether the ink that is no sprite is drawn in arc patches. */
  inkArcs: boolean
}

export function poolOf(placed: PlacedMark, scale: number, crowds: Crowds): number {
  if (placed.markType === 'paper' && crowds.paperSprites && fitsSprite(placed.mark, scale)) return SPRITE
  if (placed.markType === 'ink' && crowds.inkSprites && fitsMask(placed, scale)) return SPRITE
  if (placed.markType === 'text' && isTextBox(placed, scale)) return BOX
  if (placed.markType === 'path' && isPathBoxes(placed, scale)) return BOX
  if (placed.markType !== 'ink') return POOL_OF_MARK[placed.markType]
  const blend = blendOf(placed)
  return blend === 'normal' && crowds.inkArcs ? ARCS : POOL_OF_BLEND[blend]
}
