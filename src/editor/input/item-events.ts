// The events that tell a host of clicks, hovering and wishes for a menu, and of where the pointer is.
import { centreOf } from '../../geometry/box.js'
import { clamp, distance } from '../../geometry/measure.js'
import type { EditorContext } from '../context.js'
import type { ItemEvent } from '../editor-api.js'
import { enteredGroup, withGroups } from '../selection/groups.js'
import { SLIP } from '../tools/click-or-drag.js'
import { readPointer, toolEventOf } from './pointer.js'
import type { Pointers } from './pointers.js'

/** As long as Android and iOS wait. */
const LONG_PRESS_MS = 500
const RIGHT_BUTTON = 2

/** A press that has not moved, and that no second finger has joined. */
interface Press {
  pointerId: number
  button: number
  at: ItemEvent
  timer?: ReturnType<typeof setTimeout>
}

export function listenForItemEvents(context: EditorContext, pointers: Pointers): void {
  const { events, renderer, root, selection, signal, store, typing, view, window } = context
  const { canvas } = renderer
  let press: Press | undefined
  let hovered: string | undefined

  const read = (event: MouseEvent): ItemEvent => {
    const { device, item, point, screen } = toolEventOf(context, readPointer(context, event))
    return { device, item, point, screen }
  }
  const forgetPress = (): void => {
    window.clearTimeout(press?.timer)
    press = undefined
  }
  const askForMenu = (at: ItemEvent): void => {
    const { item } = at
    forgetPress()
    pointers.cancel()
    typing.finish()
    if (!item || !selection.has(item.id))
      context.select(withGroups(selection, item ? [item] : [], enteredGroup(selection)))
    events.emit('contextmenu', at)
  }
  const hover = (at: ItemEvent): void => {
    if (at.item?.id === hovered) return
    hovered = at.item?.id
    events.emit('hover', at)
  }

  const onDown = (event: PointerEvent): void => {
    const isSecond = press !== undefined || store.state.gesturing || !event.isPrimary
    const wantsMenu = events.isHeard('contextmenu')
    forgetPress()
    if (isSecond || !(wantsMenu || events.isHeard('click'))) return
    const at = read(event)
    press = { pointerId: event.pointerId, button: event.button, at }
    // A pen that rests at the start of a stroke wants no menu.
    if (wantsMenu && at.device !== 'mouse' && pointers.tool.readOnly) {
      press.timer = window.setTimeout(() => askForMenu(at), LONG_PRESS_MS)
    }
  }
  const onMove = (event: PointerEvent): void => {
    const screen = context.screenMapper()(event)
    if (press?.pointerId === event.pointerId && distance(screen, press.at.screen) > SLIP[press.at.device])
      forgetPress()
    if (event.isPrimary) events.report({ point: renderer.toBoard(screen) })
    if (event.buttons === 0 && events.isHeard('hover')) hover(read(event))
  }
  const onUp = ({ pointerId }: PointerEvent): void => {
    if (press?.pointerId !== pointerId) return
    const { at, button } = press
    forgetPress()
    if (button === RIGHT_BUTTON && events.isHeard('contextmenu')) askForMenu(at)
    else if (button === 0 && pointers.tool.readOnly) events.emit('click', at)
  }
  const onLeave = (event: PointerEvent): void => {
    events.report({ point: undefined })
    if (hovered !== undefined) hover({ ...read(event), item: undefined })
  }
  const onMenu = (event: MouseEvent): void => {
    if (!events.isHeard('contextmenu') || (event.target !== root && event.target !== canvas)) return
    event.preventDefault()
    // On a Mac, Ctrl turns the left button into the right.
    if (press?.button === 0 && event.ctrlKey) askForMenu(press.at)
  }
  const onKey = (event: KeyboardEvent): void => {
    const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)
    if (!isMenuKey || event.target !== root || !events.isHeard('contextmenu')) return
    event.preventDefault()
    const box = selection.box()
    const { x, y } = box ? renderer.toScreen(centreOf(box)) : view.middle
    const screen = { x: clamp(x, 0, renderer.viewport.width), y: clamp(y, 0, renderer.viewport.height) }
    askForMenu({
      device: 'mouse',
      item: context.board.get(selection.ids.at(-1)!),
      point: renderer.toBoard(screen),
      screen,
    })
  }

  // The press is seen before the tool changes the selection, and the release after the tool has had it.
  canvas.addEventListener('pointerdown', onDown, { signal, capture: true })
  canvas.addEventListener('pointermove', onMove, { signal })
  canvas.addEventListener('pointerup', onUp, { signal })
  canvas.addEventListener('pointercancel', forgetPress, { signal })
  canvas.addEventListener('pointerleave', onLeave, { signal })
  root.addEventListener('contextmenu', onMenu, { signal })
  root.addEventListener('keydown', onKey, { signal })
  signal.addEventListener('abort', forgetPress, { once: true })
}
