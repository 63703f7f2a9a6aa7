import * as icons from 'lucide'
import type { Ruling } from '../../index.js'
import { command, minimapSwitch } from '../commands.js'
import type { AppContext } from '../context.js'
import { clearBoard } from '../boards/clear-board.js'
import { gridOf } from '../theme.js'
import { rulings } from '../ui/rulings.js'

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

  let grid: Ruling | undefined = gridOf(options.grid ?? preferences.current.grid) || undefined
  const grids = rulings(words, words.boardRuling, (ruling) => {
    editor.renderer.setGrid((grid = ruling) ?? false)
    preferences.set({ grid: grid ?? false })
  })
  add('menu', { name: 'grid', element: grids.element, group: 70, refresh: () => grids.show(grid) })
  add('menu', minimapSwitch(app, 70))
  add('menu', command(app, 'toggleSnap', { group: 70, checked: () => editor.state.snap }))
  for (const name of ['minimap', 'snap'] as const) {
    let isOn = editor.state[name]
    editor.subscribe((state) => state[name] !== isOn && preferences.set({ [name]: (isOn = state[name]) }))
  }
}
