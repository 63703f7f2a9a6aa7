import { InkfoldError } from '../error.js'

/** Past this, the square of a length overflows and directions become NaN. */
const LARGEST = 1e100

export function isUsableNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= LARGEST
}

export function reject(field: string, wanted: string, value: unknown): never {
  let shown = Array.isArray(value) ? 'an array' : 'an object'
  if (typeof value === 'string') shown = JSON.stringify(value.slice(0, 40))
  else if (typeof value !== 'object' || !value) shown = String(value)
  throw new InkfoldError(`${field} must be ${wanted}, not ${shown}`)
}

export function checkNumber(field: string, value: unknown): number {
  if (isUsableNumber(value)) return value
  return reject(field, Number.isFinite(value) ? `within ±${LARGEST}` : 'a finite number', value)
}

/**
 * For a number that perfect-freehand draws with whatever its value: NaN counts as 0, and an infinity as the largest
 * usable number.
 */
export function clampNumber(field: string, value: unknown): number {
  if (typeof value !== 'number') reject(field, 'a finite number', value)
  return Math.min(LARGEST, Math.max(-LARGEST, value || 0))
}

export function checkArray(field: string, value: unknown): void {
  if (!Array.isArray(value)) reject(field, 'an array', value)
}
