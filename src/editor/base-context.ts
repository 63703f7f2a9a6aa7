import type { Board } from '../board/board.js'
import type { SpatialIndex } from '../board/spatial-index.js'
import type { Renderer } from '../render/renderer.js'
import type { Editor } from './editor-api.js'
import type { Events } from './events.js'
import type { History } from './history/history.js'
import type { ScreenMapper } from './input/client-space.js'
import type { EditorOptions } from './options.js'
import type { Selection } from './selection/selection.js'
import type { StateStore } from './state-store.js'
import type { View } from './view.js'
import type { EditorWords } from './words.js'

/** The parts of one editor that every other part works with. */
export interface BaseContext {
  /** The public face, for handing to tools, commands and kinds. */
  readonly editor: Editor<string>
  readonly board: Board
  readonly index: SpatialIndex
  readonly renderer: Renderer
  readonly options: EditorOptions<string>
  readonly words: EditorWords
  /** The element that has the keyboard, and holds the canvas and the overlays. */
  readonly root: HTMLElement
  /** The window that `root` is in. In an iframe or a pop-up, it is not the global one. */
  readonly window: typeof globalThis
  /** Aborted when the editor is destroyed. Every DOM listener is added with it. */
  readonly signal: AbortSignal
  readonly store: StateStore
  readonly events: Events
  readonly selection: Selection
  readonly history: History
  readonly view: View
  /** Where events fall on the canvas, as the page is laid out now. */
  screenMapper(): ScreenMapper
  /** Selects items, and changes to a tool that can work on them. */
  select(ids: Iterable<string>): void
  /** Says something to screen readers. */
  announce(message: string): void
  /** Runs something that the user asked for. If it is refused, the user is told, and the result is false. */
  attempt(action: () => void): boolean
}
