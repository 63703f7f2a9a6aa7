import { describeSelection } from './announcer.js'
import { Clipboard } from './clipboard/clipboard.js'
import { createCommands, type CommandBehaviour } from './commands.js'
import type { EditorContext } from './context.js'
import type { Command, Editor } from './editor-api.js'
import { Find } from './find.js'
import { Keyboard } from './input/keyboard.js'
import { shareTouchesWithPage } from './input/page-scrolling.js'
import { Pointers } from './input/pointers.js'
import { listenToWheel } from './input/wheel.js'
import { addFocusRing } from './overlay/focus-ring.js'
import { Minimap } from './overlay/minimap.js'

export interface Parts {
  pointers: Pointers
  commands: Record<Command, CommandBehaviour>
}

/** Makes the parts that take input, and tells each part what it must hear of the board, the camera and the state. */
export function connectParts(context: EditorContext, editor: Editor): Parts {
  const { announce, board, overlay, renderer, root, selection, signal, store, typing } = context
  const pointers = new Pointers(context)
  const find = new Find(context)
  const keyboard = new Keyboard(context, editor, pointers, find)
  const minimap = new Minimap(context)
  const commands = createCommands(context, new Clipboard(context, pointers), find)
  listenToWheel(context, () => pointers.isTouched)
  shareTouchesWithPage(context)
  addFocusRing(root, signal)

  const redraw = (): void => {
    overlay.invalidate()
    minimap.invalidate()
    typing.sync()
  }
  const resizes = new context.window.ResizeObserver(() => {
    context.view.catchUp()
    redraw()
  })
  resizes.observe(root)

  let announced = store.state.selection
  let shown = store.state
  store.subscribe((state) => {
    if (state.minimap !== shown.minimap) minimap.invalidate()
    shown = state
    overlay.invalidate()
    pointers.showCursor()
    if (state.gesturing || state.selection === announced) return
    announced = state.selection
    announce(describeSelection(board, announced))
  })

  const stops = [
    () => resizes.disconnect(),
    board.subscribe((changes) => {
      if (selection.follow(changes)) overlay.invalidate()
      typing.sync()
      find.follow(changes)
      keyboard.itemFocus.forget()
    }),
    renderer.subscribe('camera', () => {
      redraw()
      pointers.runner.repeat()
    }),
    // A font that arrives changes the layout, and the renderer draws a frame for it.
    renderer.subscribe('frame', () => typing.sync()),
  ]
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()), { once: true })
  return { pointers, commands }
}
