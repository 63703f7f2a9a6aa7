import { InkfoldError } from '../error.js'
import { sameJson } from '../fields/json.js'
import { LIMITS } from '../fields/limits.js'
import type { Item, Note } from '../kinds/item.js'
import { sameItem } from '../kinds/item-fields.js'
import { isNote } from '../kinds/note/note.js'
import type { ChangeSet } from './changes.js'
import { Listeners } from './listeners.js'
import { followersOf, hostOf, place } from './place.js'
import { marksOf, type Placed } from './placed.js'
import type { SpatialIndex } from './spatial-index.js'

/** An item as it was before an edit or is after it, or nothing where the edit adds or removes it. */
type Version = Placed | undefined

const journals = new WeakMap<SpatialIndex, Journal>()

export function journalOf(index: SpatialIndex): Journal {
  return journals.get(index)!
}

/** Makes every edit of a board, and keeps those of the open transaction, to undo them or to announce them. */
export class Journal {
  readonly subscribers = new Listeners<[changes: ChangeSet]>()
  readonly #index: SpatialIndex
  /** Edit n replaced `#befores[n]` with `#afters[n]`. */
  #befores: Version[] = []
  #afters: Version[] = []
  #depth = 0
  /** Counts transactions, to tell the items that the open one has placed. */
  #number = 1
  #hasRemoved = false
  /** Whether the open transaction may have edited an id twice. If not, its edits are already its net effect. */
  #hasRepeats = false
  /** What `pending` last gave, which holds while the index has that count of edits. */
  #described: { edits: number; changes: ChangeSet } | undefined

  constructor(index: SpatialIndex) {
    this.#index = index
    journals.set(index, this)
  }

  /** The net effect of the open transaction so far. */
  pending(): ChangeSet {
    const { edits } = this.#index
    if (this.#described?.edits !== edits) this.#described = { edits, changes: this.#describeOpen() }
    return this.#described.changes
  }

  #describeOpen(): ChangeSet {
    if (!this.#hasRepeats) return describe(this.#befores, this.#afters, Object.is)
    const originals = originalsOf(this.#befores, this.#afters)
    const ids = [...originals.keys()].filter((id) => originals.get(id) ?? this.#index.get(id))
    return describe(
      ids.map((id) => originals.get(id)),
      ids.map((id) => this.#index.get(id)),
      sameItem,
    )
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

  /** Adds or replaces an item that its kind has checked, and places anew those that depend on it. */
  set(item: Item): void {
    const index = this.#index
    const before = index.get(item.id)
    if (before && sameItem(before.item, item)) return
    if (!before && index.size >= LIMITS.items) {
      throw new InkfoldError(`The board is at its limit of ${LIMITS.items.toLocaleString('en')} items`)
    }
    const after = place(item, index)
    if (this.#depth > 0 && !index.hasDependants(item.id)) return this.#record(before, after)
    this.transact(() => {
      this.#record(before, after)
      const stuck = before && !isNoteInPlace(before, item) ? index.stuckTo(item.id) : []
      for (const placed of stuck) this.#record(placed, place(placed.item, index))
      this.#refreshFollowers([after, ...stuck])
    })
  }

  /** Removes an item, and what is stuck to it. */
  delete(placed: Placed): void {
    if (this.#depth > 0 && !this.#index.hasDependants(placed.item.id)) return this.#record(placed, undefined)
    const gone = [placed, ...this.#index.stuckTo(placed.item.id)]
    this.transact(() => {
      for (const one of gone) this.#record(one, undefined)
      this.#refreshFollowers(gone)
    })
  }

  #refreshFollowers(changed: Placed[]): void {
    for (const follower of followersOf(this.#index, changed)) {
      const fresh = place(follower.item, this.#index)
      if (!sameMarks(follower, fresh)) this.#record(follower, fresh)
    }
  }

  #record(before: Version, after: Version): void {
    this.#hasRepeats ||= before ? before.transaction === this.#number : this.#hasRemoved
    if (after) after.transaction = this.#number
    else this.#hasRemoved = true
    this.#befores.push(before)
    this.#afters.push(after)
    this.#swap(before, after)
  }

  #swap(before: Version, after: Version): void {
    this.#index.swap(before, after)
    const note = after?.item
    if (before && isNoteInPlace(before, note)) {
      for (const stuck of this.#index.stuckTo(note.id)) stuck.note = note
    }
  }

  #rollBack(start: number): void {
    while (this.#befores.length > start) this.#swap(this.#afters.pop(), this.#befores.pop())
  }

  #commit(origin: unknown): void {
    const { watchers } = this.#index
    const isSame = this.#hasRepeats ? sameItem : Object.is
    const { befores, afters } = this.#takeNetEdits()
    const known = this.#described?.edits === this.#index.edits ? this.#described.changes : undefined
    this.#described = undefined
    if (afters.length === 0) return
    if (this.subscribers.size > 0)
      this.subscribers.post({ ...(known ?? describe(befores, afters, isSame)), origin })
    if (watchers.size > 0) watchers.post(presentOf(befores), presentOf(afters))
    watchers.flush()
    this.subscribers.flush()
  }

  /** Empties the journal. Gives one edit for each id that ends up different. */
  #takeNetEdits(): { befores: Version[]; afters: Version[] } {
    const all = { befores: this.#befores, afters: this.#afters }
    this.#befores = []
    this.#afters = []
    const hasRepeats = this.#hasRepeats
    this.#hasRepeats = this.#hasRemoved = false
    this.#number++
    if (!hasRepeats) return all

    const originals = originalsOf(all.befores, all.afters)
    const befores: Version[] = []
    const afters: Version[] = []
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
      before.note &&= hostOf(before.item, this.#index)
      this.#swap(this.#index.get(before.item.id), before)
    }
    return { befores, afters }
  }
}

/** For each id that was edited, the item as it was before its first edit. */
function originalsOf(befores: Version[], afters: Version[]): Map<string, Version> {
  const originals = new Map<string, Version>()
  befores.forEach((before, at) => {
    const { id } = (before ?? afters[at]!).item
    if (!originals.has(id)) originals.set(id, before)
  })
  return originals
}

function presentOf(versions: Version[]): Placed[] {
  return versions.includes(undefined) ? versions.filter((one) => one !== undefined) : (versions as Placed[])
}

function isNoteInPlace(before: Placed, item: Item | undefined): item is Note {
  return isNote(item) && samePlace(before.item as Note, item)
}

/** Whether what is stuck to either note would lie, and stack, in the same place. */
function samePlace(a: Note, b: Note): boolean {
  return (
    a.x === b.x &&
    a.y === b.y &&
    a.width === b.width &&
    a.height === b.height &&
    a.rotation === b.rotation &&
    a.order === b.order
  )
}

/** For two placements of equal items. */
function sameMarks(a: Placed, b: Placed): boolean {
  if (typeof a.marks === 'string') return true
  const [first, second] = [a, b].map((placed) => marksOf(placed).map(({ mark }) => mark))
  return sameJson(first, second)
}

function samePlaced(a: Placed, b: Placed): boolean {
  return sameItem(a.item, b.item) && (!a.note || samePlace(a.note, b.note!)) && sameMarks(a, b)
}

/** An edit replaces an item only with one that differs, so `isSame` need compare fields only where edits repeat. */
function describe(befores: Version[], afters: Version[], isSame: typeof sameItem): ChangeSet {
  const changes: ChangeSet = { added: [], updated: [], removed: [], origin: undefined }
  // What is stuck to notes goes last, so that a list can be put on a board in its order.
  for (const isStuck of [false, true]) {
    for (let at = 0; at < afters.length; at++) {
      const before = befores[at]
      const after = afters[at]
      if (((after ?? before)!.note !== undefined) !== isStuck) continue
      if (!before) changes.added.push(after!.item)
      else if (!after) changes.removed.push(before.item)
      else if (!isSame(before.item, after.item))
        changes.updated.push({ before: before.item, after: after.item })
    }
  }
  return changes
}
