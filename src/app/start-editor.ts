import { createEditor, textTool, type ChangeSet, type Item } from '../index.js'
import type { OpenBoard } from './boards/open-board.js'
import type { AppContext, Surroundings } from './context.js'
import { takeIncoming } from './files/incoming.js'
import { editorOptionsIn } from './options.js'
import { PAPERS } from './palettes.js'
import { pinInPage } from './pin-in-page.js'
import { createPlaces } from './places/places.js'
import { showShortcuts } from './shortcuts-dialog.js'
import { boardColor, gridOf, lookOf } from './theme.js'
import { showDialog } from './ui/dialog.js'
import { attach, element } from './ui/element.js'
import { laserTool } from './workshop/laser.js'

/** The bars read every selected item, which for this many takes about a frame. */
const LARGE_SELECTION = 10_000

type FromMount = Pick<AppContext, 'open' | 'setTheme' | 'destroy'>

/** Puts an editor on the board, and makes the context that the parts work with. All of it ends with the signal. */
export function startEditor(around: Surroundings, opened: OpenBoard, fromMount: FromMount): AppContext {
  const { notices, options, preferences, root, signal, words } = around
  const { board } = opened
  const container = element('div', { class: 'board' })
  attach(around, container)
  const editListeners: ((changes: ChangeSet) => void)[] = []

  const editor = createEditor<string>(container, board, {
    grid: gridOf(preferences.current.grid),
    look: lookOf(options).look,
    minimap: Boolean(preferences.current.minimap),
    snap: Boolean(preferences.current.snap),
    fingerPans: true,
    palette: Object.values(PAPERS),
    ...editorOptionsIn(options),
    tools: [textTool, laserTool(opened.room), ...(options.tools ?? [])],
    words,
    background: boardColor(root),
    onHelp: () => showShortcuts(app),
    onIncoming: (incoming) => options.onIncoming?.(incoming) || takeIncoming(app, incoming),
    onEdit(changes) {
      if (options.onEdit?.(changes, editor) === false) return false
      for (const listener of editListeners) listener(changes)
    },
    onError(error) {
      notices.error(words.couldNotBeDone, error)
      options.onError?.(error)
    },
  })
  pinInPage(editor, around.element, signal)
  const places = createPlaces(
    options.hide ?? [],
    () => editor.state.selection.length > LARGE_SELECTION,
    signal,
  )
  let selected: readonly Item[] | undefined

  function changed(): void {
    selected = undefined
    places.refreshSoon()
  }
  editor.subscribe(changed)
  signal.addEventListener('abort', board.subscribe(changed))
  signal.addEventListener('abort', editor.destroy)
  preferences.follow(places.refreshSoon, signal)

  const app: AppContext = {
    ...around,
    ...fromMount,
    editor,
    board,
    error: undefined,
    opened,
    places,
    add: places.add,
    refresh: places.refreshSoon,
    notify: notices.show,
    showDialog: (title, ...content) => showDialog(around, title, ...content),
    afterEdit: (listener) => void editListeners.push(listener),
    selected: () =>
      (selected ??= editor.state.selection.map((id) => board.get(id)).filter((item) => item !== undefined)),
  }
  return app
}
