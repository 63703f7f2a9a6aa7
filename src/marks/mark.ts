// Marks are what items look like. Whatever draws, measures or exports a board knows these six, and no kinds.
import { readBoolean, readChoice, readObject, refuseUnknownFields } from '../fields/readers.js'
import { box, type PaintedBox, type PaintedBoxFields } from './box.js'
import { ink, type Ink, type InkFields } from './ink.js'
import type { MarkGeometry } from './mark-type.js'
import { paper, type Paper, type PaperFields } from './paper.js'
import { path, type Path, type PathFields } from './path.js'
import { picture, type Picture, type PictureFields } from './picture.js'
import { text, type Text, type TextFields } from './text.js'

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

export type CheckedMark = TypedMark & { readonly canBeHit: boolean }

const GEOMETRY: { [Type in MarkType]: MarkGeometry<CheckedMarks[Type]> } = {
  paper,
  ink,
  text,
  path,
  box,
  picture,
}
const MARK_TYPES = Object.keys(GEOMETRY) as MarkType[]
const KNOWN_FIELDS = new Map(
  MARK_TYPES.map((type) => [type, new Set(['mark', 'hit', ...GEOMETRY[type].names])]),
)

export function geometryOf(markType: MarkType): MarkGeometry<TypedMark['mark']> {
  return GEOMETRY[markType]
}

export function readMarks(value: unknown): CheckedMark[] {
  const fields = readObject('A mark', value)
  const markType = readChoice('mark', fields.mark, MARK_TYPES)
  refuseUnknownFields(`A ${markType} mark`, fields, KNOWN_FIELDS.get(markType)!)
  const canBeHit = readBoolean('hit', fields.hit, true)
  return geometryOf(markType)
    .read(fields)
    .map((mark) => ({ markType, mark, canBeHit }) as CheckedMark)
}
