import type { EasingName } from '../../freehand/easings.js'
import { easings } from '../../freehand/easings.js'
import { readColor } from '../../fields/color.js'
import type { Fields } from '../../fields/readers.js'
import {
  readBoolean,
  readChoice,
  readLength,
  readNumber,
  readObject,
  refuse,
  refuseUnknownFields,
} from '../../fields/readers.js'
import { readId } from '../../fields/ids.js'
import type { Stroke, StrokeEnd } from '../item.js'
import { LIMITS } from '../../fields/limits.js'
import { readSamples, sameSamples, samplesOf, withSamples } from '../../marks/samples.js'
import { sameEnd, sameOptions } from '../../marks/ink.js'

/** `getStroke`'s defaults, spelt out here because saved boards depend on them. */
export const STROKE_DEFAULTS = {
  color: '#000000',
  opacity: 1,
  size: 16,
  thinning: 0.5,
  smoothing: 0.5,
  streamline: 0.5,
  simulatePressure: true,
  easing: 'linear',
  start: Object.freeze<StrokeEnd>({ cap: true, taper: 0, easing: 'easeOutQuad' }),
  end: Object.freeze<StrokeEnd>({ cap: true, taper: 0, easing: 'easeOutCubic' }),
} as const

const LARGEST_SMOOTHING = 2
const EASING_NAMES = Object.keys(easings) as EasingName[]
const STORED_FIELDS = ['id', 'type', 'order', 'noteId', ...Object.keys(STROKE_DEFAULTS)] as (keyof Stroke)[]
/** `last` is taken and dropped, so that one options object can serve `getStroke` and the board. */
const KNOWN_FIELDS = new Set([...STORED_FIELDS, 'points', 'last'])
const END_FIELDS = new Set(['cap', 'taper', 'easing'])

/**
 * Checks the fields, fills in the defaults and freezes the result. Samples that equal those of `previous` are
 * shared with it.
 */
export function createStroke(id: string, order: string, fields: Fields, previous?: Stroke): Stroke {
  refuseUnknownFields('A stroke', fields, KNOWN_FIELDS)
  readBoolean('last', fields.last, true)
  const samples = readSamples(fields)
  const defaults = STROKE_DEFAULTS
  const stroke: { -readonly [Name in Exclude<keyof Stroke, 'points' | 'noteId'>]: Stroke[Name] } & {
    noteId?: string
  } = {
    id,
    type: 'stroke',
    order,
    color: readColor('color', fields.color, defaults.color),
    opacity: readNumber('opacity', fields.opacity, 0, 1, defaults.opacity),
    size: readLength('size', fields.size, defaults.size),
    thinning: readNumber('thinning', fields.thinning, -1, 1, defaults.thinning),
    smoothing: readNumber('smoothing', fields.smoothing, 0, LARGEST_SMOOTHING, defaults.smoothing),
    streamline: readNumber('streamline', fields.streamline, 0, 1, defaults.streamline),
    simulatePressure: readBoolean('simulatePressure', fields.simulatePressure, defaults.simulatePressure),
    easing: readEasing('easing', fields.easing, defaults.easing),
    start: readEnd('start', fields.start, previous?.start),
    end: readEnd('end', fields.end, previous?.end),
  }
  if (fields.noteId !== undefined) stroke.noteId = readId('noteId', fields.noteId)
  const isUnchanged = previous && sameSamples(samples, samplesOf(previous))
  return Object.freeze(withSamples(stroke, isUnchanged ? samplesOf(previous) : samples))
}

/** One of the functions in `easings` stands for its name. No other function could be saved. */
function readEasing(field: string, value: unknown, fallback: EasingName): EasingName {
  const name =
    typeof value === 'function' ? EASING_NAMES.find((known) => easings[known] === value) : undefined
  return name ?? readChoice(field, value, EASING_NAMES, fallback)
}

function readEnd(field: 'start' | 'end', value: unknown, previous: StrokeEnd | undefined): StrokeEnd {
  const fallback = STROKE_DEFAULTS[field]
  if (value === undefined || value === fallback) return fallback
  const fields = readObject(field, value)
  refuseUnknownFields(field, fields, END_FIELDS)
  const end = {
    cap: readBoolean(`${field}.cap`, fields.cap, fallback.cap),
    taper: readTaper(`${field}.taper`, fields.taper),
    easing: readEasing(`${field}.easing`, fields.easing, fallback.easing),
  }
  if (sameEnd(end, fallback)) return fallback
  return previous && sameEnd(end, previous) ? previous : Object.freeze(end)
}

function readTaper(field: string, value: unknown): number | boolean {
  if (typeof value === 'boolean') return value
  if (value !== undefined && typeof value !== 'number') refuse(field, 'a distance, true or false', value)
  return readNumber(field, value, 0, LIMITS.coordinate, 0)
}

/** All but `points`, which a spread would unpack. */
export function fieldsOf(stroke: Stroke): Record<string, unknown> {
  const fields: Record<string, unknown> = {}
  for (const name of STORED_FIELDS) if (stroke[name] !== undefined) fields[name] = stroke[name]
  return fields
}

export function sameStroke(a: Stroke, b: Stroke): boolean {
  return (
    a.order === b.order &&
    a.noteId === b.noteId &&
    a.color === b.color &&
    a.opacity === b.opacity &&
    sameOptions(a, b) &&
    sameSamples(samplesOf(a), samplesOf(b))
  )
}
