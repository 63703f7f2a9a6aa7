import type { PlacedMark } from '../../board/placed.js'
import type { Gpu } from '../gpu/gpu.js'
import { HAIRLINE_SIZE } from '../marks/centre-lines.js'
import { fitsMask, maskTexelsOf } from '../marks/ink-sprite.js'
import { MaskAtlas } from '../marks/mask-atlas.js'
import { fitsSprite } from '../marks/paper-sprite.js'
import { LARGEST_SPRITE, type Crowds } from './level-of-detail.js'

/** Sprites only resemble paper, so they are kept for crowds. Fewer than this draw quickly enough as quads. */
const SMALLEST_CROWD = 200
/** Paper of up to this many cell units has little to resemble, and even a small group keeps its colour better. */
const LARGEST_TINY = 6
const SMALLEST_TINY_CROWD = 32
/** Each large paper in a crowd may cost two draws. A few are allowed, and one more for each hundred small ones. */
const FEW_LARGE = 8
/**
 * Arc patches are a little less exact than triangles, and take longer to make, so they too are kept for crowds: this
 * many strokes for each unit of a cell's side, which is 200 in the largest cell.
 */
const SMALLEST_INK_CROWD = 200 / 1024

/** Counts a cell's marks as they come and go, to decide which cheaper forms it draws them in. */
export class CrowdCounts {
  private smallPaper = 0
  private tinyPaper = 0
  private largePaper = 0
  private maskTexels = 0
  private largeInk = 0

  constructor(
    private readonly scale: number,
    private readonly size: number,
  ) {}

  count(placed: PlacedMark, change: 1 | -1): void {
    const { scale } = this
    if (placed.markType === 'paper') {
      const { mark } = placed
      if (fitsSprite(mark, scale)) this.smallPaper += change
      else this.largePaper += change
      if (Math.max(mark.width, mark.height) * scale <= LARGEST_TINY) this.tinyPaper += change
    } else if (placed.markType === 'ink') {
      if (fitsMask(placed, scale)) this.maskTexels += change * maskTexelsOf(placed, scale)
      else if (placed.mark.size * scale >= HAIRLINE_SIZE) this.largeInk += change
    }
  }

  decide(gpu: Gpu): Crowds {
    // WebGL2 promises points of one pixel only, though every known GPU draws 63 or more.
    const hasPoints = gpu.maxPointSize >= LARGEST_SPRITE
    const fewest = this.tinyPaper === this.smallPaper ? SMALLEST_TINY_CROWD : SMALLEST_CROWD
    const isCrowd = this.smallPaper >= fewest && this.largePaper <= FEW_LARGE + this.smallPaper / 100
    return {
      paperSprites: isCrowd && hasPoints,
      inkSprites: this.maskTexels <= MaskAtlas.capacity(gpu) && hasPoints,
      inkArcs: this.largeInk >= SMALLEST_INK_CROWD * this.size,
    }
  }
}
