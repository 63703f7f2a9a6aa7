import { distance } from '../../geometry/measure.js'
import type { Gesture, ToolEvent } from '../tool-api.js'

/** How far a pointer may slip in a click, in CSS pixels. */
export const SLIP = { mouse: 3, pen: 5, touch: 8 } as const

/** A gesture with those handlers, which scrolls, keeps work and has a cursor as another one does. */
export function standInFor(other: () => Gesture | undefined, handlers: Gesture): Gesture {
  return {
    ...handlers,
    get scrolls() {
      return other()?.scrolls
    },
    get keepsWork() {
      return other()?.keepsWork
    },
    get cursor() {
      return other()?.cursor
    },
  }
}

/** A press that becomes the gesture `drag()` once it has moved, and is a click if it never does. */
export function clickOrDrag(
  start: ToolEvent,
  { click, drag, cancel }: { click?(event: ToolEvent): void; drag(): Gesture; cancel?(): void },
): Gesture {
  let dragging: Gesture | undefined
  return standInFor(() => dragging, {
    move(event) {
      if (distance(event.screen, start.screen) > SLIP[start.device]) dragging ??= drag()
      dragging?.move?.(event)
    },
    up(event) {
      if (dragging) dragging.up?.(event)
      else click?.(event)
    },
    cancel() {
      dragging?.cancel?.()
      cancel?.()
    },
  })
}
