// The union is our own because it looks only for crossings on the boundary, where a general one finds them all. On the
// same flattened outlines, clipper2-ts 2.0 took 2.3 times the CPU time for 787 real strokes (41 ms against 18), and
// 12 times for a dense scribble of 2,000 samples. It also needs whole numbers, and would go into every worker.
import { FloatList } from '../freehand/float-list.js'
import { measureRing } from '../freehand/measure-ring.js'
import { CROSSING, findBoundaryCrossings } from './boundary-crossings.js'

/** A simple closed ring of x, y pairs, running the way that the polygon does. */
export interface Ring {
  points: number[]
  /** The winding number of the ink beside it: 1, or −1 in a lobe that the polygon circles backwards. */
  winding: number
}

const perturbed = /* @__PURE__ */ new FloatList()
const crossings = /* @__PURE__ */ new FloatList()
/** For each vertex, the next of its contour. */
let nextVertex = /* @__PURE__ */ new Int32Array(0)

/**
 * The boundary of a polygon's nonzero fill. Rings of one winding neither cross nor touch. `starts` has the first vertex
 * of each of its contours, and then the number of vertices.
 *
 * Each vertex is first moved by a few times `jitter`. Then no edges coincide and no three meet, so there are no special
 * cases: the boundary is found by following the polygon and changing to the other edge at each crossing. If rounding
 * still leaves the crossings at odds with each other, they do not join up: try another `seed`.
 */
export function nonzeroRings(
  polygon: FloatList,
  starts: number[],
  jitter: number,
  seed: number,
): Ring[] | undefined {
  linkVertices(starts)
  perturbVertices(polygon, jitter, seed)
  findBoundaryCrossings(perturbed, nextVertex, crossings)

  const passes = sortPasses()
  // By pass, the next one along its contour.
  const following = new Array<number>(passes.length)
  const uncrossed: Ring[] = []
  for (let contour = 0, end = 0; contour + 1 < starts.length; contour++) {
    const first = end
    while (end < passes.length && edgeOf(passes[end]) < starts[contour + 1]) end++
    for (let at = first; at < end; at++) following[passes[at]] = passes[at + 1 < end ? at + 1 : first]
    if (first === end) uncrossed.push(...wholeRing(starts[contour], starts[contour + 1]))
  }
  return joinCrossings(passes, following)?.concat(uncrossed)
}

function linkVertices(starts: number[]): void {
  if (nextVertex.length < starts.at(-1)!) nextVertex = new Int32Array(2 * starts.at(-1)!)
  for (let contour = 1; contour < starts.length; contour++) {
    for (let vertex = starts[contour - 1]; vertex < starts[contour]; vertex++) nextVertex[vertex] = vertex + 1
    nextVertex[starts[contour] - 1] = starts[contour - 1]
  }
}

/** Moves each vertex at random, and a little further outwards, so that edges which abut overlap and leave no crack. */
function perturbVertices({ values, length }: FloatList, jitter: number, seed: number): void {
  perturbed.clear().extend(length)
  const moved = perturbed.values
  for (let at = 0, state = seed; at < length; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    moved[at] = values[at] + (state / 2 ** 31) * jitter
  }
  for (let before = 0; before < length; before += 2) {
    const at = 2 * nextVertex[before / 2]
    const dx = values[at] - values[before]
    const dy = values[at + 1] - values[before + 1]
    const push = (2 * jitter) / (Math.abs(dx) + Math.abs(dy) || 1)
    moved[before] += dy * push
    moved[before + 1] -= dx * push
    moved[at] += dy * push
    moved[at + 1] -= dx * push
  }
}

/** A contour with no crossing on the boundary is either all boundary, or all inside other ink and so no ring. */
function wholeRing(first: number, end: number): Ring[] {
  const points: number[] = []
  for (let at = 2 * first; at < 2 * end; at++) points.push(perturbed.values[at])
  const isAlone = points.length === perturbed.length
  const inside = isAlone ? Number(measureRing(points, 0, points.length).area > 0) : windingInside(first)
  return inside === 0 || inside === 1 ? [{ points, winding: inside ? 1 : -1 }] : []
}

/** The winding number just on the inside of an edge, from the edges that a level line meets on its way there. */
function windingInside(edge: number): number {
  const { values, length } = perturbed
  const [from, to] = [2 * edge, 2 * nextVertex[edge]]
  const x = (values[from] + values[to]) / 2
  const y = (values[from + 1] + values[to + 1]) / 2
  // The inside of an edge that runs up is on the far side of it.
  let winding = values[to + 1] < values[from + 1] ? 1 : 0
  for (let start = 0; start < length; start += 2) {
    const end = 2 * nextVertex[start / 2]
    if (start === from || values[start + 1] > y === values[end + 1] > y) continue
    const share = (y - values[start + 1]) / (values[end + 1] - values[start + 1])
    if (values[start] + share * (values[end] - values[start]) < x) winding += values[start + 1] > y ? 1 : -1
  }
  return winding
}

/** The polygon passes each crossing twice: pass 2n is crossing n on the edge that goes inside, 2n + 1 on the other. */
function edgeOf(pass: number): number {
  return crossings.values[(pass >> 1) * CROSSING + 2 + (pass & 1)]
}

/** The winding number on the inside of the polygon as it arrives at a pass. On leaving, it is that of the twin pass. */
function insideBefore(pass: number): number {
  return crossings.values[(pass >> 1) * CROSSING + 4] + 1 + (pass & 1)
}

function joinCrossings(passes: number[], following: number[]): Ring[] | undefined {
  const vertices = perturbed.values
  const places = new Array<number>(passes.length)
  passes.forEach((pass, place) => (places[pass] = place))
  const rings: Ring[] = []
  for (const first of passes) {
    // The polygon is boundary where it has nothing on its outside (inside is 1) or nothing on its inside (0).
    const inside = insideBefore(first ^ 1)
    if (following[first] < 0 || (inside !== 0 && inside !== 1)) continue
    const points: number[] = []
    let pass = first
    do {
      const next = following[pass]
      if (next < 0 || insideBefore(next) !== inside) return undefined
      following[pass] = -1
      const at = (pass >> 1) * CROSSING
      points.push(crossings.values[at], crossings.values[at + 1])
      // Where both passes are on one edge, but the next comes first, the way leads round the whole contour.
      let goesRound = places[next] <= places[pass]
      for (let vertex = edgeOf(pass); goesRound || vertex !== edgeOf(next); goesRound = false) {
        vertex = nextVertex[vertex]
        points.push(vertices[2 * vertex], vertices[2 * vertex + 1])
      }
      pass = next ^ 1
    } while (pass !== first)
    rings.push({ points, winding: inside ? 1 : -1 })
  }
  return rings
}

/** The passes in the order in which the polygon makes them. */
function sortPasses(): number[] {
  const passes: number[] = []
  const distances: number[] = []
  for (let pass = 0; pass < (2 * crossings.length) / CROSSING; pass++) {
    const at = (pass >> 1) * CROSSING
    const start = 2 * edgeOf(pass)
    passes.push(pass)
    distances.push(
      Math.abs(crossings.values[at] - perturbed.values[start]) +
        Math.abs(crossings.values[at + 1] - perturbed.values[start + 1]),
    )
  }
  return passes.sort((a, b) => edgeOf(a) - edgeOf(b) || distances[a] - distances[b])
}
