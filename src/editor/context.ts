import type { Board } from '../board/board.js'
import type { Renderer } from '../render/renderer.js'
import type { EditorOptions } from './editor-api.js'
import type { History } from './history/history.js'
import type { ScreenMapper } from './input/client-space.js'
import type { SelectionOverlay } from './overlay/selection-overlay.js'
import type { Selection } from './selection.js'
import type { StateStore } from './state-store.js'
import type { Typing } from './typing/typing.js'
import type { View } from './view.js'

/** The parts of one editor that its tools and commands work with. */
export interface EditorContext {
  readonly board: Board
  readonly renderer: Renderer
  readonly options: EditorOptions
  /** The element that has the keyboard, and holds the canvas and the overlays. */
  readonly root: HTMLElement
  /** The window that `root` is in. In an iframe or a pop-up, it is not the global one. */
  readonly window: typeof globalThis
  /** Aborted when the editor is destroyed. Every DOM listener is added with it. */
  readonly signal: AbortSignal
  readonly store: StateStore
  readonly selection: Selection
  readonly history: History
  readonly view: View
  readonly overlay: SelectionOverlay
  readonly typing: Typing
  /** Where events fall on the canvas, as the page is laid out now. */
  screenMapper(): ScreenMapper
  /** Selects items, and changes to a tool that can work on them. */
  select(ids: Iterable<string>): void
  /** Says something to screen readers. */
  announce(message: string): void
  /** Runs something that the user asked for. If the board refuses it, the user is told, and the result is false. */
  attempt(action: () => void): boolean
}
