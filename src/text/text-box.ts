import { parseColor } from '../fields/color.js'
import type { Bounds } from '../geometry/bounds.js'
import type { Note } from '../kinds/item.js'

// Margins, as shares of the shorter side.
const PAPER_MARGIN = 0.07
const LABEL_MARGIN = 0.02

// The corner of the box lies this many folds from the side and from the bottom, which is just inside the curl.
const SIDE_FOLDS = 0.85
const BOTTOM_FOLDS = 1.2

/** Up to this fold the opposite margins grow too, which keeps the text in the middle of the note. */
const BALANCED_FOLD = 0.12

export function isLabel(note: Note): boolean {
  return parseColor(note.color)[3] === 0
}

/** The part of a note that text may fill, in note space. */
export function textBox(note: Note): Bounds {
  const { width, height } = note
  const hasPaper = !isLabel(note)
  const margin = Math.min(width, height) * (hasPaper ? PAPER_MARGIN : LABEL_MARGIN)
  const fold = hasPaper ? note.fold : 0
  const balanced = Math.min(fold, BALANCED_FOLD)
  const folded = Math.max(margin, SIDE_FOLDS * fold * width)
  const flat = Math.max(margin, SIDE_FOLDS * balanced * width)
  const isLeft = note.foldSide === 'left'
  return {
    minX: isLeft ? folded : flat,
    minY: Math.max(margin, SIDE_FOLDS * balanced * height),
    maxX: width - (isLeft ? flat : folded),
    maxY: height - Math.max(margin, BOTTOM_FOLDS * fold * height),
  }
}
