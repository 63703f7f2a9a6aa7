import { boxOf } from '../../board/place.js'
import type { Item } from '../../kinds/item.js'
import { covers } from '../box-points.js'
import { isBackdropFor, noteAround, startNote } from '../commands/new-notes.js'
import type { EditorContext } from '../context.js'
import { TargetClicks } from '../markdown/target-clicks.js'
import { enteredGroup, enterGroup, withGroups } from '../selection/groups.js'
import {
  boxHandleAt,
  boxOnScreen,
  cursorOf,
  isResizable,
  kindHandleAt,
  type BoxHandle,
} from '../selection/handles.js'
import { itemAt } from '../selection/picking.js'
import type { Gesture, ToolDefinition, ToolEvent } from '../tool-api.js'
import { clickOrDrag } from './click-or-drag.js'
import { drag } from './drag.js'
import { pan } from './hand.js'
import { recorded } from './recorded.js'
import { resize, rotate } from './resize.js'
import { lasso, marquee } from './sweep.js'

/** The selection can be taken by the space within its box too, unless it is one sheet with true edges of its own. */
function isWithinBox(context: EditorContext, { screen }: ToolEvent): boolean {
  const { renderer, selection } = context
  const box = selection.unlocked.length > 0 && isResizable(context) && selection.box()
  return (
    Boolean(box) &&
    selection.sole()?.marks !== 'paper' &&
    covers(boxOnScreen(selection.box()!, renderer.camera), screen)
  )
}

function pressItem(context: EditorContext, start: ToolEvent, item: Item): Gesture {
  const { selection, store } = context
  const before = selection.ids
  const ids = withGroups(selection, [item], enteredGroup(selection))
  const wasSelected = selection.has(item.id)
  const adds = start.shift || start.command
  if (!wasSelected) selection.set(adds ? [...before, ...ids] : ids)
  return clickOrDrag(start, {
    click() {
      if (!wasSelected) return
      const taken = new Set(ids)
      if (adds) selection.set(before.filter((id) => !taken.has(id)))
      // A click on the ink of a note that is selected already goes in to that ink.
      else
        selection.set(before.length === 1 ? [(itemAt(context, start.point, start.device) ?? item).id] : ids)
    },
    // A program may have removed or locked the selection since the press.
    drag: () => (store.state.readOnly || selection.unlocked.length === 0 ? pan : drag)(context, start),
    cancel: () => selection.set(before),
  })
}

/** A click beside the words keeps typing going, and a drag takes the item. */
function pressTypedItem(context: EditorContext, start: ToolEvent): Gesture {
  return clickOrDrag(start, {
    drag() {
      context.typing.finish()
      // A label with no words has just gone.
      return context.selection.unlocked.length > 0 ? drag(context, start) : {}
    },
  })
}

function pressBoxHandle(context: EditorContext, start: ToolEvent, handle: BoxHandle): Gesture {
  return clickOrDrag(start, {
    drag() {
      // A program may have removed the selection since the press.
      if (!context.selection.box()) return marquee(context, start)
      return handle === 'rotate' ? rotate(context, start) : resize(context, start, handle)
    },
  })
}

/** For a press on the bare board, or on an item that a drag does not take. */
function pressBeside(context: EditorContext, start: ToolEvent, name: 'select' | 'lasso'): Gesture {
  const { options, selection, store } = context
  const { alt, device, item, shift } = start
  const drags = !shift && !store.state.readOnly && isWithinBox(context, start)
  const sweep = name === 'lasso' || alt ? lasso : device === 'touch' && options.fingerPans ? pan : marquee
  return clickOrDrag(start, {
    click() {
      const ids = withGroups(selection, item ? [item] : [], enteredGroup(selection))
      selection.set([...(shift ? selection.ids : []), ...ids])
    },
    drag: () => (drags && selection.box() ? drag : sweep)(context, start),
  })
}

/** The select and lasso tools differ only in what a drag does that starts away from the selection. */
export function selectTool(context: EditorContext, name: 'select' | 'lasso'): ToolDefinition {
  const { editor, history, overlay, selection, store, typing } = context
  const targets = new TargetClicks(context)
  return {
    name,
    readOnly: true,
    cursor(event) {
      const [handle, boxHandle] = event ? [kindHandleAt(context, event), boxHandleAt(context, event)] : []
      if (handle) return handle.cursor ?? 'pointer'
      if (boxHandle) return cursorOf(boxHandle, selection.box()!.rotation)
      if (event && targets.actionAt(event)) return 'pointer'
      return name === 'lasso' ? 'crosshair' : 'default'
    },

    down(start) {
      const [handle, boxHandle] = [kindHandleAt(context, start), boxHandleAt(context, start)]
      if (handle) {
        // The other handles would only be in the way, except in an open item.
        overlay.show({ hidesSelection: !selection.isOpen })
        return recorded(history, () => handle.down(start))
      }
      if (boxHandle) return pressBoxHandle(context, start, boxHandle)
      const { item } = start
      if (item && item.id === store.state.editing) return pressTypedItem(context, start)
      typing.finish()
      const useTarget = targets.press(start)
      // A locked item is often a backdrop, and a drag across it is for what lies on it.
      const isTaken = item && !item.locked && (name === 'select' || selection.has(item.id))
      const press = (): Gesture =>
        isTaken ? pressItem(context, start, item) : pressBeside(context, start, name)
      return useTarget ? clickOrDrag(start, { click: useTarget, drag: press }) : press()
    },

    doubleClick(event) {
      const { item, point } = event
      if (targets.isOnTick(event)) return
      if (event.shift || event.command || (item && enterGroup(selection, item)) || store.state.readOnly)
        return
      const handle = kindHandleAt(context, event)
      if (handle?.doubleClick) return history.record(() => handle.doubleClick!(event))
      if (!item || item.locked) {
        const note = noteAround(context, point)
        const isFree = !item || isBackdropFor(note, boxOf(context.index.get(item.id)!))
        if (isFree && !handle && !boxHandleAt(context, event)) startNote(context, note)
        return
      }
      // The second click on a note's ink has selected that ink.
      const { note, marks } = context.index.get(item.id)!
      const { id } = note && marks === 'ink' ? note : item
      if (id === store.state.editing) return
      selection.set([id])
      editor.run(editor.canRun('openItem') ? 'openItem' : 'editText')
    },
  }
}
