import { parseColor } from '../../fields/color.js'
import { boxOnBoard } from '../../geometry/box.js'
import { RULINGS } from '../../marks/paper.js'
import { ruledRows } from '../../marks/paper-print.js'
import { REAL_LOOK } from '../../marks/real-look.js'
import { estimateBars } from '../../text/ink-density.js'
import { ALIGNMENT } from '../../text/layout.js'
import { BACK, FRONT } from '../faces.js'
import type { Span } from '../gpu/append-buffer.js'
import { LEGIBLE_SIZE, type PlacedWords, type TextLook } from '../text/text-rasters.js'
import { paperProgram, RECORD_TEXELS } from './paper-programs.js'
import type { Pass, Pool, PoolContext, Showing } from './pool.js'
import { packColor, QuadRecords } from './quad-records.js'

const faceIn = (flags: number): number => (flags >> 2) & 3
const earlierFaceIn = (flags: number): number => (flags >> 4) & 3

/**
 * Paper marks, and text marks, which are paper that cannot be seen. A record, in cell space:
 *   0: centre x, y, width, height        1: cos, sin, fold, and the flags below
 *   2: paper RGB, alpha, bars' RGB, and when its flip ends
 *   3: the text's rectangle in the mark's own space
 *   4: that rectangle in the atlas; or minus the number of bars, where the last one starts and ends, and their density
 *
 * The flags, from the lowest bit: mirrored, on a dark ground, the face (2 bits), the face that it is turning from (2),
 * the ruling's number (2), and its rows.
 */
export class PaperPool extends QuadRecords implements Pool {
  // What the marks about to be drawn need of the shader.
  private usesDetail = false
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
    const { space, resources } = this.context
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
    const face = resources.faces.of(mark, placed.item)
    const flip = resources.faces.flipOf(placed.item)
    const sides = (mark.foldSide === 'right' ? 1 : 0) | ('isOnDark' in mark ? 2 : 0)
    const ruling = mark.ruling ? (RULINGS.indexOf(mark.ruling) + 1) | (ruledRows(mark) << 2) : 0
    records[at + 7] = sides | (face << 2) | ((flip?.from ?? face) << 4) | (ruling << 6)
    records[at + 8] = packColor(paper)
    records[at + 9] = paper[3]
    records[at + 11] = flip?.end ?? 0
    this.fontSizes[record] = 0
    this.writeText(record, placed, 'bars')
  }

  /** Asks for a raster of each text that is large enough to read. */
  show({ region, viewScale, forEach }: Showing): void {
    const { texts, palette } = this.context.resources
    this.usesDetail = this.usesBars = this.usesAtlas = false
    const { grainCells, grainSide } = REAL_LOOK
    const mayShowGrain = palette.look === 'real' && grainSide * viewScale > grainCells
    forEach((shown, record) => {
      const { width, height } = (shown as PlacedWords).mark
      this.usesDetail ||=
        this.needsDetail(record) || (mayShowGrain && Math.min(width, height) * viewScale > grainCells)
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
    const { resources, space } = this.context
    const { texts, faces, palette } = resources
    const atlas = this.usesAtlas ? texts.atlas.texture : undefined
    const props = {
      ...pass,
      // The detailed program needs some texture there, even if it reads none of it.
      atlas: (atlas ?? this.texture)!.handle,
      atlasTexel: atlas ? 1 / atlas.width : 0,
      clock: faces.clock,
      shadowTone: palette.shadowTone,
      pixelsPerUnit: pass.magnification * space.scale,
    }
    this.drawQuads(
      paperProgram(palette.look, this.usesDetail, this.usesBars, atlas !== undefined),
      props,
      start,
      count,
    )
  }

  override clear(): void {
    super.clear()
    this.fontSizes = []
    this.looks = []
  }

  private needsDetail(record: number): boolean {
    const { records } = this
    const at = record * 4 * RECORD_TEXELS
    const flags = records[at + 7]
    const isTurning = records[at + 11] > this.context.resources.faces.clock
    return flags >> 6 > 0 || faceIn(flags) !== FRONT || isTurning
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
    records.fill(0, at + 12, at + 20)
    records[at + 16] = -1

    let box
    if (typeof look === 'object') {
      box = look.box
      records.set(look.texels, at + 16)
    } else {
      const isConcealed = faceIn(records[at + 7]) === BACK && earlierFaceIn(records[at + 7]) === BACK
      const bars = look === 'bars' && mark.text !== '' && !isConcealed && estimateBars(mark)
      if (!bars || bars.lines === 0) return
      const color = parseColor(resources.palette.text(placed.mark, placed.note))
      box = bars.box
      this.fontSizes[record] = bars.fontSize
      records[at + 10] = packColor(color)
      records[at + 16] = -bars.lines
      records[at + 17] = (1 - bars.lastLine) * ALIGNMENT[mark.align]
      records[at + 18] = records[at + 17] + bars.lastLine
      records[at + 19] = color[3] * bars.density
    }
    records[at + 12] = box.minX * space.scale
    records[at + 13] = box.minY * space.scale
    records[at + 14] = box.maxX * space.scale
    records[at + 15] = box.maxY * space.scale
  }
}
