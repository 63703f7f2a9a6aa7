// A path's fill or outline as triangles. It takes the same way as ink: contours, their nonzero union, then earcut.
import { FloatList } from '../freehand/float-list.js'
import { flattenPath, pathBounds, type PathData } from '../geometry/path-data.js'
import { dashesOf, lineOf } from './dashes.js'
import { meshPolygons, type InkMesh } from './ink-mesh.js'
import { fromUnion } from './ink-polygons.js'

export interface PathShape {
  readonly data: PathData
  /** The width of the outline, or 0 for the fill. */
  readonly size: number
  readonly dash?: readonly [on: number, off: number]
}

/** The contours of the path in hand, measured from its corner to keep their precision. */
const vertices = /* @__PURE__ */ new FloatList()

/** Meshes a path to within `wanted`, or finer if it is thin or small. */
export function meshPath({ data, size, dash }: PathShape, wanted: number): InkMesh {
  const { minX, minY, maxX, maxY } = pathBounds(data)
  const extent = Math.max(maxX - minX, maxY - minY) + size
  // Any coarser and the shape would be lost; any finer and the union's jitter would be lost in rounding.
  const tolerance = Math.max(Math.min(wanted, (size || extent) / 16), extent * 1e-9, Number.MIN_VALUE)
  const contours = flattenPath(data, tolerance / 2)
  for (const { points } of contours)
    points.forEach((value, at) => (points[at] = value - (at & 1 ? minY : minX)))

  vertices.clear()
  const starts = [0]
  for (const line of size > 0 ? dashesOf(contours.map(lineOf), dash) : contours.map(lineOf)) {
    const points = withoutRepeats(line, tolerance / 16)
    if (size > 0) addOutline(points, size / 2, tolerance / 2)
    else addRing(points)
    if (vertices.length / 2 > starts.at(-1)!) starts.push(vertices.length / 2)
  }
  const mesh = fromUnion(vertices, starts, tolerance, (polygons) => meshPolygons(polygons, tolerance))
  for (let at = 0; at < mesh.positions.length; at++) mesh.positions[at] += at & 1 ? minY : minX
  return mesh
}

/** Leaves out each point that is nearer than `shortest` to the one before, since such an edge has no direction. */
function withoutRepeats(line: number[], shortest: number): number[] {
  const kept = line.slice(0, 2)
  for (let at = 2; at < line.length; at += 2) {
    if (Math.hypot(line[at] - kept.at(-2)!, line[at + 1] - kept.at(-1)!) >= shortest)
      kept.push(line[at], line[at + 1])
  }
  return kept
}

function addRing(points: number[]): void {
  const end = points[0] === points.at(-2) && points[1] === points.at(-1) ? points.length - 2 : points.length
  for (let at = 0; end >= 6 && at < end; at += 2) vertices.push2(points[at], points[at + 1])
}

/**
 * Adds the contour of all that lies within `radius` of a line. It runs along one side and back along the other, so the
 * ends are turns of 180°, and get their round caps as any turn gets its round join.
 */
function addOutline(points: number[], radius: number, tolerance: number): void {
  const longestStep = 2 * Math.acos(1 - tolerance / radius)
  const addArc = (at: number, from: number, sweep: number): void => {
    const steps = Math.ceil(sweep / longestStep)
    for (let step = 0; step <= steps; step++) addOffset(at, from + (sweep * step) / steps, radius)
  }
  /** The point that far to the left of a vertex, for one who faces along `heading`. */
  const addOffset = (at: number, heading: number, distance: number): void =>
    vertices.push2(points[at] + distance * Math.sin(heading), points[at + 1] - distance * Math.cos(heading))

  const last = points.length - 2
  if (last === 0) return addArc(0, 0, 2 * Math.PI - longestStep)
  for (let walked = 0; walked < 2 * last; walked += 2) {
    const [before, at, after] = [-2, 0, 2].map((ahead) => last - Math.abs(last - Math.abs(walked + ahead)))
    const [inX, inY] = [points[at] - points[before], points[at + 1] - points[before + 1]]
    const [outX, outY] = [points[after] - points[at], points[after + 1] - points[at + 1]]
    const heading = Math.atan2(inY, inX)
    const turn = before === after ? Math.PI : Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY)
    const room = Math.min(Math.hypot(inX, inY), Math.hypot(outX, outY)) / 2
    const isMitered = turn > 0 ? turn < longestStep : radius * Math.tan(-turn / 2) <= room
    if (isMitered) addOffset(at, heading + turn / 2, radius / Math.cos(turn / 2))
    else if (turn > 0) addArc(at, heading, turn)
    else {
      // Inside a sharp turn the sides cross. Going by way of the vertex keeps all of that inside the nonzero fill.
      addOffset(at, heading, radius)
      addOffset(at, heading, 0)
      addOffset(at, heading + turn, radius)
    }
  }
}
