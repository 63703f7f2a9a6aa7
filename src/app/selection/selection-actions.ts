// What can be done to the selection, apart from styling it.
import * as icons from 'lucide'
import type { Note } from '../../index.js'
import { possibleCommand } from '../commands.js'
import type { AppContext } from '../context.js'
import { isEditable } from '../places/style-controls.js'
import { lineUp } from './line-up.js'

const LINE_UPS = [
  ['alignLeftEdges', icons.AlignStartVertical, 'x', 0],
  ['alignInColumn', icons.AlignCenterVertical, 'x', 0.5],
  ['alignRightEdges', icons.AlignEndVertical, 'x', 1],
  ['alignTopEdges', icons.AlignStartHorizontal, 'y', 0],
  ['alignInRow', icons.AlignCenterHorizontal, 'y', 0.5],
  ['alignBottomEdges', icons.AlignEndHorizontal, 'y', 1],
] as const

export function selectionActions(app: AppContext): void {
  const { add, board, editor, words } = app
  const boxes = (): Note[] =>
    app.selected().filter((item): item is Note => 'width' in item && isEditable(app, item))

  add('selection', { name: 'order', label: words.order, icon: icons.Layers, opens: 'order', group: 30 })
  for (const name of ['bringToFront', 'bringForward', 'sendBackward', 'sendToBack'] as const) {
    add('order', possibleCommand(app, name))
  }

  const when = (): boolean => boxes().length > 1
  add('selection', {
    name: 'align',
    label: words.align,
    icon: icons.AlignStartVertical,
    opens: 'align',
    group: 30,
    when,
  })
  for (const [name, icon, axis, share] of LINE_UPS) {
    add('align', {
      name,
      label: words[name],
      icon,
      run: () => editor.edit(() => lineUp(board, boxes(), axis, share)),
    })
  }
  add('selection', possibleCommand(app, 'tidy', 30))

  add('selection', possibleCommand(app, 'unlock', 90))
  add('selection', possibleCommand(app, 'duplicate', 90))
  add('selection', possibleCommand(app, 'delete', 90))
  add('selection', {
    name: 'more',
    label: words.more,
    icon: icons.Ellipsis,
    opens: 'selectionMenu',
    group: 90,
  })
  for (const name of ['editText', 'cut', 'copy', 'zoomToSelection'] as const) {
    add('selectionMenu', possibleCommand(app, name, 10))
  }
  for (const name of ['group', 'ungroup', 'lock', 'editLink', 'openLink'] as const) {
    add('selectionMenu', possibleCommand(app, name, 30))
  }
}
