import { clamp, distance } from '../../geometry/measure.js'
import type { EditorContext } from '../context.js'
import { FrameTask } from '../overlay/frame-task.js'
import type { Gesture, ToolDefinition } from '../tool-api.js'
import { SLIP } from '../tools/click-or-drag.js'
import { recorded } from '../tools/recorded.js'
import { rereadPointer, toolEventOf, type Pointer } from './pointer.js'

/** The view scrolls when a drag is this near its edge, in CSS pixels. */
const EDGE = 10
/** In CSS pixels a millisecond, reached at `FULL_SPEED_AT` pixels into that margin and beyond the edge. */
const SCROLL_SPEED = 0.9
const FULL_SPEED_AT = 30

interface Running {
  pointerId: number
  gesture: Gesture
  /** The key of its undo step. */
  step: object
  start: Pointer
  latest: Pointer
  /** The furthest it has been from its start, in CSS pixels. */
  reach: number
}

/** Runs the one gesture that is under way, as one undo step. */
export class GestureRunner {
  running: Running | undefined
  private readonly scrolling: FrameTask
  private scrolledAt: number | undefined

  constructor(private readonly context: EditorContext) {
    this.scrolling = new FrameTask(context, () => this.scroll())
  }

  start(pointerId: number, tool: ToolDefinition, start: Pointer): void {
    const { history, signal, store } = this.context
    const wasReadOnly = store.state.readOnly
    const step = {}
    const down = (): Gesture | void => tool.down(toolEventOf(this.context, start))
    this.call(step, () => {
      const gesture = tool.readOnly ? (down() ?? {}) : recorded(history, down)
      this.running = { pointerId, gesture, step, start, latest: start, reach: 0 }
    })
    // A listener may have answered the press, before there was a gesture to stop.
    if (!this.running || signal.aborted || (store.state.readOnly && !wasReadOnly)) this.interrupt()
  }

  move(pointer: Pointer): void {
    const { running, context } = this
    if (!running) return
    running.latest = pointer
    running.reach = Math.max(running.reach, distance(pointer.screen, running.start.screen))
    if (running.reach > SLIP[pointer.device]) context.store.set({ gesturing: true })
    if (!this.call(running.step, () => this.running?.gesture.move?.(toolEventOf(context, pointer))))
      return this.interrupt()
    if (!this.scrollSpeed()) return
    this.scrolledAt ??= performance.now()
    this.scrolling.request()
  }

  /** Moves again without the pointer having moved: the camera has, or a modifier key. */
  repeat(modifiers: Partial<Pointer> = {}): void {
    if (this.running)
      this.move({ ...rereadPointer(this.context.renderer, this.running.latest), ...modifiers })
  }

  doubleClick(tool: ToolDefinition, pointer: Pointer): void {
    const act = (): void => void tool.doubleClick?.(toolEventOf(this.context, pointer))
    this.call({}, tool.readOnly ? act : () => this.context.history.record(act))
  }

  end(): void {
    this.stop(({ gesture, latest, step }) =>
      this.call(step, () => gesture.up?.(toolEventOf(this.context, latest))),
    )
  }

  cancel(): void {
    this.stop(() => false)
  }

  /** For when something other than the user stops the gesture: ink is kept, and the rest is cancelled. */
  interrupt(): void {
    if (this.running?.gesture.keepsWork) this.end()
    else this.cancel()
  }

  /** Runs a tool's handler. Returns false if what it did was refused. */
  private call(step: object, handler: () => void): boolean {
    const { attempt, history, store } = this.context
    return store.hold(() => attempt(() => history.within(step, handler)))
  }

  /** The gesture is taken back unless `finish` returns true. */
  private stop(finish: (running: Running) => boolean): void {
    const { history, overlay, store } = this.context
    const { running } = this
    this.running = undefined
    this.scrolledAt = undefined
    this.scrolling.cancel()
    try {
      if (!running || finish(running)) return
      running.gesture.cancel?.()
      history.cancel(running.step)
    } finally {
      overlay.endGesture()
      store.set({ gesturing: false })
    }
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

  private scroll(): void {
    const speed = this.scrollSpeed()
    const elapsed = clamp(performance.now() - this.scrolledAt!, 4, 50)
    this.scrolledAt = undefined
    // The camera's change repeats the move, which asks for the next frame.
    if (speed) this.context.view.panBy(speed[0] * elapsed, speed[1] * elapsed)
  }
}
