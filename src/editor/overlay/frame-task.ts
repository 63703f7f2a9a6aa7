import { nextTask } from '../../next-task.js'

/** An edit of this many items is long, and so is the work after it. Waiting input is let in between the two. */
const LARGE_EDIT = 10_000

/** Work that is done once in the next frame, however often it is asked for. At rest it costs nothing. */
export class FrameTask {
  private pending: number | 'after a task' | undefined
  private knownEdits: number

  constructor(
    private readonly context: { window: typeof globalThis; signal: AbortSignal; index: { edits: number } },
    private readonly work: () => void,
  ) {
    this.knownEdits = context.index.edits
    context.signal.addEventListener('abort', () => this.cancel(), { once: true })
  }

  cancel(): void {
    if (typeof this.pending === 'number') this.context.window.cancelAnimationFrame(this.pending)
    this.pending = undefined
  }

  request(): void {
    const { index, signal } = this.context
    const isAfterLargeEdit = index.edits - this.knownEdits > LARGE_EDIT
    this.knownEdits = index.edits
    if (signal.aborted || this.pending !== undefined) return
    if (!isAfterLargeEdit) return this.requestFrame()
    this.pending = 'after a task'
    void nextTask().then(() => this.pending === 'after a task' && this.requestFrame())
  }

  private requestFrame(): void {
    this.pending = this.context.window.requestAnimationFrame(() => {
      this.pending = undefined
      this.work()
    })
  }
}
