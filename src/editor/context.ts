import type { Board } from '../board/board.js'
import { indexOf } from '../board/spatial-index.js'
import { InkfoldError } from '../error.js'
import { createRenderer, type Renderer } from '../render/renderer.js'
import { createAnnouncer } from './announcer.js'
import type { BaseContext } from './base-context.js'
import type { Editor, EditorState } from './editor-api.js'
import { Events } from './events.js'
import { History } from './history/history.js'
import { trackClientSpace } from './input/client-space.js'
import { readWords, type EditorOptions } from './options.js'
import { addElement, windowOf } from './overlay/elements.js'
import { SelectionOverlay } from './overlay/selection-overlay.js'
import { Selection } from './selection/selection.js'
import { StateStore } from './state-store.js'
import { Typing } from './typing/typing.js'
import { View } from './view.js'
import type { EditorWords } from './words.js'

/** What tools, commands and input work with. */
export interface EditorContext extends BaseContext {
  readonly overlay: SelectionOverlay
  readonly typing: Typing
}

/** `clip`, since a box that is only `hidden` is still scrolled by the browser to follow a caret. */
const ROOT_STYLE =
  'position:relative;width:100%;height:100%;overflow:hidden;overflow:clip;outline:0;isolation:isolate;' +
  '-webkit-user-select:none;user-select:none;-webkit-touch-callout:none;-webkit-tap-highlight-color:transparent'
const CANVAS_STYLE = 'position:absolute;inset:0;width:100%;height:100%'

function mount(
  container: HTMLElement,
  board: Board,
  options: EditorOptions<string>,
  words: EditorWords,
): [HTMLElement, Renderer] {
  const { background, fontFamily, grid = true, label = words.whiteboard, look, pixelRatio } = options
  const root = addElement(container, 'div', ROOT_STYLE, {
    role: 'application',
    'aria-label': label,
    tabindex: '0',
    'data-inkfold-part': 'editor',
  })
  try {
    const canvas = addElement(root, 'canvas', CANVAS_STYLE, { 'aria-hidden': 'true' })
    return [root, createRenderer(canvas, board, { background, fontFamily, grid, look, pixelRatio, words })]
  } catch (error) {
    root.remove()
    throw error
  }
}

/** Puts an editor's elements in the container, and makes the parts that everything else works with. */
export function createContext(
  container: HTMLElement,
  board: Board,
  options: EditorOptions<string>,
  signal: AbortSignal,
  editor: Editor<string>,
): EditorContext {
  const index = indexOf(board)
  const words = readWords(options.words)
  const [root, renderer] = mount(container, board, options, words)
  const store = new StateStore({
    tool: 'select',
    selection: Object.freeze([]),
    editing: undefined,
    gesturing: false,
    canUndo: false,
    canRedo: false,
    readOnly: options.readOnly ?? false,
    minimap: options.minimap ?? true,
    snap: options.snap ?? false,
    // The tools, which are made with this context, fill these in.
    styles: {} as EditorState<string>['styles'],
  })
  const selection = new Selection(board, store)
  const announce = createAnnouncer(root, words)

  const base: BaseContext = {
    editor,
    board,
    index,
    renderer,
    options,
    words,
    root,
    window: windowOf(root),
    signal,
    store,
    events: new Events(),
    selection,
    history: new History(
      board,
      () => selection.ids,
      () => showHistory(base),
    ),
    view: new View(renderer, root),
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
        // The board has gone back, with no change set, and what was just made may be selected or typed in.
        typing.sync()
        selection.set(selection.ids)
        if (!(error instanceof InkfoldError)) throw error
        announce(error.message)
        if (options.onError) options.onError(error)
        else console.warn(error.message)
        return false
      }
    },
  }
  const typing = new Typing(base)
  return { ...base, overlay: new SelectionOverlay(base), typing }
}

export function showHistory({ history, store }: BaseContext): void {
  const { readOnly } = store.state
  store.set({ canUndo: !readOnly && history.canUndo, canRedo: !readOnly && history.canRedo })
}
