import type { mat2d } from 'gl-matrix'
import type { Bounds } from '../../geometry/bounds.js'
import { CORNER_NUMBERS } from '../../mesh/arc-patch.js'
import type { InkMesh, MergedMesh } from '../../mesh/ink-mesh.js'
import { VertexWriter } from '../gpu/vertex-writer.js'
import { extrusionAt, halfMeanWidth, isClear, outcodes, transform, type Extrusion } from './ink-geometry.js'

/** A vertex: x, y and radius (floats), extrusion (2 signed shorts), colour (4 bytes), depth and side (2 shorts). */
export const INK_VERTEX_BYTES = 24
/** Where there are arc patches, six floats follow: a corner's offset, two planes and two bends. */
export const ARC_VERTEX_BYTES = 48
/** The side of a patch's corner. Other vertices lie on side 0, 1 or 2 of a line. */
export const PATCH_SIDE = 3
/** Fixed-point steps to a unit of extrusion: twice the longest just fills a signed short. */
export const EXTRUDE_STEPS = 8192
/** Each mesh draws at a depth of its own, out of the 16 bits that there are. 65535 is the cleared depth. */
const DEPTHS = 65535
/** A ribbon this wide, in cell units, gets round ends and corners. */
const ROUNDED_FROM = 1
/** A ribbon is thin or a stand-in, so its round ends can be coarse: twelve sides stray by 3% of the radius. */
const DISC_SIDES = 12
/** A longer extrusion than this is a turn of 80° or more, which gets a round join instead of a miter. */
const ROUND_JOIN_FROM = 1.3

/** The depth that the last stroke took. Those that draw on the same pixels share it, so that no two take the same. */
export interface Depths {
  last: number
}

/**
 * Writes ink as triangles in cell space. No GL here.
 *
 * A stroke paints a pixel only once, with the first triangle that reaches it: see ink.frag. So a mesh starts with
 * its fringe, which runs from half a pixel inside each ring to half a pixel outside, and the true fill follows.
 * Insetting the fill to meet the fringe instead would flip earcut's slivers. Arc patches, which have their own soft
 * edges, go between the two.
 */
export class InkVertices {
  readonly writer: VertexWriter
  indices: number[] = []
  /** The number on the GPU of the writer's first vertex. */
  base = 0
  private color = 0

  constructor(
    readonly vertexBytes: number,
    private readonly depths: Depths,
  ) {
    this.writer = new VertexWriter(vertexBytes)
  }

  /** Triangles wholly outside `window` are left out. `merged` is the mesh's own, made for this cell's scale. */
  addMesh(mesh: InkMesh, toCell: mat2d, color: number, window: Bounds, merged?: MergedMesh): void {
    const { ringStarts } = mesh
    const points = transform(mesh.positions, 2, toCell)
    const outside = outcodes(points, 2, window)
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
        if ((outside[from] & outside[to]) === 0 && !merged?.isMerged[from])
          this.quad(fringeOf(from), fringeOf(to))
      }
    }

    if (merged) this.addPatches(merged.corners, toCell, radius, window)

    const { indices } = merged ?? mesh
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

  private addPatches(corners: Float64Array, toCell: mat2d, radius: number, window: Bounds): void {
    const points = transform(corners, CORNER_NUMBERS, toCell)
    const outside = outcodes(points, CORNER_NUMBERS, window)
    for (let first = 0; first < outside.length; first += 4) {
      if (outside[first] & outside[first + 1] & outside[first + 2] & outside[first + 3]) continue
      const vertex = this.base + this.writer.count
      for (let at = first * CORNER_NUMBERS; at < (first + 4) * CORNER_NUMBERS; at += CORNER_NUMBERS) {
        this.vertex(points[at], points[at + 1], radius, 0, 0, PATCH_SIDE)
        const end = this.writer.count * (ARC_VERTEX_BYTES / 4)
        for (let back = 1; back <= 6; back++)
          this.writer.floats[end - back] = corners[at + CORNER_NUMBERS - back]
      }
      this.indices.push(vertex, vertex + 1, vertex + 2, vertex, vertex + 2, vertex + 3)
    }
  }

  private nextDepth(): void {
    this.depths.last = (this.depths.last + 1) % DEPTHS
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
    const at = vertex * (this.vertexBytes / 4)
    floats[at] = x
    floats[at + 1] = y
    floats[at + 2] = radius
    shorts[at * 2 + 6] = extrudeX * EXTRUDE_STEPS
    shorts[at * 2 + 7] = extrudeY * EXTRUDE_STEPS
    words[at + 4] = this.color
    shorts[at * 2 + 10] = this.depths.last
    shorts[at * 2 + 11] = side
    return this.base + vertex
  }
}
