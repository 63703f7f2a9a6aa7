import type { Bounds } from '../geometry/bounds.js'
import { lineCutter, paragraphDirection } from './direction.js'
import { fitFontSize, LINE_HEIGHT } from './fit-size.js'
import type { Direction, Extent, FontMetrics } from './font-metrics.js'
import { paragraphsOf, SOFT_HYPHEN, type Paragraph } from './paragraphs.js'
import { textBox, topOfText, type Words } from './text-box.js'
import { advance, nextTabStop, wrap } from './wrap.js'

/** What is drawn in one go: a line, or the part of it between two tabs. */
export interface TextRun {
  readonly text: string
  /** Its left edge, whatever its direction. */
  readonly x: number
  readonly width: number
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
  /** None for an empty line, and several only around tabs. */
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
}

export const ALIGNMENT = { left: 0, center: 0.5, right: 1 } as const

/** Measured ink is rounded, and a little off for colour glyphs. In ems. */
const INK_MARGIN = 0.06

/** A line before it is placed, in ems. Runs count from the side where the line starts. */
interface ShapedLine extends Pick<TextLine, 'text' | 'direction' | 'start' | 'end'> {
  runs: { text: string; offset: number; extent: Extent }[]
  width: number
  /** With the spaces that end a paragraph, which count for alignment as far as they fit. */
  fullWidth: number
}

function shapeLines(paragraph: Paragraph, limit: number, font: FontMetrics): ShapedLine[] {
  const direction = paragraphDirection(paragraph.text)
  const cut = lineCutter(paragraph.text, direction)
  return wrap(paragraph, limit, font, true).map(({ start, end, next }) => {
    const isLast = next === paragraph.text.length
    const isSoft = !isLast && paragraph.text[next - 1] === SOFT_HYPHEN
    const hyphenated = isSoft ? `${cut(start, end - 1)}-` : ''
    const text = isSoft && advance(0, hyphenated, font) <= limit ? hyphenated : cut(start, end)
    const runs: ShapedLine['runs'] = []
    let width = 0
    for (const [index, part] of text.split('\t').entries()) {
      if (index > 0) width = nextTabStop(width, font)
      if (part === '') continue
      const extent = font.extent(part, direction)
      runs.push({ text: part, offset: width, extent })
      width += extent.width
    }
    const spaced = isLast ? Math.min(limit, advance(width, paragraph.text.slice(end), font)) : 0
    const fullWidth = Math.max(width, spaced)
    return {
      text,
      direction,
      runs,
      width,
      fullWidth,
      start: paragraph.start + start,
      end: paragraph.start + next,
    }
  })
}

function autoSize(mark: Words, box: Bounds, paragraphs: Paragraph[], font: FontMetrics): number {
  const demand = { widestWord: 0, totalWidth: 0, paragraphs: paragraphs.length }
  for (const { words } of paragraphs) {
    for (const { width, hyphen } of words) {
      demand.widestWord = Math.max(demand.widestWord, width + hyphen)
      demand.totalWidth += width
    }
  }
  const count = (limit: number, exact: boolean): number =>
    paragraphs.reduce((lines, paragraph) => lines + wrap(paragraph, limit, font, exact).length, 0)
  const room = (box.maxY - box.minY) / (box.maxX - box.minX) / LINE_HEIGHT
  return fitFontSize(mark, box, demand, (limit) => {
    // Only a size that seems to fit is worth measuring whole lines for.
    const rough = count(limit, false)
    return rough > room * limit + 1e-9 ? rough : count(limit, true)
  })
}

/** Breaks a mark's text into lines and places them. Pure, given a `font` that is. */
export function layoutText(mark: Words, font: FontMetrics): TextLayout {
  const box = textBox(mark)
  const paragraphs = paragraphsOf(mark.text, font)
  const fontSize = mark.fontSize === 'auto' ? autoSize(mark, box, paragraphs, font) : mark.fontSize
  const limit = (box.maxX - box.minX) / fontSize
  const shaped = paragraphs.flatMap((paragraph) => shapeLines(paragraph, limit, font))

  const lineHeight = LINE_HEIGHT * fontSize
  const top = topOfText(mark, box, shaped.length * lineHeight)
  const firstBaseline = top + (lineHeight + (font.ascent - font.descent) * fontSize) / 2
  const ink = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }

  const lines = shaped.map(({ text, direction, width, fullWidth, start, end, runs }, row): TextLine => {
    const isLtr = direction === 'ltr'
    const spare = limit - fullWidth
    // A line that is too wide keeps its start in the box.
    const indent = spare < 0 ? (isLtr ? 0 : spare) : spare * ALIGNMENT[mark.align]
    const x = box.minX + (isLtr ? indent : indent + fullWidth - width) * fontSize
    const baseline = firstBaseline + row * lineHeight
    const placed = runs.map(({ text, offset, extent }): TextRun => {
      const left = x + (isLtr ? offset : width - offset - extent.width) * fontSize
      const overhang = (extent.overhang + INK_MARGIN) * fontSize
      ink.minX = Math.min(ink.minX, left - overhang)
      ink.maxX = Math.max(ink.maxX, left + extent.width * fontSize + overhang)
      ink.minY = Math.min(ink.minY, baseline - (extent.above + INK_MARGIN) * fontSize)
      ink.maxY = Math.max(ink.maxY, baseline + (extent.below + INK_MARGIN) * fontSize)
      return { text, x: left, width: extent.width * fontSize }
    })
    return { text, x, baseline, width: width * fontSize, direction, start, end, runs: placed }
  })
  return { fontSize, lineHeight, box, top, ink: cutToMark(ink, mark), lines }
}

function cutToMark(bounds: Bounds, { width, height }: Words): Bounds {
  const minX = Math.max(0, bounds.minX)
  const minY = Math.max(0, bounds.minY)
  const maxX = Math.min(width, bounds.maxX)
  const maxY = Math.min(height, bounds.maxY)
  return minX < maxX && minY < maxY ? { minX, minY, maxX, maxY } : { minX: 0, minY: 0, maxX: 0, maxY: 0 }
}
