/** Work that is done once in the next frame, however often it is asked for. At rest it costs nothing. */
export class FrameTask {
  private pending: number | undefined

  constructor(
    private readonly context: { window: typeof globalThis; signal: AbortSignal },
    private readonly work: () => void,
  ) {
    context.signal.addEventListener('abort', () => this.cancel(), { once: true })
  }

  cancel(): void {
    if (this.pending !== undefined) this.context.window.cancelAnimationFrame(this.pending)
    this.pending = undefined
  }

  request(): void {
    if (this.context.signal.aborted) return
    this.pending ??= this.context.window.requestAnimationFrame(() => {
      this.pending = undefined
      this.work()
    })
  }
}
