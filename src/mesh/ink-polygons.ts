import { InkfoldError } from '../error.js'
import { FloatList } from '../freehand/float-list.js'
import { measureRing } from '../freehand/measure-ring.js'
import { flattenInto } from './flatten-curves.js'
import { nonzeroRings, type Ring } from './nonzero-rings.js'
import { simplifyLine } from './simplify-line.js'

/** An outer ring, clockwise on a y-down screen, then its holes, anticlockwise. Rings are x, y pairs. */
export type InkPolygon = number[][]

interface Outer {
  polygon: InkPolygon
  winding: number
  area: number
}

/** These are shares of the tolerance. Vertices move by JITTER; a ring thinner than SLIVER is noise from that. */
const JITTER = 1 / 512
const SLIVER = 1 / 32

/** Only edges that coincide exactly make an attempt fail, and then rarely. Each doubles the jitter. */
const ATTEMPTS = 7

const flat = /* @__PURE__ */ new FloatList()
const contours = /* @__PURE__ */ new FloatList()

/** The tolerance nearest to `wanted` at which this outline can be meshed. It is 0 for an outline with no extent. */
export function usableTolerance(outline: Float64Array, wanted: number): number {
  const { width } = measureRing(outline, 0, outline.length)
  let extent = 0
  for (let at = 2; at < outline.length; at++)
    extent = Math.max(extent, Math.abs(outline[at] - outline[at & 1]))
  // Any coarser and the two sides would run into each other; any finer and the jitter would be lost in rounding.
  return Math.max(Math.min(wanted, Math.max(width / 4, extent * 1e-6)), extent * 1e-9)
}

/** An outline's nonzero fill, within a usable tolerance, measured from its first point to keep its precision. */
export function inkPolygons(outline: Float64Array, tolerance: number): InkPolygon[] {
  return fromInkPolygons([outline], tolerance, (polygons) => polygons)
}

/**
 * What `make` makes of the `inkPolygons` of a stroke's parts together. If it finds them spoilt by rounding, it returns
 * nothing and is given others.
 */
export function fromInkPolygons<Result>(
  outlines: Float64Array[],
  tolerance: number,
  make: (polygons: InkPolygon[]) => Result | undefined,
): Result {
  const starts = [0]
  contours.clear()
  for (const outline of outlines) {
    flattenOutline(outline, outlines[0], tolerance)
    if (flat.length < 6) continue
    for (let at = 0; at < flat.length; at += 2) contours.push2(flat.values[at], flat.values[at + 1])
    starts.push(contours.length / 2)
  }
  return fromUnion(contours, starts, tolerance, make)
}

/** The same for the nonzero fill of any contours. `starts` has the first vertex of each, then the number of vertices. */
export function fromUnion<Result>(
  vertices: FloatList,
  starts: number[],
  tolerance: number,
  make: (polygons: InkPolygon[]) => Result | undefined,
): Result {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const jitter = JITTER * tolerance * 2 ** (attempt - 1)
    const rings = starts.length < 2 ? [] : nonzeroRings(vertices, starts, jitter, attempt)
    const result = rings && make(nestRings(rings, tolerance))
    if (result) return result
  }
  throw new InkfoldError(`The crossings of an outline of ${vertices.length / 2} points could not be resolved`)
}

function flattenOutline(outline: Float64Array, origin: Float64Array, tolerance: number): void {
  flat.clear()
  if (!(tolerance > 0)) return
  flattenInto(outline, outline.length, 0.4 * tolerance, origin[0], origin[1], flat)
  // Simplified before the union, because afterwards it could make rings cross again.
  flat.push2(flat.values[0], flat.values[1])
  simplifyLine(flat, 0.6 * tolerance)
  flat.length -= 2
}

function nestRings(rings: Ring[], tolerance: number): InkPolygon[] {
  const outers: Outer[] = []
  const holes: { points: number[]; winding: number }[] = []
  for (const { points, winding } of rings) {
    const { area, width } = measureRing(points, 0, points.length)
    if (width < SLIVER * tolerance) continue
    if (winding < 0) reverse(points)
    if (area * winding > 0) outers.push({ polygon: [points], winding, area: area * winding })
    else holes.push({ points, winding })
  }
  if (holes.length > 0) {
    outers.sort((a, b) => a.area - b.area)
    for (const winding of [1, -1]) {
      const candidates = outers.filter((outer) => outer.winding === winding)
      for (const hole of holes)
        if (hole.winding === winding) ownerOf(hole.points, candidates)?.push(hole.points)
    }
  }
  return outers.map(({ polygon }) => polygon)
}

/** The smallest polygon round a hole. The largest, which is nearly always the one, needs no test. */
function ownerOf(hole: number[], bySize: Outer[]): InkPolygon | undefined {
  return bySize.find(({ polygon }, i) => i === bySize.length - 1 || encloses(polygon[0], hole[0], hole[1]))
    ?.polygon
}

function encloses(ring: number[], x: number, y: number): boolean {
  let isInside = false
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    if (ring[at + 1] > y === ring[before + 1] > y) continue
    const t = (y - ring[at + 1]) / (ring[before + 1] - ring[at + 1])
    if (x < ring[at] + (ring[before] - ring[at]) * t) isInside = !isInside
  }
  return isInside
}

function reverse(ring: number[]): void {
  ring.reverse()
  for (let at = 0; at < ring.length; at += 2) [ring[at], ring[at + 1]] = [ring[at + 1], ring[at]]
}
