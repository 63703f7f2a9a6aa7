import type { Board } from '../board/board.js'
import type { Bounds, Point } from '../geometry/bounds.js'
import type { Item, NoteFields, StrokeFields, StrokeSample } from '../kinds/item.js'
import type { Renderer } from '../render/renderer.js'

/** The style of each tool that a kind brings, by the tool's name. `inkfold/kinds` augments it, and so can a program. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface KindTools {}

export type Tool = 'select' | 'lasso' | 'hand' | 'note' | 'pen' | 'highlighter' | 'eraser' | keyof KindTools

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

/** The other built-in commands. They are kept apart because programs hold tables with a row for every `Command`. */
export type ExtraCommand =
  | 'nextNote'
  | 'openItem'
  | 'group'
  | 'ungroup'
  | 'lock'
  | 'unlock'
  | 'editLink'
  | 'openLink'
  | 'goToTargets'
  | 'sameTextSize'
  | 'toggleSnap'

/** The fields of new notes. Without a `rotation`, each hangs at a slightly different angle. */
export type NoteStyle = Partial<Omit<NoteFields, 'x' | 'y' | 'text'>>

/**
 * The fields of new strokes. `size` and taper lengths are in CSS pixels, so a pen feels the same at every zoom.
 * Without `simulatePressure`, a pen gives real pressure, and a mouse or finger simulated.
 */
export type InkStyle = Partial<Omit<StrokeFields, 'points' | 'noteId'>>

export interface EraserStyle {
  /** `'stroke'`, the default, takes whole strokes, and `'part'` just what it touches. */
  mode?: 'stroke' | 'part' | undefined
  /** Its width in CSS pixels. Default 16. */
  size?: number | undefined
  /** It leaves opaque ink alone. */
  highlightsOnly?: boolean | undefined
}

/** Programs hold tables with a row for each of these, so the eraser has an entry only once it is given a style. */
export interface Styles extends KindTools {
  note: Readonly<NoteStyle>
  pen: Readonly<InkStyle>
  highlighter: Readonly<InkStyle>
}

/** A frozen snapshot. A part that did not change keeps its identity in the next one. */
export interface EditorState<Name extends string = never> {
  readonly tool: Tool | Name
  /** Ids of the selected items. */
  readonly selection: readonly string[]
  /** The id of the item that is being typed in. */
  readonly editing: string | undefined
  /** Whether a drag, a stroke or another gesture is under way: the time to hide a floating toolbar. */
  readonly gesturing: boolean
  readonly canUndo: boolean
  readonly canRedo: boolean
  readonly readOnly: boolean
  readonly minimap: boolean
  readonly snap: boolean
  readonly styles: Readonly<
    Styles & ([Name] extends [never] ? unknown : Partial<Record<Name, object> & { eraser: EraserStyle }>)
  >
}

/** One row of a list of shortcuts. */
export interface Shortcut {
  /** A heading to list it under, such as "Tools". */
  readonly group: string
  readonly label: string
  /** Each way to do it, as key caps for this platform: `[['Ctrl', 'Shift', 'Z'], ['Ctrl', 'Y']]`. */
  readonly keys: readonly (readonly string[])[]
  /** The tool or command that it stands for, or 'undo' or 'redo': for tooltips. */
  readonly name?: string
  /** The same, if that is one of the seven tools, a `Command`, 'undo' or 'redo'. */
  readonly action?: Tool | Command | 'undo' | 'redo'
}

/** Something pasted or dropped that did not come from an inkfold editor. */
export interface Incoming {
  readonly files: readonly File[]
  /** Its plain text, or ''. */
  readonly text: string
  /** Its HTML, if it has any. Nothing in it has been checked. */
  readonly html?: string
  /** The board point where its centre belongs: under the pointer, or in the middle of the view. */
  readonly at: Point
}

export interface ItemEvent {
  /** In board space. */
  readonly point: Point
  /** CSS pixels from the editor's top-left. */
  readonly screen: Point
  /** What a press there takes hold of. Ink on a note stands for that note, until the ink itself is selected. */
  readonly item: Item | undefined
  readonly device: 'mouse' | 'pen' | 'touch'
}

/** What the user is doing that the board does not show yet. All is in board space. */
export interface Activity {
  /** Absent while the pointer is elsewhere. */
  readonly point?: Point | undefined
  /** The stroke being drawn. It stays one object for as long as it only gains samples. */
  readonly stroke?:
    { readonly fields: Omit<StrokeFields, 'points'>; readonly samples: readonly StrokeSample[] } | undefined
  /** The items being dragged, and how far. */
  readonly drag?: { readonly ids: readonly string[]; readonly dx: number; readonly dy: number } | undefined
}

export interface EditorEvents {
  click: ItemEvent
  hover: ItemEvent
  contextmenu: ItemEvent
  activity: Activity
}

/** `Name` stands for the names of the host's own tools and commands. Every function here works unbound. */
export interface Editor<Name extends string = never> {
  readonly board: Board
  readonly renderer: Renderer
  readonly state: EditorState<Name>
  /** The built-in ones, then those of the board's kinds, then the host's. */
  readonly tools: readonly { readonly name: Tool | Name; readonly label: string }[]
  readonly commands: readonly { readonly name: Command | ExtraCommand | Name; readonly label: string }[]
  readonly shortcuts: readonly Shortcut[]

  /** Calls `listener` after each change of `state`. Returns a function that stops it. */
  subscribe(listener: (state: EditorState<Name>) => void): () => void
  /** Returns a function that stops it. */
  on<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => void): () => void

  setTool(tool: Tool | Name): void
  /** Merges `patch` into the style of what that tool makes next. `undefined` takes a field out. */
  setStyle(tool: 'eraser', patch: EraserStyle): void
  setStyle(tool: Exclude<Name, keyof Styles>, patch: object): void
  setStyle<Styled extends keyof Styles>(tool: Styled, patch: Styles[Styled]): void
  setReadOnly(readOnly: boolean): void
  setBackground(color: string): void
  /** Replaces the selection. Ids that are not on the board are left out. */
  select(ids: Iterable<string>): void

  /** Does nothing where `canRun` is false. */
  run(command: Command | ExtraCommand | Name): void
  canRun(command: Command | ExtraCommand | Name): boolean

  /**
   * Runs `change` as one transaction of the board and one undo step, and returns its result: for an import, or
   * to recolour the selection. Changes made to the board in any other way are never undone. Throws while read-only.
   */
  edit<Result>(change: () => Result): Result
  /**
   * Does what a drop of those files does, such as pictures on a board with the kind `image`: around a board point, or
   * in the middle of the view. Gives the ids of the new items. A refusal goes to `onError`.
   */
  addFiles(files: Iterable<File>, at?: Point): Promise<string[]>
  undo(): void
  redo(): void

  /** Moves the element into a box that rides on the item, and has its size. Returns the function that takes it out. */
  pin(id: string, element: Element): () => void
  /** Eases the camera to a zoom about the middle of the view, or until those board bounds fit. */
  zoomTo(target: number | Bounds): void
  /** Gives the editor the keyboard, as after a click on a toolbar. */
  focus(): void
  /** Removes the editor and its renderer. The board stays as it is. */
  destroy(): void
}
