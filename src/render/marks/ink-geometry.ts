// What ink-vertices.ts works out from a mesh's or a ribbon's points.
import type { mat2d } from 'gl-matrix'
import type { Bounds } from '../../geometry/bounds.js'

/** A corner is extruded at most this many times as far as an edge. Sharper corners would grow spikes. */
const MITER_LIMIT = 2

export type Extrusion = [x: number, y: number]

export function transform(points: Float64Array, stride: number, matrix: mat2d): Float64Array {
  const moved = new Float64Array(points.length)
  for (let at = 0; at < points.length; at += stride) {
    moved[at] = matrix[0] * points[at] + matrix[2] * points[at + 1] + matrix[4]
    moved[at + 1] = matrix[1] * points[at] + matrix[3] * points[at + 1] + matrix[5]
  }
  return moved
}

/** A bit for each side of the window that a point lies more than `margin` beyond. */
function outcode(x: number, y: number, window: Bounds, margin: number): number {
  return (
    (x + margin < window.minX ? 1 : x - margin > window.maxX ? 2 : 0) |
    (y + margin < window.minY ? 4 : y - margin > window.maxY ? 8 : 0)
  )
}

export function outcodes(points: Float64Array, stride: number, window: Bounds): Uint8Array {
  const codes = new Uint8Array(points.length / stride)
  for (let point = 0; point < codes.length; point++) {
    codes[point] = outcode(points[point * stride], points[point * stride + 1], window, 0)
  }
  return codes
}

/** Whether both of a ribbon point's segments miss the window. */
export function isClear(
  points: Float64Array,
  before: number,
  point: number,
  after: number,
  radius: number,
  window: Bounds,
): boolean {
  const code = (of: number): number =>
    outcode(points[of * 3], points[of * 3 + 1], window, radius * MITER_LIMIT)
  const own = code(point)
  return (own & code(before)) !== 0 && (own & code(after)) !== 0
}

/** The move that takes both edges at a point outward by one. A point may stand in for a missing neighbour. */
export function extrusionAt(
  points: Float64Array,
  stride: number,
  before: number,
  point: number,
  after: number,
): Extrusion {
  const inX = points[point * stride] - points[before * stride]
  const inY = points[point * stride + 1] - points[before * stride + 1]
  const outX = points[after * stride] - points[point * stride]
  const outY = points[after * stride + 1] - points[point * stride + 1]
  const inLength = Math.sqrt(inX * inX + inY * inY)
  const outLength = Math.sqrt(outX * outX + outY * outY)
  const sumX = inY / (inLength || 1) + outY / (outLength || 1)
  const sumY = -inX / (inLength || 1) - outX / (outLength || 1)
  if (inLength === 0 || outLength === 0) return [sumX, sumY]
  const sum = Math.sqrt(sumX * sumX + sumY * sumY)
  if (sum < 1e-6) return [(inX / inLength) * MITER_LIMIT, (inY / inLength) * MITER_LIMIT]
  const stretch = Math.min(2 / sum, MITER_LIMIT) / sum
  return [sumX * stretch, sumY * stretch]
}

/** Area over perimeter. Coverage is capped at twice this, so that a mesh finer than a pixel does not come out too dark. */
export function halfMeanWidth(points: Float64Array, ringStarts: Uint32Array): number {
  let twiceArea = 0
  let perimeter = 0
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    const end = ringStarts[ring + 1] * 2
    for (let from = end - 2, to = ringStarts[ring] * 2; to < end; from = to, to += 2) {
      const dx = points[to] - points[from]
      const dy = points[to + 1] - points[from + 1]
      twiceArea += (points[to] + points[from] - 2 * points[0]) * dy
      perimeter += Math.sqrt(dx * dx + dy * dy)
    }
  }
  return Math.abs(twiceArea) / 2 / (perimeter || 1)
}
