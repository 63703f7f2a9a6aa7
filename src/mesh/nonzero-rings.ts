// The union is our own because it looks only for crossings on the boundary, where a general one finds them all. On the
// same flattened outlines, clipper2-ts 2.0 took 2.3 times the CPU time for 787 real strokes (41 ms against 18), and
// 12 times for a dense scribble of 2,000 samples. It also needs whole numbers, and would go into every worker.
import { FloatList } from '../freehand/float-list.js'
import { CROSSING, findBoundaryCrossings } from './boundary-crossings.js'

/** A simple closed ring of x, y pairs, running the way that the polygon does. */
export interface Ring {
  points: number[]
  /** The winding number of the ink beside it: 1, or −1 in a lobe that the polygon circles backwards. */
  winding: number
}

const perturbed = /* @__PURE__ */ new FloatList()
const crossings = /* @__PURE__ */ new FloatList()

/**
 * The boundary of a polygon's nonzero fill. Rings of one winding neither cross nor touch.
 *
 * Each vertex is first moved by a few times `jitter`. Then no edges coincide and no three meet, so there are no special
 * cases: the boundary is found by following the polygon and changing to the other edge at each crossing. If rounding
 * still leaves the crossings at odds with each other, they do not join up: try another `seed`.
 */
export function nonzeroRings(polygon: FloatList, jitter: number, seed: number): Ring[] | undefined {
  perturbVertices(polygon, jitter, seed)
  findBoundaryCrossings(perturbed, crossings)
  return crossings.length > 0 ? joinCrossings() : [wholeRing()]
}

/** Moves each vertex at random, and a little further outwards, so that edges which abut overlap and leave no crack. */
function perturbVertices({ values, length }: FloatList, jitter: number, seed: number): void {
  perturbed.clear().extend(length)
  const moved = perturbed.values
  for (let at = 0, state = seed; at < length; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    moved[at] = values[at] + (state / 2 ** 31) * jitter
  }
  for (let at = 0, before = length - 2; at < length; before = at, at += 2) {
    const dx = values[at] - values[before]
    const dy = values[at + 1] - values[before + 1]
    const push = (2 * jitter) / (Math.abs(dx) + Math.abs(dy) || 1)
    moved[before] += dy * push
    moved[before + 1] -= dx * push
    moved[at] += dy * push
    moved[at + 1] -= dx * push
  }
}

function wholeRing(): Ring {
  const { values, length } = perturbed
  const points: number[] = []
  let twiceArea = 0
  for (let at = 0, before = length - 2; at < length; before = at, at += 2) {
    points.push(values[at], values[at + 1])
    twiceArea += values[before] * values[at + 1] - values[at] * values[before + 1]
  }
  return { points, winding: twiceArea > 0 ? 1 : -1 }
}

/** The polygon passes each crossing twice: pass 2n is crossing n on the edge that goes inside, 2n + 1 on the other. */
function edgeOf(pass: number): number {
  return crossings.values[(pass >> 1) * CROSSING + 2 + (pass & 1)]
}

/** The winding number on the inside of the polygon as it arrives at a pass. On leaving, it is that of the twin pass. */
function insideBefore(pass: number): number {
  return crossings.values[(pass >> 1) * CROSSING + 4] + 1 + (pass & 1)
}

function joinCrossings(): Ring[] | undefined {
  const passes = sortPasses()
  const following = new Array<number>(passes.length)
  for (let i = 0; i < passes.length; i++) following[passes[i]] = passes[(i + 1) % passes.length]

  const vertices = perturbed.values
  const edgeCount = perturbed.length / 2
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
      const lastEdge = edgeOf(next) + (next === passes[0] ? edgeCount : 0)
      for (let vertex = edgeOf(pass) + 1; vertex <= lastEdge; vertex++) {
        const offset = 2 * (vertex < edgeCount ? vertex : vertex - edgeCount)
        points.push(vertices[offset], vertices[offset + 1])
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
