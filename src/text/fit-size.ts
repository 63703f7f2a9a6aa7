import type { Bounds } from '../geometry/bounds.js'
import { isLabel, type Words } from './text-box.js'

/** In ems. */
export const LINE_HEIGHT = 1.3

// Font sizes, as shares of the side of a square with the mark's area.
/** A word or two on paper stays handwriting, and does not become a poster. A label has no such limit. */
const LARGEST = 0.18
/** A word that stands alone shrinks this far to stay whole. */
const SMALLEST_FOR_WORD = 0.06
/** Among other words it shrinks them too, so it is whole only down to this size, or to the share below. */
const SMALLEST_AMONG_WORDS = 0.09
/** The longest text that a board takes fits at this size, unless it has a great many line breaks. */
const SMALLEST = 1 / 160

/** In ems. A word with less than this beside it, such as a bullet or "See", still counts as standing alone. */
const SHORT_WORD = 2

/** Of the size that the text could have with the word broken. */
const LEAST_SHARE_FOR_WORD = 2 / 3

/** Sizes come in steps of this ratio, so that text does not change size with every letter typed. */
const STEP = 0.95

/** What a text needs, in ems. */
export interface Demand {
  /** How many of `widths` count. */
  words: number
  widths: ArrayLike<number>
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
  const roomy = Math.min(largest, room / demand.paragraphs, Math.sqrt((room * width) / demand.totalWidth))
  const leastAlone = Math.min(largest, SMALLEST_FOR_WORD * side)
  const leastAmongWords = Math.max(
    leastAlone,
    Math.min(SMALLEST_AMONG_WORDS * side, LEAST_SHARE_FOR_WORD * roomy),
  )
  let ceiling = roomy
  for (let index = 0; index < demand.words; index++) {
    const whole = width / demand.widths[index]
    if (demand.totalWidth - demand.widths[index] < SHORT_WORD)
      ceiling = Math.min(ceiling, Math.max(whole, leastAlone))
    // A word that needs more than that is broken, and has no say in the size.
    else if (whole >= leastAmongWords) ceiling = Math.min(ceiling, whole)
  }
  const smallest = Math.min(largest, SMALLEST * side)
  let size = largest
  while (size > smallest && size > ceiling) size *= STEP
  while (size > smallest && countLines(width / size) > room / size + 1e-9) size *= STEP
  return Math.max(size, smallest)
}
