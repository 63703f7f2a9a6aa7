import { readBoolean, readChoice, readObject, refuseUnknownFields } from '../fields/readers.js'
import { box } from './box.js'
import { ink } from './ink.js'
import type { CheckedMark, CheckedMarks, MarkType } from './mark.js'
import type { MarkGeometry } from './mark-type.js'
import { paper } from './paper.js'
import { path } from './path.js'
import { picture } from './picture.js'
import { text } from './text.js'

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

/** Checks a mark that a kind gave. It may come to none, or to several. */
export function readMarks(value: unknown): CheckedMark[] {
  const fields = readObject('A mark', value)
  const markType = readChoice('mark', fields.mark, MARK_TYPES)
  refuseUnknownFields(`A ${markType} mark`, fields, KNOWN_FIELDS.get(markType)!)
  const canBeHit = readBoolean('hit', fields.hit, true)
  const geometry: CheckedMark['geometry'] = GEOMETRY[markType]
  return geometry.read(fields).map((mark) => ({ markType, mark, geometry, canBeHit }) as CheckedMark)
}
