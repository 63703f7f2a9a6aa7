import type { Board } from '../board/board.js'
import type { Bounds, Point } from '../geometry/bounds.js'
import type { NoteFields, StrokeFields } from '../kinds/item.js'
import type { InkfoldError } from '../error.js'
import type { Renderer } from '../render/renderer.js'

export type Tool = 'select' | 'lasso' | 'hand' | 'note' | 'pen' | 'highlighter' | 'eraser'

/** What the keyboard can do, for buttons and menus to do too. Those about items act on the selection. */
export type Command =
  | 'selectAll'
  | 'addNote'
  | 'editText'
  | 'delete'
  | 'duplicate'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'flipFold'
  | 'tidy'
  | 'bringToFront'
  | 'bringForward'
  | 'sendBackward'
  | 'sendToBack'
  | 'zoomIn'
  | 'zoomOut'
  | 'zoomToFit'
  | 'zoomToSelection'
  | 'resetZoom'
  | 'find'
  | 'toggleMinimap'

/** The fields of new notes. Without a `rotation`, each hangs at a slightly different angle. */
export type NoteStyle = Partial<Omit<NoteFields, 'x' | 'y' | 'text'>>

/**
 * The fields of new strokes. `size` and taper lengths are in CSS pixels, so a pen feels the same at every zoom.
 * Without `simulatePressure`, a pen gives real pressure, and a mouse or finger simulated.
 */
export type InkStyle = Partial<Omit<StrokeFields, 'points' | 'noteId'>>

export interface Styles {
  note: Readonly<NoteStyle>
  pen: Readonly<InkStyle>
  highlighter: Readonly<InkStyle>
}

/** A frozen snapshot. A part that did not change keeps its identity in the next one. */
export interface EditorState {
  readonly tool: Tool
  /** Ids of the selected items. */
  readonly selection: readonly string[]
  /** The id of the note that is being typed in. */
  readonly editing: string | undefined
  /** Whether a drag, a stroke or another gesture is under way: the time to hide a floating toolbar. */
  readonly gesturing: boolean
  readonly canUndo: boolean
  readonly canRedo: boolean
  readonly readOnly: boolean
  readonly minimap: boolean
  readonly styles: Readonly<Styles>
}

/** One row of a list of shortcuts. */
export interface Shortcut {
  /** A heading to list it under, such as "Tools". */
  readonly group: string
  readonly label: string
  /** Each way to do it, as key caps for this platform: `[['Ctrl', 'Shift', 'Z'], ['Ctrl', 'Y']]`. */
  readonly keys: readonly (readonly string[])[]
  /** What it does, where a button can do the same: for tooltips. */
  readonly action?: Tool | Command | 'undo' | 'redo'
}

/** Something pasted or dropped that did not come from an inkfold editor. */
export interface Incoming {
  readonly files: readonly File[]
  /** Its plain text, or ''. */
  readonly text: string
  /** The board point where its centre belongs: under the pointer, or in the middle of the view. */
  readonly at: Point
}

export interface EditorOptions {
  /** Any CSS colour, or 'transparent'. Default '#ffffff'. Handles, minimap and find turn dark to suit it. */
  background?: string
  /** The dot grid. Default true. */
  grid?: boolean
  /** Default true. */
  minimap?: boolean
  /** People can move about, select, copy and find, but change nothing. Programs still can. Default false. */
  readOnly?: boolean
  /** `'focused'` leaves the wheel and a finger's swipe to the page until the board has the focus. Default 'always'. */
  wheel?: 'always' | 'focused'
  /** The name that screen readers give the board. Default 'Whiteboard'. */
  label?: string
  /** The paper colours that the C key steps through. */
  palette?: readonly string[]
  /** As for `createRenderer`. */
  fontFamily?: string
  /** As for `createRenderer`. */
  pixelRatio?: number
  /** Called for the `?` key: show `editor.shortcuts`. */
  onHelp?: () => void
  /**
   * Return true to take what was pasted or dropped. Otherwise the editor makes a note of each line or
   * spreadsheet cell of the text, and ignores the files. Never called while the editor is read-only.
   */
  onIncoming?: (incoming: Incoming) => boolean
  /** Called when something that the user did was refused, such as a paste past a limit: show its message. */
  onError?: (error: InkfoldError) => void
}

/** Every function here works unbound. */
export interface Editor {
  readonly board: Board
  readonly renderer: Renderer
  readonly state: EditorState
  readonly shortcuts: readonly Shortcut[]

  /** Calls `listener` after each change of `state`. Returns a function that stops it. */
  subscribe(listener: (state: EditorState) => void): () => void

  setTool(tool: Tool): void
  /** Merges `patch` into the style of what that tool makes next. `undefined` takes a field out. */
  setStyle<Name extends keyof Styles>(tool: Name, patch: Styles[Name]): void
  setReadOnly(readOnly: boolean): void
  setBackground(color: string): void
  /** Replaces the selection. Ids that are not on the board are left out. */
  select(ids: Iterable<string>): void

  /** Does nothing where `canRun` is false. */
  run(command: Command): void
  canRun(command: Command): boolean

  /**
   * Runs `change` as one transaction of the board and one undo step, and returns its result: for an import, or
   * to recolour the selection. Changes made to the board in any other way are never undone. Throws while read-only.
   */
  edit<Result>(change: () => Result): Result
  undo(): void
  redo(): void

  /** Eases the camera to a zoom about the middle of the view, or until those board bounds fit. */
  zoomTo(target: number | Bounds): void
  /** Gives the editor the keyboard, as after a click on a toolbar. */
  focus(): void
  /** Removes the editor and its renderer. The board stays as it is. */
  destroy(): void
}
