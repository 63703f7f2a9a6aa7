// Merges runs of a mesh's triangles into arc patches. A smooth stroke becomes a dozen, and whatever no arcs can follow,
// such as a crossing or a sharp corner, stays as triangles.
import { refine } from 'earcut'
import type { Point } from '../geometry/bounds.js'
import { fitArcs, patchOf, writeCorners, type ArcPatch } from './arc-patch.js'
import type { InkMesh, MergedMesh } from './ink-mesh.js'

/** The round end of a pen 30 pixels wide has this many edges. The search for ends takes time for its square. */
const MOST_END_EDGES = 24
/** The same bound for the triangles in one patch along the stroke. */
const MOST_TRIANGLES = 48

// A triangle's states: still to be looked at, in a patch, or left as it is.
const FREE = 0
const MERGED = 1
const PASSED = 2

/** An edge across the ink, by its vertices, in the direction that it has in the triangle beyond it. */
type Cut = [from: number, to: number]

/** `scale` is about the pixels to a unit of the mesh. */
export function mergeTriangles(mesh: InkMesh, scale: number): MergedMesh {
  const merger = new Merger(mesh, scale)
  const cuts = merger.mergeEnds()
  // Going on from each end first leaves no triangles between it and the next patch.
  for (const [from, to] of cuts) merger.mergeAlong(from, to)
  merger.mergeRest()
  return merger.result()
}

class Merger {
  private readonly points: Point[] = []
  /** By vertex, the next of its ring. */
  private readonly next: Uint32Array
  private readonly indices: number[]
  /** For each edge of each triangle, where it starts in `indices`. */
  private readonly edges = new Map<number, number>()
  private readonly states: Uint8Array
  private readonly patches: ArcPatch[] = []

  constructor(
    { positions, ringStarts, indices }: InkMesh,
    private readonly scale: number,
  ) {
    for (let at = 0; at < positions.length; at += 2)
      this.points.push({ x: positions[at] * scale, y: positions[at + 1] * scale })
    this.next = new Uint32Array(this.points.length).map((_, vertex) => vertex + 1)
    for (let ring = 1; ring < ringStarts.length; ring++)
      this.next[ringStarts[ring] - 1] = ringStarts[ring - 1]
    // Delaunay triangles run straight across a stroke, from one side to the other, where earcut's fan out along it.
    refine((this.indices = Array.from(indices)), positions)
    this.indices.forEach((from, at) => this.edges.set(this.keyOf(from, this.cornerAfter(at, 1)), at))
    this.states = new Uint8Array(indices.length / 3)
  }

  /** Makes a patch of each end of the ink, as long as will fit. Returns their cuts, as edges of what is left. */
  mergeEnds(): Cut[] {
    const ends: [from: number, to: number, edges: number][] = []
    this.indices.forEach((to, at) => {
      const from = this.cornerAfter(at, 1)
      let edges = 0
      for (let vertex = from; vertex !== to && edges <= MOST_END_EDGES; vertex = this.next[vertex]) edges++
      if (edges <= MOST_END_EDGES && this.next[to] !== from) ends.push([from, to, edges])
    })
    ends.sort((a, b) => b[2] - a[2])
    return ends.filter(([from, to]) => this.mergeEnd(from, to)).map(([from, to]) => [from, to])
  }

  /** Makes patches, one after another, from the triangle with this edge on, while the ink has just two sides. */
  mergeAlong(from: number, to: number): void {
    for (let cut: Cut | undefined = [from, to]; cut;) cut = this.mergeStretch(...cut)
  }

  mergeRest(): void {
    this.next.forEach((next, vertex) => {
      const at = this.freeEdge(vertex, next)
      if (at !== undefined) this.mergeAlong(this.cornerAfter(at, 2), vertex)
    })
  }

  result(): MergedMesh {
    const indices: number[] = []
    const isMerged = new Uint8Array(this.points.length)
    this.indices.forEach((vertex, at) => {
      if (this.states[Math.floor(at / 3)] !== MERGED) indices.push(vertex)
      else if (this.cornerAfter(at, 1) === this.next[vertex]) isMerged[vertex] = 1
    })
    return { corners: writeCorners(this.patches, this.scale), indices: new Uint32Array(indices), isMerged }
  }

  /** Tries one patch for all that the ring encloses on its way from one vertex to another. */
  private mergeEnd(from: number, to: number): boolean {
    if (this.freeEdge(to, from) === undefined) return false
    const [start, end] = [this.points[from], this.points[to]]
    const heightOf = ({ x, y }: Point): number =>
      (x - start.x) * (end.y - start.y) - (y - start.y) * (end.x - start.x)
    const side = [start]
    let tip = 0
    for (let vertex = from; vertex !== to;) {
      side.push(this.points[(vertex = this.next[vertex])])
      if (heightOf(side.at(-1)!) > heightOf(side[tip])) tip = side.length - 1
    }
    const [first, second] = [side.slice(0, tip + 1), side.slice(tip)]
    const arcs = fitArcs(first, second)
    const patch = arcs && patchOf(first, second, arcs)
    if (!patch) return false

    const triangles: number[] = []
    const pending: Cut[] = [[to, from]]
    for (const [a, b] of pending) {
      const at = this.freeEdge(a, b)
      // A hole in there makes more triangles than a plain polygon has.
      if (at === undefined || triangles.push(Math.floor(at / 3)) > side.length - 2) return false
      const apex = this.cornerAfter(at, 2)
      if (this.next[b] !== apex) pending.push([apex, b])
      if (this.next[apex] !== a) pending.push([a, apex])
    }
    this.add(patch, triangles)
    return true
  }

  /** Makes the longest patch that starts at this cut, or passes over one triangle. Returns the cut that follows. */
  private mergeStretch(from: number, to: number): Cut | undefined {
    const [first, second] = [[this.points[to]], [this.points[from]]]
    const triangles: number[] = []
    let best: { patch?: ArcPatch; count: number; cut: Cut } | undefined
    while (triangles.length < MOST_TRIANGLES) {
      const at = this.freeEdge(from, to)
      if (at === undefined) break
      const apex = this.cornerAfter(at, 2)
      // With no edge on a ring the ink forks here, and with two it ends.
      const isOnFirst = this.next[to] === apex
      if (isOnFirst === (this.next[apex] === from)) break
      if (isOnFirst) first.push(this.points[(to = apex)])
      else second.unshift(this.points[(from = apex)])
      triangles.push(Math.floor(at / 3))
      best ??= { count: 1, cut: [from, to] }
      if (first.length < 2 || second.length < 2) continue
      const arcs = fitArcs(first, second)
      if (!arcs) break
      const patch = patchOf(first, second, arcs)
      if (patch) best = { patch, count: triangles.length, cut: [from, to] }
    }
    if (best?.patch) this.add(best.patch, triangles.slice(0, best.count))
    else if (best) this.states[triangles[0]] = PASSED
    return best?.cut
  }

  private add(patch: ArcPatch, triangles: number[]): void {
    this.patches.push(patch)
    for (const triangle of triangles) this.states[triangle] = MERGED
  }

  /** Where in `indices` this edge starts, if its triangle is still to be looked at. */
  private freeEdge(from: number, to: number): number | undefined {
    const at = this.edges.get(this.keyOf(from, to))
    return at === undefined || this.states[Math.floor(at / 3)] !== FREE ? undefined : at
  }

  private cornerAfter(at: number, steps: number): number {
    return this.indices[at - (at % 3) + ((at + steps) % 3)]
  }

  private keyOf(from: number, to: number): number {
    return from * this.points.length + to
  }
}
