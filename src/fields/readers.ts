// Readers of one field each. They give the default for `undefined`, and refuse a bad value by name.
import { InkfoldError } from '../error.js'
import { LIMITS } from './limits.js'

export type Fields = Readonly<Record<string, unknown>>

const LONGEST_QUOTE = 60

/** A value as an error message shows it: short, and with its type plain to see. */
export function quote(value: unknown): string {
  let text: string
  try {
    const isData = typeof value === 'string' || typeof value === 'object'
    if (typeof value === 'function') text = 'a function'
    else text = isData ? JSON.stringify(value) : typeof value === 'bigint' ? `${value}n` : String(value)
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
  } catch {
    return 'an object'
  }
}

export function refuse(field: string, wanted: string, value: unknown): never {
  throw new InkfoldError(`${field} must be ${wanted}, not ${quote(value)}`)
}

export function readObject(field: string, value: unknown): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(field, 'an object', value)
  return value as Fields
}

/** A misspelt field would otherwise be dropped without a word. */
export function refuseUnknownFields(owner: string, fields: Fields, known: ReadonlySet<string>): void {
  for (const name of Object.keys(fields)) {
    if (known.has(name)) continue
    throw new InkfoldError(`${owner} has no field ${quote(name)} (given ${quote(fields[name])})`)
  }
}

export function readNumber(
  field: string,
  value: unknown,
  min: number,
  max: number,
  fallback?: number,
): number {
  // A value that equals its default is swapped for it, so that a million items share one boxed number.
  if (fallback !== undefined && (value === undefined || Object.is(value, fallback))) return fallback
  if (typeof value !== 'number' || !Number.isFinite(value)) refuse(field, 'a finite number', value)
  if (value < min || value > max) refuse(field, `from ${min} to ${max}`, value)
  return value
}

export function readCoordinate(field: string, value: unknown): number {
  return readNumber(field, value, -LIMITS.coordinate, LIMITS.coordinate)
}

export function readLength(field: string, value: unknown, fallback?: number): number {
  if (typeof value === 'number' && value <= 0) refuse(field, 'above 0', value)
  return readNumber(field, value, 0, LIMITS.coordinate, fallback)
}

export function readBoolean(field: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined) return fallback
  return typeof value === 'boolean' ? value : refuse(field, 'true or false', value)
}

/** Gives the string in `choices`, not the caller's copy of it. */
export function readChoice<Choice extends string>(
  field: string,
  value: unknown,
  choices: readonly Choice[],
  fallback?: Choice,
): Choice {
  if (value === undefined && fallback !== undefined) return fallback
  const position = choices.indexOf(value as Choice)
  return position < 0 ? refuse(field, `one of ${choices.map(quote).join(', ')}`, value) : choices[position]
}

export function readText(field: string, value: unknown): string {
  if (value === undefined) return ''
  if (typeof value !== 'string') refuse(field, 'a string', value)
  const limit = LIMITS.noteCharacters
  // A code point is one or two UTF-16 units, so only lengths in between need counting.
  if (value.length > limit && (value.length > 2 * limit || [...value].length > limit)) {
    throw new InkfoldError(
      `${field} is over the limit of ${limit.toLocaleString('en')} characters: ${quote(value)}`,
    )
  }
  return value
}

/** A frozen list of at most `most` values. */
export function readList<Value>(
  field: string,
  value: unknown,
  most: number,
  read: (field: string, value: unknown) => Value,
): readonly Value[] {
  if (!Array.isArray(value) || value.length > most)
    refuse(field, `a list of at most ${most.toLocaleString('en')}`, value)
  return Object.freeze(Array.from(value, (member, at) => read(`${field}[${at}]`, member)))
}

const LONGEST_LINK = 4096

/** Only these schemes, since opening any other could run a script or start a program. */
export function isLink(value: unknown): value is string {
  try {
    return (
      typeof value === 'string' &&
      value.length <= LONGEST_LINK &&
      /^(https?|mailto):$/.test(new URL(value).protocol)
    )
  } catch {
    return false
  }
}

export function readLink(field: string, value: unknown): string {
  if (isLink(value)) return value
  return refuse(field, `an http, https or mailto URL of at most ${LONGEST_LINK} characters`, value)
}
