import { boundsOfCorners } from '../../geometry/bounds.js'
import type { Renderer } from '../../render/renderer.js'
import type { EditorContext } from '../context.js'
import { heldFor, itemAt } from '../selection/picking.js'
import { snapper } from '../snapping/snapper.js'
import type { ToolEvent } from '../tool-api.js'

/** What a DOM event says. */
export type Pointer = Pick<ToolEvent, 'device' | 'screen' | 'point' | 'samples' | 'shift' | 'alt' | 'command'>

type Modifiers = Pick<MouseEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>

export function modifiersOf(event: Modifiers): Pick<Pointer, 'shift' | 'alt' | 'command'> {
  return { shift: event.shiftKey, alt: event.altKey, command: event.ctrlKey || event.metaKey }
}

export function readPointer(
  { renderer, screenMapper }: EditorContext,
  event: MouseEvent & Partial<PointerEvent>,
): Pointer {
  const device = event.pointerType === 'pen' || event.pointerType === 'touch' ? event.pointerType : 'mouse'
  const toScreen = screenMapper()
  // The browser sends one move a frame, with the samples between inside it. Insecure pages lack the method.
  const coalesced = event.getCoalescedEvents?.() ?? []
  const samples = (coalesced.length > 0 ? coalesced : [event]).map((sample) => ({
    ...renderer.toBoard(toScreen(sample)),
    pressure: device === 'pen' ? sample.pressure : undefined,
  }))
  const screen = toScreen(event)
  return { device, screen, point: renderer.toBoard(screen), samples, ...modifiersOf(event) }
}

/** The same pointer on the same pixel, under the camera as it is now. */
export function rereadPointer(renderer: Renderer, pointer: Pointer): Pointer {
  const point = renderer.toBoard(pointer.screen)
  return { ...pointer, point, samples: [{ ...point, pressure: pointer.samples.at(-1)?.pressure }] }
}

/** The item is looked for only if it is asked for, and then once. */
export function toolEventOf(context: EditorContext, pointer: Pointer): ToolEvent {
  const { styles, tool } = context.store.state
  let found: Pick<ToolEvent, 'item'> | undefined
  return {
    ...pointer,
    editor: context.editor,
    style: (styles[tool] ?? {}) as ToolEvent['style'],
    get item() {
      return (found ??= { item: heldFor(context, itemAt(context, pointer.point, pointer.device)) }).item
    },
    snap(point, exceptIds = []) {
      const { x, y } = snapper(context, exceptIds)(boundsOfCorners(point, point), pointer)
      return { x: point.x + x, y: point.y + y }
    },
  }
}
