import type { Item } from '../kinds/item.js'

/** The net effect of one transaction. An id appears at most once. */
export interface ChangeSet {
  /** A note comes before what is stuck to it. */
  added: Item[]
  updated: { before: Item; after: Item }[]
  /** Removing a note lists what was stuck to it too, after it. */
  removed: Item[]
  /** What was passed to `transact`, so that a listener can tell its own changes from others'. */
  origin: unknown
}
