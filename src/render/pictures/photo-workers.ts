import { cspHooks } from '../csp-hooks.js'
import { WorkerPool } from '../worker-pool.js'
import { decodePhoto, type PhotoJob } from './decode-photo.js'
import PhotoWorker from './photo.worker.js?worker&inline'

/** The largest photograph takes a few seconds. */
const TIMEOUT_MS = 60_000

/** Workers that decode photos: one for each job that is under way. */
export class PhotoWorkers extends WorkerPool<PhotoJob, ImageBitmap[]> {
  constructor() {
    super(async () => () => cspHooks.startWorker?.('photo') ?? new PhotoWorker())
  }

  /** Rejects if the file cannot be decoded. Where a worker fails, this thread does the job. */
  async decode(job: PhotoJob): Promise<ImageBitmap[]> {
    const mayUseWorker = this.canRun && typeof OffscreenCanvas !== 'undefined'
    const fromWorker = mayUseWorker ? await this.run(job, TIMEOUT_MS) : undefined
    const bitmaps = fromWorker ?? (this.isDestroyed ? [] : await decodePhoto(job))
    if (bitmaps.length === 0) throw new Error('The photo was not decoded')
    return bitmaps
  }
}
