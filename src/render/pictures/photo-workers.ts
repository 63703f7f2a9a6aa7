import { cspHooks } from '../csp-hooks.js'
import { decodePhoto, type PhotoJob } from './decode-photo.js'
import PhotoWorker from './photo.worker.js?worker&inline'

/** A worker that the browser ends says nothing. The largest photograph takes a few seconds. */
const TIMEOUT_MS = 60_000

/** Workers that decode photos: one for each job that is under way. They start when first needed. */
export class PhotoWorkers {
  private readonly idle: Worker[] = []
  /** Each gives up a job. */
  private readonly running = new Set<() => void>()
  private canRun = typeof OffscreenCanvas !== 'undefined'

  /** Rejects if the file cannot be decoded. */
  async decode(job: PhotoJob): Promise<ImageBitmap[]> {
    const bitmaps = (this.canRun && (await this.inWorker(job))) || (await decodePhoto(job))
    if (bitmaps.length === 0) throw new Error('The photo was not decoded')
    return bitmaps
  }

  destroy(): void {
    for (const giveUp of this.running) giveUp()
    for (const worker of this.idle.splice(0)) worker.terminate()
  }

  /** Gives no bitmaps if decoding fails, and nothing if no worker can start. */
  private async inWorker(job: PhotoJob): Promise<ImageBitmap[] | undefined> {
    const bitmaps = await new Promise<ImageBitmap[] | undefined>((resolve) => {
      const worker = this.idle.pop() ?? cspHooks.startWorker?.('photo') ?? new PhotoWorker()
      const finish = (result: ImageBitmap[] | undefined): void => {
        clearTimeout(timer)
        this.running.delete(giveUp)
        if (result?.length) this.idle.push(worker)
        else worker.terminate()
        resolve(result)
      }
      const giveUp = (): void => finish([])
      const timer = setTimeout(giveUp, TIMEOUT_MS)
      this.running.add(giveUp)
      worker.onmessage = ({ data }: MessageEvent<ImageBitmap[]>) => finish(data)
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault()
        finish(undefined)
      }
      worker.postMessage(job)
    }).catch(() => undefined)
    if (!bitmaps) this.canRun = false
    return bitmaps
  }
}
