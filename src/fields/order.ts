// Order keys are fractional indices: a letter that gives the sign and length of an integer, that integer in base 62,
// and then a fraction. Appending counts up, so a million items need five characters each.
import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing'
import { refuse } from './readers.js'

const KEY = /^[A-Za-z][0-9A-Za-z]{1,999}$/
/** The library keeps this one free, so that there is always room below. */
const SMALLEST_INTEGER = 'A00000000000000000000000000'
const CODE_OF_A = 65
const CODE_OF_Z = 90
const CODE_OF_SMALL_A = 97

/** How many digits the key's integer has. */
function integerDigits(key: string): number {
  const head = key.charCodeAt(0)
  return head >= CODE_OF_SMALL_A ? head - CODE_OF_SMALL_A + 1 : CODE_OF_Z - head + 1
}

export function readOrder(value: unknown): string {
  if (typeof value === 'string' && KEY.test(value) && value !== SMALLEST_INTEGER) {
    const fractionDigits = value.length - 1 - integerDigits(value)
    if (fractionDigits === 0 || (fractionDigits > 0 && !value.endsWith('0'))) return value
  }
  return refuse('order', 'a fractional index such as "a0" or "a0V"', value)
}

/** The key next above `key`, or the first key of all. */
export function keyAbove(key: string | undefined): string {
  return readOrder(generateKeyBetween(key, null))
}

/** `count` rising keys, strictly between two others. An absent bound is open. */
export function keysBetween(lower: string | undefined, upper: string | undefined, count: number): string[] {
  return generateNKeysBetween(lower, upper, count)
}

const RANKED_DIGITS = 4
/** How many integers have fewer than 1, 2, … digits. All stay far below 2³⁰, so a rank needs no box. */
const SHORTER_INTEGERS = [0, 0, 62, 3906, 242_234, 15_018_570]

/** A small integer that never falls as keys rise. Comparing ranks settles nearly every comparison of keys. */
export function rankOf(key: string): number {
  const digits = integerDigits(key)
  const isNegative = key.charCodeAt(0) < CODE_OF_SMALL_A
  if (digits > RANKED_DIGITS) return (isNegative ? -1 : 1) * (SHORTER_INTEGERS[RANKED_DIGITS + 1] + 1)
  let value = 0
  for (let at = 1; at <= digits; at++) {
    const code = key.charCodeAt(at)
    value = value * 62 + (code >= CODE_OF_SMALL_A ? code - 61 : code >= CODE_OF_A ? code - 55 : code - 48)
  }
  return isNegative ? value - SHORTER_INTEGERS[digits + 1] : value + SHORTER_INTEGERS[digits]
}
