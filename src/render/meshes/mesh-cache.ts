import type { PlacedMark } from '../../board/placed.js'
import { sameOptions, type InkOptions } from '../../marks/ink-options.js'
import type { InkMesh } from '../../mesh/ink-mesh.js'
import type { PathShape } from '../../mesh/path-mesh.js'
import type { FrameBudget } from '../budgets.js'
import { markKey } from '../marks/mark-key.js'
import { pointCountOf, runMeshJob, type MeshJob } from './mesh-job.js'
import { MeshWorkers } from './mesh-workers.js'

/** How far a mesh may lie from the true shape, in cell units. */
export const MESH_TOLERANCE = 0.08
const BUDGET_BYTES = 32 * 2 ** 20
/** What a mesh's three arrays cost beside their contents. */
const MESH_OVERHEAD = 500
/** A stroke of more samples may take a whole frame to mesh, so it goes to a worker. */
const MOST_SAMPLES_AT_ONCE = 400
/** Enough to outweigh the message, and little enough that the first meshes soon arrive. */
const SAMPLES_PER_BATCH = 8000
/** A mesh made for a scale this many octaves away is too coarse or too heavy to stand in. */
const FARTHEST_STAND_IN = 3

/** Ink is given by its samples before any shift, so that moving it keeps its mesh. */
export type MeshShape = PathShape | { samples: Float64Array; options: InkOptions }

interface CachedMeshes {
  key: string
  shape: MeshShape
  /** By cell units per board unit. Null where meshing failed. */
  meshes: Map<number, InkMesh | null>
  /** The scales that a worker is meshing. */
  underWay: Set<number>
  bytes: number
}

/** A scale in cell units per board unit, and whether the mesh must have its triangles merged. */
export interface MeshDetail {
  scale: number
  isMerged: boolean
}

type Request = [entry: CachedMeshes, detail: MeshDetail]

const jobOf = ([{ shape }, { scale, isMerged }]: Request): MeshJob => ({
  shape,
  tolerance: MESH_TOLERANCE / scale,
  mergeAt: isMerged ? scale : undefined,
})

function bytesOf(mesh: InkMesh | null | undefined): number {
  if (!mesh) return mesh === null ? MESH_OVERHEAD : 0
  const { positions, indices, merged } = mesh
  const mergedBytes = merged ? MESH_OVERHEAD + merged.corners.byteLength + merged.indices.byteLength : 0
  return MESH_OVERHEAD + positions.byteLength + indices.byteLength + mergedBytes
}

function sameShape(a: MeshShape, b: MeshShape): boolean {
  if ('samples' in a) return 'samples' in b && a.samples === b.samples && sameOptions(a.options, b.options)
  if ('samples' in b || a.size !== b.size || String(a.dash) !== String(b.dash)) return false
  return (
    a.data === b.data || (a.data.length === b.data.length && a.data.every((part, at) => part === b.data[at]))
  )
}

/** The meshes of ink and paths at each level of detail, within a budget. It holds nothing of the GPU's. */
export class MeshCache {
  /** By `markKey`, the least recently used first. */
  private readonly entries = new Map<string, CachedMeshes>()
  private readonly workers = new MeshWorkers()
  /** What the last frame wanted and did not get. So only what is in view is meshed. */
  private wanted = new Map<CachedMeshes, MeshDetail>()
  private bytes = 0

  constructor(private readonly onArrival: () => void) {}

  startFrame(): void {
    this.wanted = new Map()
  }

  /** Undefined while the mesh is still to come. */
  get(
    placed: PlacedMark,
    shape: MeshShape,
    detail: MeshDetail,
    budget: FrameBudget,
  ): InkMesh | null | undefined {
    const entry = this.entryOf(placed, shape)
    const held = entry.meshes.get(detail.scale)
    if (held === null || (held && (held.merged || !detail.isMerged))) return held
    if (!entry.underWay.has(detail.scale)) {
      const mayMeshHere = pointCountOf(shape) <= MOST_SAMPLES_AT_ONCE || !this.workers.canRun
      if (mayMeshHere && budget.hasTime())
        return this.store(entry, detail.scale, runMeshJob(jobOf([entry, detail])))
      this.wanted.set(entry, detail)
    }
    budget.standIns++
    return undefined
  }

  /** The mesh at hand whose detail is nearest. */
  standIn(placed: PlacedMark, shape: MeshShape, scale: number): InkMesh | undefined {
    const distance = (other: number): number => Math.abs(Math.log2(other / scale))
    const { meshes } = this.entryOf(placed, shape)
    const [nearest] = [...meshes.keys()].sort((a, b) => distance(a) - distance(b))
    return (nearest && distance(nearest) <= FARTHEST_STAND_IN && meshes.get(nearest)) || undefined
  }

  /** Hands what is wanted to the workers that are free, starting from the end that this thread reaches last. */
  dispatch(): void {
    while (this.wanted.size > 0 && this.workers.hasRoom) {
      const batch: Request[] = []
      let samples = 0
      for (const [entry, detail] of [...this.wanted].reverse()) {
        if (samples >= SAMPLES_PER_BATCH) break
        samples += pointCountOf(entry.shape)
        batch.push([entry, detail])
        this.wanted.delete(entry)
      }
      void this.workers.mesh(batch.map(jobOf)).then((meshes) => this.receive(batch, meshes))
      for (const [entry, { scale }] of batch) entry.underWay.add(scale)
    }
  }

  forget(key: string): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0
    this.entries.delete(key)
  }

  clear(): void {
    this.entries.clear()
    this.wanted.clear()
    this.bytes = 0
  }

  destroy(): void {
    this.workers.destroy()
    this.clear()
  }

  private entryOf(placed: PlacedMark, shape: MeshShape): CachedMeshes {
    const key = markKey(placed)
    let entry = this.entries.get(key)
    this.forget(key)
    if (!entry || !sameShape(entry.shape, shape)) {
      entry = { key, shape, meshes: new Map(), underWay: new Set(), bytes: MESH_OVERHEAD }
    }
    this.entries.set(key, entry)
    this.bytes += entry.bytes
    return entry
  }

  private receive(batch: Request[], meshes: (InkMesh | null)[] | undefined): void {
    if (this.workers.isDestroyed) return
    batch.forEach(([entry, { scale }], position) => {
      entry.underWay.delete(scale)
      if (meshes && this.entries.get(entry.key) === entry) this.store(entry, scale, meshes[position])
    })
    this.dispatch()
    this.onArrival()
  }

  private store(entry: CachedMeshes, scale: number, mesh: InkMesh | null): InkMesh | null {
    const bytes = bytesOf(mesh) - bytesOf(entry.meshes.get(scale))
    entry.meshes.set(scale, mesh)
    entry.bytes += bytes
    this.bytes += bytes
    for (const [key, oldest] of this.entries) {
      if (this.bytes <= BUDGET_BYTES) break
      if (oldest !== entry) this.forget(key)
    }
    return mesh
  }
}
