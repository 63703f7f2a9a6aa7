import fragment from '../../../shaders/sprite.frag?raw'
import vertex from '../../../shaders/sprite.vert?raw'
import { PAPER_SHAPE } from '../../marks/paper-shape.js'
import { AppendBuffer, type Span } from '../gpu/append-buffer.js'
import { attributesOf, float, prop, type Program } from '../gpu/gpu.js'
import { VertexWriter } from '../gpu/vertex-writer.js'
import { writeInkSprites } from './ink-sprite.js'
import { MaskAtlas } from './mask-atlas.js'
import { writePaperSprite } from './paper-sprite.js'
import { isMostlyGone, type MarkOf, type Pass, type Pool, type PoolContext } from './pool.js'
import { FOLD_STEPS, MASK_FLAG, MIRROR_FLAG, SIZE_STEPS, SPRITE_BYTES } from './sprite-vertex.js'

/** Paper of up to this many pixels is flat: an upright box of one colour. */
const LARGEST_FLAT = 4
/**
 * A soft edge a pixel wide keeps a flat sprite's area the same at any place between pixels. But close neighbours would
 * then share pixels, and blending one over the other, in place of adding them, leaves a crowd too pale. So the edge is
 * at most this many pixels wider than the gaps in the crowd.
 */
const SHARED_EDGE = 0.35
/** The light's mean over a square note: a quarter disc whose rim fades. */
const MEAN_LIGHT = (Math.PI / 12) * (1 + PAPER_SHAPE.lightCore + PAPER_SHAPE.lightCore ** 2)

const program = (...contents: string[]): Program => ({
  vert: vertex,
  frag: fragment,
  defines: {
    SIZE_STEPS: float(SIZE_STEPS),
    FOLD_STEPS: float(FOLD_STEPS),
    MIRROR_FLAG: float(MIRROR_FLAG),
    MASK_FLAG: float(MASK_FLAG),
    MEAN_LIGHT: float(MEAN_LIGHT),
    LARGEST_FLAT: float(LARGEST_FLAT),
    ...Object.fromEntries(contents.map((name) => [name, ''])),
  },
  uniforms: ['toClip', 'magnification', 'viewportBox', 'flatEdge', 'cornerLight', 'masks', 'maskTexel'],
  config: () => ({
    attributes: attributesOf(SPRITE_BYTES, {
      center: { offset: 0, size: 2, type: 'float' },
      baseColor: { offset: 8, size: 4, type: 'uint8', normalized: true },
      textTint: { offset: 12, size: 4, type: 'uint8', normalized: true },
      packedShape: { offset: 16, size: 4, type: 'uint16' },
    }),
    primitive: 'points',
    offset: prop('start'),
    count: prop('count'),
  }),
})
// A software rasteriser runs both sides of a branch, so each mix of sprites has a program of its own.
export const SPRITE_PROGRAMS = {
  none: [undefined, /* @__PURE__ */ program('MASKS')],
  flat: [/* @__PURE__ */ program('PAPER', 'FLAT'), /* @__PURE__ */ program('PAPER', 'FLAT', 'MASKS')],
  shaped: [/* @__PURE__ */ program('PAPER'), /* @__PURE__ */ program('PAPER', 'MASKS')],
}

/** Paper and ink of a few pixels, as points. A unit is a vertex. */
export class SpritePool implements Pool {
  readonly drawCallCost = 128
  readonly mostRuns = 6
  /** The usual gap in the crowd of paper, in cell units. */
  gap = 0
  private readonly masks: MaskAtlas
  private readonly buffer: AppendBuffer
  private readonly writer = new VertexWriter(SPRITE_BYTES)
  /** The longest side of any paper, in cell units. */
  private largestPaper = 0

  constructor(private readonly context: PoolContext) {
    this.buffer = new AppendBuffer(context.resources.gpu, 'vertices', SPRITE_BYTES)
    this.masks = new MaskAtlas(context.resources.gpu)
  }

  get end(): number {
    return this.buffer.end + this.writer.count
  }

  get bytes(): number {
    return this.buffer.bytes + this.masks.bytes
  }

  pack(placed: MarkOf<'paper' | 'ink'>): void {
    if (placed.markType === 'ink') return writeInkSprites(placed, this.writer, this.masks, this.context)
    writePaperSprite(placed, this.writer, this.context)
    const { width, height } = placed.mark
    this.largestPaper = Math.max(this.largestPaper, Math.max(width, height) * this.context.space.scale)
  }

  isWasteful(live: number): boolean {
    return this.masks.isNearlyFull || isMostlyGone(this.end, live, this.drawCallCost)
  }

  gather(spans: Span[]): void {
    this.flush()
    this.buffer.gather(spans)
  }

  flush(): void {
    if (this.writer.count === 0) return
    this.buffer.append(this.writer.take())
    this.masks.flush()
  }

  draw(pass: Pass, start: number, count: number): void {
    const { texture } = this.masks
    const props = {
      ...pass,
      vertices: this.buffer.handle,
      masks: texture?.handle,
      maskTexel: texture && [1 / texture.width, 1 / texture.height],
      flatEdge: Math.min(SHARED_EDGE + this.gap * pass.magnification, 1),
      cornerLight: this.context.resources.palette.look === 'real' ? 0 : PAPER_SHAPE.lightStrength,
      start,
      count,
    }
    const paper =
      this.largestPaper === 0
        ? 'none'
        : this.largestPaper * pass.magnification <= LARGEST_FLAT
          ? 'flat'
          : 'shaped'
    this.context.resources.gpu.draw(SPRITE_PROGRAMS[paper][texture ? 1 : 0]!, props, count * 2)
  }

  clear(): void {
    this.writer.take()
    this.buffer.clear()
    this.masks.clear()
    this.largestPaper = 0
  }
}
