import { readObject, refuse } from '../../fields/readers.js'
import { nextTask } from '../../next-task.js'

export interface ProgressOptions {
  /** Cancels the work: the promise rejects with the signal's reason. */
  signal?: AbortSignal | undefined
  /** Called between slices of work with the share that is done, and with 1 at the end. */
  onProgress?: ((share: number) => void) | undefined
}

/** How long reading may hold the thread, in ms: half a frame at 60 Hz. */
const SLICE = 8

/** Cuts long work into slices, between which the page handles input, hears of progress and may cancel. */
export class Pacer {
  private deadline = performance.now() + SLICE
  private from = 0
  private to = 0
  private reported = 0
  private readonly signal: ProgressOptions['signal']
  private readonly onProgress: ProgressOptions['onProgress']

  constructor(options: ProgressOptions) {
    readObject('options', options)
    const { signal, onProgress } = options
    if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
      refuse('signal', 'an AbortSignal', signal)
    }
    if (onProgress !== undefined && typeof onProgress !== 'function') {
      refuse('onProgress', 'a function', onProgress)
    }
    this.signal = signal
    this.onProgress = onProgress
    signal?.throwIfAborted()
  }

  /** Starts a stage that takes this share of the work that is left. */
  stage(share: number): void {
    this.from = this.to
    this.to += (1 - this.to) * share
  }

  /** Whether the slice is used up. */
  get due(): boolean {
    return performance.now() >= this.deadline
  }

  /** Lets other tasks run if the slice is used up. `done` is the share of the stage that lies behind. */
  async pause(done: number): Promise<void> {
    if (!this.due) return
    this.reported = Math.max(this.reported, this.from + (this.to - this.from) * Math.min(1, done || 0))
    this.onProgress?.(this.reported)
    await nextTask()
    this.signal?.throwIfAborted()
    this.deadline = performance.now() + SLICE
  }

  /** Waits for other work, but not past a cancel. */
  wait<Result>(work: Result | Promise<Result>): Promise<Result> {
    const { signal } = this
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(signal?.reason)
      if (signal?.aborted) cancel()
      signal?.addEventListener('abort', cancel)
      Promise.resolve(work)
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', cancel))
    })
  }

  finish(): void {
    this.signal?.throwIfAborted()
    this.onProgress?.(1)
  }
}
