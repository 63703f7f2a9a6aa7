import { InkfoldError } from '../error.js'
import { LIMITS } from './limits.js'
import { refuse } from './readers.js'

export type Json = null | boolean | number | string | readonly Json[] | JsonObject
export interface JsonObject {
  readonly [name: string]: Json | undefined
}

/** Well inside what a file may nest, so that any value can be saved and read again. It also stops a circle. */
const DEEPEST = 64

/** What `readJson` has returned, so that an edit of another field does not copy it again. */
const checked = new WeakSet<object>()

/** A frozen deep copy of a value that JSON can hold exactly. As in JSON, a member that is `undefined` is left out. */
export function readJson(field: string, value: unknown): Json {
  if (checked.has(value as object)) return value as Json
  let length = 0
  const spend = (characters: number): void => {
    if ((length += characters) <= LIMITS.metaCharacters) return
    throw new InkfoldError(
      `${field} is over the limit of ${LIMITS.metaCharacters.toLocaleString('en')} characters of JSON`,
    )
  }
  const copy = (path: string, part: unknown, depth: number): Json => {
    if (part === null || typeof part === 'boolean' || typeof part === 'string' || Number.isFinite(part)) {
      spend(JSON.stringify(part).length)
      // JSON has no −0.
      return part === 0 ? 0 : (part as Json)
    }
    if (depth >= DEEPEST)
      throw new InkfoldError(`${field} contains itself, or is nested more than ${DEEPEST} deep`)
    if (Array.isArray(part)) {
      spend(Math.max(2, part.length + 1))
      return Object.freeze(Array.from(part, (member, at) => copy(`${path}[${at}]`, member, depth + 1)))
    }
    if (!isPlainObject(part)) refuse(path, 'a JSON value', part)
    const members = Object.entries(part).filter(([, member]) => member !== undefined)
    spend(Math.max(2, members.length + 1))
    for (const [name] of members) spend(JSON.stringify(name).length + 1)
    return Object.freeze(
      Object.fromEntries(members.map(([name, member]) => [name, copy(`${path}.${name}`, member, depth + 1)])),
    )
  }
  const result = copy(field, value, 0)
  if (typeof result === 'object' && result) checked.add(result)
  return result
}

/** It may come from another window, whose `Object` is a different one. */
function isPlainObject(value: unknown): value is object {
  return typeof value === 'object' && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null
}

export function sameJson(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || Array.isArray(a) !== Array.isArray(b))
    return false
  const names = Object.keys(a) as (keyof object)[]
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && sameJson(a[name], b[name]))
  )
}
