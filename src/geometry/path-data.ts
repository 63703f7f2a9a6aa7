// A path as a flat list of absolute commands. It is plain data, so it can be posted to a worker.
import type { Bounds, Point } from './bounds.js'

/** As in SVG: `'M', x, y`, `'L', x, y`, `'C', x1, y1, x2, y2, x, y` and `'Z'`. */
export type PathData = readonly ('M' | 'L' | 'C' | 'Z' | number)[]

/** One subpath as straight lines. */
export interface Contour {
  /** x, y pairs. A closed contour does not repeat its first point. */
  points: number[]
  isClosed: boolean
}

/** Bounds the work for a curve that is huge beside the tolerance. */
const MOST_STEPS = 1024

export function polylinePath(points: readonly Point[], isClosed = false): PathData {
  const data = points.flatMap(({ x, y }, at): PathData => [at === 0 ? 'M' : 'L', x, y])
  return isClosed ? [...data, 'Z'] : data
}

export function mapPath(data: PathData, map: (point: Point) => Point): PathData {
  const mapped = [...data]
  for (let at = 0; at < data.length; at++) {
    if (typeof data[at] !== 'number') continue
    const { x, y } = map({ x: data[at] as number, y: data[at + 1] as number })
    mapped[at++] = x
    mapped[at] = y
  }
  return mapped
}

/** Of its points and control points, which its curves never leave. */
export function pathBounds(data: PathData): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
  for (let at = 0; at < data.length; at++) {
    if (typeof data[at] !== 'number') continue
    const x = data[at++] as number
    const y = data[at] as number
    bounds.minX = Math.min(bounds.minX, x)
    bounds.minY = Math.min(bounds.minY, y)
    bounds.maxX = Math.max(bounds.maxX, x)
    bounds.maxY = Math.max(bounds.maxY, y)
  }
  return bounds
}

/** The subpaths that draw something, as lines that stray at most `tolerance` from the curves. */
export function flattenPath(data: PathData, tolerance: number): Contour[] {
  const numbers = data as readonly number[]
  const contours: Contour[] = []
  let contour: Contour = { points: [], isClosed: false }
  for (let at = 0; at < data.length; at++) {
    const command = data[at]
    if (typeof command === 'number') continue
    const { points } = contour
    if (command === 'L') points.push(numbers[at + 1], numbers[at + 2])
    else if (command === 'C') addCurve(points, numbers.slice(at + 1, at + 7), tolerance)
    else {
      contour.isClosed = command === 'Z'
      if (contour.isClosed && points.length > 4 && points[0] === points.at(-2) && points[1] === points.at(-1))
        points.length -= 2
      // After Z, a path goes on from the start of the subpath that it closed.
      contour = {
        points: command === 'M' ? numbers.slice(at + 1, at + 3) : points.slice(0, 2),
        isClosed: false,
      }
      contours.push(contour)
    }
  }
  return contours.filter(({ points }) => points.length > 2)
}

function addCurve(points: number[], [x1, y1, x2, y2, x3, y3]: number[], tolerance: number): void {
  const [x0, y0] = points.slice(-2)
  // Wang's formula gives the number of equal steps from the curve's largest second difference.
  const bend = Math.max(
    Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
    Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
  )
  const steps = Math.min(MOST_STEPS, Math.ceil(Math.sqrt((0.75 * bend) / tolerance)))
  for (let step = 1; step < steps; step++) {
    points.push(cubicAt(x0, x1, x2, x3, step / steps), cubicAt(y0, y1, y2, y3, step / steps))
  }
  points.push(x3, y3)
}

/** One coordinate of a cubic Bézier curve. It counts from the start, to stay precise far from the origin. */
export function cubicAt(start: number, first: number, second: number, end: number, t: number): number {
  const u = 1 - t
  return (
    start + 3 * u * u * t * (first - start) + 3 * u * t * t * (second - start) + t * t * t * (end - start)
  )
}

/**
 * The curves of an arc of an upright ellipse, for a path that is already at its start. Angles are clockwise radians.
 * A piece of at most 45° strays less than 1/200,000 of the radius.
 */
export function arcCurves(
  centre: Point,
  radiusX: number,
  radiusY: number,
  from: number,
  to: number,
): PathData {
  const pieces = Math.max(1, Math.ceil(Math.abs(to - from) / (Math.PI / 4) - 1e-9))
  const sweep = (to - from) / pieces
  const handle = (4 / 3) * Math.tan(sweep / 4)
  const along = (angle: number, tangent: number): number[] => [
    centre.x + radiusX * (Math.cos(angle) - tangent * Math.sin(angle)),
    centre.y + radiusY * (Math.sin(angle) + tangent * Math.cos(angle)),
  ]
  return Array.from({ length: pieces }, (_, piece) => from + piece * sweep).flatMap((start): PathData => [
    'C',
    ...along(start, handle),
    ...along(start + sweep, -handle),
    ...along(start + sweep, 0),
  ])
}

/** Straight lines through the points, with each corner rounded by `radius`, or by as much as its sides leave room for. */
export function roundedPath(points: readonly Point[], radius: number, isClosed: boolean): PathData {
  const data: PathData[number][] = []
  points.forEach((corner, at) => {
    const command = at === 0 ? 'M' : 'L'
    const [before, after] = [points.at(at - 1)!, points[(at + 1) % points.length]]
    const inward = Math.atan2(corner.y - before.y, corner.x - before.x)
    const outward = Math.atan2(after.y - corner.y, after.x - corner.x)
    const turn = Math.atan2(Math.sin(outward - inward), Math.cos(outward - inward))
    const room = Math.min(...[before, after].map(({ x, y }) => Math.hypot(x - corner.x, y - corner.y))) / 2
    const slope = Math.tan(Math.abs(turn) / 2)
    const cut = Math.min(room, radius * slope)
    const isEnd = !isClosed && (at === 0 || at === points.length - 1)
    if (isEnd || cut < 1e-6 * room || room === 0) return void data.push(command, corner.x, corner.y)
    const start = { x: corner.x - cut * Math.cos(inward), y: corner.y - cut * Math.sin(inward) }
    const fitted = cut / slope
    const angle = inward - (Math.sign(turn) * Math.PI) / 2
    const centre = { x: start.x - fitted * Math.cos(angle), y: start.y - fitted * Math.sin(angle) }
    data.push(command, start.x, start.y, ...arcCurves(centre, fitted, fitted, angle, angle + turn))
  })
  return isClosed ? [...data, 'Z'] : data
}
