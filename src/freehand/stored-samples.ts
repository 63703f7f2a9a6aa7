import { CentreLine, fillGap, POINT, PRESSURE } from './centre-line.js'
import { checkNumber } from './check-input.js'
import { resolveOptions, type StrokeOptions } from './options.js'
import { packSamples, type Sample } from './pack-samples.js'
import { simulatePressure } from './discs.js'

/**
 * The samples with simulated pressure written in. With the same options and `simulatePressure: false` they draw the
 * same stroke, and keep their widths when samples are dropped. Two samples come back as the five that are drawn.
 */
export function withSimulatedPressure(
  points: readonly Sample[],
  options?: StrokeOptions,
): [x: number, y: number, pressure: number][] {
  const settings = resolveOptions(options)
  const packed = packSamples(points)
  const samples = points.length === 2 ? fillGap(packed) : packed
  const line = new CentreLine()
  // A sample that made no centre point takes the pressure of the one before.
  const newestPoints = Array.from({ length: samples.length / 3 }, (_, i) => {
    line.add(samples[3 * i], samples[3 * i + 1], samples[3 * i + 2], settings, 3 * i + 3 === samples.length)
    return line.length - POINT
  })
  if (settings.size > 0) simulatePressure(line, 0, settings.size)
  return newestPoints.map((at, i) => [samples[3 * i], samples[3 * i + 1], line.values[at + PRESSURE]])
}

export interface SimplifyOptions extends StrokeOptions {
  /** Samples closer together than this share of `size` are dropped. 0.1 by default. */
  threshold?: number
}

/**
 * Drops samples that lie close together, for storing a stroke. The first and the last stay. Simulated pressure depends
 * on the gaps between samples, so write it in first, with `withSimulatedPressure`.
 */
export function simplifyPoints<T extends Sample>(points: readonly T[], options?: SimplifyOptions): T[] {
  const least = resolveOptions(options).size * checkNumber('threshold', options?.threshold ?? 0.1)
  const samples = packSamples(points)
  const isNear = (a: number, b: number): boolean =>
    Math.hypot(samples[3 * a] - samples[3 * b], samples[3 * a + 1] - samples[3 * b + 1]) < least
  const last = points.length - 1
  if (last < 1) return [...points]
  const kept = [0]
  for (let i = 1; i < last; i++) if (!isNear(kept[kept.length - 1], i)) kept.push(i)
  while (kept.length > 1 && isNear(kept[kept.length - 1], last)) kept.pop()
  return [...kept, last].map((i) => points[i])
}
