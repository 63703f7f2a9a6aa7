import type { Board } from '../board/board.js'
import { InkfoldError } from '../error.js'
import { createRenderer, type Renderer } from '../render/renderer.js'
import { createAnnouncer } from './announcer.js'
import type { EditorContext } from './context.js'
import type { EditorOptions } from './editor-api.js'
import { History } from './history/history.js'
import { trackClientSpace } from './input/client-space.js'
import { addElement, windowOf } from './overlay/elements.js'
import { SelectionOverlay } from './overlay/selection-overlay.js'
import { Selection } from './selection.js'
import { StateStore } from './state-store.js'
import { defaultStyles } from './styles.js'
import { Typing } from './typing/typing.js'
import { View } from './view.js'

/** `clip`, since a box that is only `hidden` is still scrolled by the browser to follow a caret. */
const ROOT_STYLE =
  'position:relative;width:100%;height:100%;overflow:hidden;overflow:clip;outline:0;direction:ltr;isolation:isolate;' +
  'touch-action:none;-webkit-user-select:none;user-select:none;-webkit-touch-callout:none;' +
  '-webkit-tap-highlight-color:transparent'
const CANVAS_STYLE = 'position:absolute;inset:0;width:100%;height:100%;touch-action:none'

function mount(container: HTMLElement, board: Board, options: EditorOptions): [HTMLElement, Renderer] {
  const { background, fontFamily, grid = true, label = 'Whiteboard', pixelRatio } = options
  const root = addElement(container, 'div', ROOT_STYLE, {
    role: 'application',
    'aria-label': label,
    tabindex: '0',
    'data-inkfold-part': 'editor',
  })
  try {
    const canvas = addElement(root, 'canvas', CANVAS_STYLE, { 'aria-hidden': 'true' })
    return [root, createRenderer(canvas, board, { background, fontFamily, grid, pixelRatio })]
  } catch (error) {
    root.remove()
    throw error
  }
}

/** Puts an editor's elements in the container, and makes the parts that everything else works with. */
export function createContext(
  container: HTMLElement,
  board: Board,
  options: EditorOptions,
  signal: AbortSignal,
): EditorContext {
  const [root, renderer] = mount(container, board, options)
  const store = new StateStore({
    tool: 'select',
    selection: Object.freeze([]),
    editing: undefined,
    gesturing: false,
    canUndo: false,
    canRedo: false,
    readOnly: options.readOnly ?? false,
    minimap: options.minimap ?? true,
    styles: defaultStyles(),
  })
  const selection = new Selection(board, store)
  const history: History = new History(
    board,
    () => selection.ids,
    () => showHistory(context),
  )
  const announce = createAnnouncer(root)

  const context: EditorContext = {
    board,
    renderer,
    options,
    root,
    window: windowOf(root),
    signal,
    store,
    selection,
    history,
    view: new View(renderer, root),
    get overlay() {
      return overlay
    },
    get typing() {
      return typing
    },
    announce,
    screenMapper: trackClientSpace(root),
    select(ids) {
      selection.set(ids)
      if (selection.ids.length > 0 && store.state.tool !== 'lasso') store.set({ tool: 'select' })
    },
    attempt(action) {
      try {
        action()
        return true
      } catch (error) {
        if (!(error instanceof InkfoldError)) throw error
        announce(error.message)
        if (options.onError) options.onError(error)
        else console.warn(error.message)
        return false
      }
    },
  }
  const overlay = new SelectionOverlay(context)
  const typing = new Typing(context)
  return context
}

export function showHistory({ history, store }: EditorContext): void {
  const { readOnly } = store.state
  store.set({ canUndo: !readOnly && history.canUndo, canRedo: !readOnly && history.canRedo })
}
