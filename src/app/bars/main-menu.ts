import * as icons from 'lucide'
import { command, minimapSwitch } from '../commands.js'
import type { AppContext } from '../context.js'
import { clearBoard } from '../boards/clear-board.js'

/** The menu's button, and the entries that belong to no other part. */
export function mainMenu(app: AppContext): void {
  const { add, board, editor, options, preferences, words } = app
  add('main', { name: 'menu', label: words.menu, icon: icons.Menu, opens: 'menu' })
  add('corner', command(app, 'find'))

  for (const name of ['find', 'paste', 'selectAll'] as const) add('menu', command(app, name, { group: 30 }))
  add('menu', {
    name: 'clear',
    label: words.clearBoard,
    icon: icons.BrushCleaning,
    group: 30,
    run: () => void clearBoard(app),
    when: () => !editor.state.readOnly,
    available: () => board.size > 0,
  })

  let grid = options.grid ?? Boolean(preferences.current.grid)
  add('menu', {
    name: 'grid',
    label: words.dotGrid,
    icon: icons.Grip,
    group: 70,
    checked: () => grid,
    run() {
      editor.renderer.setGrid((grid = !grid))
      preferences.set({ grid })
    },
  })
  add('menu', minimapSwitch(app, 70))
  add('menu', command(app, 'toggleSnap', { group: 70, checked: () => editor.state.snap }))
  for (const name of ['minimap', 'snap'] as const) {
    let isOn = editor.state[name]
    editor.subscribe((state) => state[name] !== isOn && preferences.set({ [name]: (isOn = state[name]) }))
  }
}
