import { windowOf } from './canvas-box.js'

/** The camera counts as moving until it has been still this long, which spans the gaps between wheel events. */
const REST_MS = 120

/** Asks for frames only when there is something to draw. While nothing changes it holds no frame and no timer. */
export class FrameClock {
  private request: { view: Window; id: number } | undefined
  private restTimer: ReturnType<typeof setTimeout> | undefined
  private movedAt = -Infinity

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onFrame: () => void,
  ) {}

  get isMoving(): boolean {
    return performance.now() - this.movedAt < REST_MS
  }

  markMoved(): void {
    this.movedAt = performance.now()
  }

  markRested(): void {
    this.movedAt = -Infinity
  }

  requestFrame(): void {
    // The canvas's own window, since the script's gets no frames while it is hidden behind a pop-up.
    const view = windowOf(this.canvas)
    if (this.request?.view === view) return
    this.request?.view.cancelAnimationFrame(this.request.id)
    const id = view.requestAnimationFrame(() => {
      this.request = undefined
      this.onFrame()
    })
    this.request = { view, id }
  }

  requestFrameAtRest(): void {
    clearTimeout(this.restTimer)
    this.restTimer = setTimeout(() => this.requestFrame(), REST_MS)
  }

  cancel(): void {
    this.request?.view.cancelAnimationFrame(this.request.id)
    clearTimeout(this.restTimer)
    this.request = this.restTimer = undefined
  }
}
