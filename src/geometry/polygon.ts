// A polygon is x, y pairs, closed from its last point to its first and filled by the nonzero rule.
import type { Bounds } from './bounds.js'

export type Polygon = Float64Array

export function polygonContains(polygon: Polygon, x: number, y: number): boolean {
  return windingAt(polygon, x, y) !== 0
}

export function windingAt(polygon: Polygon, x: number, y: number): number {
  let winding = 0
  for (let to = 0, from = polygon.length - 2; to < polygon.length; from = to, to += 2) {
    const fromY = polygon[from + 1]
    const toY = polygon[to + 1]
    if (fromY <= y === toY <= y) continue
    const side = (polygon[to] - polygon[from]) * (y - fromY) - (x - polygon[from]) * (toY - fromY)
    if (toY > y && side > 0) winding++
    else if (toY <= y && side < 0) winding--
  }
  return winding
}

/** Whether an edge of the polygon comes within `radius` of the segment from a to b. */
export function edgesNearSegment(
  polygon: Polygon,
  ax: number,
  ay: number,
  bx: number,
  by: number,
  radius: number,
): boolean {
  const limit = radius * radius
  const isPoint = ax === bx && ay === by
  for (let to = 0, from = polygon.length - 2; to < polygon.length; from = to, to += 2) {
    const cx = polygon[from]
    const cy = polygon[from + 1]
    const dx = polygon[to]
    const dy = polygon[to + 1]
    if (squaredDistance(ax, ay, cx, cy, dx, dy) <= limit) return true
    if (isPoint) continue
    if (squaredDistance(bx, by, cx, cy, dx, dy) <= limit || squaredDistance(dx, dy, ax, ay, bx, by) <= limit)
      return true
    if (crossing(ax, ay, bx, by, cx, cy, dx, dy) >= 0) return true
  }
  return false
}

/** Whether some of the boundary of `shape` lies in `region`. */
export function boundaryTouches(shape: Polygon, region: Polygon): boolean {
  if (polygonContains(region, shape[0], shape[1])) return true
  const edges = edgesNear(region, shape)
  for (let to = 0, from = shape.length - 2; to < shape.length; from = to, to += 2) {
    if (cuts(shape, from, to, edges).length > 0) return true
  }
  return false
}

/**
 * Whether the whole boundary of `shape` lies in `region`. A crossing alone does not settle it: a lasso that
 * overshoots its start has edges with fill on both sides.
 */
export function polygonWithin(shape: Polygon, region: Polygon): boolean {
  if (!polygonContains(region, shape[0], shape[1])) return false
  const edges = edgesNear(region, shape)
  for (let to = 0, from = shape.length - 2; to < shape.length; from = to, to += 2) {
    const shares = cuts(shape, from, to, edges)
    if (shares.length === 0) continue
    shares.push(0, 1)
    shares.sort((a, b) => a - b)
    for (let at = 1; at < shares.length; at++) {
      if (shares[at] === shares[at - 1]) continue
      const share = (shares[at - 1] + shares[at]) / 2
      const x = shape[from] + share * (shape[to] - shape[from])
      const y = shape[from + 1] + share * (shape[to + 1] - shape[from + 1])
      if (!polygonContains(region, x, y)) return false
    }
  }
  return true
}

export function polygonBounds(polygon: Polygon): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
  for (let at = 0; at < polygon.length; at += 2) {
    bounds.minX = Math.min(bounds.minX, polygon[at])
    bounds.minY = Math.min(bounds.minY, polygon[at + 1])
    bounds.maxX = Math.max(bounds.maxX, polygon[at])
    bounds.maxY = Math.max(bounds.maxY, polygon[at + 1])
  }
  return bounds
}

/** The polygon's edges whose own bounds meet `bounds`, as x, y, x, y. */
export function edgesMeeting(polygon: Polygon, bounds: Bounds): number[] {
  const { minX, minY, maxX, maxY } = bounds
  const edges: number[] = []
  for (let to = 0, from = polygon.length - 2; to < polygon.length; from = to, to += 2) {
    const ax = polygon[from]
    const bx = polygon[to]
    if ((ax < minX && bx < minX) || (ax > maxX && bx > maxX)) continue
    const ay = polygon[from + 1]
    const by = polygon[to + 1]
    if ((ay >= minY || by >= minY) && (ay <= maxY || by <= maxY)) edges.push(ax, ay, bx, by)
  }
  return edges
}

function edgesNear(region: Polygon, shape: Polygon): number[] {
  return edgesMeeting(region, polygonBounds(shape))
}

/** Where `edges` cross one edge of `shape`, as shares of its length. */
function cuts(shape: Polygon, from: number, to: number, edges: number[]): number[] {
  const shares: number[] = []
  for (let at = 0; at < edges.length; at += 4) {
    // prettier-ignore
    const share = crossing(
      shape[from], shape[from + 1], shape[to], shape[to + 1],
      edges[at], edges[at + 1], edges[at + 2], edges[at + 3],
    )
    if (share >= 0) shares.push(share)
  }
  return shares
}

/** How far along ab it crosses cd, from 0 to 1, or −1. Parallel segments do not cross. */
// prettier-ignore
export function crossing(
  ax: number, ay: number, bx: number, by: number,
  cx: number, cy: number, dx: number, dy: number,
): number {
  const determinant = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx)
  const alongAb = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / determinant
  const alongCd = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / determinant
  return alongAb >= 0 && alongAb <= 1 && alongCd >= 0 && alongCd <= 1 ? alongAb : -1
}

/** From a point to the segment ab. */
function squaredDistance(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax
  const dy = by - ay
  const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0))
  return (x - ax - share * dx) ** 2 + (y - ay - share * dy) ** 2
}
