import type { Stroke } from '../../kinds/item.js'
import { sameShape, strokeOptionsOf } from '../../marks/ink.js'
import { samplesOf } from '../../marks/samples.js'
import type { InkMesh } from '../../mesh/ink-mesh.js'
import type { FrameBudget } from '../budgets.js'
import { runMeshJob, type MeshJob } from './mesh-job.js'
import { MeshWorkers } from './mesh-workers.js'

/** How far a mesh may lie from the true shape, in cell units. */
export const MESH_TOLERANCE = 0.08
const BUDGET_BYTES = 32 * 2 ** 20
/** What a mesh's three arrays cost beside their contents. */
const MESH_OVERHEAD = 500
/** A stroke of more samples may take a whole frame to mesh, so it goes to a worker. */
const MOST_SAMPLES_AT_ONCE = 400
const SAMPLES_PER_BATCH = 8000

interface CachedMeshes {
  stroke: Stroke
  /** By cell units per board unit. Null where meshing failed. */
  meshes: Map<number, InkMesh | null>
  /** The scales that a worker is meshing. */
  underWay: Set<number>
  bytes: number
}

type Request = [entry: CachedMeshes, scale: number]

function jobOf([{ stroke }, scale]: Request): MeshJob {
  return { samples: samplesOf(stroke), options: strokeOptionsOf(stroke), tolerance: MESH_TOLERANCE / scale }
}

/** Strokes' meshes at each level of detail, within a budget. It holds nothing of the GPU's. */
export class MeshCache {
  /** By id, the least recently used first. */
  private readonly entries = new Map<string, CachedMeshes>()
  private readonly workers = new MeshWorkers()
  /** What the last frame wanted and did not get. So only what is in view is meshed. */
  private wanted = new Map<CachedMeshes, number>()
  private bytes = 0

  constructor(private readonly onArrival: () => void) {}

  startFrame(): void {
    this.wanted = new Map()
  }

  /** Undefined while the mesh is still to come. */
  get(stroke: Stroke, scale: number, budget: FrameBudget): InkMesh | null | undefined {
    const entry = this.entryOf(stroke)
    if (entry.meshes.has(scale)) return entry.meshes.get(scale)
    if (!entry.underWay.has(scale)) {
      const mayMeshHere = samplesOf(stroke).length / 3 <= MOST_SAMPLES_AT_ONCE || !this.workers.canRun
      if (mayMeshHere && budget.hasTime())
        return this.store([entry, scale], runMeshJob(jobOf([entry, scale])))
      this.wanted.set(entry, scale)
    }
    budget.standIns++
    return undefined
  }

  /** The mesh at hand whose detail is nearest. */
  standIn(stroke: Stroke, scale: number): InkMesh | undefined {
    const distance = (other: number): number => Math.abs(Math.log2(other / scale))
    const { meshes } = this.entryOf(stroke)
    const [nearest] = [...meshes.keys()].sort((a, b) => distance(a) - distance(b))
    return (nearest && distance(nearest) <= 3 && meshes.get(nearest)) || undefined
  }

  /** Hands what is wanted to the workers that are free, starting from the end that this thread reaches last. */
  dispatch(): void {
    while (this.wanted.size > 0 && this.workers.hasRoom) {
      const batch: Request[] = []
      let samples = 0
      for (const [entry, scale] of [...this.wanted].reverse()) {
        if (samples >= SAMPLES_PER_BATCH) break
        samples += samplesOf(entry.stroke).length / 3
        batch.push([entry, scale])
        this.wanted.delete(entry)
      }
      if (!this.workers.run(batch.map(jobOf), (meshes) => this.receive(batch, meshes)))
        return this.onArrival()
      for (const [entry, scale] of batch) entry.underWay.add(scale)
    }
  }

  forget(id: string): void {
    this.bytes -= this.entries.get(id)?.bytes ?? 0
    this.entries.delete(id)
  }

  destroy(): void {
    this.workers.destroy()
    this.entries.clear()
    this.wanted.clear()
  }

  private entryOf(stroke: Stroke): CachedMeshes {
    let entry = this.entries.get(stroke.id)
    this.forget(stroke.id)
    if (!entry || !sameShape(entry.stroke, stroke)) {
      entry = { stroke, meshes: new Map(), underWay: new Set(), bytes: MESH_OVERHEAD }
    }
    this.entries.set(stroke.id, entry)
    this.bytes += entry.bytes
    return entry
  }

  private receive(batch: Request[], meshes: (InkMesh | null)[] | undefined): void {
    batch.forEach(([entry, scale], position) => {
      entry.underWay.delete(scale)
      if (meshes && this.entries.get(entry.stroke.id) === entry) this.store([entry, scale], meshes[position])
    })
    this.dispatch()
    this.onArrival()
  }

  private store([entry, scale]: Request, mesh: InkMesh | null): InkMesh | null {
    const bytes = MESH_OVERHEAD + (mesh ? mesh.positions.byteLength + mesh.indices.byteLength : 0)
    entry.meshes.set(scale, mesh)
    entry.bytes += bytes
    this.bytes += bytes
    for (const [id, oldest] of this.entries) {
      if (this.bytes <= BUDGET_BYTES) break
      if (oldest !== entry) this.forget(id)
    }
    return mesh
  }
}
