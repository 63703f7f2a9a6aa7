import fragment from '../../../shaders/paper.frag?raw'
import vertex from '../../../shaders/paper.vert?raw'
import { parseColor, type Rgba } from '../../fields/color.js'
import type { Note } from '../../kinds/item.js'
import { estimateBars } from '../../text/ink-density.js'
import { ALIGNMENT } from '../../text/layout.js'
import type { Span } from '../gpu/append-buffer.js'
import { float, prop, type Gpu, type Program } from '../gpu/gpu.js'
import { Texture } from '../gpu/texture.js'
import type { Palette } from '../palette.js'
import type { Raster, TextAtlas } from '../text/text-atlas.js'
import type { CellSpace, Pass, Pool } from './pool.js'

/** One quad an instance is 10 to 20 times slower on a software rasteriser, and leaves real GPUs half idle. */
const QUADS_PER_INSTANCE = 256
/**
 * A record, in cell space:
 *   0: centre x, y, width, height        1: cos, sin, fold, 1 if mirrored
 *   2: paper RGB, alpha, bars' RGB, density
 *   3: the text's rectangle in note space
 *   4: that rectangle in the atlas; or minus the number of bars, and where the last one starts and ends
 */
const RECORD_TEXELS = 5
const RECORD_FLOATS = RECORD_TEXELS * 4
/** With the 2,048 rows that WebGL2 promises, a cell can hold a pile of 170,000 notes. */
const RECORDS_PER_ROW = 128
/** Up to this many changed records are uploaded one by one. */
const FEW = 16

/** A lifted note's shadow. Lengths are shares of the shorter side. */
export const LIFTED_SHADOW = { sigma: 16 / 300, drop: 16 / 300, alpha: 0.26, reach: 52 / 300 }

/** Text is drawn from a raster, as bars, or not at all. */
export type TextLook = Raster | 'bars' | 'hidden'

const program = (...texts: string[]): Program => ({
  vert: vertex,
  frag: fragment,
  defines: {
    QUADS_PER_INSTANCE: `${QUADS_PER_INSTANCE}`,
    RECORD_TEXELS: `${RECORD_TEXELS}`,
    RECORDS_PER_ROW: `${RECORDS_PER_ROW}`,
    LIFTED_SIGMA: float(LIFTED_SHADOW.sigma),
    LIFTED_DROP: float(LIFTED_SHADOW.drop),
    LIFTED_ALPHA: float(LIFTED_SHADOW.alpha),
    LIFTED_REACH: float(LIFTED_SHADOW.reach),
    ...Object.fromEntries(texts.map((kind) => [kind, ''])),
  },
  uniforms: ['toClip', 'viewportBox', 'magnification', 'lift', 'span', 'records', 'atlas', 'atlasTexel'],
  config(regl) {
    const quads = Array.from({ length: QUADS_PER_INSTANCE }, (_, quad) => quad)
    const corners = quads.flatMap((quad) => [0, 0, quad, 1, 0, quad, 0, 1, quad, 1, 1, quad])
    const indices = quads.flatMap((quad) => [0, 1, 2, 2, 1, 3].map((corner) => quad * 4 + corner))
    return {
      attributes: { corner: regl.buffer(corners) },
      elements: regl.elements({ data: new Uint16Array(indices), primitive: 'triangles' }),
      count: prop('count'),
      instances: prop('instances'),
    }
  },
})
/** By whether a draw has bars, then by whether it has rasters. */
const PROGRAMS = [
  [/* @__PURE__ */ program(), /* @__PURE__ */ program('RASTERS')],
  [/* @__PURE__ */ program('BARS'), /* @__PURE__ */ program('BARS', 'RASTERS')],
]

/** Float32 holds 24-bit whole numbers exactly. */
const packColor = ([red, green, blue]: Rgba): number => (red << 16) | (green << 8) | blue

/** Notes as quads. A unit is one note's record. */
export class PaperPool implements Pool {
  readonly drawCallCost = 128
  end = 0
  // The looks of text among the notes about to be drawn.
  usesBars = false
  usesAtlas = false
  /** By record: about the size of its text in board units, or 0 for none. */
  fontSizes: number[] = []
  private looks: TextLook[] = []
  private records = new Float32Array(0)
  private changed: number[] = []
  private texture: Texture | undefined

  constructor(
    private readonly gpu: Gpu,
    private readonly space: CellSpace,
    private readonly palette: Palette,
    private readonly atlas: TextAtlas,
  ) {}

  get bytes(): number {
    return this.records.byteLength * 2
  }

  /** Adds a note, or writes it over the record of one that has gone. Its text starts as bars. */
  put(note: Note, record = this.end): void {
    if (record === this.end) this.reserve(++this.end)
    const { records, space } = this
    const paper = parseColor(note.color)
    const at = record * RECORD_FLOATS
    records[at] = (note.x - space.x + note.width / 2) * space.scale
    records[at + 1] = (note.y - space.y + note.height / 2) * space.scale
    records[at + 2] = note.width * space.scale
    records[at + 3] = note.height * space.scale
    records[at + 4] = Math.cos(note.rotation)
    records[at + 5] = Math.sin(note.rotation)
    records[at + 6] = paper[3] > 0 ? note.fold : 0
    records[at + 7] = note.foldSide === 'right' ? 1 : 0
    records[at + 8] = packColor(paper)
    records[at + 9] = paper[3]
    this.fontSizes[record] = 0
    this.writeText(record, note, 'bars')
  }

  showText(record: number, note: Note, look: TextLook): void {
    if (this.looks[record] !== look) this.writeText(record, note, look)
    this.usesBars ||= look === 'bars'
    this.usesAtlas ||= typeof look === 'object'
  }

  /** Keeps only these spans, back to back in this order. */
  gather(spans: Span[]): void {
    const { records, fontSizes, looks } = this
    this.clear()
    for (const { start, count } of spans) {
      this.reserve(this.end + count)
      this.records.set(
        records.subarray(start * RECORD_FLOATS, (start + count) * RECORD_FLOATS),
        this.end * RECORD_FLOATS,
      )
      for (let record = start; record < start + count; record++) {
        this.fontSizes[this.end] = fontSizes[record]
        this.looks[this.end++] = looks[record]
      }
    }
  }

  flush(): void {
    const rowFloats = RECORDS_PER_ROW * RECORD_FLOATS
    const width = RECORDS_PER_ROW * RECORD_TEXELS
    const height = this.records.length / rowFloats
    let { changed } = this
    let isNew = false
    if (height > (this.texture?.height ?? 0)) {
      this.texture?.destroy()
      this.texture = new Texture(this.gpu, width, height, 'numbers')
      changed = [0, this.end - 1]
      isNew = true
    }
    if (isNew || changed.length > FEW) {
      const first = Math.floor(changed.reduce((a, b) => Math.min(a, b)) / RECORDS_PER_ROW)
      const last = Math.floor(changed.reduce((a, b) => Math.max(a, b)) / RECORDS_PER_ROW)
      const rows = this.records.subarray(first * rowFloats, (last + 1) * rowFloats)
      this.texture!.write(0, first, width, last + 1 - first, rows)
    } else {
      for (const record of changed) {
        const x = (record % RECORDS_PER_ROW) * RECORD_TEXELS
        const data = this.records.subarray(record * RECORD_FLOATS, (record + 1) * RECORD_FLOATS)
        this.texture!.write(x, Math.floor(record / RECORDS_PER_ROW), RECORD_TEXELS, 1, data)
      }
    }
    this.changed = []
  }

  draw(pass: Pass, start: number, count: number): void {
    const atlas = this.usesAtlas ? this.atlas.texture : undefined
    const instances = Math.ceil(count / QUADS_PER_INSTANCE)
    const props = {
      ...pass,
      span: [start, start + count],
      records: this.texture!.handle,
      atlas: atlas?.handle,
      atlasTexel: atlas && 1 / atlas.width,
      count: Math.min(count, QUADS_PER_INSTANCE) * 6,
      instances,
    }
    this.gpu.draw(PROGRAMS[this.usesBars ? 1 : 0][atlas ? 1 : 0], props, count * 2)
  }

  clear(): void {
    this.texture?.destroy()
    this.texture = undefined
    this.records = new Float32Array(0)
    this.fontSizes = []
    this.looks = []
    this.changed = []
    this.end = 0
  }

  private reserve(count: number): void {
    if (count * RECORD_FLOATS <= this.records.length) return
    const rows = Math.ceil((count * 1.5) / RECORDS_PER_ROW)
    const records = new Float32Array(rows * RECORDS_PER_ROW * RECORD_FLOATS)
    records.set(this.records)
    this.records = records
  }

  private writeText(record: number, note: Note, look: TextLook): void {
    const { records } = this
    const at = record * RECORD_FLOATS
    this.looks[record] = look
    if (this.changed.at(-1) !== record) this.changed.push(record)
    records.fill(0, at + 10, at + RECORD_FLOATS)
    records[at + 16] = -1

    let box
    if (typeof look === 'object') {
      box = look.box
      records.set(look.texels, at + 16)
    } else {
      const bars = look === 'bars' && note.text !== '' && estimateBars(note)
      if (!bars || bars.lines === 0) return
      const color = parseColor(this.palette.text(note))
      box = bars.box
      this.fontSizes[record] = bars.fontSize
      records[at + 10] = packColor(color)
      records[at + 11] = color[3] * bars.density
      records[at + 16] = -bars.lines
      records[at + 17] = (1 - bars.lastLine) * ALIGNMENT[note.align]
      records[at + 18] = records[at + 17] + bars.lastLine
    }
    records[at + 12] = box.minX * this.space.scale
    records[at + 13] = box.minY * this.space.scale
    records[at + 14] = box.maxX * this.space.scale
    records[at + 15] = box.maxY * this.space.scale
  }
}
