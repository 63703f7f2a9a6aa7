import fragment from '../../../shaders/sprite.frag?raw'
import vertex from '../../../shaders/sprite.vert?raw'
import { parseColor } from '../../fields/color.js'
import type { Note, Stroke } from '../../kinds/item.js'
import { PAPER_SHAPE } from '../../marks/paper-shape.js'
import type { Placed } from '../../board/spatial-index.js'
import { samplesOf } from '../../marks/samples.js'
import { strokeOptionsOf } from '../../marks/ink.js'
import { maskOf } from '../../mesh/ink-mask.js'
import { estimateInkShare } from '../../text/ink-density.js'
import { AppendBuffer, type Span } from '../gpu/append-buffer.js'
import { attributesOf, float, prop, type Gpu, type Program } from '../gpu/gpu.js'
import { colorWord, VertexWriter } from '../gpu/vertex-writer.js'
import type { Palette } from '../palette.js'
import { MaskAtlas } from './mask-atlas.js'
import { tilesOf } from './mask-tiles.js'
import { strokeToCell, type CellSpace, type Pass, type Pool } from './pool.js'

/**
 * A vertex: centre (2 floats), colour (4 bytes), text colour and its share of the note (4 bytes), and 4 shorts.
 * For a note those are width, height, angle, and fold with MIRROR_FLAG. For a tile of a mask they are its place in
 * the atlas, its span across + 256 × its span down, and MASK_FLAG.
 */
const VERTEX_BYTES = 24
const SIZE_STEPS = 2048
const FOLD_STEPS = 1000
const MIRROR_FLAG = 1024
const MASK_FLAG = 65535
/** Notes of up to this many pixels are specks: upright boxes of one colour. */
const LARGEST_FLAT = 4
/**
 * A speck's soft edge is a pixel wide, which keeps its area at any place between pixels. But close neighbours would then
 * share pixels, and laying one over the other, in place of adding them, leaves a crowd too pale. So the edge is
 * at most this many pixels wider than the gaps between notes.
 */
const SHARED_EDGE = 0.35
/** The light's mean over a square note: a quarter disc whose rim fades. */
const MEAN_LIGHT = (Math.PI / 12) * (1 + PAPER_SHAPE.lightCore + PAPER_SHAPE.lightCore ** 2)

const program = (...kinds: string[]): Program => ({
  vert: vertex,
  frag: fragment,
  defines: {
    SIZE_STEPS: float(SIZE_STEPS),
    FOLD_STEPS: float(FOLD_STEPS),
    MIRROR_FLAG: float(MIRROR_FLAG),
    MASK_FLAG: float(MASK_FLAG),
    MEAN_LIGHT: float(MEAN_LIGHT),
    LARGEST_FLAT: float(LARGEST_FLAT),
    ...Object.fromEntries(kinds.map((kind) => [kind, ''])),
  },
  uniforms: ['toClip', 'magnification', 'viewportBox', 'flatEdge', 'masks', 'maskTexel'],
  config: () => ({
    attributes: attributesOf(VERTEX_BYTES, {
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
// A software rasteriser runs both sides of a branch, so a cell of one kind has a program of its own.
const PROGRAMS = {
  none: [undefined, /* @__PURE__ */ program('MASKS')],
  specks: [/* @__PURE__ */ program('NOTES', 'FLAT'), /* @__PURE__ */ program('NOTES', 'FLAT', 'MASKS')],
  shaped: [/* @__PURE__ */ program('NOTES'), /* @__PURE__ */ program('NOTES', 'MASKS')],
}

/** Notes and strokes of a few pixels, as points. A unit is a vertex. */
export class SpritePool implements Pool {
  readonly drawCallCost = 128
  readonly masks: MaskAtlas
  /** The usual gap between notes, in cell units. */
  gap = 0
  private readonly buffer: AppendBuffer
  private readonly writer = new VertexWriter(VERTEX_BYTES)
  /** The longest side of any note, in cell units. */
  private largestNote = 0

  constructor(
    private readonly gpu: Gpu,
    private readonly space: CellSpace,
    private readonly palette: Palette,
  ) {
    this.buffer = new AppendBuffer(gpu, 'vertices', VERTEX_BYTES)
    this.masks = new MaskAtlas(gpu)
  }

  get end(): number {
    return this.buffer.end + this.writer.count
  }

  get bytes(): number {
    return this.buffer.bytes + this.masks.bytes
  }

  addNote(note: Note): void {
    const { writer, space } = this
    const at = writer.add() * (VERTEX_BYTES / 4)
    const { floats, words, shorts } = writer
    const paper = parseColor(note.color)
    floats[at] = (note.x - space.x + note.width / 2) * space.scale
    floats[at + 1] = (note.y - space.y + note.height / 2) * space.scale
    words[at + 2] = colorWord(paper, paper[3])
    if (note.text !== '') {
      const text = parseColor(this.palette.text(note))
      words[at + 3] = colorWord(text, text[3] * estimateInkShare(note))
    }
    shorts[at * 2 + 8] = Math.round(note.width * space.scale * SIZE_STEPS)
    shorts[at * 2 + 9] = Math.round(note.height * space.scale * SIZE_STEPS)
    shorts[at * 2 + 10] = Math.round((note.rotation / (2 * Math.PI) + 0.5) * 65536)
    shorts[at * 2 + 11] = Math.round(note.fold * FOLD_STEPS) + (note.foldSide === 'right' ? MIRROR_FLAG : 0)
    this.largestNote = Math.max(this.largestNote, Math.max(note.width, note.height) * space.scale)
  }

  addStroke(placed: Placed): void {
    const stroke = placed.item as Stroke
    const toCell = strokeToCell(placed, this.space)
    const mask = maskOf(samplesOf(stroke), strokeOptionsOf(stroke), toCell)
    if (mask.coverage.length === 0) return
    const color = this.palette.ink(stroke)
    for (const tile of tilesOf(mask)) {
      const corner = this.masks.add(mask, tile)
      const at = this.writer.add() * (VERTEX_BYTES / 4)
      const { floats, words, shorts } = this.writer
      floats[at] = mask.x + tile.left + 0.5 + tile.spanX / 2
      floats[at + 1] = mask.y + tile.top + 0.5 + tile.spanY / 2
      words[at + 2] = colorWord(color, color[3])
      shorts[at * 2 + 8] = corner.x
      shorts[at * 2 + 9] = corner.y
      shorts[at * 2 + 10] = tile.spanX + 256 * tile.spanY
      shorts[at * 2 + 11] = MASK_FLAG
    }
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
      start,
      count,
    }
    const notes =
      this.largestNote === 0
        ? 'none'
        : this.largestNote * pass.magnification <= LARGEST_FLAT
          ? 'specks'
          : 'shaped'
    this.gpu.draw(PROGRAMS[notes][texture ? 1 : 0]!, props, count * 2)
  }

  clear(): void {
    this.writer.take()
    this.buffer.clear()
    this.masks.clear()
    this.largestNote = 0
  }
}
