import { checkArray, checkNumber, clampNumber, isUsableNumber, reject } from './check-input.js'

/** One reading of a pen: `[x, y, pressure?]` or `{ x, y, pressure? }`. */
export type Sample = readonly (number | undefined)[] | { x: number; y: number; pressure?: number }

/** Checks samples and packs them as x, y, pressure triples. A missing pressure is NaN. */
export function packSamples(points: readonly Sample[]): Float64Array {
  checkArray('points', points)
  const samples = new Float64Array(3 * points.length)
  writeSamples(points, samples, checkNumber)
  return samples
}

/** As perfect-freehand has it, a pressure of NaN is a missing one. */
const anyPressure = (field: string, value: unknown): number =>
  Number.isNaN(value) ? NaN : clampNumber(field, value)

/** As `packSamples`, into an array that has room. `oddPressure` decides on a pressure that is no usable number. */
export function writeSamples(
  points: readonly Sample[],
  samples: Float64Array,
  oddPressure = anyPressure,
): void {
  for (let i = 0; i < points.length; i++) {
    const point = points[i] as Record<string, unknown>
    if (typeof point !== 'object' || !point) reject(`points[${i}]`, '[x, y] or { x, y }', point)
    // A vector class has a `length` of its own, and a typed array is no Array.
    const isList = Array.isArray(point) || !('x' in point)
    const x = isList ? point[0] : point.x
    const y = isList ? point[1] : point.y
    const pressure = isList ? point[2] : point.pressure
    samples[3 * i] = isUsableNumber(x) ? x : checkNumber(`points[${i}].x`, x)
    samples[3 * i + 1] = isUsableNumber(y) ? y : checkNumber(`points[${i}].y`, y)
    if (isUsableNumber(pressure)) samples[3 * i + 2] = pressure
    else samples[3 * i + 2] = pressure == null ? NaN : oddPressure(`points[${i}].pressure`, pressure)
  }
}
