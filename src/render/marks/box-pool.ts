import fragment from '../../../shaders/box.frag?raw'
import vertex from '../../../shaders/box.vert?raw'
import type { PlacedMark } from '../../board/placed.js'
import type { Rgba } from '../../fields/color.js'
import { boxOnBoard, type Box } from '../../geometry/box.js'
import { hatchSpacing } from '../../marks/paint.js'
import type { Program } from '../gpu/gpu.js'
import { barsAsBox, linesAsBoxes } from './as-boxes.js'
import type { MarkOf, Pass, Pool, PoolContext } from './pool.js'
import { packColor, quadProgram, QuadRecords } from './quad-records.js'

/**
 * A record, in cell space. The form is in the signs of the size, which saves most programs a fetch.
 *   0: centre x, y, half the width (negative for an ellipse), half the height (negative for a diamond)
 *   1: cos, sin, the corners' radius, half the outline's width
 *   2: fill RGB, alpha (or −1 to −4 for one side of an empty rectangle), outline RGB, alpha
 *   3: the gap between hatch lines (negative if they cross), their width, a dash's length, the dashes' period
 */
const RECORD_TEXELS = 4
/** An empty rectangle wider and taller than this, in cell units, is four quads along its sides, which spares its inside. */
const LARGEST_WHOLE = 32

const program = (...features: string[]): Program =>
  quadProgram(RECORD_TEXELS, {
    vert: vertex,
    frag: fragment,
    defines: {
      RECTANGLE: '0',
      ELLIPSE: '1',
      DIAMOND: '2',
      ...Object.fromEntries(features.map((name) => [name, ''])),
    },
    uniforms: [],
  })
/** Each draws all that those before it do, to the same pixels, but more slowly. */
export const BOX_PROGRAMS = [
  /* @__PURE__ */ program(),
  /* @__PURE__ */ program('FORMS'),
  /* @__PURE__ */ program('FORMS', 'PATTERNS'),
]

/** Box marks, and the lines and far text that as-boxes.ts turns into plain boxes. */
export class BoxPool extends QuadRecords implements Pool {
  /** The first of BOX_PROGRAMS that can draw every record. */
  private program = 0

  constructor(private readonly context: PoolContext) {
    super(context.resources.gpu, RECORD_TEXELS)
  }

  pack(placed: PlacedMark): void {
    const add = (box: Box, radius: number, fill: Rgba): number =>
      this.add(boxOnBoard(box, placed.note), radius, fill)
    if (placed.markType === 'box') this.packBox(placed)
    else if (placed.markType === 'path') linesAsBoxes(placed, this.context, add)
    else if (placed.markType === 'text') barsAsBox(placed, this.context, add)
  }

  draw(pass: Pass, start: number, count: number): void {
    this.drawQuads(BOX_PROGRAMS[this.program], pass, start, count)
  }

  override clear(): void {
    super.clear()
    this.program = 0
  }

  private packBox({ mark, note }: MarkOf<'box'>): void {
    const { palette } = this.context.resources
    const { scale } = this.context.space
    const { form, hatch, size, dash, opacity } = mark
    const at = this.add(boxOnBoard(mark, note), mark.radius, palette.paint(mark.fill, opacity, note))
    const { records } = this
    const outline = palette.paint(mark.color, opacity, note)
    records[at + 7] = outline[3] > 0 ? (size / 2) * scale : 0
    records[at + 10] = packColor(outline)
    records[at + 11] = outline[3]
    if (form !== 'rectangle') records[at + (form === 'ellipse' ? 2 : 3)] *= -1
    if (hatch !== 'none') {
      const { gap, width } = hatchSpacing(size)
      records.set([(hatch === 'cross' ? -gap : gap) * scale, width * scale], at + 12)
    }
    if (dash) records.set([dash[0] * scale, (dash[0] + dash[1]) * scale], at + 14)
    this.program = Math.max(this.program, dash || hatch !== 'none' ? 2 : form !== 'rectangle' ? 1 : 0)
    const isEmpty = form === 'rectangle' && records[at + 9] === 0
    if (isEmpty && Math.min(mark.width, mark.height) * scale > LARGEST_WHOLE) this.splitIntoSides(at)
  }

  private splitIntoSides(first: number): void {
    for (let side = 1; side <= 4; side++) {
      const at = side === 1 ? first : this.edit(this.end)
      this.records.copyWithin(at, first, first + 4 * RECORD_TEXELS)
      this.records[at + 9] = -side
    }
  }

  /** Appends a filled rectangle that is given in board space, and returns where its record starts. */
  private add({ x, y, width, height, rotation }: Box, radius: number, fill: Rgba): number {
    const at = this.edit(this.end)
    const { records } = this
    const { space } = this.context
    records[at] = (x - space.x + width / 2) * space.scale
    records[at + 1] = (y - space.y + height / 2) * space.scale
    records[at + 2] = (width / 2) * space.scale
    records[at + 3] = (height / 2) * space.scale
    records[at + 4] = Math.cos(rotation)
    records[at + 5] = Math.sin(rotation)
    records[at + 6] = radius * space.scale
    records[at + 8] = packColor(fill)
    records[at + 9] = fill[3]
    return at
  }
}
