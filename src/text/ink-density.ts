// What text becomes when it is too small to read. Nothing here measures: it follows the layout's own rules
// with widths from a table, over the start of the text only.

import type { Bounds } from '../geometry/bounds.js'
import { approximateWidthAt, ASCII_WIDTHS, isEmoji, isSquare } from './approximate-font.js'
import { fitFontSize, LINE_HEIGHT } from './fit-size.js'
import { ALIGNMENT } from './layout.js'
import { textBox, topOfText, type Words } from './text-box.js'

export interface Bars {
  /** In the mark's space. `lines` equal rows fill it from top to bottom. */
  box: Bounds
  /** None where there is no ink. */
  lines: number
  /** The last row's share of the box's width. The note's `align` places it. */
  lastLine: number
  /** The share of the rows that ink covers. */
  density: number
  /** About what the layout would choose. */
  fontSize: number
}

/** Only this many UTF-16 units are read, which is all of most notes. A longer text is taken to go on alike. */
const SAMPLE = 96

// The ink of a character for each em of its width, in square ems.
const LETTER_INK = 0.23
const OTHER_LETTER_INK = 0.195
const KANA_INK = 0.15
const HAN_INK = 0.235
const EMOJI_INK = 0.35

/** Most of what Markdown does not show: its signs, and the addresses of links. */
const UNSHOWN = /\]\([^\s)]*\)?|[*~`#[]/g

const SPACE_WIDTH = 0.32
const HYPHEN = 0x2d
const SOFT_HYPHEN = 0xad
/** In place of a gap: the line ends here. */
const LINE_BREAK = -1

// The words of the last sample and the gaps after them, in ems. Shared, since this runs for every note in view.
const widths = /* @__PURE__ */ new Float64Array(SAMPLE)
const gaps = /* @__PURE__ */ new Float64Array(SAMPLE)
const sample = { words: 0, ink: 0, widths, repeats: 1, totalWidth: 0, paragraphs: 1 }
const filled = { widest: 0, last: 0 }

function inkOf(unit: number): number {
  if (unit < 0x590) return LETTER_INK
  if (!isSquare(unit)) return unit < 0x1000 ? OTHER_LETTER_INK : LETTER_INK
  return isEmoji(unit) ? EMOJI_INK : unit < 0x3100 ? KANA_INK : HAN_INK
}

function takeSample(text: string): void {
  const length = Math.min(text.length, SAMPLE)
  const asciiWidths = ASCII_WIDTHS
  let words = 0
  let ink = 0
  let total = 0
  let lineBreaks = 0
  for (let index = 0; index < length; index++) {
    let word = 0
    let gap = 0
    let hundredths = 0
    for (; index < length; index++) {
      const unit = text.charCodeAt(index)
      if (unit <= 0x20) {
        gap = unit === 0x0a ? LINE_BREAK : unit === 0x09 ? 4 * SPACE_WIDTH : SPACE_WIDTH
        break
      }
      if (unit < 0x7f) {
        hundredths += asciiWidths[unit - 0x20]
        if (unit === HYPHEN) break
        continue
      }
      const width = approximateWidthAt(text, index)
      word += width
      ink += width * inkOf(unit)
      // Thai has no spaces, and a word every few letters.
      if (isSquare(unit) || unit === SOFT_HYPHEN || (unit >= 0xe00 && unit < 0xf00 && word > 2)) break
    }
    word += hundredths / 100
    ink += (hundredths / 100) * LETTER_INK
    if (gap === LINE_BREAK) lineBreaks++
    total += word
    widths[words] = word
    gaps[words++] = gap
  }
  const repeats = text.length / Math.max(1, length)
  sample.words = words
  sample.repeats = repeats
  sample.ink = ink * repeats
  sample.totalWidth = total * repeats
  sample.paragraphs = 1 + Math.floor(lineBreaks * repeats)
}

/** How many lines the whole text takes. Leaves the widths of the sample's lines in `filled`. */
function countLines(limit: number): number {
  let full = 0
  let x = 0
  let widest = 0
  let last = 0
  for (let index = 0; index < sample.words; index++) {
    if (x > 0 && x + widths[index] > limit * 1.000001) {
      full++
      x = 0
    }
    x += widths[index]
    if (x > limit * 1.000001) {
      const broken = Math.floor(x / limit)
      full += broken
      x -= broken * limit
      widest = limit
    }
    if (x > widest) widest = x
    last = x
    x += gaps[index]
    if (gaps[index] === LINE_BREAK) {
      full++
      last = x = 0
    }
  }
  filled.widest = sample.repeats > 1 && full === 0 ? Math.min(limit, widest * sample.repeats) : widest
  filled.last = sample.repeats > 1 ? filled.widest / 2 : last
  return sample.repeats > 1 ? Math.ceil((full + last / limit) * sample.repeats) : full + 1
}

/** Rows of about the place and the total darkness of a mark's text. */
export function estimateBars(mark: Words): Bars {
  const area = textBox(mark)
  takeSample(mark.markdown ? mark.text.replace(UNSHOWN, '') : mark.text)
  const fontSize = mark.fontSize === 'auto' ? fitFontSize(mark, area, sample, countLines) : mark.fontSize
  if (sample.ink === 0) return { box: area, lines: 0, lastLine: 0, density: 0, fontSize }

  const areaWidth = area.maxX - area.minX
  const allLines = countLines(areaWidth / fontSize)
  const lineHeight = LINE_HEIGHT * fontSize
  const minY = topOfText(mark, area, allLines * lineHeight)
  const lines = Math.max(1, Math.min(allLines, Math.floor((mark.height - minY) / lineHeight)))
  const lastLine = lines < allLines || lines === 1 ? 1 : filled.last / filled.widest
  const width = filled.widest * fontSize
  const minX = area.minX + (areaWidth - width) * ALIGNMENT[mark.align]
  const rows = lines < allLines ? allLines : lines - 1 + lastLine
  return {
    box: { minX, minY, maxX: minX + width, maxY: Math.min(mark.height, minY + lines * lineHeight) },
    lines,
    lastLine,
    density: Math.min(1, sample.ink / (rows * filled.widest * LINE_HEIGHT)),
    fontSize,
  }
}

/** The share of a mark's rectangle that the ink of its text covers. */
export function estimateInkShare(mark: Words): number {
  if (mark.text === '') return 0
  const { box, lines, lastLine, density } = estimateBars(mark)
  if (lines === 0) return 0
  const rows = ((box.maxX - box.minX) * (box.maxY - box.minY) * (lines - 1 + lastLine)) / lines
  return (density * rows) / (mark.width * mark.height)
}
