import type { Block, TextStyle } from './blocks.js'
import { breakPoints, isSpace } from './break-points.js'
import type { FontMetrics } from './font-metrics.js'

export const SOFT_HYPHEN = '\u00ad'

/** Tab stops are this many spaces apart, as in a text field. */
const TAB_SIZE = 8

/** What lies between two places where a line may end. Offsets count in the paragraph, widths in ems. */
export interface Word {
  start: number
  /** Where its letters end, and the spaces after them start. */
  end: number
  /** Where the next word starts. */
  next: number
  width: number
  /** What it grows by at the end of a line, where a soft hyphen shows. */
  hyphen: number
  /** The offset and width of each grapheme, measured only when the word has to be broken. */
  graphemes?: { start: number; width: number }[]
}

/** A block, split into measured words. Its ems are those of its own letters. */
export interface Paragraph extends Block {
  /** At least one, which may be empty. */
  words: Word[]
}

export function faceOf(font: FontMetrics, style: TextStyle | undefined): FontMetrics {
  return style && font.styled ? font.styled(style) : font
}

/** Where the pen is after a tab at `x`. A stop nearer than half a space is skipped. */
export function nextTabStop(x: number, font: FontMetrics): number {
  const space = font.width(' ')
  const interval = TAB_SIZE * space
  return interval > 0 ? (Math.floor((x + space / 2) / interval) + 1) * interval : x
}

/** Where the style at `from` ends, or `to` if that is sooner. */
export function endOfStyle({ styles }: Block, from: number, to: number): number {
  if (!styles) return to
  let end = from + 1
  while (end < to && styles[end] === styles[from]) end++
  return end
}

/** Where the pen is after a part of a block, which may hold tabs, when it starts at `x`. */
export function advance(x: number, block: Block, from: number, to: number, font: FontMetrics): number {
  for (let end; from < to; from = end) {
    end = endOfStyle(block, from, to)
    const [text, face] = [block.text.slice(from, end), faceOf(font, block.styles?.[from])]
    x = text.includes('\t')
      ? text
          .split('\t')
          .reduce((pen, part, at) => (at > 0 ? nextTabStop(pen, font) : pen) + face.width(part), x)
      : x + face.width(text)
  }
  return x
}

/** None of this depends on the font's size. */
export function paragraphOf(block: Block, font: FontMetrics): Paragraph {
  const { text } = block
  let start = 0
  const words = breakPoints(text).map((next) => {
    let end = next
    while (end > start && isSpace(text[end - 1])) end--
    const isSoft = text[next - 1] === SOFT_HYPHEN && next < text.length
    const width = advance(0, block, start, end, font)
    const word = { start, end, next, width, hyphen: isSoft ? font.width('-') : 0 }
    start = next
    return word
  })
  return { ...block, words }
}

/** However deep a list goes, its words keep this share of the width. */
const LEAST_ROOM = 0.4

/** In ems of the text's size, where a whole line is `limit` of them wide. */
export function indentOf({ indent = 0 }: Block, limit: number): number {
  return indent && Math.min(indent, (1 - LEAST_ROOM) * limit)
}

/** The width of the paragraph's lines, in its own ems. */
export function roomOf(block: Block, limit: number): number {
  return (limit - indentOf(block, limit)) / (block.scale ?? 1)
}
