// Routes of upright and level lines that go round the two items which they join.
import { expand, type Bounds, type Point } from '../../geometry/bounds.js'

/** One end of a route, or a point on its way. */
export interface Terminal {
  readonly point: Point
  /** The upright bounds of its item. */
  readonly bounds?: Bounds | undefined
}

const DIRECTIONS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
]

/** A route costs its length, and these many clearances for each bend and for each fault. */
const BEND = 2
const FAULT = 1e6
/** Points closer than this many clearances count as in line. */
const ROUNDING = 1e-6

/** The corners of a route through the terminals. It keeps `clearance` from the first and last, where there is room. */
export function elbowRoute(terminals: readonly Terminal[], clearance: number): Point[] {
  const [first, last] = [terminals[0].bounds, terminals[terminals.length - 1].bounds]
  const apart = first && last ? Math.max(...gapsBetween(first, last)) : 0
  const margin = apart > 0 ? Math.min(clearance, apart / 2) : clearance
  const obstacles = [first, last].flatMap((bounds) => (bounds ? [expand(bounds, margin)] : []))
  const points = terminals.slice(1).flatMap((to, at) => leg(terminals[at], to, obstacles, margin, clearance))
  return cornersOf(points, ROUNDING * clearance)
}

function gapsBetween(a: Bounds, b: Bounds): [across: number, down: number] {
  return [Math.max(a.minX - b.maxX, b.minX - a.maxX), Math.max(a.minY - b.maxY, b.minY - a.maxY)]
}

const around = ({ point: { x, y }, bounds }: Terminal): Bounds =>
  bounds ?? { minX: x, minY: y, maxX: x, maxY: y }

/** Where a route is clear of a terminal's item: off the side nearest its point or, from the middle, facing the other. */
function exitOf(terminal: Terminal, other: Terminal, margin: number, isEnd: boolean): Point {
  const { point, bounds } = terminal
  if (!bounds) return point
  const offset = ({ x, y }: Point): Point => ({
    x: (2 * x - bounds.minX - bounds.maxX) / (bounds.maxX - bounds.minX || 1),
    y: (2 * y - bounds.minY - bounds.maxY) / (bounds.maxY - bounds.minY || 1),
  })
  let lean = offset(point)
  if (Math.max(Math.abs(lean.x), Math.abs(lean.y)) < 0.1) {
    const [across, down] = gapsBetween(bounds, around(other))
    const { x, y } = offset(other.point)
    // A loop from an item to itself leaves by the right and comes back from above.
    lean =
      Math.hypot(x, y) < 0.1
        ? DIRECTIONS[isEnd ? 3 : 0]
        : across >= down && x !== 0
          ? { x, y: 0 }
          : { x: 0, y }
  }
  const { minX, minY, maxX, maxY } = expand(bounds, margin)
  if (Math.abs(lean.x) >= Math.abs(lean.y)) return { x: lean.x > 0 ? maxX : minX, y: point.y }
  return { x: point.x, y: lean.y > 0 ? maxY : minY }
}

/** Tries each way along the obstacles' sides and down the middle between them, and takes the cheapest. */
function leg(from: Terminal, to: Terminal, obstacles: Bounds[], margin: number, clearance: number): Point[] {
  const [start, end] = [exitOf(from, to, margin, false), exitOf(to, from, margin, true)]
  const [a, b] = [around(from), around(to)]
  // The middle comes first, so that it wins a tie.
  const xs = [
    (Math.max(a.minX, b.minX) + Math.min(a.maxX, b.maxX)) / 2,
    start.x,
    end.x,
    ...obstacles.flatMap(({ minX, maxX }) => [minX, maxX]),
  ]
  const ys = [
    (Math.max(a.minY, b.minY) + Math.min(a.maxY, b.maxY)) / 2,
    start.y,
    end.y,
    ...obstacles.flatMap(({ minY, maxY }) => [minY, maxY]),
  ]
  const inner = obstacles.map((bounds) => expand(bounds, -ROUNDING * clearance))

  let best = { cost: Infinity, points: [] as Point[] }
  const consider = (...way: Point[]): void => {
    const middle = [start, ...way, end]
    const points = cornersOf([from.point, ...middle, to.point], ROUNDING * clearance)
    const faults = crossings(middle, inner) + reversals(points)
    const cost = lengthOf(points) / clearance + BEND * points.length + FAULT * faults
    if (cost < best.cost - ROUNDING) best = { cost, points }
  }
  for (const x of xs) consider({ x, y: start.y }, { x, y: end.y })
  for (const y of ys) consider({ x: start.x, y }, { x: end.x, y })
  if (best.cost < FAULT) return best.points
  for (const x of xs) {
    for (const y of ys) {
      consider({ x, y: start.y }, { x, y }, { x: end.x, y })
      consider({ x: start.x, y }, { x, y }, { x, y: end.y })
    }
  }
  return best.points
}

function lengthOf(points: Point[]): number {
  return points
    .slice(1)
    .reduce((sum, { x, y }, at) => sum + Math.abs(x - points[at].x) + Math.abs(y - points[at].y), 0)
}

function crossings(points: Point[], obstacles: Bounds[]): number {
  let count = 0
  for (let at = 1; at < points.length; at++) {
    const [a, b] = [points[at - 1], points[at]]
    for (const { minX, minY, maxX, maxY } of obstacles) {
      if (
        Math.max(a.x, b.x) > minX &&
        Math.min(a.x, b.x) < maxX &&
        Math.max(a.y, b.y) > minY &&
        Math.min(a.y, b.y) < maxY
      )
        count++
    }
  }
  return count
}

/** The cosine of the turn at `b`: 1 straight on, 0 at a corner and −1 straight back. */
function turnAt(a: Point, b: Point, c: Point): number {
  return Math.round(
    ((b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y)) /
      Math.hypot(b.x - a.x, b.y - a.y) /
      Math.hypot(c.x - b.x, c.y - b.y),
  )
}

function reversals(points: Point[]): number {
  return points.slice(2).filter((point, at) => turnAt(points[at], points[at + 1], point) < 0).length
}

/** Without points that repeat, or that lie on the way between their neighbours. */
function cornersOf(points: Point[], tolerance: number): Point[] {
  const corners = [points[0]]
  for (const point of points) {
    const last = corners[corners.length - 1]
    if (Math.abs(point.x - last.x) + Math.abs(point.y - last.y) <= tolerance) continue
    if (corners.length > 1 && turnAt(corners[corners.length - 2], last, point) > 0) corners.pop()
    corners.push(point)
  }
  return corners.length > 1 ? corners : [points[0], points[0]]
}
