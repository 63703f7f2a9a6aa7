import type { mat2d } from 'gl-matrix'
import type { Bounds } from '../../geometry/bounds.js'
import type { InkMesh } from '../../mesh/ink-mesh.js'
import { VertexWriter } from '../gpu/vertex-writer.js'

/** A vertex: x, y and radius (floats), extrusion (2 signed shorts), colour (4 bytes), depth and side (2 shorts). */
export const INK_VERTEX_BYTES = 24
/** Fixed-point steps to a unit of extrusion: twice MITER_LIMIT just fills a signed short. */
export const EXTRUDE_STEPS = 8192
/** A corner is extruded at most this many times as far as an edge. Sharper corners would grow spikes. */
const MITER_LIMIT = 2
/** Each mesh draws at a depth of its own, out of the 16 bits that there are. 65535 is the cleared depth. */
const DEPTHS = 65535
/** A ribbon this wide, in cell units, gets round ends and corners. */
const ROUNDED_FROM = 1
/** A ribbon is thin or a stand-in, so its round ends can be coarse: twelve sides stray by 3% of the radius. */
const DISC_SIDES = 12
/** A longer extrusion than this is a turn of 80° or more, which gets a round join instead of a miter. */
const ROUND_JOIN_FROM = 1.3

/**
 * Writes ink as triangles in cell space. No GL here.
 *
 * A stroke paints a pixel only once, with the first triangle that reaches it: see ink.frag. So a mesh starts with
 * its fringe, which runs from half a pixel inside each ring to half a pixel outside, and the true fill follows.
 * Insetting the fill to meet the fringe instead would flip earcut's slivers.
 */
export class InkVertices {
  readonly writer = new VertexWriter(INK_VERTEX_BYTES)
  indices: number[] = []
  /** The number on the GPU of the writer's first vertex. */
  base = 0
  private depth = 0
  private color = 0

  /** Triangles wholly outside `window` are left out. */
  addMesh(mesh: InkMesh, toCell: mat2d, color: number, window: Bounds): void {
    const { ringStarts } = mesh
    const points = transform(mesh.positions, 2, toCell)
    const outside = outcodes(points, window)
    const radius = -halfMeanWidth(points, ringStarts)
    this.color = color
    this.nextDepth()

    // By point: its inner fringe vertex, with the outer one after it; and its fill vertex. Made when first used.
    const fringe = new Int32Array(outside.length).fill(-1)
    const fill = new Int32Array(outside.length).fill(-1)
    for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
      const first = ringStarts[ring]
      const last = ringStarts[ring + 1] - 1
      const fringeOf = (point: number): number => {
        if (fringe[point] >= 0) return fringe[point]
        const [extrudeX, extrudeY] = extrusionAt(
          points,
          2,
          point > first ? point - 1 : last,
          point,
          point < last ? point + 1 : first,
        )
        fringe[point] = this.vertex(points[point * 2], points[point * 2 + 1], radius, -extrudeX, -extrudeY, 1)
        this.vertex(points[point * 2], points[point * 2 + 1], radius, extrudeX, extrudeY, 2)
        return fringe[point]
      }
      for (let from = last, to = first; to <= last; from = to++) {
        if ((outside[from] & outside[to]) === 0) this.quad(fringeOf(from), fringeOf(to))
      }
    }

    const { indices } = mesh
    for (let at = 0; at < indices.length; at += 3) {
      if (outside[indices[at]] & outside[indices[at + 1]] & outside[indices[at + 2]]) continue
      for (let corner = at; corner < at + 3; corner++) {
        const point = indices[corner]
        if (fill[point] < 0)
          fill[point] = this.vertex(points[point * 2], points[point * 2 + 1], radius, 0, 0, 1)
        this.indices.push(fill[point])
      }
    }
  }

  /**
   * A strip along a centre line of x, y, radius triples. With `addsUp`, passes over one pixel darken it, as hairlines
   * finer than a pixel must; without, the first pass stands.
   */
  addRibbon(ribbon: Float64Array, toCell: mat2d, color: number, window: Bounds, addsUp: boolean): void {
    const points = transform(ribbon, 3, toCell)
    const scale = Math.hypot(toCell[0], toCell[1])
    const last = points.length / 3 - 1
    this.color = color
    this.nextDepth()

    let previous = -1
    for (let point = 0; point <= last; point++) {
      const x = points[point * 3]
      const y = points[point * 3 + 1]
      const radius = ribbon[point * 3 + 2] * scale
      const before = Math.max(point - 1, 0)
      const after = Math.min(point + 1, last)
      if (isClear(points, before, point, after, radius, window)) {
        previous = -1
        continue
      }
      if (addsUp) this.nextDepth()
      const [extrudeX, extrudeY] = extrusionAt(points, 3, before, point, after)
      const isCorner = Math.hypot(extrudeX, extrudeY) > ROUND_JOIN_FROM
      if (isCorner) {
        if (previous >= 0)
          this.quad(previous, this.across(x, y, radius, extrusionAt(points, 3, before, point, point)))
        previous = this.across(x, y, radius, extrusionAt(points, 3, point, point, after))
      } else {
        const pair = this.across(x, y, radius, [extrudeX, extrudeY])
        if (previous >= 0) this.quad(previous, pair)
        previous = pair
      }
      const isEnd = point === 0 || point === last
      if (last === 0 || ((isCorner || isEnd) && radius * 2 >= ROUNDED_FROM)) this.disc(x, y, radius)
    }
  }

  private nextDepth(): void {
    this.depth = (this.depth + 1) % DEPTHS
  }

  private across(x: number, y: number, radius: number, [extrudeX, extrudeY]: Extrusion): number {
    const first = this.vertex(x, y, radius, -extrudeX, -extrudeY, 0)
    this.vertex(x, y, radius, extrudeX, extrudeY, 2)
    return first
  }

  /** Joins two pairs of vertices, each given by its first. */
  private quad(from: number, to: number): void {
    this.indices.push(from, from + 1, to, to, from + 1, to + 1)
  }

  private disc(x: number, y: number, radius: number): void {
    const centre = this.vertex(x, y, radius, 0, 0, 1)
    for (let side = 0; side < DISC_SIDES; side++) {
      const angle = (side / DISC_SIDES) * 2 * Math.PI
      const rim = this.vertex(x, y, radius, Math.cos(angle), Math.sin(angle), 2)
      this.indices.push(centre, rim, centre + 1 + ((side + 1) % DISC_SIDES))
    }
  }

  private vertex(
    x: number,
    y: number,
    radius: number,
    extrudeX: number,
    extrudeY: number,
    side: number,
  ): number {
    const vertex = this.writer.add()
    const { floats, words, shorts } = this.writer
    const at = vertex * (INK_VERTEX_BYTES / 4)
    floats[at] = x
    floats[at + 1] = y
    floats[at + 2] = radius
    shorts[at * 2 + 6] = extrudeX * EXTRUDE_STEPS
    shorts[at * 2 + 7] = extrudeY * EXTRUDE_STEPS
    words[at + 4] = this.color
    shorts[at * 2 + 10] = this.depth
    shorts[at * 2 + 11] = side
    return this.base + vertex
  }
}

type Extrusion = [x: number, y: number]

function transform(points: Float64Array, stride: number, matrix: mat2d): Float64Array {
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

function outcodes(points: Float64Array, window: Bounds): Uint8Array {
  const codes = new Uint8Array(points.length / 2)
  for (let point = 0; point < codes.length; point++) {
    codes[point] = outcode(points[point * 2], points[point * 2 + 1], window, 0)
  }
  return codes
}

/** Whether both of a ribbon point's segments miss the window. */
function isClear(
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
function extrusionAt(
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
function halfMeanWidth(points: Float64Array, ringStarts: Uint32Array): number {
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
