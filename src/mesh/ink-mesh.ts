import { FloatList } from '../freehand/float-list.js'
import { fromInkPolygons, usableTolerance, type InkPolygon } from './ink-polygons.js'
import { triangulate } from './triangulate.js'

/** A stroke's nonzero fill as triangles that do not overlap, with its boundary for anti-aliasing. */
export interface InkMesh {
  /** x, y pairs in the outline's space, ring after ring. For a ring's edge (dx, dy), (dy, −dx) points out of the ink. */
  positions: Float64Array
  /** The first vertex of each ring, then the number of vertices. */
  ringStarts: Uint32Array
  indices: Uint32Array
  /** The same shape in fewer primitives, if that was asked for. */
  merged?: MergedMesh
}

/** A mesh most of whose triangles have given way to arc patches: see arc-patch.ts. */
export interface MergedMesh {
  /** The four corners of each patch, as `writeCorners` has them. */
  corners: Float64Array
  /** The triangles that are left. */
  indices: Uint32Array
  /** By vertex: 1 if a patch draws the ring's edge that starts there. */
  isMerged: Uint8Array
}

/** As a share of the tolerance. A shorter edge has no direction left once its ends are narrowed to float32. */
const SHORTEST_EDGE = 1 / 128

const positions = /* @__PURE__ */ new FloatList()
const indices = /* @__PURE__ */ new FloatList()

/** Meshes an outline to within `tolerance`, or a quarter of the ink's width if that is less. */
export function meshOutline(outline: Float64Array, tolerance: number): InkMesh {
  return meshOutlines([outline], tolerance)
}

/** The same for the parts of one stroke, as one shape. */
export function meshOutlines(parts: Float64Array[], tolerance: number): InkMesh {
  const outlines = parts.filter((outline) => outline.length > 0)
  const usable = Math.max(0, ...outlines.map((outline) => usableTolerance(outline, tolerance)))
  const mesh = fromInkPolygons(outlines, usable, (polygons) => meshPolygons(polygons, usable))
  for (let at = 0; at < mesh.positions.length; at++) mesh.positions[at] += outlines[0][at & 1]
  return mesh
}

/** Nothing if rounding has made the rings cross. */
export function meshPolygons(polygons: InkPolygon[], tolerance: number): InkMesh | undefined {
  const ringStarts = [0]
  positions.clear()
  indices.clear()
  for (const polygon of polygons) {
    // Vertices are welded after triangulating, which needs the rings exactly as they are.
    const vertexOf: number[] = []
    for (const ring of polygon) {
      addRing(ring, SHORTEST_EDGE * tolerance, vertexOf)
      ringStarts.push(positions.length / 2)
    }
    const triangles = triangulate(polygon)
    if (!triangles) return undefined
    for (let at = 0; at < triangles.length; at += 3) {
      const a = vertexOf[triangles[at]]
      const b = vertexOf[triangles[at + 1]]
      const c = vertexOf[triangles[at + 2]]
      if (a !== b && b !== c && c !== a) indices.push3(a, b, c)
    }
  }
  return {
    positions: positions.copy(),
    ringStarts: new Uint32Array(ringStarts),
    indices: new Uint32Array(indices.values.subarray(0, indices.length)),
  }
}

/** Appends a ring to `positions`, with the ends of each short edge as one vertex, and each point's vertex to `vertexOf`. */
function addRing(ring: number[], shortest: number, vertexOf: number[]): void {
  const isShort = (a: number, b: number): boolean =>
    Math.abs(ring[a] - ring[b]) + Math.abs(ring[a + 1] - ring[b + 1]) < shortest
  const firstVertex = positions.length / 2
  let end = ring.length
  while (end > 2 && isShort(end - 2, 0)) end -= 2
  for (let at = 0, kept = 0; at < end; at += 2) {
    if (at === 0 || !isShort(kept, at)) {
      positions.push2(ring[at], ring[at + 1])
      kept = at
    }
    vertexOf.push(positions.length / 2 - 1)
  }
  for (; end < ring.length; end += 2) vertexOf.push(firstVertex)
}
