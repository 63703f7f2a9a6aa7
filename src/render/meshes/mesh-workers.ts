import type { InkMesh } from '../../mesh/ink-mesh.js'
import { cspHooks } from '../csp-hooks.js'
import { WorkerPool } from '../worker-pool.js'
import { pointCountOf, type MeshJob } from './mesh-job.js'

/** More would mesh faster than the main thread can pack and upload the results. */
const MOST_WORKERS = 4
const TIMEOUT_MS = 10_000
const TIMEOUT_MS_PER_SAMPLE = 2

/** Workers that mesh batches of strokes and paths. A board with little ink never fetches their code. */
export class MeshWorkers extends WorkerPool<MeshJob[], (InkMesh | null)[]> {
  constructor() {
    super(async () => {
      const { default: MeshWorker } = await import('./mesh.worker.js?worker&inline')
      return () => cspHooks.startWorker?.('mesh') ?? new MeshWorker()
    })
  }

  get hasRoom(): boolean {
    const limit = Math.min(Math.max((navigator.hardwareConcurrency || 2) - 1, 1), MOST_WORKERS)
    return this.canRun && this.busy < limit
  }

  mesh(jobs: MeshJob[]): Promise<(InkMesh | null)[] | undefined> {
    const samples = jobs.reduce((sum, job) => sum + pointCountOf(job.shape), 0)
    return this.run(jobs, TIMEOUT_MS + samples * TIMEOUT_MS_PER_SAMPLE)
  }
}
