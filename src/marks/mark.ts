// Marks are what items look like. Whatever draws, measures or exports a board knows these six, and no kinds.
import type { PaintedBox, PaintedBoxFields } from './box.js'
import type { Ink, InkFields } from './ink.js'
import type { MarkGeometry } from './mark-type.js'
import type { Paper, PaperFields } from './paper.js'
import type { Path, PathFields } from './path.js'
import type { Picture, PictureFields } from './picture.js'
import type { Text, TextFields } from './text.js'

/** A mark as a kind gives it, in board space or, for an item that is stuck to a note, in that note's space. */
export type Mark = (
  | ({ mark: 'paper' } & PaperFields)
  | ({ mark: 'ink' } & InkFields)
  | ({ mark: 'text' } & TextFields)
  | ({ mark: 'path' } & PathFields)
  | ({ mark: 'box' } & PaintedBoxFields)
  | ({ mark: 'picture' } & PictureFields)
) & {
  /** With `false`, the pointer passes through this mark. */
  hit?: boolean | undefined
}

/** Each type of mark once it is checked, with every default filled in. */
export interface CheckedMarks {
  paper: Paper
  ink: Ink
  text: Text
  path: Path
  box: PaintedBox
  picture: Picture
}

export type MarkType = keyof CheckedMarks

export type TypedMark = {
  [Type in MarkType]: { readonly markType: Type; readonly mark: CheckedMarks[Type] }
}[MarkType]

export type CheckedMark = TypedMark & {
  readonly geometry: MarkGeometry<TypedMark['mark']>
  readonly canBeHit: boolean
}
