import { describeSelection } from './announcer.js'
import { Clipboard } from './clipboard/clipboard.js'
import { createCommands } from './commands/commands.js'
import { Find } from './commands/find.js'
import type { EditorContext } from './context.js'
import type { Shortcut } from './editor-api.js'
import { readExtensions, reviewEdit } from './extensions.js'
import { listenForItemEvents } from './input/item-events.js'
import { Keyboard } from './input/keyboard.js'
import { shareTouchesWithPage } from './input/page-scrolling.js'
import { Pointers } from './input/pointers.js'
import { listShortcuts } from './input/shortcuts.js'
import { listenToWheel } from './input/wheel.js'
import { TargetFocus } from './markdown/target-focus.js'
import { addFocusRing } from './overlay/focus-ring.js'
import { LinkBox } from './overlay/link-box.js'
import { Minimap } from './overlay/minimap.js'
import { Pins } from './overlay/pins.js'
import { firstStyles } from './styles.js'
import type { CommandDefinition, ToolDefinition } from './tool-api.js'
import { createTools } from './tools/tools.js'

export interface Parts {
  tools: ReadonlyMap<string, ToolDefinition>
  commands: ReadonlyMap<string, CommandDefinition>
  shortcuts: readonly Shortcut[]
  pointers: Pointers
  pins: Pins
}

const byName = <Definition extends { name: string }>(...lists: Definition[][]): Map<string, Definition> =>
  new Map(lists.flat().map((definition) => [definition.name, definition]))

/** Makes the parts that take input, and tells each part what it must hear of the board, the camera and the state. */
export function connectParts(context: EditorContext): Parts {
  const {
    announce,
    board,
    history,
    index,
    overlay,
    renderer,
    root,
    selection,
    signal,
    store,
    typing,
    window,
  } = context
  const tools = byName(createTools(context))
  const pointers = new Pointers(context, tools)
  const [find, linkBox, minimap, pins] = [
    new Find(context),
    new LinkBox(context),
    new Minimap(context),
    new Pins(context),
  ]
  const targetFocus = new TargetFocus(context)
  const builtInCommands = createCommands(context, {
    clipboard: new Clipboard(context, pointers),
    find,
    linkBox,
    targetFocus,
  })
  const extensions = readExtensions(context, [...tools.keys(), ...builtInCommands.map(({ name }) => name)])
  for (const tool of extensions.tools) tools.set(tool.name, tool)
  store.set({ styles: firstStyles([...tools.values()]) })
  history.review = () => reviewEdit(context, extensions.tools)

  const keyboard = new Keyboard(context, extensions, pointers, find)
  listenForItemEvents(context, pointers)
  listenToWheel(context, () => pointers.isTouched)
  shareTouchesWithPage(context)
  addFocusRing(root, signal)

  const redraw = (): void => {
    overlay.invalidate()
    minimap.invalidate()
    linkBox.sync()
    targetFocus.sync()
    typing.sync()
  }
  const resizes = new window.ResizeObserver(() => {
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
    linkBox.sync()
    targetFocus.sync()
    pointers.showCursor()
    if (state.gesturing || state.selection === announced) return
    announced = state.selection
    announce(describeSelection(context))
  })

  const stops = [
    () => resizes.disconnect(),
    // The index also tells of items that moved with another, which a change set leaves out.
    index.watch((gone) => selection.forgetIfAmong(gone) && overlay.invalidate()),
    board.subscribe((changes) => {
      selection.follow(changes)
      typing.sync()
      linkBox.sync()
      targetFocus.sync()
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
  return {
    tools,
    commands: byName(builtInCommands, extensions.commands),
    shortcuts: listShortcuts(/Mac|iPhone|iPad/.test(window.navigator.platform), context.words, extensions),
    pointers,
    pins,
  }
}
