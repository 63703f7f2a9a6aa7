import type { Bounds } from '../geometry/bounds.js'
import { isLabel, type Words } from './text-box.js'

/** In ems. */
export const LINE_HEIGHT = 1.3

// Font sizes, as shares of the side of a square with the mark's area.
/** A word or two on paper stays handwriting, and does not become a poster. A label has no such limit. */
const LARGEST = 0.18
/** Text shrinks this far to keep a word whole. A longer word is broken. */
const SMALLEST_FOR_WORD = 0.06
/** The longest text that a board takes fits at this size, unless it has a great many line breaks. */
const SMALLEST = 1 / 160

/** Sizes come in steps of this ratio, so that text does not change size with every letter typed. */
const STEP = 0.95

/** What a text needs, in ems. */
export interface Demand {
  widestWord: number
  /** All words end to end, without the spaces between them. */
  totalWidth: number
  paragraphs: number
}

/**
 * The size that `fontSize: 'auto'` stands for. `countLines` gives the lines that the text takes at a line
 * width in ems. It is asked a few times only, because the search starts at the largest size that could fit.
 */
export function fitFontSize(
  mark: Words,
  box: Bounds,
  demand: Demand,
  countLines: (width: number) => number,
): number {
  const width = box.maxX - box.minX
  /** Lines times font size may not exceed this. */
  const room = (box.maxY - box.minY) / LINE_HEIGHT
  const side = Math.sqrt(mark.width * mark.height)
  // The widest characters, emoji, take a line of about their own height.
  const largest = Math.min(room, width / LINE_HEIGHT, isLabel(mark) ? Infinity : LARGEST * side)
  const ceiling = Math.min(
    largest,
    room / demand.paragraphs,
    Math.sqrt((room * width) / demand.totalWidth),
    Math.max(width / demand.widestWord, Math.min(largest, SMALLEST_FOR_WORD * side)),
  )
  const smallest = Math.min(largest, SMALLEST * side)
  let size = largest
  while (size > smallest && size > ceiling) size *= STEP
  while (size > smallest && countLines(width / size) > room / size + 1e-9) size *= STEP
  return Math.max(size, smallest)
}
