import fragment from '../../../shaders/paper.frag?raw'
import vertex from '../../../shaders/paper.vert?raw'
import { parseColor } from '../../fields/color.js'
import { boxOnBoard } from '../../geometry/box.js'
import { estimateBars } from '../../text/ink-density.js'
import { ALIGNMENT } from '../../text/layout.js'
import type { Span } from '../gpu/append-buffer.js'
import { float, type Program } from '../gpu/gpu.js'
import { LEGIBLE_SIZE, type PlacedWords, type TextLook } from '../text/text-rasters.js'
import type { Pass, Pool, PoolContext, Showing } from './pool.js'
import { packColor, quadProgram, QuadRecords } from './quad-records.js'

/**
 * A record, in cell space:
 *   0: centre x, y, width, height        1: cos, sin, fold, 1 if mirrored
 *   2: paper RGB, alpha, bars' RGB, density
 *   3: the text's rectangle in the mark's own space
 *   4: that rectangle in the atlas; or minus the number of bars, and where the last one starts and ends
 */
const RECORD_TEXELS = 5

/** The shadow of lifted paper. Lengths are shares of the shorter side. */
export const LIFTED_SHADOW = { sigma: 16 / 300, drop: 16 / 300, alpha: 0.26, reach: 52 / 300 }

const program = (...texts: string[]): Program =>
  quadProgram(RECORD_TEXELS, {
    vert: vertex,
    frag: fragment,
    defines: {
      LIFTED_SIGMA: float(LIFTED_SHADOW.sigma),
      LIFTED_DROP: float(LIFTED_SHADOW.drop),
      LIFTED_ALPHA: float(LIFTED_SHADOW.alpha),
      LIFTED_REACH: float(LIFTED_SHADOW.reach),
      ...Object.fromEntries(texts.map((name) => [name, ''])),
    },
    uniforms: ['lift', 'atlas', 'atlasTexel'],
  })
/** By whether a draw has bars, then by whether it has rasters. */
const PROGRAMS = [
  [/* @__PURE__ */ program(), /* @__PURE__ */ program('RASTERS')],
  [/* @__PURE__ */ program('BARS'), /* @__PURE__ */ program('BARS', 'RASTERS')],
]

/** Paper marks, and text marks, which are paper that cannot be seen. */
export class PaperPool extends QuadRecords implements Pool {
  // The looks of text among the marks about to be drawn.
  private usesBars = false
  private usesAtlas = false
  /** By record: about the size of its text in board units, or 0 for none. */
  private fontSizes: number[] = []
  private looks: TextLook[] = []

  constructor(private readonly context: PoolContext) {
    super(context.resources.gpu, RECORD_TEXELS)
  }

  pack(placed: PlacedWords): void {
    this.overwrite(placed, this.end)
  }

  /** Its text starts as bars. */
  overwrite(placed: PlacedWords, record: number): void {
    const at = this.edit(record)
    const { records } = this
    const { space } = this.context
    const { mark } = placed
    const box = boxOnBoard(mark, placed.note)
    const paper = parseColor(mark.color)
    records[at] = (box.x - space.x + box.width / 2) * space.scale
    records[at + 1] = (box.y - space.y + box.height / 2) * space.scale
    records[at + 2] = box.width * space.scale
    records[at + 3] = box.height * space.scale
    records[at + 4] = Math.cos(box.rotation)
    records[at + 5] = Math.sin(box.rotation)
    records[at + 6] = paper[3] > 0 ? mark.fold : 0
    records[at + 7] = mark.foldSide === 'right' ? 1 : 0
    records[at + 8] = packColor(paper)
    records[at + 9] = paper[3]
    this.fontSizes[record] = 0
    this.writeText(record, placed, 'bars')
  }

  /** Asks for a raster of each text that is large enough to read. */
  show({ region, viewScale, forEach }: Showing): void {
    const { texts, palette } = this.context.resources
    this.usesBars = this.usesAtlas = false
    forEach((shown, record) => {
      if (this.fontSizes[record] === 0) return
      const placed = shown as PlacedWords
      if (placed.item.id === texts.hiddenId) this.showText(record, placed, 'hidden')
      else if (this.fontSizes[record] * viewScale < LEGIBLE_SIZE) this.showText(record, placed, 'bars')
      else
        texts.request({
          placed,
          color: palette.text(placed.mark, placed.note),
          region,
          show: (look) => this.showText(record, placed, look),
        })
    })
  }

  override gather(spans: Span[]): void {
    super.gather(spans)
    this.fontSizes = spans.flatMap(({ start, count }) => this.fontSizes.slice(start, start + count))
    this.looks = spans.flatMap(({ start, count }) => this.looks.slice(start, start + count))
  }

  draw(pass: Pass, start: number, count: number): void {
    const atlas = this.usesAtlas ? this.context.resources.texts.atlas.texture : undefined
    const props = { ...pass, atlas: atlas?.handle, atlasTexel: atlas && 1 / atlas.width }
    this.drawQuads(PROGRAMS[this.usesBars ? 1 : 0][atlas ? 1 : 0], props, start, count)
  }

  override clear(): void {
    super.clear()
    this.fontSizes = []
    this.looks = []
  }

  private showText(record: number, placed: PlacedWords, look: TextLook): void {
    if (this.looks[record] !== look) this.writeText(record, placed, look)
    this.usesBars ||= look === 'bars'
    this.usesAtlas ||= typeof look === 'object'
  }

  private writeText(record: number, placed: PlacedWords, look: TextLook): void {
    const at = this.edit(record)
    const { records } = this
    const { space, resources } = this.context
    const { mark } = placed
    this.looks[record] = look
    records.fill(0, at + 10, at + 4 * RECORD_TEXELS)
    records[at + 16] = -1

    let box
    if (typeof look === 'object') {
      box = look.box
      records.set(look.texels, at + 16)
    } else {
      const bars = look === 'bars' && mark.text !== '' && !mark.faceDown && estimateBars(mark)
      if (!bars || bars.lines === 0) return
      const color = parseColor(resources.palette.text(placed.mark, placed.note))
      box = bars.box
      this.fontSizes[record] = bars.fontSize
      records[at + 10] = packColor(color)
      records[at + 11] = color[3] * bars.density
      records[at + 16] = -bars.lines
      records[at + 17] = (1 - bars.lastLine) * ALIGNMENT[mark.align]
      records[at + 18] = records[at + 17] + bars.lastLine
    }
    records[at + 12] = box.minX * space.scale
    records[at + 13] = box.minY * space.scale
    records[at + 14] = box.maxX * space.scale
    records[at + 15] = box.maxY * space.scale
  }
}
