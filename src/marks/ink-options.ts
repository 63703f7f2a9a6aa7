// The options that give a stroke of ink its outline. They are `getStroke`'s, in the forms that can be saved.
import { LIMITS } from '../fields/limits.js'
import {
  readBoolean,
  readChoice,
  readList,
  readNumber,
  readObject,
  refuse,
  refuseUnknownFields,
} from '../fields/readers.js'
import { easings, type EasingName } from '../freehand/easings.js'
import type { Trim } from '../freehand/trim.js'

/** How one end of a stroke is finished. */
export interface StrokeEnd {
  /** Round or flat. Ignored under a taper. */
  readonly cap: boolean
  /** A distance, or `true` for the stroke's whole length. */
  readonly taper: number | boolean
  readonly easing: EasingName
}

export interface InkOptions {
  readonly size: number
  readonly thinning: number
  readonly smoothing: number
  readonly streamline: number
  readonly simulatePressure: boolean
  readonly easing: EasingName
  readonly start: StrokeEnd
  readonly end: StrokeEnd
  /** Only the part from one share of the length to another is there, or one for each pair. Absent for a whole stroke. */
  readonly trim?: Trim
}

/** `getStroke`'s defaults, spelt out here because saved boards depend on them. */
export const INK_DEFAULTS = {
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

/** Each part is outlined from the whole stroke, so this bounds the work. */
export const MOST_PARTS = 64

const EASING_NAMES = Object.keys(easings) as EasingName[]
const END_FIELDS = new Set(['cap', 'taper', 'easing'])

/** One of the functions in `easings` stands for its name. No other function could be saved. */
export function readEasing(field: string, value: unknown, fallback: EasingName): EasingName {
  const name =
    typeof value === 'function' ? EASING_NAMES.find((known) => easings[known] === value) : undefined
  return name ?? readChoice(field, value, EASING_NAMES, fallback)
}

export function readEnd(field: 'start' | 'end', value: unknown, previous: StrokeEnd | undefined): StrokeEnd {
  const fallback = INK_DEFAULTS[field]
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

export function readTrim(value: unknown): Trim {
  const trim = readList('trim', value, 2 * MOST_PARTS, (field, share) => readNumber(field, share, 0, 1))
  const isRising = trim.every((share, at) => at === 0 || trim[at - 1] < share)
  return isRising && trim.length > 0 && trim.length % 2 === 0
    ? trim
    : refuse('trim', 'pairs of rising shares of the length', value)
}

export function scaleEnd<End extends { taper?: StrokeEnd['taper'] | undefined }>(
  end: End,
  scale: number,
): End {
  return typeof end.taper === 'number' && end.taper > 0 ? { ...end, taper: end.taper * scale } : end
}

export function sameOptions(a: InkOptions, b: InkOptions): boolean {
  return (
    a.size === b.size &&
    a.thinning === b.thinning &&
    a.smoothing === b.smoothing &&
    a.streamline === b.streamline &&
    a.simulatePressure === b.simulatePressure &&
    a.easing === b.easing &&
    sameEnd(a.start, b.start) &&
    sameEnd(a.end, b.end) &&
    (a.trim === b.trim || String(a.trim) === String(b.trim))
  )
}

function sameEnd(a: StrokeEnd, b: StrokeEnd): boolean {
  return a.cap === b.cap && a.taper === b.taper && a.easing === b.easing
}
