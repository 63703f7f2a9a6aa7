import { parseColor } from '../fields/color.js'
import type { Bounds } from '../geometry/bounds.js'
import type { Paper } from '../marks/paper.js'
import type { Text } from '../marks/text.js'

/** A colour for the words inside an area, which is SVG path data in the mark's space. With no area, it is for all. */
export interface Patch {
  readonly color: string
  readonly d?: string
}

/** A mark that shows words: paper, or a text mark, which has a margin and an alignment of its own. */
export type Words = Paper &
  Partial<Pick<Text, 'verticalAlign' | 'padding' | 'backdrop'>> & {
    /** Only on a label as it is shown, whose `textColor` is then final. Later patches lie over earlier ones. */
    readonly patches?: readonly Patch[]
  }

// Margins, as shares of the shorter side.
const PAPER_MARGIN = 0.07
const LABEL_MARGIN = 0.02

// The corner of the box lies this many folds from the side and from the bottom, which is just inside the curl.
const SIDE_FOLDS = 0.85
const BOTTOM_FOLDS = 1.2

/** Up to this fold the opposite margins grow too, which keeps the text in the middle of the note. */
const BALANCED_FOLD = 0.12

export function isLabel(mark: Words): boolean {
  return parseColor(mark.color)[3] === 0
}

/** The part of a mark that text may fill, in the mark's space. */
export function textBox(mark: Words): Bounds {
  const { width, height } = mark
  const hasPaper = !isLabel(mark)
  const margin = mark.padding ?? Math.min(width, height) * (hasPaper ? PAPER_MARGIN : LABEL_MARGIN)
  const fold = hasPaper ? mark.fold : 0
  const balanced = Math.min(fold, BALANCED_FOLD)
  const folded = Math.max(margin, SIDE_FOLDS * fold * width)
  const flat = Math.max(margin, SIDE_FOLDS * balanced * width)
  const isLeft = mark.foldSide === 'left'
  return {
    minX: isLeft ? folded : flat,
    minY: Math.max(margin, SIDE_FOLDS * balanced * height),
    maxX: width - (isLeft ? flat : folded),
    maxY: height - Math.max(margin, BOTTOM_FOLDS * fold * height),
  }
}

const VERTICAL_ALIGNMENT = { top: 0, middle: 0.5, bottom: 1 }

/** Where lines of that total height start in a box. Text that is too tall starts at the top. */
export function topOfText({ verticalAlign = 'middle' }: Words, box: Bounds, height: number): number {
  return box.minY + Math.max(0, (box.maxY - box.minY - height) * VERTICAL_ALIGNMENT[verticalAlign])
}
