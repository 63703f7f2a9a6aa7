// What a mark covers, for hit tests, tight bounds and the ends of arrows.
import { expand, union, type Bounds, type Point } from './bounds.js'
import { boxMatrix, type Box } from './box.js'
import type { Contour } from './path-data.js'
import {
  crossing,
  edgesNearSegment,
  polygonBounds,
  boundaryTouches,
  polygonWithin,
  windingAt,
  type Polygon,
} from './polygon.js'

/** Rings that are filled together by the nonzero rule, and all that lies within `reach` of their edges. */
export interface Silhouette {
  readonly rings: readonly Polygon[]
  readonly reach: number
}

/** An outline is a ring that runs along it and back again, and so has no inside. */
export function silhouetteOfContours(contours: Contour[], isFilled: boolean, reach: number): Silhouette {
  const rings = contours.map(({ points, isClosed }) => {
    if (isFilled) return Float64Array.from(points)
    const ring = isClosed ? [...points, points[0], points[1]] : [...points]
    for (let at = ring.length - 4; at > 0; at -= 2) ring.push(ring[at], ring[at + 1])
    return Float64Array.from(ring)
  })
  return { rings, reach }
}

export function silhouetteOfRectangle({ minX, minY, maxX, maxY }: Bounds): Silhouette {
  return { rings: [Float64Array.of(minX, minY, maxX, minY, maxX, maxY, minX, maxY)], reach: 0 }
}

/** In board space, a silhouette that is given in the space of `box`. */
export function silhouetteOnBoard({ rings, reach }: Silhouette, box: Box): Silhouette {
  const [a, b, c, d, e, f] = boxMatrix(box)
  const moved = rings.map((local) => {
    const ring = new Float64Array(local.length)
    for (let at = 0; at < local.length; at += 2) {
      ring[at] = a * local[at] + c * local[at + 1] + e
      ring[at + 1] = b * local[at] + d * local[at + 1] + f
    }
    return ring
  })
  return { rings: moved, reach }
}

/** Inside out if it has no rings, which `union` passes over. */
export function silhouetteBounds({ rings, reach }: Silhouette): Bounds {
  return expand(rings.map(polygonBounds).reduce(union, polygonBounds(new Float64Array())), reach)
}

function holds({ rings }: Silhouette, x: number, y: number): boolean {
  let winding = 0
  for (const ring of rings) winding += windingAt(ring, x, y)
  return winding !== 0
}

export function silhouetteNearSegment(
  silhouette: Silhouette,
  from: Point,
  to: Point,
  radius: number,
): boolean {
  const { rings, reach } = silhouette
  return (
    holds(silhouette, from.x, from.y) ||
    rings.some((ring) => edgesNearSegment(ring, from.x, from.y, to.x, to.y, radius + reach))
  )
}

export function silhouetteTouches(silhouette: Silhouette, region: Polygon): boolean {
  const { rings, reach } = silhouette
  if (holds(silhouette, region[0], region[1]) || rings.some((ring) => boundaryTouches(ring, region)))
    return true
  for (let to = 0, from = region.length - 2; reach > 0 && to < region.length; from = to, to += 2) {
    const isNear = (ring: Polygon): boolean =>
      edgesNearSegment(ring, region[from], region[from + 1], region[to], region[to + 1], reach)
    if (rings.some(isNear)) return true
  }
  return false
}

/** An outline counts by its middle. */
export function silhouetteWithin({ rings }: Silhouette, region: Polygon): boolean {
  return rings.every((ring) => polygonWithin(ring, region))
}

/** The share of the way from `from` to `to` at which a line first meets the silhouette's edge, or Infinity. */
export function firstContact({ rings, reach }: Silhouette, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const length = Math.hypot(dx, dy)
  let first = Infinity
  const take = (share: number): void => {
    if (share >= 0 && share <= 1 && share < first) first = share
  }
  for (const ring of rings) {
    for (let end = 0, start = ring.length - 2; end < ring.length; start = end, end += 2) {
      const ax = ring[start]
      const ay = ring[start + 1]
      const bx = ring[end]
      const by = ring[end + 1]
      const asideA = ((ax - from.x) * dy - (ay - from.y) * dx) / length
      const asideB = ((bx - from.x) * dy - (by - from.y) * dx) / length
      if (Math.min(asideA, asideB) > reach || Math.max(asideA, asideB) < -reach) continue
      // What lies within reach of an edge is a circle at its start, and a band between two parallel lines.
      take(
        (((ax - from.x) * dx + (ay - from.y) * dy) / length - Math.sqrt(reach ** 2 - asideA ** 2)) / length,
      )
      for (const side of [reach, -reach]) {
        const scale = side / Math.hypot(bx - ax, by - ay)
        const [x, y] = [(ay - by) * scale, (bx - ax) * scale]
        take(crossing(from.x, from.y, to.x, to.y, ax + x, ay + y, bx + x, by + y))
      }
    }
  }
  return first
}
