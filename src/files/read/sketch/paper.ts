import type { Note } from '../../../kinds/item.js'
import { PAPER_DEFAULTS } from '../../../marks/paper.js'
import { textBox } from '../../../text/text-box.js'
import type { BoardBuilder } from '../board-builder.js'
import { ifLegible } from './colors.js'
import type { Placement } from './figures.js'
import { boxOf, measureLabel, type Words } from './label.js'

export interface Paper extends Placement {
  color: string
}

/** Adds a sticky note. Its text keeps its size where that fits, and is fitted to the paper where not. */
export function drawPaper(builder: BoardBuilder, paper: Paper, words: Words | undefined): void {
  const fields = {
    ...boxOf(paper.width, paper.height, paper.matrix),
    fold: foldFor(paper),
    color: paper.color,
  }
  if (!words) return builder.note(fields)
  const { text, align } = words
  const box = textBox({ ...PAPER_DEFAULTS, ...fields } as Note)
  const { widestWord, height } = measureLabel(text, words.fontSize, box.maxX - box.minX)
  const fits = words.fontSize > 0 && widestWord <= box.maxX - box.minX && height <= box.maxY - box.minY
  const fontSize = fits && text ? words.fontSize : 'auto'
  builder.note({ ...fields, text, align, fontSize, textColor: ifLegible(words.color, paper.color) })
}

/** A fold is a share of each side, so on a long card the usual one would take much of the room for text. */
export function foldFor({ width, height }: { width: number; height: number }): number {
  const squareness = Math.min(Math.abs(width / height), Math.abs(height / width))
  return squareness < 0.6 ? PAPER_DEFAULTS.fold / 2 : PAPER_DEFAULTS.fold
}
