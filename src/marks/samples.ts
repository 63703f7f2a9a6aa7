// Ink keeps its samples packed: x, y, pressure triples, with NaN for no pressure. That is 24 bytes a sample,
// where nested arrays take about 100, so `points` is unpacked only when someone asks for it.
import { InkfoldError } from '../error.js'
import { LIMITS } from '../fields/limits.js'
import { readCoordinate, refuse, type Fields } from '../fields/readers.js'
import { packSamples } from '../freehand/pack-samples.js'

/** A sample as the board gives it back. */
export type StrokeSample = readonly [x: number, y: number, pressure?: number]

/** A sample as the board takes it. */
export type SampleFields =
  | readonly (number | undefined)[]
  | { readonly x: number; readonly y: number; readonly pressure?: number | undefined }

type Points = readonly StrokeSample[]

/** Samples that have been moved, by `dx` and `dy`. They are not rewritten, so moving ink keeps its mesh. */
export interface ShiftedSamples {
  readonly base: Float64Array
  readonly dx: number
  readonly dy: number
}

export type PackedSamples = Float64Array | ShiftedSamples

/** Not enumerable, so a stroke spreads, clones and serialises as the plain data it looks like. */
const SAMPLES = Symbol('samples')
type Holder = { [SAMPLES]?: PackedSamples }

/** Weak, so that saving a board does not leave every stroke unpacked. */
const unpacked = new WeakMap<PackedSamples, WeakRef<Points>>()
/** Lets `{ ...stroke, color }` come back with the same samples, and so keep its mesh. */
const packed = new WeakMap<object, PackedSamples>()

/** One getter for all strokes, so that they share a hidden class. */
const POINTS_PROPERTY = {
  enumerable: true,
  get(this: Required<Holder>): Points {
    const samples = this[SAMPLES]
    let points = unpacked.get(samples)?.deref()
    if (!points) {
      points = unpack(applyShift(samples))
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

function applyShift(samples: PackedSamples): Float64Array {
  if (ArrayBuffer.isView(samples)) return samples
  const moved = samples.base.slice()
  for (let at = 0; at < moved.length; at += 3) {
    moved[at] += samples.dx
    moved[at + 1] += samples.dy
  }
  return moved
}

export function shiftSamples(base: Float64Array, dx: number, dy: number): PackedSamples {
  return dx === 0 && dy === 0 ? base : { base, dx, dy }
}

function asShifted(samples: PackedSamples): ShiftedSamples {
  return ArrayBuffer.isView(samples) ? { base: samples, dx: 0, dy: 0 } : samples
}

/** Gives `fields` a `points` property that is backed by `samples`. The board takes those over without a copy. */
export function withSamples<Target extends object>(
  fields: Target,
  samples: PackedSamples,
): Target & { points: Points } {
  Object.defineProperty(fields, 'points', POINTS_PROPERTY)
  return Object.defineProperty(fields, SAMPLES, { value: samples }) as Target & { points: Points }
}

/** What backs the `points` of some fields, if `withSamples` gave them those. */
export function packedOf(fields: object): PackedSamples | undefined {
  return (fields as Holder)[SAMPLES]
}

/** The samples where they lie now. They may be shared: never write to them. Those of moved ink are a new copy. */
export function samplesOf(ink: { readonly points: Points }): Float64Array {
  return applyShift(packedOf(ink) ?? readSamples(ink))
}

/** The samples as they were first given, and how far they have been moved since. It copies nothing. */
export function shiftedSamplesOf(ink: { readonly points: Points }): ShiftedSamples {
  return asShifted(packedOf(ink) ?? readSamples(ink))
}

export function readSamples(fields: Fields): PackedSamples {
  return checkSamples(packedOf(fields) ?? pack(fields.points))
}

export function checkSamples(samples: PackedSamples): PackedSamples {
  const { base, dx, dy } = asShifted(samples)
  checkCount(base.length / 3)
  const limit = LIMITS.coordinate
  for (let at = 0; at < base.length; at += 3) {
    const x = base[at] + dx
    const y = base[at + 1] + dy
    const pressure = base[at + 2]
    if (Math.abs(x) <= limit && Math.abs(y) <= limit && Math.abs(pressure) !== Infinity) continue
    const field = `points[${at / 3}]`
    readCoordinate(`${field}.x`, x)
    readCoordinate(`${field}.y`, y)
    refuse(`${field}.pressure`, 'a finite number', pressure)
  }
  return samples
}

function pack(points: unknown): PackedSamples {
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

export function sameSamples(a: PackedSamples, b: PackedSamples): boolean {
  if (a === b) return true
  const [first, second] = [asShifted(a), asShifted(b)]
  if (first.base === second.base) return first.dx === second.dx && first.dy === second.dy
  if (first.base.length !== second.base.length) return false
  const other = applyShift(b)
  return applyShift(a).every((value, at) => Object.is(value, other[at]))
}
