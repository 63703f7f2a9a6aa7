import type { Point } from '../../index.js'
import { possibleCommand } from '../commands.js'
import type { AppContext } from '../context.js'
import { showPlace } from '../places/show-place.js'
import { attach, element } from '../ui/element.js'
import { placeAt } from '../ui/place.js'
import { focusFirst } from '../ui/popover.js'

/** What the menu offers on items, and on the bare board, a group to a row. */
const ON_ITEMS = [
  ['editText', 'cut', 'copy', 'paste', 'duplicate'],
  ['bringToFront', 'sendToBack'],
  ['group', 'ungroup', 'lock', 'unlock', 'editLink', 'openLink'],
] as const
const ON_BOARD = ['paste', 'selectAll', 'zoomToFit'] as const

/** The menu for a right click, a long press and the Menu key. */
export function contextMenu(app: AppContext): void {
  const { add, editor, places, root, signal, window, words } = app
  let isOnItem = false
  const onItem = (isWanted: boolean, name: string, group: number): void =>
    void add('contextMenu', {
      ...possibleCommand(app, name, group),
      when: () => isOnItem === isWanted && editor.canRun(name),
    })
  ON_ITEMS.forEach((names, row) => names.forEach((name) => onItem(true, name, 10 * (row + 1))))
  onItem(true, 'delete', 90)
  for (const name of ON_BOARD) onItem(false, name, 10)

  // Manual, since the browser would close any other when the button or finger that opened it is lifted.
  const menu = element('div', {
    class: 'panel popover menu',
    popover: 'manual',
    role: 'group',
    'aria-label': words.contextMenu,
  })
  attach(app, menu)
  const update = showPlace(app, 'contextMenu', menu, 'menu')
  const isOpen = (): boolean => menu.matches(':popover-open')
  const close = (): void => void (isOpen() && menu.hidePopover())

  function open({ x, y }: Point): void {
    if (!update()) return close()
    const { left, top, width } = root.getBoundingClientRect()
    // The page may have scaled the app.
    const scale = width / root.offsetWidth
    if (!isOpen()) menu.showPopover()
    placeAt(menu, { x: left + scale * x, y: top + scale * y })
    // After the press, which gives the focus to the editor.
    requestAnimationFrame(() => focusFirst(menu))
  }

  editor.on('contextmenu', ({ item, screen }) => {
    isOnItem = item !== undefined
    open(screen)
  })
  places.onRefresh(() => isOpen() && update())
  editor.renderer.subscribe('camera', close)
  window.addEventListener('pointerdown', (event) => event.composedPath().includes(menu) || close(), {
    capture: true,
    signal,
  })
  menu.addEventListener('keydown', ({ key }) => key === 'Tab' && close())
  menu.addEventListener('contextmenu', (event) => event.preventDefault())
  // Before the entry runs, which may need the editor to have the focus.
  menu.addEventListener('beforetoggle', ({ newState }) => newState === 'closed' && editor.focus())
}
