import { readId } from '../../fields/ids.js'
import { LIMITS } from '../../fields/limits.js'
import {
  readBoolean,
  readChoice,
  readCoordinate,
  readLength,
  readList,
  readNumber,
  readObject,
  refuseUnknownFields,
} from '../../fields/readers.js'
import type { Point } from '../../geometry/bounds.js'
import type { BaseItem } from '../item.js'
import type { Kind } from '../kind.js'
import { PEN_CHECKS, PEN_DEFAULTS, type Pen } from '../shared/pen.js'
import { WORDS_CHECKS, type Words } from '../shared/words.js'
import { HEAD_NAMES, type Head } from './heads.js'

export const ROUTES = ['straight', 'curved', 'elbow'] as const

export interface ArrowEnd {
  /** Where it lies when it is attached to nothing, or its item is missing. */
  readonly x: number
  readonly y: number
  /** The item that it is attached to. */
  readonly itemId?: string
  /** What it aims at, in shares of that item's box. By default the middle. */
  readonly anchor?: Readonly<Point>
  /** How far short of the item's edge it stops. */
  readonly gap?: number
  /** With `true` it goes on past the edge, to the anchor itself. */
  readonly inside?: boolean
}

export interface ArrowFields extends Pen, Words {
  readonly from: ArrowEnd
  readonly to: ArrowEnd
  readonly route: (typeof ROUTES)[number]
  /** The points on its way, in board space. */
  readonly via: readonly Readonly<Point>[]
  readonly startHead: Head
  readonly endHead: Head
  readonly fontSize: number
  /** Where its words lie, as a share of its length. */
  readonly textAt: number
}

export interface Arrow extends BaseItem<'arrow'>, ArrowFields {}

const MOST_POINTS = 10_000
const END_FIELDS = new Set(['x', 'y', 'itemId', 'anchor', 'gap', 'inside'])

function readPoint(field: string, value: unknown): Readonly<Point> {
  const { x, y } = readObject(field, value)
  return Object.freeze({ x: readCoordinate(`${field}.x`, x), y: readCoordinate(`${field}.y`, y) })
}

function readEnd(field: string, value: unknown): ArrowEnd {
  const fields = readObject(field, value)
  refuseUnknownFields(field, fields, END_FIELDS)
  const { itemId, anchor, gap, inside } = fields
  if (itemId === undefined) return readPoint(field, value)
  return Object.freeze({
    ...readPoint(field, { x: fields.x ?? 0, y: fields.y ?? 0 }),
    itemId: readId(`${field}.itemId`, itemId),
    ...(anchor !== undefined && { anchor: readPoint(`${field}.anchor`, anchor) }),
    ...(gap !== undefined && { gap: readNumber(`${field}.gap`, gap, 0, LIMITS.coordinate) }),
    ...(readBoolean(`${field}.inside`, inside, false) && { inside: true }),
  })
}

export const ARROW_DEFAULTS: ArrowFields = {
  from: { x: 0, y: 0 },
  to: { x: 100, y: 0 },
  route: 'straight',
  via: [],
  startHead: 'none',
  endHead: 'arrow',
  ...PEN_DEFAULTS,
  text: '',
  fontSize: 18,
  textAt: 0.5,
}

export const ARROW_CHECKS: Kind<ArrowFields>['checks'] = {
  ...PEN_CHECKS,
  ...WORDS_CHECKS,
  from: readEnd,
  to: readEnd,
  route: (field, value) => readChoice(field, value, ROUTES),
  via: (field, value) => readList(field, value, MOST_POINTS, readPoint),
  startHead: (field, value) => readChoice(field, value, HEAD_NAMES),
  endHead: (field, value) => readChoice(field, value, HEAD_NAMES),
  fontSize: readLength,
  textAt: (field, value) => readNumber(field, value, 0, 1),
}
