// Fills lines as CSS does under `white-space: pre-wrap` and `overflow-wrap: break-word`. Widths are in ems.

import { graphemesOf } from './break-points.js'
import type { FontMetrics } from './font-metrics.js'
import { advance, type Paragraph, type Word } from './paragraphs.js'

/**
 * A line is not quite the sum of its words: there is kerning across spaces, and Chinese punctuation closes up.
 * So a line is measured whole when its sum is under the limit by less than a share, or over it by less than an em.
 */
const REMEASURE_UNDER = 0.02
const REMEASURE_OVER = 1.01

/** So that rounding does not push out a word for which the size was chosen. */
const SLACK = 1e-6

/** One line, by offsets in its paragraph. The spaces from `end` to `next` hang past the line's end. */
export interface LineRange {
  start: number
  end: number
  next: number
}

/** Each grapheme's share of the word's width. Joined and kerned letters are not as wide as they are alone. */
function measureGraphemes(
  paragraph: Paragraph,
  word: Word,
  font: FontMetrics,
): NonNullable<Word['graphemes']> {
  let start = word.start
  let sum = 0
  const graphemes = graphemesOf(paragraph.text.slice(word.start, word.end)).map((grapheme) => {
    const measured = { start, width: advance(0, paragraph, start, start + grapheme.length, font) }
    start += grapheme.length
    sum += measured.width
    return measured
  })
  for (const grapheme of graphemes) grapheme.width *= word.width / (sum || 1)
  return graphemes
}

/** Cuts a word that is wider than a line. Gives where each of its lines starts, and the width of the last. */
function breakWord(
  paragraph: Paragraph,
  word: Word,
  limit: number,
  font: FontMetrics,
  exact: boolean,
): { starts: number[]; lastWidth: number } {
  const graphemes = (word.graphemes ??= measureGraphemes(paragraph, word, font))
  const measure = (from: number, to: number): number =>
    advance(0, paragraph, graphemes[from].start, graphemes[to]?.start ?? word.end, font)
  const starts: number[] = []
  for (let from = 0; ;) {
    starts.push(graphemes[from].start)
    // A line takes one grapheme even if that does not fit.
    let to = from + 1
    let width = graphemes[from].width
    while (to < graphemes.length && width + graphemes[to].width <= limit) width += graphemes[to++].width
    if (exact) {
      while (to < graphemes.length && measure(from, to + 1) <= limit) to++
      while (to > from + 1 && measure(from, to) > limit) to--
    }
    if (to === graphemes.length) return { starts, lastWidth: exact ? measure(from, to) : width }
    from = to
  }
}

/** The lines of a paragraph. Without `exact` it measures no line, which is enough for trying a size. */
export function wrap(paragraph: Paragraph, width: number, font: FontMetrics, exact: boolean): LineRange[] {
  const limit = width * (1 + SLACK)
  const lines: LineRange[] = []
  let line: LineRange = { start: 0, end: 0, next: 0 }
  let x = 0
  for (const word of paragraph.words) {
    if (word.start > line.start) {
      const excess = x + word.width + word.hyphen - limit
      if (exact && excess > -REMEASURE_UNDER * limit && excess < REMEASURE_OVER) {
        x = advance(0, paragraph, line.start, word.end, font) - word.width
      }
      if (x + word.width + word.hyphen > limit) {
        lines.push(line)
        line = { start: word.start, end: word.start, next: word.start }
        x = 0
      }
    }
    if (word.start === line.start && word.width > limit) {
      const { starts, lastWidth } = breakWord(paragraph, word, limit, font, exact)
      for (const start of starts.slice(1)) {
        lines.push({ start: line.start, end: start, next: start })
        line.start = start
      }
      x = lastWidth
    } else {
      x += word.width
    }
    x = advance(x, paragraph, word.end, word.next, font)
    line.end = word.end
    line.next = word.next
  }
  lines.push(line)
  return lines
}
