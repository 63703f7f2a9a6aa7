import type { Bounds } from '../geometry/bounds.js'
import { plainBlocks, type Block, type TextStyle } from './blocks.js'
import { decorate, MARKER_GAP, type Decorations, type TextRule, type TextTarget } from './decorations.js'
import { fitFontSize, LINE_HEIGHT } from './fit-size.js'
import type { Direction, FontMetrics } from './font-metrics.js'
import { indentOf, paragraphOf, roomOf, type Paragraph } from './paragraphs.js'
import { shapeLines, type ShapedLine, type ShapedRun } from './shape-lines.js'
import { textBox, topOfText, type Words } from './text-box.js'
import { wrap } from './wrap.js'

/** What is drawn in one go: a line, the part of it between two tabs or in one style, or the marker of a list. */
export interface TextRun {
  readonly text: string
  /** Its left edge, whatever its direction. */
  readonly x: number
  readonly width: number
  /** Only in Markdown, where a run may also go against its line. */
  readonly style?: TextStyle
  readonly direction?: Direction
}

export interface TextLine {
  /** What the line shows: without the spaces at its end, and with a hyphen where a soft one ends it. */
  readonly text: string
  /** Its left edge, whatever its direction. */
  readonly x: number
  readonly baseline: number
  readonly width: number
  readonly direction: Direction
  /** Its part of the mark's text, in UTF-16 units, with the spaces at its end but no line break. */
  readonly start: number
  readonly end: number
  /** A heading's. Absent where it is the layout's. */
  readonly fontSize?: number
  /** The room before it for a list's marker or a quotation's bar, if any. */
  readonly indent?: number
  /** None for an empty line. */
  readonly runs: readonly TextRun[]
}

/** Where a mark's text goes. All lengths are in the mark's space: board units from its unrotated top-left corner. */
export interface TextLayout {
  readonly fontSize: number
  readonly lineHeight: number
  /** The area that text may fill. */
  readonly box: Bounds
  /** The top of the first line. Text that is too tall starts at the top of the box. */
  readonly top: number
  /** Covers all that is painted, cut to the mark's rectangle. It has no area when nothing is. */
  readonly ink: Bounds
  /** All of the text, also where it does not fit. An empty text has one empty line. */
  readonly lines: readonly TextLine[]
  /** Of all the lines. */
  readonly height: number
  /** Only Markdown has any of these two. */
  readonly rules: readonly TextRule[]
  readonly targets: readonly TextTarget[]
}

export const ALIGNMENT = { left: 0, center: 0.5, right: 1 } as const

/** Measured ink is rounded, and a little off for colour glyphs. In ems. */
const INK_MARGIN = 0.06

function autoSize(mark: Words, box: Bounds, paragraphs: Paragraph[], font: FontMetrics): number {
  const widths: number[] = []
  const demand = { widths, words: 0, totalWidth: 0, paragraphs: paragraphs.length }
  for (const { words, scale = 1, indent = 0 } of paragraphs) {
    for (const { width, hyphen } of words) {
      if (width > 0) demand.words = widths.push((width + hyphen) * scale + indent)
      demand.totalWidth += width * scale * scale
    }
  }
  const count = (limit: number, exact: boolean): number =>
    paragraphs.reduce(
      (lines, each) => lines + wrap(each, roomOf(each, limit), font, exact).length * (each.scale ?? 1),
      0,
    )
  const room = (box.maxY - box.minY) / (box.maxX - box.minX) / LINE_HEIGHT
  return fitFontSize(mark, box, demand, (limit) => {
    // Only a size that seems to fit is worth measuring whole lines for.
    const rough = count(limit, false)
    return rough > room * limit + 1e-9 ? rough : count(limit, true)
  })
}

/** How wide each line counts as when it is aligned, in ems. The lines of a list are aligned as one, by the widest. */
function alignedWidths(lines: ShapedLine[], limit: number): number[] {
  const widths = lines.map(
    ({ paragraph, fullWidth }) => indentOf(paragraph, limit) + fullWidth * (paragraph.scale ?? 1),
  )
  const indented = lines.flatMap(({ paragraph }, row) => (paragraph.indent ? row : []))
  const widest = indented.reduce((most, row) => Math.max(most, widths[row]), 0)
  for (const row of indented) widths[row] = widest
  return widths
}

/** The line's runs, after the bullet or number that hangs before it. */
function withMarker(
  { runs, isFirst, direction, paragraph: { marker } }: ShapedLine,
  font: FontMetrics,
): ShapedRun[] {
  if (!isFirst || typeof marker !== 'string') return runs
  const extent = font.extent(marker, direction)
  return [{ text: marker, offset: -MARKER_GAP - extent.width, extent, direction, style: {} }, ...runs]
}

/** Breaks the blocks of a mark's text into lines and places them. Pure, given a `font` that is. */
export function layoutText(
  mark: Words,
  font: FontMetrics,
  blocks: Block[] = plainBlocks(mark.text),
): TextLayout {
  const box = textBox(mark)
  const paragraphs = blocks.map((block) => paragraphOf(block, font))
  const fontSize = mark.fontSize === 'auto' ? autoSize(mark, box, paragraphs, font) : mark.fontSize
  const limit = (box.maxX - box.minX) / fontSize
  const shaped = paragraphs.flatMap((paragraph) => shapeLines(paragraph, roomOf(paragraph, limit), font))
  const widths = alignedWidths(shaped, limit)

  const lineHeight = LINE_HEIGHT * fontSize
  const height = shaped.reduce((rows, { paragraph }) => rows + (paragraph.scale ?? 1), 0) * lineHeight
  const top = topOfText(mark, box, height)
  const toBaseline = (lineHeight + (font.ascent - font.descent) * fontSize) / 2
  const ink = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
  const cover = (minX: number, minY: number, maxX: number, maxY: number): void => {
    ink.minX = Math.min(ink.minX, minX)
    ink.minY = Math.min(ink.minY, minY)
    ink.maxX = Math.max(ink.maxX, maxX)
    ink.maxY = Math.max(ink.maxY, maxY)
  }
  const decorations: Decorations = { rules: [], targets: [] }
  let rows = 0

  const lines = shaped.map((each, row): TextLine => {
    const { paragraph, text, direction, width, start, end } = each
    const { scale = 1 } = paragraph
    const em = scale * fontSize
    const isLtr = direction === 'ltr'
    const spare = limit - widths[row]
    // A line that is too wide keeps its start in the box.
    const margin = spare < 0 ? (isLtr ? 0 : spare) : spare * ALIGNMENT[mark.align]
    const indent = indentOf(paragraph, limit)
    const x = box.minX + (isLtr ? margin + indent : margin + widths[row] - indent - width * scale) * fontSize
    const baseline = top + toBaseline * scale + rows * lineHeight
    rows += scale
    const runs = withMarker(each, font).map(({ text, offset, extent, style, direction }): TextRun => {
      const left = x + (isLtr ? offset : width - offset - extent.width) * em
      const overhang = (extent.overhang + INK_MARGIN) * em
      const [above, below] = [(extent.above + INK_MARGIN) * em, (extent.below + INK_MARGIN) * em]
      cover(left - overhang, baseline - above, left + extent.width * em + overhang, baseline + below)
      return { text, x: left, width: extent.width * em, ...(style && { style, direction }) }
    })
    const line = {
      text,
      x,
      baseline,
      width: width * em,
      direction,
      start,
      end,
      runs,
      ...(scale !== 1 && { fontSize: em }),
      ...(indent > 0 && { indent: indent * fontSize }),
    }
    const across = (ems: number): number => (isLtr ? x + ems * fontSize : x + line.width - ems * fontSize)
    if (paragraph.styles) decorate(decorations, line, each, { fontSize, box, across })
    return line
  })
  for (const { points, width } of decorations.rules) {
    const reach = width / 2 + INK_MARGIN * fontSize
    for (let at = 0; at < points.length; at += 2)
      cover(points[at] - reach, points[at + 1] - reach, points[at] + reach, points[at + 1] + reach)
  }
  return { fontSize, lineHeight, box, top, height, ink: cutToMark(ink, mark), lines, ...decorations }
}

function cutToMark(bounds: Bounds, { width, height }: Words): Bounds {
  const minX = Math.max(0, bounds.minX)
  const minY = Math.max(0, bounds.minY)
  const maxX = Math.min(width, bounds.maxX)
  const maxY = Math.min(height, bounds.maxY)
  return minX < maxX && minY < maxY ? { minX, minY, maxX, maxY } : { minX: 0, minY: 0, maxX: 0, maxY: 0 }
}
