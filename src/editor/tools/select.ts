import type { Item } from '../../kinds/item.js'
import { boardToBox } from '../../geometry/box.js'
import type { EditorContext } from '../context.js'
import { cursorOf, frameOnScreen, handleAt, type Handle } from '../handles.js'
import { noteAround, startNote } from '../new-notes.js'
import { drag } from './drag.js'
import { clickOrDrag, type Gesture, type Pointer, type ToolBehaviour } from './gesture.js'
import { handTool } from './hand.js'
import { lasso } from './lasso.js'
import { marquee } from './marquee.js'
import { resize } from './resize.js'
import { rotate } from './rotate.js'

/** How near a press must come to ink or paper, in CSS pixels. */
const TOLERANCE = { mouse: 4, pen: 5, touch: 10 } as const

function itemUnder({ board, renderer }: EditorContext, pointer: Pointer): Item | undefined {
  const near = board.hitPoint(pointer.board, TOLERANCE[pointer.device] / renderer.camera.zoom)
  // Thin ink needs the tolerance. A note gives way to whatever the pointer is really on.
  return near?.type === 'note' ? (board.hitPoint(pointer.board) ?? near) : near
}

function handleUnder({ renderer, selection, store }: EditorContext, pointer: Pointer): Handle | undefined {
  const frame = store.state.readOnly || store.state.editing !== undefined ? undefined : selection.frame()
  return frame && handleAt(frameOnScreen(frame, renderer.camera), pointer.screen, pointer.device)
}

/** Several items, or a stroke, can be taken by the space within their frame too. */
function isWithinFrame({ renderer, selection }: EditorContext, pointer: Pointer): boolean {
  const frame = selection.soleNote() ? undefined : selection.frame()
  if (!frame) return false
  const onScreen = frameOnScreen(frame, renderer.camera)
  const { x, y } = boardToBox(onScreen, pointer.screen)
  return x >= 0 && y >= 0 && x <= onScreen.width && y <= onScreen.height
}

/** What a press on an item takes hold of. Ink on a note stands for that note, until the ink itself is selected. */
function heldId({ selection }: EditorContext, item: Item): string {
  return item.type === 'stroke' && !selection.has(item.id) ? (item.noteId ?? item.id) : item.id
}

function pressItem(context: EditorContext, start: Pointer, item: Item): Gesture {
  const { selection, store } = context
  const before = selection.ids
  const id = heldId(context, item)
  const wasSelected = selection.has(id)
  const adds = start.shift || start.command
  if (!wasSelected) selection.set(adds ? [...before, id] : [id])
  return clickOrDrag(start, {
    click() {
      if (!wasSelected) return
      // A click on the ink of a note that is selected already goes in to that ink.
      selection.set(adds ? before.filter((other) => other !== id) : [before.length === 1 ? item.id : id])
    },
    drag: () => (store.state.readOnly ? handTool.press(context, start) : drag(context, start)),
    cancel: () => selection.set(before),
  })
}

/** A click beside the words keeps typing going, and a drag takes the note. */
function pressTypedNote(context: EditorContext, start: Pointer): Gesture {
  return clickOrDrag(start, {
    drag() {
      context.typing.finish()
      return drag(context, start)
    },
  })
}

function pressHandle(context: EditorContext, start: Pointer, handle: Handle): Gesture {
  return clickOrDrag(start, {
    drag() {
      // A program may have removed the selection since the press.
      if (!context.selection.frame()) return marquee(context, start)
      return handle === 'rotate' ? rotate(context, start) : resize(context, start, handle)
    },
  })
}

/** The select and lasso tools differ only in what a drag does that starts away from the selection. */
export function selectTool(name: 'select' | 'lasso'): ToolBehaviour {
  return {
    cursor(context, pointer) {
      const handle = pointer && handleUnder(context, pointer)
      if (handle) return cursorOf(handle, context.selection.frame()!.rotation)
      return name === 'lasso' ? 'crosshair' : 'default'
    },

    press(context, start) {
      const { selection, store, typing } = context
      const handle = handleUnder(context, start)
      if (handle) return pressHandle(context, start, handle)
      const item = itemUnder(context, start)
      if (item && heldId(context, item) === store.state.editing) return pressTypedNote(context, start)
      typing.finish()
      if (item && (name === 'select' || selection.has(heldId(context, item)))) {
        return pressItem(context, start, item)
      }
      const drags = !start.shift && !store.state.readOnly && isWithinFrame(context, start)
      const sweep = name === 'lasso' || start.alt ? lasso : marquee
      return clickOrDrag(start, {
        click: () =>
          selection.set([...(start.shift ? selection.ids : []), ...(item ? [heldId(context, item)] : [])]),
        drag: () => (drags ? drag : sweep)(context, start),
      })
    },

    doublePress(context, pointer) {
      if (context.store.state.readOnly || pointer.shift || pointer.command) return
      const item = itemUnder(context, pointer)
      if (!item) {
        if (!handleUnder(context, pointer)) startNote(context, noteAround(context, pointer.board))
        return
      }
      const noteId = item.type === 'note' ? item.id : item.noteId
      if (noteId !== undefined && noteId !== context.store.state.editing) context.typing.start(noteId)
    },
  }
}
