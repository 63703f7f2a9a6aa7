// Curves as polylines.
import type { Bounds } from '../../../geometry/bounds.js'
import { LIMITS } from '../../../fields/limits.js'
import { tooManyPoints } from '../refusals.js'
import type { Vector } from './matrix.js'

/** How far a polyline may stray from its curve: this many board units, or this share of a small curve's size. */
const TOLERANCE = 0.05
const TOLERANCE_SHARE = 1 / 500
const MAX_STEPS = 128
/** Steps along a curve that tell how sharply it bends. */
const PROBES = 8

export function distance(a: readonly number[], b: readonly number[]): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1])
}

export function mix(a: readonly number[], b: readonly number[], share: number): Vector {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share]
}

/** The point at this distance from `a`, toward `b`. */
export function toward(a: readonly number[], b: readonly number[], length: number): Vector {
  return mix(a, b, length / (distance(a, b) || 1))
}

export function boundsOf(points: readonly (readonly number[])[]): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
  for (const [x, y] of points) {
    bounds.minX = Math.min(bounds.minX, x)
    bounds.minY = Math.min(bounds.minY, y)
    bounds.maxX = Math.max(bounds.maxX, x)
    bounds.maxY = Math.max(bounds.maxY, y)
  }
  return bounds
}

export function centreOf({ minX, minY, maxX, maxY }: Bounds): Vector {
  return [(minX + maxX) / 2, (minY + maxY) / 2]
}

/** Steps for a curve whose second derivative is at most `bend`: a chord strays by bend / (8 steps²). */
function stepsFor(bend: number, size: number): number {
  const steps = Math.sqrt(bend / (8 * Math.min(TOLERANCE, size * TOLERANCE_SHARE)))
  return Math.min(MAX_STEPS, Math.ceil(steps) || 1)
}

/** Adds to a polyline. Curves multiply their points, so this stops as soon as no stroke could hold them. */
export function extend(polyline: Vector[], more: readonly Vector[]): void {
  if (polyline.push(...more) > LIMITS.strokePoints) throw tooManyPoints()
}

/** The points between the ends of any smooth curve, which `at` gives for t from 0 to 1. A line has none. */
export function traceCurve(at: (t: number) => Vector): Vector[] {
  const probes = Array.from({ length: PROBES + 1 }, (_, probe) => at(probe / PROBES))
  const sags = probes
    .slice(2)
    .map((after, index) => distance(mix(probes[index], after, 0.5), probes[index + 1]))
  const steps = stepsFor(2 * PROBES ** 2 * Math.max(...sags), lengthOf(probes))
  // An even number puts a point on the extreme of half an ellipse.
  const even = steps > 1 ? steps + (steps % 2) : 1
  return Array.from({ length: even - 1 }, (_, step) => at((step + 1) / even))
}

/** A cubic Bézier curve, without its first point. */
export function cubic(from: Vector, first: Vector, second: Vector, to: Vector): Vector[] {
  const bend = 12 * Math.max(distance(mix(from, second, 0.5), first), distance(mix(first, to, 0.5), second))
  const steps = stepsFor(bend, distance(from, first) + distance(first, second) + distance(second, to))
  const points: Vector[] = []
  for (let step = 1; step < steps; step++) {
    const t = step / steps
    const middle = mix(first, second, t)
    points.push(mix(mix(mix(from, first, t), middle, t), mix(middle, mix(second, to, t), t), t))
  }
  points.push(to)
  return points
}

/** A quadratic Bézier curve, without its first point. */
export function quadratic(from: Vector, control: Vector, to: Vector): Vector[] {
  return cubic(from, mix(from, control, 2 / 3), mix(to, control, 2 / 3), to)
}

/** Part of an upright ellipse, with both ends. Angles are clockwise from the right. */
export function arc(
  [x, y]: Vector,
  radiusX: number,
  radiusY: number,
  start: number,
  sweep: number,
): Vector[] {
  const radius = Math.max(Math.abs(radiusX), Math.abs(radiusY))
  // A multiple of four puts a point on each extreme of a whole ellipse.
  const steps = 4 * Math.ceil(stepsFor(radius * sweep ** 2, radius) / 4)
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (sweep * step) / steps
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)]
  })
}

/** The circular arc from one point through another to a third, or a straight line if they are in line. */
export function arcThrough(from: Vector, middle: Vector, to: Vector): Vector[] {
  const [ax, ay, bx, by] = [middle[0] - from[0], middle[1] - from[1], to[0] - from[0], to[1] - from[1]]
  const cross = ax * by - ay * bx
  if (Math.abs(cross) <= Math.hypot(bx, by) * TOLERANCE) return [from, to]
  const [a, b] = [ax * ax + ay * ay, bx * bx + by * by]
  const centre: Vector = [
    from[0] + (a * by - b * ay) / (2 * cross),
    from[1] + (b * ax - a * bx) / (2 * cross),
  ]
  const [start, end] = [from, to].map(([x, y]) => Math.atan2(y - centre[1], x - centre[0]))
  const clockwise = (end - start + 2 * Math.PI) % (2 * Math.PI)
  const radius = distance(centre, from)
  return arc(centre, radius, radius, start, cross > 0 ? clockwise : clockwise - 2 * Math.PI)
}

/** Points that make a spline follow an arc: none if it is straight, one if it is shallow, and else three. */
export function viaOfArc(points: readonly Vector[]): Vector[] {
  const length = lengthOf(points)
  const isShallow = length < 1.1 * distance(points[0], points[points.length - 1])
  const shares = points.length <= 2 ? [] : isShallow ? [0.5] : [0.25, 0.5, 0.75]
  return shares.map((share) => along(points, share * length))
}

/** The Catmull-Rom spline through the points. */
export function spline(points: readonly Vector[]): Vector[] {
  if (points.length < 3) return [...points]
  const handle = (index: number, share: number): Vector => {
    const before = points[Math.max(0, index - 1)]
    const after = points[Math.min(points.length - 1, index + 1)]
    const [x, y] = points[index]
    return [x + (after[0] - before[0]) * share, y + (after[1] - before[1]) * share]
  }
  const curve = [points[0]]
  for (let index = 1; index < points.length; index++) {
    extend(curve, cubic(points[index - 1], handle(index - 1, 1 / 6), handle(index, -1 / 6), points[index]))
  }
  return curve
}

/** Rounds each corner from `radius` before it to `radius` after it. A closed path ends where it starts. */
export function roundCorners(points: readonly Vector[], radius: number): Vector[] {
  if (radius <= 0 || points.length < 3) return [...points]
  if (points.length > LIMITS.strokePoints) throw tooManyPoints()
  const last = points.length - 1
  const closed = distance(points[0], points[last]) === 0
  const rounded = points.flatMap((corner, index) => {
    if (index === last) return closed ? [] : [corner]
    if (index === 0 && !closed) return [corner]
    const [from, to] = [points[(index || last) - 1], points[index + 1]].map((neighbour) =>
      toward(corner, neighbour, Math.min(radius, distance(corner, neighbour) / 2)),
    )
    return [from, ...quadratic(from, corner, to)]
  })
  return closed ? close(rounded) : rounded
}

export function close(points: readonly Vector[]): Vector[] {
  return [...points, points[0]]
}

export function lengthOf(points: readonly Vector[]): number {
  return points.reduce((sum, point, index) => (index ? sum + distance(points[index - 1], point) : 0), 0)
}

/** The point at this distance along a polyline. */
export function along(points: readonly Vector[], length: number): Vector {
  return shorten(points, length)[0]
}

/** The polyline without this much of its start. */
export function shorten(points: readonly Vector[], length: number): Vector[] {
  for (let index = 1, left = length; index < points.length; index++) {
    const step = distance(points[index - 1], points[index])
    if (step > left) return [toward(points[index - 1], points[index], left), ...points.slice(index)]
    left -= step
  }
  return points.slice(-1)
}
