// A stroke keeps its samples packed: x, y, pressure triples, with NaN for no pressure. That is 24 bytes a sample,
// where nested arrays take about 100, so `points` is unpacked only when someone asks for it.
import { InkfoldError } from '../error.js'
import { packSamples } from '../freehand/pack-samples.js'
import type { Fields } from '../fields/readers.js'
import { readCoordinate, refuse } from '../fields/readers.js'
import type { Stroke, StrokeSample } from '../kinds/item.js'
import { LIMITS } from '../fields/limits.js'

type Points = readonly StrokeSample[]

/** Not enumerable, so a stroke spreads, clones and serialises as the plain data it looks like. */
const SAMPLES = Symbol('samples')
type Packed = { [SAMPLES]?: Float64Array }

/** Weak, so that saving a board does not leave every stroke unpacked. */
const unpacked = new WeakMap<Float64Array, WeakRef<Points>>()
/** Lets `{ ...stroke, color }` come back with the same samples, and so keep its mesh. */
const packed = new WeakMap<object, Float64Array>()

/** One getter for all strokes, so that they share a hidden class. */
const POINTS_PROPERTY = {
  enumerable: true,
  get(this: Required<Packed>): Points {
    const samples = this[SAMPLES]
    let points = unpacked.get(samples)?.deref()
    if (!points) {
      points = unpack(samples)
      unpacked.set(samples, new WeakRef(points))
      packed.set(points, samples)
    }
    return points
  },
}

function unpack(samples: Float64Array): Points {
  const points: StrokeSample[] = []
  for (let at = 0; at < samples.length; at += 3) {
    const x = samples[at]
    const y = samples[at + 1]
    const point: StrokeSample = Number.isNaN(samples[at + 2]) ? [x, y] : [x, y, samples[at + 2]]
    points.push(Object.freeze(point))
  }
  return Object.freeze(points)
}

/** Gives `fields` a `points` property that is backed by `samples`. The board takes those over without a copy. */
export function withSamples<Target extends object>(
  fields: Target,
  samples: Float64Array,
): Target & { points: Points } {
  Object.defineProperty(fields, 'points', POINTS_PROPERTY)
  return Object.defineProperty(fields, SAMPLES, { value: samples }) as Target & { points: Points }
}

/** The stroke's packed samples. They are shared: never write to them. */
export function samplesOf(stroke: Stroke): Float64Array {
  return (stroke as Packed)[SAMPLES] ?? readSamples(stroke as unknown as Fields)
}

export function readSamples(fields: Fields): Float64Array {
  const samples = (fields as Packed)[SAMPLES] ?? pack(fields.points)
  checkCount(samples.length / 3)
  const limit = LIMITS.coordinate
  for (let at = 0; at < samples.length; at += 3) {
    const pressure = samples[at + 2]
    if (
      Math.abs(samples[at]) <= limit &&
      Math.abs(samples[at + 1]) <= limit &&
      Math.abs(pressure) !== Infinity
    )
      continue
    const field = `points[${at / 3}]`
    readCoordinate(`${field}.x`, samples[at])
    readCoordinate(`${field}.y`, samples[at + 1])
    refuse(`${field}.pressure`, 'a finite number', pressure)
  }
  return samples
}

function pack(points: unknown): Float64Array {
  if (!Array.isArray(points)) refuse('points', 'an array of [x, y, pressure?] or { x, y, pressure? }', points)
  checkCount(points.length)
  return packed.get(points) ?? packSamples(points)
}

function checkCount(count: number): void {
  if (count < 1 || !Number.isInteger(count)) refuse('points', 'at least one whole sample', [])
  if (count <= LIMITS.strokePoints) return
  const [given, limit] = [count, LIMITS.strokePoints].map((number) => number.toLocaleString('en'))
  throw new InkfoldError(`points has ${given} samples, over the limit of ${limit} a stroke`)
}

export function sameSamples(a: Float64Array, b: Float64Array): boolean {
  return a === b || (a.length === b.length && a.every((value, at) => Object.is(value, b[at])))
}
