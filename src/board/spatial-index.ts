import { refuse } from '../fields/readers.js'
import { BoundsTree } from './bounds-tree.js'
import type { Bounds } from '../geometry/bounds.js'
import { Listeners } from './listeners.js'
import { compareStacking, type Placed } from './placed.js'
import { Dependants } from './dependants.js'
import type { Item } from '../kinds/item.js'
import type { StoredRecord } from '../kinds/kind.js'
import type { KindTable } from '../kinds/kind-table.js'
import { Stack } from './stack.js'

export type { Placed }
export { compareStacking } from './placed.js'

/** A search that finds more than this share of a board reads the stack instead: that is quicker than to go on and sort. */
const SCAN_SHARE = 1 / 8
const FEWEST_TO_SCAN = 256

const NONE: readonly Placed[] = []

export const isFrozenList = (ids: unknown): boolean => Array.isArray(ids) && Object.isFrozen(ids)

/** What is on a board, by id, by stacking order, by place and by what it depends on. Only the board changes it. */
export class SpatialIndex {
  readonly stack = new Stack()
  readonly watchers = new Listeners<[gone: Placed[], come: Placed[]]>()
  /** Goes up with every change, also one that is not reported yet or is taken back. */
  edits = 0
  /** By id, the stored records of kinds that the board lacks. They are only kept, to be stored again. */
  readonly unknown = new Map<string, StoredRecord>()
  readonly #dependants: Dependants
  readonly #byId = new Map<string, Placed>()
  readonly #tree = new BoundsTree(() => this.stack.all())
  /** The items of each type that `ofType` has been asked for. */
  readonly #byType = new Map<string, { byId: Map<string, Item>; list?: Item[] | undefined }>()
  /** What `getAll` found for the last frozen list. An editor's selection is one, and many ask for it after an edit. */
  #found: { ids: unknown; items: readonly Placed[] } | undefined

  constructor(readonly kinds: KindTable) {
    this.#dependants = new Dependants(kinds)
  }

  get size(): number {
    return this.#byId.size
  }

  get(id: string): Placed | undefined {
    return this.#byId.get(id)
  }

  item(id: string): Item | undefined {
    return this.#byId.get(id)?.item
  }

  /** Those of the items that are on the board. */
  getAll(ids: Iterable<string>): readonly Placed[] {
    if (this.#found?.ids === ids) return this.#found.items
    const items: Placed[] = []
    for (const id of ids) {
      const placed = this.#byId.get(id)
      if (placed) items.push(placed)
    }
    if (isFrozenList(ids)) this.#found = { ids, items }
    return items
  }

  /** In no order. The first call for a type reads the whole board. */
  ofType<Of extends Item>(type: Of['type']): readonly Of[] {
    let known = this.#byType.get(type)
    if (!known) {
      const items = this.stack.filter(({ item }) => item.type === type)
      this.#byType.set(type, (known = { byId: new Map(items.map(({ item }) => [item.id, item])) }))
    }
    return (known.list ??= [...known.byId.values()]) as Of[]
  }

  hasDependants(id: string): boolean {
    return this.#dependants.of(id) !== undefined
  }

  /** The items that name `id`: as their note, their frame, one of their groups, or in their kind's `dependsOn`. */
  dependantsOf(id: string): readonly Placed[] {
    const ids = this.#dependants.of(id)
    return ids ? this.getAll(ids) : NONE
  }

  /** What is stuck to a note, back to front. */
  stuckTo(noteId: string): readonly Placed[] {
    if (!this.hasDependants(noteId)) return NONE
    const stuck = this.dependantsOf(noteId).filter(({ note }) => note?.id === noteId)
    return stuck.length > 1 ? stuck.sort(compareStacking) : stuck
  }

  /** All whose bounds meet `bounds`. A large result comes back to front, so that sorting it takes one pass. */
  search(bounds: Bounds): Placed[] {
    const limit = Math.max(FEWEST_TO_SCAN, this.size * SCAN_SHARE)
    const found = this.#tree.search(bounds, limit)
    if (found.length <= limit) return found
    // `intersects` is spelled out for speed, as in `BoundsTree.search`.
    const { minX, minY, maxX, maxY } = bounds
    return this.stack.filter(
      (one) => one.minX <= maxX && minX <= one.maxX && one.minY <= maxY && minY <= one.maxY,
    )
  }

  /** Costs in proportion to `count`, however many there are. */
  holdsMoreThan(bounds: Bounds, count: number): boolean {
    return this.size > count && this.#tree.search(bounds, count).length > count
  }

  /** Of everything that the board can paint. */
  extent(): Bounds | undefined {
    return this.#tree.extent()
  }

  /** Hears of each transaction before the board's subscribers do. Returns the function that stops it. */
  watch(listener: (gone: Placed[], come: Placed[]) => void): () => void {
    return this.watchers.add(listener)
  }

  /** Puts `after` where `before` was. Either may be absent. */
  swap(before: Placed | undefined, after: Placed | undefined): void {
    this.edits++
    this.#found = undefined
    if (before?.item !== after?.item) this.#swapItem(before?.item, after?.item)
    if (before) this.#tree.delete(before)
    if (after) {
      this.#tree.add(after)
      this.#byId.set(after.item.id, after)
      if (before) this.stack.replace(before, after)
      else this.stack.add(after)
    } else if (before) {
      this.#byId.delete(before.item.id)
      this.stack.delete(before)
    }
  }

  #swapItem(before: Item | undefined, after: Item | undefined): void {
    this.#dependants.swap(before, after)
    const known = this.#byType.get((after ?? before)!.type)
    if (!known) return
    known.list = undefined
    if (after) known.byId.set(after.id, after)
    else known.byId.delete(before!.id)
  }
}

const indexes = new WeakMap<object, SpatialIndex>()

export function createIndex(board: object, kinds: KindTable): SpatialIndex {
  const index = new SpatialIndex(kinds)
  indexes.set(board, index)
  return index
}

export function indexOf(board: object): SpatialIndex {
  return indexes.get(board) ?? refuse('board', 'a Board', board)
}
