// Every message here is the part after "Cannot open <file>: ".
import { LIMITS } from '../../fields/limits.js'
import { InkfoldError } from '../../error.js'
import type { Scannable } from './utf8-text.js'

/** A fault of the whole file. Any other `InkfoldError` raised while an item is read only skips that item. */
export class Refusal extends InkfoldError {}

/** One item is past a limit. The message is the kind that it is counted as. */
export class PastLimit extends InkfoldError {}

export function tooManyPoints(): PastLimit {
  return new PastLimit(`stroke past the limit of ${withCommas(LIMITS.strokePoints)} points`)
}

export function withCommas(count: number): string {
  return count.toLocaleString('en-US')
}

export function tooLarge(subject = 'it is'): Refusal {
  return new Refusal(`${subject} larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB a file`)
}

export function tooManyItems(): Refusal {
  return new Refusal(`it holds more than the limit of ${withCommas(LIMITS.items)} items`)
}

export function tooDeep(): Refusal {
  return new Refusal(`its nesting is deeper than the limit of ${LIMITS.nesting} levels`)
}

export function damagedData(what: string): Refusal {
  return new Refusal(`it is ${what} whose compressed data is damaged or cut short (truncated)`)
}

export function notText(): Refusal {
  return new Refusal('it is binary data, not a board: it holds NUL or other control characters')
}

/** A value from a file, short enough for a message. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object'
  if (typeof value !== 'string') return String(value)
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
}

/** The line, counted from 1, on which a character lies. */
export function lineAt(text: Scannable, offset: number): number {
  const lineEnd = text.indexOf('\n') >= 0 ? '\n' : '\r'
  let line = 1
  for (let at = text.indexOf(lineEnd); at >= 0 && at < offset; at = text.indexOf(lineEnd, at + 1)) line++
  return line
}
