import type { Point } from '../../geometry/bounds.js'
import type { Camera } from '../../geometry/camera.js'
import { distance } from '../../geometry/measure.js'
import type { EditorContext } from '../context.js'
import type { ToolDefinition } from '../tool-api.js'
import { SLIP } from '../tools/click-or-drag.js'
import { GestureRunner } from './gesture-runner.js'
import { isPageScrolling } from './page-scrolling.js'
import { pinch } from './pinch.js'
import { readPointer, toolEventOf, type Pointer } from './pointer.js'

/** A touch this soon after the pen was last seen is the hand that holds it. */
const PALM_MS = 250
const DOUBLE_TAP_MS = 400
// In CSS pixels.
const DOUBLE_TAP_DISTANCE = 24
/** A finger that has drawn this far was not the first of two coming down to pinch. */
const MEANT_STROKE = 80
const ERASER_BUTTON = 5
/** For each `event.button`, its bit in `event.buttons`. */
const BUTTON_BITS = [1, 4, 2, 8, 16, 32]

/** Decides what each mouse, finger and pen on the canvas means: a tool's gesture, a pinch, or a resting palm. */
export class Pointers {
  readonly runner: GestureRunner
  /** Where the mouse or pen is, while it is over the canvas. */
  hover: Pointer | undefined
  private isSpaceHeld = false
  /** The fingers that count, by pointer id, as screen points. A palm is not among them. */
  private readonly fingers = new Map<number, Point>()
  private followFingers: ((fingers: Point[]) => void) | undefined
  private cameraBeforeTouch: Camera | undefined
  /** Once a pen has been seen with a tool that edits, fingers only move the view, until a tool is chosen again. */
  private isPenInUse = false
  private penSeenAt = -Infinity
  private lastDevice: Pointer['device'] = 'mouse'
  private lastTap: { screen: Point; time: number } | undefined
  /** Clicks in a row that went to a tool with a double-click action. */
  private clicks = 0
  /** The bit of the button that started the gesture. It is 0 if a script made the event, and left `buttons` out. */
  private heldButton = 0

  constructor(
    private readonly context: EditorContext,
    private readonly tools: ReadonlyMap<string, ToolDefinition>,
  ) {
    const { renderer, signal } = context
    const { canvas } = renderer
    this.runner = new GestureRunner(context)
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => {
      const listen = (event: HTMLElementEventMap[Type]): void => {
        listener(event)
        this.showCursor()
      }
      canvas.addEventListener(type, listen, { signal, passive: false })
    }
    on('pointerdown', (event) => this.press(event))
    on('pointermove', (event) => this.move(event))
    on('pointerup', (event) => this.release(event))
    on('pointercancel', (event) => this.lose(event))
    on('lostpointercapture', (event) => this.lose(event))
    on('pointerleave', () => (this.hover = undefined))
    on('dblclick', (event) => {
      if (this.lastDevice === 'mouse' && this.clicks >= 2) this.doublePress(readPointer(context, event))
    })
    // Left to the browser, these take the focus from a new text field, scroll, paste, or open a menu.
    // A flick also starts a fling in Chrome, whatever `touch-action` says, and the next tap would only stop that.
    for (const type of [
      'mousedown',
      'mouseup',
      'auxclick',
      'touchmove',
      'touchend',
      'contextmenu',
    ] as const) {
      on(type, (event) => {
        const isHistoryButton = 'button' in event && event.button > 2
        if (event.cancelable && !isHistoryButton && !isPageScrolling(context)) event.preventDefault()
      })
    }
  }

  /** The tool that the user has chosen. */
  get tool(): ToolDefinition {
    return this.tools.get(this.context.store.state.tool)!
  }

  get isBusy(): boolean {
    return this.runner.running !== undefined || this.followFingers !== undefined
  }

  get isTouched(): boolean {
    return this.fingers.size > 0
  }

  holdSpace(isHeld: boolean): void {
    this.isSpaceHeld = isHeld
    this.showCursor()
  }

  letFingersDraw(): void {
    this.isPenInUse = false
  }

  /** Takes back the gesture under way. Pointers that are still down do nothing until they are pressed again. */
  cancel(): void {
    if (this.followFingers && this.cameraBeforeTouch) this.context.view.jumpTo(this.cameraBeforeTouch)
    this.dropFingers()
    this.showCursor()
  }

  private dropFingers(): void {
    this.runner.cancel()
    this.fingers.clear()
    this.followFingers = undefined
  }

  showCursor(): void {
    const { context, hover } = this
    const { cursor = 'crosshair' } = this.isSpaceHeld ? this.tools.get('hand')! : this.tool
    context.renderer.canvas.style.cursor =
      this.runner.running?.gesture.cursor ??
      (typeof cursor === 'string' ? cursor : cursor(hover && toolEventOf(context, hover)))
  }

  private toolFor({ button }: PointerEvent, { device }: Pointer): ToolDefinition | undefined {
    if (button === ERASER_BUTTON)
      return this.context.store.state.readOnly ? undefined : this.tools.get('eraser')
    if (button > 2) return undefined
    const pans =
      button > 0 || this.isSpaceHeld || (device === 'touch' && this.isPenInUse && !this.tool.readOnly)
    return pans ? this.tools.get('hand') : this.tool
  }

  private press(event: PointerEvent): void {
    const { renderer, root, store, view } = this.context
    // Whatever touched before a pen was the hand coming down. This may move the camera back, so it comes first.
    if (event.pointerType === 'pen' && this.isTouched) this.cancel()
    const pointer = readPointer(this.context, event)
    const { device } = pointer
    const tool = this.toolFor(event, pointer)
    if (!tool || (device === 'touch' && isPageScrolling(this.context))) return
    if (device === 'pen') this.seePen(event)
    if (device === 'touch' && this.isPenInUse && event.timeStamp - this.penSeenAt < PALM_MS) return
    // The same pointer pressed twice, or a second first finger, means that a release never came.
    if (this.runner.running?.pointerId === event.pointerId) this.runner.interrupt()
    if (device === 'touch' && event.isPrimary && this.isTouched) this.dropFingers()
    if (this.isBusy && !(device === 'touch' && this.isTouched)) return

    view.stop()
    // The select tool decides whether a press ends typing, and a pan never does.
    if (store.state.editing === undefined || tool.name === 'eraser') root.focus({ preventScroll: true })
    this.lastDevice = device
    capture(renderer.canvas, event.pointerId)
    if (device === 'touch') {
      if (!this.isTouched) this.cameraBeforeTouch = renderer.camera
      this.fingers.set(event.pointerId, pointer.screen)
      if (this.fingers.size > 1 || tool.name === 'hand') return this.startPinch()
    }
    this.clicks = tool.doubleClick ? this.clicks + 1 : 0
    this.heldButton = event.buttons & BUTTON_BITS[event.button]
    this.runner.start(event.pointerId, tool, pointer)
  }

  /** A pen that hovers counts too, since the hand comes down before it does. */
  private seePen({ timeStamp }: PointerEvent): void {
    this.isPenInUse = !this.tool.readOnly
    this.penSeenAt = timeStamp
  }

  private startPinch(): void {
    if ((this.runner.running?.reach ?? 0) > MEANT_STROKE) this.runner.interrupt()
    else if (this.runner.running) this.runner.cancel()
    this.lastTap = undefined
    this.followFingers = this.isTouched ? pinch(this.context, [...this.fingers.values()]) : undefined
    this.context.store.set({ gesturing: this.isTouched })
  }

  private move(event: PointerEvent): void {
    const pointer = readPointer(this.context, event)
    if (pointer.device === 'pen') this.seePen(event)
    if (pointer.device !== 'touch') this.hover = pointer
    if (this.fingers.has(event.pointerId)) {
      this.fingers.set(event.pointerId, pointer.screen)
      this.followFingers?.([...this.fingers.values()])
    }
    if (this.runner.running?.pointerId !== event.pointerId) return
    // A pen's barrel button takes the place of its tip in `buttons`.
    const isHeld = event.buttons & this.heldButton || (pointer.device === 'pen' && event.pressure > 0)
    if (isHeld || this.heldButton === 0) this.runner.move(pointer)
    // While another button is down, a release comes as a move. Otherwise it was missed, somewhere before here.
    else if (BUTTON_BITS[event.button] === this.heldButton) this.release(event)
    else this.runner.end()
  }

  private release(event: PointerEvent): void {
    const pointer = readPointer(this.context, event)
    if (pointer.device === 'pen') this.penSeenAt = event.timeStamp
    if (this.fingers.delete(event.pointerId) && this.followFingers) return this.startPinch()
    const { running } = this.runner
    if (running?.pointerId !== event.pointerId) return
    if (distance(pointer.screen, running.latest.screen) > 0) {
      // A pen that has left the glass reports no pressure.
      const { pressure } = running.latest.samples.at(-1)!
      this.runner.move({ ...pointer, shift: running.latest.shift, samples: [{ ...pointer.point, pressure }] })
    }
    this.runner.end()
    if (running.reach > SLIP[pointer.device]) this.clicks = 0
    if (pointer.device !== 'mouse') this.countTap(pointer, event.timeStamp)
  }

  /** Browsers differ on `dblclick` from a finger or a pen, so those are counted here. */
  private countTap(pointer: Pointer, time: number): void {
    const last = this.lastTap
    this.lastTap = this.clicks > 0 ? { screen: pointer.screen, time } : undefined
    if (!last || this.clicks < 2 || time - last.time > DOUBLE_TAP_MS) return
    if (distance(last.screen, pointer.screen) <= DOUBLE_TAP_DISTANCE) this.doublePress(pointer)
  }

  private doublePress(pointer: Pointer): void {
    this.clicks = 0
    this.runner.doubleClick(this.tool, pointer)
  }

  private lose({ pointerId, pointerType }: PointerEvent): void {
    if (this.fingers.delete(pointerId) && this.followFingers) return this.startPinch()
    if (this.runner.running?.pointerId !== pointerId) return
    // The system cancels a touch that it has found to be a palm.
    if (pointerType === 'touch') this.runner.cancel()
    else this.runner.interrupt()
  }
}

function capture(element: Element, pointerId: number): void {
  try {
    element.setPointerCapture(pointerId)
  } catch {
    // The pointer is gone already, or a script made the event.
  }
}
