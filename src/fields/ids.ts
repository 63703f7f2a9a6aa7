import { refuse } from './readers.js'

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const PREFIX_LENGTH = 11
const LONGEST_ID = 256

let prefix: string | undefined
let count = 0

/**
 * 65 random bits for this page or process, then a counter. Ids that are made together sort near each other, which
 * suits IndexedDB, and the first 60 million fit in 16 characters.
 */
export function createId(): string {
  prefix ??= Array.from(
    crypto.getRandomValues(new Uint32Array(PREFIX_LENGTH)),
    (random) => DIGITS[random % DIGITS.length],
  ).join('')
  // `+` would keep both halves and a link between them: 56 bytes where this takes 32.
  return [prefix, (count++).toString(36)].join('')
}

export function readId(field: string, value: unknown): string {
  if (typeof value === 'string' && value.length > 0 && value.length <= LONGEST_ID) return value
  return refuse(field, `a string of 1 to ${LONGEST_ID} characters`, value)
}
