import type { ChangeSet, Item } from '../index.js'
import type { App } from './app-api.js'
import type { BoardSource, OpenBoard } from './boards/open-board.js'
import type { Places } from './places/places.js'
import type { Shell } from './shell.js'
import type { Notices } from './ui/notices.js'
import type { Words } from './words/english.js'

/** What there is before the editor starts, and if it cannot. */
export interface Surroundings extends Shell {
  readonly words: Words
  readonly notices: Notices
}

/** What the app's own parts are given: all that a host's are, and a little more. */
export interface AppContext extends App, Surroundings {
  readonly opened: OpenBoard
  readonly places: Places
  /** The selected items. The list keeps its identity until the selection or the board changes. */
  selected(): readonly Item[]
  /** Calls `listener` inside each of the user's edits. What it changes joins the same undo step. */
  afterEdit(listener: (changes: ChangeSet) => void): void
  /** Shows another board, with a new editor. Gives the new context, or nothing if that failed, which it reports. */
  open(source: BoardSource): Promise<AppContext | undefined>
}
