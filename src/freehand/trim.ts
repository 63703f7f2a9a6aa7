// Part of a stroke's outline. It is cut out of the whole outline, so that widths, tapers and curves stay as they are.
import { POINT, RUN } from './centre-line.js'
import type { Settings } from './options.js'
import { quadraticSteps } from './quadratic.js'
import type { Sides } from './sides.js'

/** Where a part starts and ends, as shares of the whole stroke's length. Ink with gaps has a pair for each part. */
export type Trim = readonly number[]

/** The options for each part of a stroke. An outline or a ribbon is of one part. */
export function partsOf<Options extends { trim?: Trim | undefined }>(options: Options): Options[] {
  const { trim } = options
  if (!trim || trim.length === 2) return [options]
  return Array.from({ length: trim.length / 2 }, (_, at) => ({
    ...options,
    trim: trim.slice(2 * at, 2 * at + 2),
  }))
}

/** A control point of the outline, with the running length of the line beside it. */
type Control = readonly [x: number, y: number, run: number]

/** A cut bends the curve of the legs beside it. They are divided until they are this short, or this flat, in sizes. */
const SHORT_LEG = 1 / 4
const FLAT_LEG = 1 / 500
/** The control points of a round cap, as in sides.ts. */
const CAP_STEPS = 10

const mix = (a: Control, b: Control, t: number): Control => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
  a[2] + (b[2] - a[2]) * t,
]

/** The outline's controls from the stroke's start to its end and back, each with the two beside it. */
function cornersOf({ left, right }: Sides): Control[][] {
  const ring: Control[] = []
  const add = (values: Float64Array, at: number): number =>
    ring.push([values[at], values[at + 1], values[at + RUN]])
  for (let at = 0; at < left.length; at += POINT) add(left.values, at)
  for (let at = right.length - POINT; at >= 0; at -= POINT) add(right.values, at)
  return ring.map((control, at) => [ring.at(at - 1)!, control, ring[(at + 1) % ring.length]])
}

const reaches = ([a, b, c]: Control[], from: number, to: number): boolean =>
  Math.max(a[2], b[2], c[2]) >= from && Math.min(a[2], b[2], c[2]) <= to

function divisionsFor([a, b, c]: Control[], size: number): number {
  const [inX, inY, outX, outY] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]]
  const longest = Math.max(Math.hypot(inX, inY), Math.hypot(outX, outY))
  return Math.min(
    Math.ceil(longest / (SHORT_LEG * size)),
    quadraticSteps(inX, inY, outX, outY, 2 * FLAT_LEG * size),
  )
}

/** More controls for the very same curve, as long as its neighbours are divided as often. */
function divide([before, control, after]: Control[], count: number): Control[] {
  const [start, end] = [mix(before, control, 0.5), mix(control, after, 0.5)]
  return Array.from({ length: count }, (_, i) =>
    mix(mix(start, control, i / count), mix(control, end, i / count), (i + 1) / count),
  )
}

/** Half a circle, on the outer side of the line from one cut point to the other. */
function addCap(outline: number[], from: Control, to: Control): void {
  const [x, y] = mix(from, to, 0.5)
  const [dx, dy] = [from[0] - x, from[1] - y]
  for (let step = 1; step < CAP_STEPS; step++) {
    const [cos, sin] = [Math.cos((Math.PI * step) / CAP_STEPS), Math.sin((Math.PI * step) / CAP_STEPS)]
    outline.push(x + dx * cos - dy * sin, y + dx * sin + dy * cos)
  }
}

/** The outline of the part, as x, y pairs. A cut is round or flat, as `cap` says for that end of the stroke. */
export function trimSides(sides: Sides, trim: Trim, { size, start, end }: Settings): number[] {
  const corners = cornersOf(sides)
  const length = corners.reduce((most, [, control]) => Math.max(most, control[2]), 0)
  // A dot has no length to cut.
  const from = trim[0] > 0 && length > 0 ? trim[0] * length : -Infinity
  const to = trim[1] < 1 && length > 0 ? trim[1] * length : Infinity
  const count = corners
    .filter((corner) => reaches(corner, from, from) || reaches(corner, to, to))
    .reduce((most, corner) => Math.max(most, divisionsFor(corner, size)), 1)
  const ring = corners.flatMap((corner) => (reaches(corner, from, to) ? divide(corner, count) : [corner[1]]))

  const outline: number[] = []
  const firstCuts = new Map<number, Control>()
  ring.forEach((control, at) => {
    const before = ring.at(at - 1)!
    for (const run of before[2] < control[2] ? [from, to] : [to, from]) {
      if (before[2] < run === control[2] < run) continue
      const cut = mix(before, control, (run - before[2]) / (control[2] - before[2]))
      const first = firstCuts.get(run)
      if (first && run === to && end.cap) addCap(outline, first, cut)
      // The curve passes through a point that is given twice.
      outline.push(cut[0], cut[1], cut[0], cut[1])
      if (first && run === from && start.cap) addCap(outline, cut, first)
      firstCuts.set(run, cut)
    }
    if (control[2] >= from && control[2] < to) outline.push(control[0], control[1])
  })
  return outline
}
