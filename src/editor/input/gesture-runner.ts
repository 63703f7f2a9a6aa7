import type { EditorContext } from '../context.js'
import { clamp, distance } from '../frame.js'
import { SLIP, type Gesture, type Pointer, type ToolBehaviour } from '../tools/gesture.js'
import { rereadPointer } from './read-pointer.js'

/** The view scrolls when a drag is this near its edge, in CSS pixels. */
const EDGE = 10
/** In CSS pixels a millisecond, reached at `FULL_SPEED_AT` pixels into that margin and beyond the edge. */
const SCROLL_SPEED = 0.9
const FULL_SPEED_AT = 30

interface Running {
  pointerId: number
  gesture: Gesture
  start: Pointer
  latest: Pointer
  /** The furthest it has been from its start, in CSS pixels. */
  reach: number
}

/** Runs the one gesture that is under way. */
export class GestureRunner {
  running: Running | undefined
  private scrollRequest: number | undefined

  constructor(private readonly context: EditorContext) {}

  start(pointerId: number, tool: ToolBehaviour, start: Pointer): void {
    const { attempt, signal, store } = this.context
    const wasReadOnly = store.state.readOnly
    attempt(() => {
      this.running = { pointerId, gesture: tool.press(this.context, start), start, latest: start, reach: 0 }
    })
    // A listener may have answered the press, before there was a gesture to stop.
    if (signal.aborted || (store.state.readOnly && !wasReadOnly)) this.interrupt()
  }

  move(pointer: Pointer): void {
    const { running, context } = this
    if (!running) return
    running.latest = pointer
    running.reach = Math.max(running.reach, distance(pointer.screen, running.start.screen))
    if (running.reach > SLIP[pointer.device]) context.store.set({ gesturing: true })
    if (!context.attempt(() => this.running?.gesture.move(pointer))) return this.interrupt()
    this.scrollAtEdge()
  }

  /** Moves again without the pointer having moved: the camera has, or a modifier key. */
  repeat(modifiers: Partial<Pointer> = {}): void {
    if (this.running)
      this.move({ ...rereadPointer(this.context.renderer, this.running.latest), ...modifiers })
  }

  end(): void {
    const running = this.release()
    if (running && !this.context.attempt(() => running.gesture.end(running.latest))) running.gesture.cancel()
    this.context.store.set({ gesturing: false })
  }

  cancel(): void {
    this.release()?.gesture.cancel()
    this.context.store.set({ gesturing: false })
  }

  /** For when something other than the user stops the gesture: ink is kept, and the rest is cancelled. */
  interrupt(): void {
    if (this.running?.gesture.isPrecious) this.end()
    else this.cancel()
  }

  private release(): Running | undefined {
    const { running } = this
    this.running = undefined
    if (this.scrollRequest !== undefined) this.context.window.cancelAnimationFrame(this.scrollRequest)
    this.scrollRequest = undefined
    return running
  }

  /** How fast the picture should slide, in CSS pixels a millisecond. */
  private scrollSpeed(): [x: number, y: number] | undefined {
    if (!this.running?.gesture.scrolls) return undefined
    const { x, y } = this.running.latest.screen
    const { width, height } = this.context.renderer.viewport
    const speed = (position: number, length: number): number =>
      SCROLL_SPEED * clamp((clamp(position, EDGE, length - EDGE) - position) / FULL_SPEED_AT, -1, 1)
    const [across, down] = [speed(x, width), speed(y, height)]
    return across !== 0 || down !== 0 ? [across, down] : undefined
  }

  private scrollAtEdge(): void {
    if (this.scrollRequest !== undefined || !this.scrollSpeed()) return
    const since = performance.now()
    this.scrollRequest = this.context.window.requestAnimationFrame(() => {
      this.scrollRequest = undefined
      const speed = this.scrollSpeed()
      const elapsed = clamp(performance.now() - since, 4, 50)
      // The camera's change repeats the move, which asks for the next frame.
      if (speed) this.context.view.panBy(speed[0] * elapsed, speed[1] * elapsed)
    })
  }
}
