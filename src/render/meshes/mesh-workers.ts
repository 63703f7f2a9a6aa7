import type { InkMesh } from '../../mesh/ink-mesh.js'
import { cspHooks } from '../csp-hooks.js'
import { pointCountOf, type MeshJob } from './mesh-job.js'
import MeshWorker from './mesh.worker.js?worker&inline'

/** More would mesh faster than the main thread can pack and upload the results. */
const MOST_WORKERS = 4
/** After this many workers in a row have failed, it is taken that none can run here. */
const MOST_FAILURES = 3
/** A worker that the browser ends says nothing. It is given up after this long, plus a time for each sample. */
const TIMEOUT_MS = 10_000
const TIMEOUT_MS_PER_SAMPLE = 2

/** Workers that mesh batches of strokes and paths. They start when first needed, and one that dies is replaced. */
export class MeshWorkers {
  private readonly idle: Worker[] = []
  /** With the timer that gives each up. */
  private readonly busy = new Map<Worker, ReturnType<typeof setTimeout>>()
  private failures = 0

  get canRun(): boolean {
    return this.failures < MOST_FAILURES
  }

  get hasRoom(): boolean {
    const limit = Math.min(Math.max((navigator.hardwareConcurrency || 2) - 1, 1), MOST_WORKERS)
    return this.canRun && this.busy.size < limit
  }

  /** Calls `done` later, with nothing if the worker failed. Returns false if none could start. */
  run(jobs: MeshJob[], done: (meshes: (InkMesh | null)[] | undefined) => void): boolean {
    let worker: Worker
    try {
      worker = this.idle.pop() ?? cspHooks.startWorker?.('mesh') ?? new MeshWorker()
    } catch {
      this.failures = MOST_FAILURES
      return false
    }
    const finish = (meshes?: (InkMesh | null)[]): void => {
      const wasBusy = this.busy.has(worker)
      clearTimeout(this.busy.get(worker))
      this.busy.delete(worker)
      this.failures = meshes ? 0 : this.failures + 1
      if (meshes) this.idle.push(worker)
      else this.dismiss(worker)
      if (wasBusy) done(meshes)
    }
    worker.onmessage = ({ data }: MessageEvent<(InkMesh | null)[]>) => finish(data)
    worker.onerror = worker.onmessageerror = (event: Event) => {
      event.preventDefault()
      finish()
    }
    const samples = jobs.reduce((sum, job) => sum + pointCountOf(job.shape), 0)
    this.busy.set(worker, setTimeout(finish, TIMEOUT_MS + samples * TIMEOUT_MS_PER_SAMPLE, undefined))
    worker.postMessage(jobs)
    return true
  }

  destroy(): void {
    for (const timer of this.busy.values()) clearTimeout(timer)
    for (const worker of [...this.idle, ...this.busy.keys()]) this.dismiss(worker)
    this.busy.clear()
  }

  private dismiss(worker: Worker): void {
    worker.onmessage = worker.onerror = worker.onmessageerror = null
    worker.terminate()
    if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1)
  }
}
