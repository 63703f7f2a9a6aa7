// Typed access to parsed JSON. A value of the wrong type throws, which skips the item that holds it.
import { InkfoldError } from '../../../error.js'
import { quote } from '../refusals.js'

export type Fields = Readonly<Record<string, unknown>>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function asFields(value: unknown, name: string): Fields {
  if (isFields(value)) return value
  throw wrong(name, 'an object', value)
}

/** For optional objects: anything else counts as empty. */
export function fieldsOrNone(value: unknown): Fields {
  return isFields(value) ? value : {}
}

export function asList(value: unknown, name: string): readonly unknown[] {
  if (Array.isArray(value)) return value
  throw wrong(name, 'a list', value)
}

/** The members of a list, or the values of an object. */
export function asMembers(value: unknown, name: string): readonly unknown[] {
  return isFields(value) ? Object.values(value) : asList(value, name)
}

export function asNumber(value: unknown, name: string, fallback?: number): number {
  const number = value ?? fallback
  if (typeof number === 'number' && Number.isFinite(number)) return number
  throw wrong(name, 'a finite number', value)
}

export function asText(value: unknown, name: string, fallback?: string): string {
  const text = value ?? fallback
  if (typeof text === 'string') return text
  throw wrong(name, 'a string', value)
}

/** A point written as `[x, y]` or `{ x, y }`. */
export function asPoint(value: unknown, name: string): [x: number, y: number] {
  if (Array.isArray(value)) return [asNumber(value[0], name), asNumber(value[1], name)]
  const { x, y } = asFields(value, name)
  return [asNumber(x, name), asNumber(y, name)]
}

/** The entry of a table that a file names, never one that the table inherits. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, key: unknown): Entry | undefined {
  return typeof key === 'string' && Object.hasOwn(table, key) ? table[key] : undefined
}

function wrong(name: string, expected: string, value: unknown): InkfoldError {
  return new InkfoldError(`${name} must be ${expected}, not ${quote(value)}`)
}
