import { InkfoldError } from '../error.js'
import type { ChangeSet } from './changes.js'
import { refuse } from '../fields/readers.js'
import type { Item, Note } from '../kinds/item.js'
import { LIMITS } from '../fields/limits.js'
import { Listeners } from './listeners.js'
import { sameNote, samePlace } from '../kinds/note/note.js'
import { Placed } from './placed.js'
import type { SpatialIndex } from './spatial-index.js'
import { sameStroke } from '../kinds/stroke/stroke.js'

type Entry = Placed | undefined

/** Makes every edit of a board, and keeps those of the open transaction, to undo them or to announce them. */
export class Journal {
  readonly subscribers = new Listeners<[changes: ChangeSet]>()
  readonly #index: SpatialIndex
  /** Edit n replaced `#befores[n]` with `#afters[n]`. */
  #befores: Entry[] = []
  #afters: Entry[] = []
  #depth = 0

  constructor(index: SpatialIndex) {
    this.#index = index
  }

  transact<Result>(edit: () => Result, origin?: unknown): Result {
    const start = this.#befores.length
    let result: Result
    this.#depth++
    try {
      result = edit()
    } catch (error) {
      this.#rollBack(start)
      throw error
    } finally {
      this.#depth--
    }
    if (this.#depth === 0 && this.#befores.length > 0) this.#commit(origin)
    return result
  }

  /** Adds or replaces an item, and takes the ink on a note along with it. */
  set(item: Item): void {
    const before = this.#index.get(item.id)
    if (before && sameItem(before.item, item)) return
    if (!before && this.#index.size >= LIMITS.items) {
      throw new InkfoldError(`The board is at its limit of ${LIMITS.items.toLocaleString('en')} items`)
    }
    const after = new Placed(item, this.#noteUnder(item))
    const isMoved = item.type === 'note' && before && !samePlace(before.item as Note, item)
    const ink = isMoved ? this.#index.stack.inkOn(before) : []
    this.transact(() => {
      this.#record(before, after)
      for (const stroke of ink) this.#record(stroke, new Placed(stroke.item, item as Note))
    })
  }

  /** Removes an item, and the ink on it. */
  delete(placed: Placed): void {
    const ink = placed.item.type === 'note' ? this.#index.stack.inkOn(placed) : []
    this.transact(() => {
      for (const gone of [placed, ...ink]) this.#record(gone, undefined)
    })
  }

  #noteUnder(item: Item): Note | undefined {
    if (item.type === 'note' || item.noteId === undefined) return undefined
    const note = this.#index.get(item.noteId)?.item
    return note?.type === 'note' ? note : refuse('noteId', 'the id of a note on this board', item.noteId)
  }

  #record(before: Entry, after: Entry): void {
    this.#befores.push(before)
    this.#afters.push(after)
    this.#swap(before, after)
  }

  #swap(before: Entry, after: Entry): void {
    this.#index.swap(before, after)
    if (before && after?.item.type === 'note' && samePlace(before.item as Note, after.item)) {
      for (const stroke of this.#index.stack.inkOn(after)) stroke.note = after.item
    }
  }

  #rollBack(start: number): void {
    while (this.#befores.length > start) this.#swap(this.#afters.pop(), this.#befores.pop())
  }

  #commit(origin: unknown): void {
    const { watchers } = this.#index
    const { befores, afters } = this.#takeNetEdits()
    if (afters.length === 0) return
    if (this.subscribers.size > 0) this.subscribers.post(describe(befores, afters, origin))
    if (watchers.size > 0) watchers.post(befores.filter(isPresent), afters.filter(isPresent))
    watchers.flush()
    this.subscribers.flush()
  }

  /** Empties the journal. Gives one edit for each id that ends up different. */
  #takeNetEdits(): { befores: Entry[]; afters: Entry[] } {
    const all = { befores: this.#befores, afters: this.#afters }
    this.#befores = []
    this.#afters = []
    // Loading only adds, and then no id comes twice.
    if (all.befores.length === 1 || !all.befores.some(isPresent)) return all

    const originals = new Map<string, Entry>()
    all.befores.forEach((before, at) => {
      const { id } = (before ?? all.afters[at]!).item
      if (!originals.has(id)) originals.set(id, before)
    })
    const befores: Entry[] = []
    const afters: Entry[] = []
    const unchanged: Placed[] = []
    for (const [id, before] of originals) {
      const after = this.#index.get(id)
      if (before && after && samePlaced(before, after)) unchanged.push(before)
      else if (before || after) {
        befores.push(before)
        afters.push(after)
      }
    }
    // What was changed and changed back keeps its identity, since nobody is told of it.
    for (const before of unchanged) {
      before.note &&= this.#noteUnder(before.item)
      this.#swap(this.#index.get(before.item.id), before)
    }
    return { befores, afters }
  }
}

function isPresent(entry: Entry): entry is Placed {
  return entry !== undefined
}

function sameItem(a: Item, b: Item): boolean {
  if (a === b) return true
  return a.type === 'note' ? b.type === 'note' && sameNote(a, b) : b.type === 'stroke' && sameStroke(a, b)
}

function samePlaced(a: Placed, b: Placed): boolean {
  return sameItem(a.item, b.item) && (!a.note || samePlace(a.note, b.note!))
}

function describe(befores: Entry[], afters: Entry[], origin: unknown): ChangeSet {
  const changes: ChangeSet = { added: [], updated: [], removed: [], origin }
  // Ink on notes goes last, so that a list can be put on a board in its order.
  for (const isInkOnNote of [false, true]) {
    for (let at = 0; at < afters.length; at++) {
      const before = befores[at]
      const after = afters[at]
      if (((after ?? before)!.note !== undefined) !== isInkOnNote) continue
      if (!before) changes.added.push(after!.item)
      else if (!after) changes.removed.push(before.item)
      else if (!sameItem(before.item, after.item))
        changes.updated.push({ before: before.item, after: after.item })
    }
  }
  return changes
}
