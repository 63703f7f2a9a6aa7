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

/** A line that grazes an outline is stopped at most this many reaches before the middle of it. */
const LONGEST_APPROACH = 3

/** The share of the way from `from` to `to` at which a line first meets an edge, or Infinity. */
export function firstContact({ rings, reach }: Silhouette, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  let first = Infinity
  for (const ring of rings) {
    for (let end = 0, start = ring.length - 2; end < ring.length; start = end, end += 2) {
      const share = crossing(
        from.x,
        from.y,
        to.x,
        to.y,
        ring[start],
        ring[start + 1],
        ring[end],
        ring[end + 1],
      )
      if (share < 0) continue
      const [edgeX, edgeY] = [ring[end] - ring[start], ring[end + 1] - ring[start + 1]]
      const speedAcrossEdge = Math.abs(dx * edgeY - dy * edgeX) / Math.hypot(edgeX, edgeY)
      first = Math.min(
        first,
        share - reach / Math.max(speedAcrossEdge, Math.hypot(dx, dy) / LONGEST_APPROACH),
      )
    }
  }
  return first
}
