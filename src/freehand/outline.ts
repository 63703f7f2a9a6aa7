import { CentreLine, MAX_PRESSURE, POINT } from './centre-line.js'
import type { Easing } from './easings.js'
import { FloatList } from './float-list.js'
import { resolveOptions, type Settings, type StrokeOptions } from './options.js'
import { addSides, MAX_MITRE, type Sides } from './sides.js'
import { addDiscs, isTap, MIN_RADIUS, radiusAt, simulatePressure } from './discs.js'
import { trimSides, type Trim } from './trim.js'

/** The options of ink on a board, which can be a part of a stroke. */
export type OutlineOptions = StrokeOptions & { trim?: Trim | undefined }

type Allocate = (length: number) => Float64Array

/** Every stage of one stroke: centre line, then discs, then sides. */
export class Stages implements Sides {
  readonly line = new CentreLine()
  readonly discs = new FloatList()
  readonly left = new FloatList()
  readonly right = new FloatList()
  bend = { x: NaN, y: NaN, run: NaN }

  /** Builds the discs of the whole centre line. There are none if the stroke has no size. */
  placeDiscs(settings: Settings): void {
    const { line, discs } = this
    discs.clear()
    if (settings.size <= 0) return
    if (settings.simulatePressure) simulatePressure(line, 0, settings.size)
    addDiscs(line, 0, line.length, settings, discs)
  }

  /** Builds the discs and sides of the whole centre line. */
  placeSides(settings: Settings): void {
    this.placeDiscs(settings)
    this.left.clear()
    this.right.clear()
    addSides(this.discs, 0, this.discs.length, settings, isTap(this.line, settings.size), this)
  }

  /** Joins the sides as x, y pairs, in the array that `allocate` gives for that many numbers. */
  writeOutline(allocate: Allocate = (length) => new Float64Array(length)): Float64Array {
    const { left, right } = this
    const outline = allocate((2 * (left.length + right.length)) / POINT)
    let to = 0
    for (let at = 0; at < left.length; at += POINT) {
      outline[to++] = left.values[at]
      outline[to++] = left.values[at + 1]
    }
    for (let at = right.length - POINT; at >= 0; at -= POINT) {
      outline[to++] = right.values[at]
      outline[to++] = right.values[at + 1]
    }
    return outline
  }
}

let spare: Stages | undefined

/** Lends reused stages to `work`. A caller's easing may itself outline a stroke, and then gets others. */
export function withStages<T>(work: (stages: Stages) => T): T {
  const stages = spare ?? new Stages()
  spare = undefined
  const result = work(stages)
  spare = stages
  return result
}

/** The control points of a stroke's outline, as x, y pairs, from packed samples. */
export function outlineOf(
  samples: Float64Array,
  options?: OutlineOptions,
  allocate?: Allocate,
): Float64Array {
  const settings = resolveOptions(options)
  const trim = options?.trim
  if (!trim) return traceOutline(samples, settings, allocate)
  return withStages((stages) => {
    stages.line.trace(samples, samples.length, settings)
    stages.placeSides(settings)
    const part = trimSides(stages, trim, settings)
    const outline = allocate?.(part.length) ?? new Float64Array(part.length)
    outline.set(part)
    return outline
  })
}

/** The outline of a whole stroke, for a caller that has resolved the options. */
export function traceOutline(samples: Float64Array, settings: Settings, allocate?: Allocate): Float64Array {
  return withStages((stages) => {
    stages.line.trace(samples, samples.length, settings)
    stages.placeSides(settings)
    return stages.writeOutline(allocate)
  })
}

/** An upper bound on how far the outline lies from the samples' hull. Easings given as functions are sampled. */
export function maxRadius(options: StrokeOptions): number {
  const settings = resolveOptions(options)
  if (settings.size <= 0) return 0
  const hardest = settings.simulatePressure ? 1 : MAX_PRESSURE
  const radius =
    peakOf((t) => radiusAt(t * hardest, settings), options.easing) *
    Math.max(1, peakOf(settings.start.easing, options.start?.easing)) *
    Math.max(1, peakOf(settings.end.easing, options.end?.easing))
  return MAX_MITRE * Math.max(radius, MIN_RADIUS * settings.size)
}

/** The highest value from 0 to 1. A named easing only rises, so its two ends tell. */
function peakOf(curve: Easing, given: StrokeOptions['easing']): number {
  const steps = typeof given === 'function' ? 256 : 1
  let peak = 0
  for (let i = 0; i <= steps; i++) peak = Math.max(peak, curve(i / steps))
  return peak
}
