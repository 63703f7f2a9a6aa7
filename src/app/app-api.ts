import type {
  Board,
  CommandDefinition,
  Editor,
  EditorOptions,
  InkfoldError,
  Kind,
  ToolDefinition,
} from '../index.js'
import type * as sync from '../sync.js'
import type { Words } from './words/english.js'

export type Theme = 'light' | 'dark' | 'system'

/** An emoji or a letter, or SVG elements on a grid of 24 × 24. An icon of the `lucide` package is such a list. */
export type Icon = string | [tag: string, attributes: Record<string, string | number | undefined>][]

/** A bar, menu or panel that shows entries. A name of your own is shown by an action that `opens` it. */
export type Place =
  | 'main'
  | 'corner'
  | 'history'
  | 'zoom'
  | 'tools'
  | 'toolOptions'
  | 'selection'
  | 'menu'
  | 'contextMenu'
  | 'zoomMenu'
  | 'moreTools'
  | 'selectionMenu'
  | 'overlay'
  | (string & {})

interface EntryBase {
  /** What the `hide` option calls it. */
  name?: string
  /** A place shows its groups in rising order, with a line between them. Default 50. */
  group?: number
  /** Whether it is shown. This and the other questions are asked after each change to the editor or the board. */
  when?(): boolean
  /** Brings its element up to date, while it is shown. */
  refresh?(element: HTMLElement): void
}

/** A button in a bar, or a row in a menu. */
export interface Action extends EntryBase {
  label: string
  /** Without one, a bar shows the label. */
  icon?: Icon
  /** Modifiers and a letter, digit or named key, such as 'Mod Shift K'. `Mod` is Ctrl or ⌘. The help lists it. */
  keys?: string
  run?(): void
  /** Makes it a link. */
  href?: string
  /** Makes it open a panel with that place's entries. It is hidden while none of them is shown. */
  opens?: Place
  /** While false, it is greyed out. */
  available?(): boolean
  /** Makes it a switch. */
  checked?(): boolean
}

/** Any element. It is inside the app's shadow root, so it has the app's styles and not the page's. */
export interface Widget extends EntryBase {
  element: HTMLElement
}

export type Entry = Action | Widget

export interface Notice {
  title: string
  detail?: string
  tone?: 'news' | 'warning'
  /** 'brief' goes by itself, 'dismissed' when the user closes it, 'resolved' only when the caller does. */
  until?: 'brief' | 'dismissed' | 'resolved'
  /** Buttons, by their labels. */
  actions?: Record<string, () => void>
}

/** Adds something to the app. It is called for each editor, and `app.signal` aborts when that editor goes. */
export type Part = (app: App) => void

/** What the app needs to share boards. */
export interface Sharing {
  /** All that `inkfold/sync` exports. The host imports it, so that an app which does not share needs no Yjs. */
  sync: typeof sync
  /** The address of an inkfold server. Default: the page's own. */
  server?: string
  /** The user's name. Without one, the user gives it. */
  name?: string
  /** For the server's log-in. */
  token?: string
}

/** A board to start from, offered beside "New board". */
export interface Template {
  /** Also the new board's name. */
  label: string
  /** Gives an `.inkfold` file, or any other that the app opens, as in `() => fetch('/plan.inkfold')`. */
  load(): Promise<Response | Uint8Array | string>
  icon?: Icon
  /** Opens the workshop's bar with it. */
  workshop?: boolean
  /** What the `hide` option calls it. */
  name?: string
}

type PassedToEditor = Omit<EditorOptions<string>, 'background' | 'onHelp'>

export interface AppOptions extends PassedToEditor {
  /** The board to show, which is then yours to keep. Without one, the app keeps a list of boards in the browser. */
  board?: Board
  /** The kinds of the app's own boards. Default `allKinds`. */
  kinds?: readonly Kind[]
  /** Whether the browser keeps the user's choices, and the app's own boards. Default true, and false with a `board`. */
  storage?: boolean
  /** The app is the whole page: it fills the window, and takes the focus, the keys and the title. */
  page?: boolean
  /** Draws a board of first steps for a new user. Default false. */
  welcome?: boolean
  /** Without one, the menu offers the choice. */
  theme?: Theme
  /** A language tag, such as 'es-MX'. Without one, the menu offers the choice. */
  language?: string
  /** Replaces any of that language's words. */
  words?: Partial<Words>
  /** Names of places and entries to leave out. */
  hide?: readonly Place[]
  /** Each gets a button in the toolbar. */
  tools?: readonly (ToolDefinition & { icon?: Icon })[]
  /** Each gets a row in the menu, and in the context menu while it can run. */
  commands?: readonly (CommandDefinition & { icon?: Icon })[]
  parts?: readonly Part[]
  /** They come before the app's own. */
  templates?: readonly Template[]
  /** Adds the Share button, and opens the links of rooms. */
  sharing?: Sharing
}

export interface App {
  /** The app's one element in the container. A child with `slot="tools"`, or another bar's name, shows in that bar. */
  readonly element: HTMLElement
  /** Opening another board, or choosing another language, makes a new editor. It throws `error`, if there is one. */
  readonly editor: Editor<string>
  readonly board: Board
  /** Why there is no editor, in a browser without WebGL2. The app then says so, and offers the board as a file. */
  readonly error: InkfoldError | undefined
  readonly words: Words
  /** Aborts when this editor goes. */
  readonly signal: AbortSignal

  /** Returns the function that takes the entry away. */
  add(place: Place, entry: Entry): () => void
  /** Asks the entries their questions again, after a change that neither the editor nor the board knows of. */
  refresh(): void
  /** Returns the function that takes the notice away. */
  notify(notice: Notice): () => void
  /** Shows a modal dialog, which leaves the page when it closes. Strings are shown as text. */
  showDialog(title: string, ...content: (Node | string)[]): HTMLDialogElement
  setTheme(theme: Theme): void
  /** Removes the app and all its listeners. What is not yet saved still will be. */
  destroy(): void
}
