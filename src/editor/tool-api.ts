// What tools and commands are written against: the built-in ones, a kind's and a host's.
import type { ChangeSet } from '../board/changes.js'
import type { Point } from '../geometry/bounds.js'
import type { Figure } from '../geometry/figure.js'
import type { BaseItem } from '../kinds/item.js'
import type { Editor, ItemEvent } from './editor-api.js'

/** A board point that the pointer passed. Only a pen has a pressure. */
export interface Sample extends Point {
  pressure: number | undefined
}

/** Where the pointer is, and what is held down with it. */
export interface ToolEvent extends ItemEvent {
  readonly editor: Editor<string>
  /** The way here since the last event, this point included. */
  readonly samples: readonly Sample[]
  readonly shift: boolean
  readonly alt: boolean
  /** Ctrl or ⌘. */
  readonly command: boolean
  /** The style of the tool in use. */
  readonly style: Readonly<Record<string, unknown>>
  /** While snapping is on, the point brought in line with nearby items, and guides are shown. Otherwise the point itself. */
  snap(point: Point, exceptIds?: readonly string[]): Point
}

/** From a press to its release. All that it does to the board is one undo step. */
export interface Gesture {
  /** Also called when a modifier key or the camera changes. */
  move?(event: ToolEvent): void
  up?(event: ToolEvent): void
  /** For Escape, or a second finger. The editor itself takes back what was done to the board. */
  cancel?(): void
  /** The view scrolls while the pointer is held at its edge. */
  readonly scrolls?: boolean | undefined
  /** When something other than the user stops it, it gets `up` and not `cancel`. */
  readonly keepsWork?: boolean | undefined
  readonly cursor?: string | undefined
}

/** Called inside each transaction of the user's, but for undo and redo. What it changes joins the same undo step. */
export type AfterEdit = (changes: ChangeSet, editor: Editor<string>) => void

interface Named<Name extends string> {
  readonly name: Name
  /** By default, the word under its name in `words`. */
  readonly label?: string | undefined
  /** Such as `'S'` or `'Mod Shift K'`. `Mod` is Ctrl or ⌘. */
  readonly keys?: readonly string[] | undefined
  /** Whether it can be used while the editor is read-only. Such a tool also keeps the selection. */
  readonly readOnly?: boolean | undefined
}

export interface ToolDefinition<Name extends string = string> extends Named<Name> {
  /** A CSS cursor. Default 'crosshair'. The function gets no event while the pointer is elsewhere. */
  readonly cursor?: string | ((event: ToolEvent | undefined) => string) | undefined
  /** Its first style. A tool with none takes no `setStyle`. */
  readonly style?: object | undefined
  /** The type of the items that it makes, whose fields its style holds. A kind's tool makes that kind. */
  readonly makes?: string | undefined
  /** Throws an `InkfoldError` for a style that it cannot use, which `setStyle` then refuses. */
  checkStyle?(style: Readonly<Record<string, unknown>>): void
  down(event: ToolEvent): Gesture | void
  doubleClick?(event: ToolEvent): void
  readonly afterEdit?: AfterEdit | undefined
}

/** Unless it is `readOnly`, what `run` does to the board is one undo step. */
export interface CommandDefinition<Name extends string = string> extends Named<Name> {
  run(editor: Editor<string>): void
  canRun?(editor: Editor<string>): boolean
}

/** Something to drag on a selected item. */
export interface Handle {
  /** In board space. */
  readonly point: Point
  /** From there, in CSS pixels. */
  readonly offset?: Point | undefined
  /** Default 'dot'. A faint one offers something new, such as another bend. */
  readonly look?: 'square' | 'dot' | 'faint' | undefined
  readonly cursor?: string | undefined
  down(event: ToolEvent): Gesture | void
  doubleClick?(event: ToolEvent): void
}

declare module '../kinds/kind.js' {
  interface Kind<Fields extends object = object> {
    readonly tools?: readonly ToolDefinition[]
    readonly commands?: readonly CommandDefinition[]
    /** Shown while one of its items is all that is selected. */
    handles?(item: BaseItem & Fields, editor: Editor<string>): readonly Handle[]
    /** Shown while an item of another kind is all that is selected. */
    handlesOnOthers?(item: BaseItem, editor: Editor<string>): readonly Handle[]
    /** A double-click or Enter opens the item, and it then has only these handles, until Escape. */
    openHandles?(item: BaseItem & Fields, editor: Editor<string>): readonly Handle[]
    /** With `false`, an item that is selected alone has no box to resize or turn it by. */
    readonly resizable?: boolean
    /** Makes items of pasted or dropped files, around a board point, and gives their ids. Gives nothing for files that are not its own. */
    addFiles?(files: readonly File[], at: Point, editor: Editor<string>): Promise<string[]> | undefined
    /** Makes an item of the figure that a held stroke looked like, and gives its id. Gives nothing for a form that is not its own. */
    addFigure?(
      figure: Figure,
      pen: { color: string; opacity: number; size: number },
      event: ToolEvent,
    ): string | undefined
    /** Hears of edits to items of every kind, such as a note that is dropped into a frame. */
    readonly afterEdit?: AfterEdit
    /** Each is started with an editor, and gives the function that stops it when that editor is destroyed. */
    readonly watchers?: readonly ((editor: Editor<string>) => () => void)[]
  }
}
