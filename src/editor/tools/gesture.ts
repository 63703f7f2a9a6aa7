import type { Point } from '../../geometry/bounds.js'
import type { EditorContext } from '../context.js'
import { distance } from '../frame.js'

/** A board point that the pointer passed. Only a pen has a pressure. */
export interface Sample extends Point {
  pressure: number | undefined
}

/** Where a pointer is, and what is held down with it. */
export interface Pointer {
  device: 'mouse' | 'pen' | 'touch'
  /** CSS pixels from the canvas's top-left. */
  screen: Point
  board: Point
  /** The way here since the last call, this point included. */
  samples: Sample[]
  shift: boolean
  alt: boolean
  /** Ctrl or ⌘. */
  command: boolean
}

/** From a press to its release. `move` is also called when a modifier key or the camera changes. */
export interface Gesture {
  move(pointer: Pointer): void
  /** Keeps the result, as one undo step. */
  end(pointer: Pointer): void
  /** Leaves all as it was before the press. */
  cancel(): void
  /** The view scrolls while this gesture is held at its edge. */
  readonly scrolls?: boolean
  /** Work would be lost by cancelling it, so it ends instead when the system takes the pointer away. */
  readonly isPrecious?: boolean
  readonly cursor?: string
}

export interface ToolBehaviour {
  press(context: EditorContext, pointer: Pointer): Gesture
  doublePress?(context: EditorContext, pointer: Pointer): void
  /** The CSS cursor while nothing is pressed. */
  cursor(context: EditorContext, pointer: Pointer | undefined): string
}

/** How far a pointer may slip in a click, in CSS pixels. */
export const SLIP = { mouse: 3, pen: 5, touch: 8 } as const

/** A press that becomes the gesture `drag()` once it has moved, and is a click if it never does. */
export function clickOrDrag(
  start: Pointer,
  { click, drag, cancel }: { click?(): void; drag(): Gesture; cancel?(): void },
): Gesture {
  let dragging: Gesture | undefined
  return {
    move(pointer) {
      if (distance(pointer.screen, start.screen) > SLIP[start.device]) dragging ??= drag()
      dragging?.move(pointer)
    },
    end(pointer) {
      if (dragging) dragging.end(pointer)
      else click?.()
    },
    cancel() {
      dragging?.cancel()
      cancel?.()
    },
    get scrolls() {
      return dragging?.scrolls
    },
    get cursor() {
      return dragging?.cursor
    },
  }
}
