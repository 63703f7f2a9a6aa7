import { InkfoldError } from '../error.js'
import { createId, readId } from '../fields/ids.js'
import { readOrder } from '../fields/order.js'
import { quote, readChoice, readObject, refuse, refuseUnknownFields } from '../fields/readers.js'
import type { Bounds, Point } from '../geometry/bounds.js'
import type { Matrix } from '../geometry/box.js'
import type {
  FieldsOf,
  Item,
  ItemFields,
  ItemPatch,
  NoteFields,
  Stroke,
  StrokeFields,
} from '../kinds/item.js'
import { mergeFields, noteIdOf } from '../kinds/item-fields.js'
import type { Kind, StoredRecord } from '../kinds/kind.js'
import { KindTable } from '../kinds/kind-table.js'
import { isStroke } from '../kinds/stroke/stroke.js'
import {
  readBounds,
  readDistance,
  readHitMode,
  readIds,
  readLasso,
  readMatrix,
  readPoint,
} from './arguments.js'
import { Assets, type AssetStore } from './assets.js'
import type { ChangeSet } from './changes.js'
import { hitLasso, hitLine, hitPoint, hitRectangle, tightBounds, type HitMode } from './hit-test.js'
import { Journal } from './journal.js'
import type { Placed } from './placed.js'
import { releaseDependants } from './relink.js'
import { keyOnTop, moveOneStep, moveToEnd, type Direction } from './reorder.js'
import {
  readChanges,
  readSnapshot,
  takeSnapshot,
  type Changes,
  type Edits,
  type Snapshot,
} from './snapshot.js'
import { createIndex, isFrozenList, type SpatialIndex } from './spatial-index.js'
import { carrier, STAY } from './transformer.js'

export interface BoardOptions {
  /** The kinds of item that it holds beside notes and strokes. */
  kinds?: readonly Kind[] | undefined
  /** Where its pictures are kept, in place of memory. */
  assets?: AssetStore | undefined
}

const OPTIONS = new Set(['kinds', 'assets'])

/**
 * Items in stacking order. It needs no DOM. A call with a bad argument throws an `InkfoldError` that names the field
 * and the value, and changes nothing.
 */
export class Board {
  /** The bytes of its pictures. */
  readonly assets: Assets
  readonly #index: SpatialIndex
  readonly #journal: Journal
  /** The bounds of the last frozen list. An editor's selection is one, and its handles and bars all ask. */
  #measured: { ids: unknown; edits: number; bounds: Bounds | undefined } | undefined

  constructor(options: BoardOptions = {}) {
    refuseUnknownFields('The options of a board', readObject('options', options), OPTIONS)
    this.assets = new Assets(options.assets)
    this.#index = createIndex(this, new KindTable(options.kinds))
    this.#journal = new Journal(this.#index)
  }

  /** How many items there are. */
  get size(): number {
    return this.#index.size
  }

  /** Notes and strokes, then those that it was given. */
  get kinds(): readonly Kind[] {
    return this.#index.kinds.list
  }

  /** Stored records of kinds that this board lacks, or has an earlier version of. They are saved again as they came. */
  get unknown(): StoredRecord[] {
    return [...this.#index.unknown].filter(([id]) => !this.get(id)).map(([, record]) => record)
  }

  get(id: string): Item | undefined {
    return this.#index.item(id)
  }

  /** Back to front: a note, what is stuck to it, then the next item. Later edits do not change the list. */
  items(): Item[] {
    return this.#index.stack.all().map(({ item }) => item)
  }

  /** The strokes written on a note, back to front. */
  strokesOn(noteId: string): Stroke[] {
    return this.#index
      .stuckTo(noteId)
      .map(({ item }) => item)
      .filter(isStroke)
  }

  /** Puts an item of any of the board's kinds on top, and returns its id. Given a whole item, it adds a copy. */
  add<Type extends string>(fields: { type: Type } & NoInfer<FieldsOf<Type>>): string {
    const given = readObject('fields', fields)
    // Only a whole item has both. An id or order on its own is a wish that would go unmet.
    return this.#add(given.type, given, given.id !== undefined && given.order !== undefined)
  }

  /** Puts a note on top, and returns its id. */
  addNote(fields: NoteFields): string {
    return this.#addAs('note', fields)
  }

  /** Puts a stroke on top of the board or, with `noteId`, of the ink on that note. Returns its id. */
  addStroke(fields: StrokeFields): string {
    return this.#addAs('stroke', fields)
  }

  /** Changes some fields of an item. `undefined` resets a field to its default. */
  update(id: string, patch: ItemPatch): void {
    const { item } = this.#find(id)
    const changes = readObject('patch', patch)
    for (const name of ['id', 'type'] as const) {
      if (name in changes && changes[name] !== item[name]) refuse(name, quote(item[name]), changes[name])
    }
    const fields = mergeFields(item, changes)
    // A key says nothing about where an item belongs among new siblings.
    const hasNewSiblings = noteIdOf(fields) !== noteIdOf(item) && !('order' in changes)
    const order = hasNewSiblings ? keyOnTop(this.#index, fields.noteId) : readOrder(fields.order)
    this.#journal.set(this.#index.kinds.of(item).create(id, order, fields, item))
  }

  /** Adds or replaces a whole item under its own `id` and `order`. A note must come before what is stuck to it. */
  put(item: ItemFields): void {
    const fields = readObject('item', item)
    const id = readId('id', fields.id)
    const previous = this.get(id)
    if (previous) readChoice('type', fields.type, [previous.type])
    this.#journal.set(this.#index.kinds.of(fields).create(id, readOrder(fields.order), fields, previous))
  }

  /**
   * Removes an item, and what is stuck to it. What else depended on it, such as an arrow, stays where it is.
   * Returns whether the item was there.
   */
  remove(id: string): boolean {
    if (typeof id !== 'string') refuse('id', 'a string', id)
    const placed = this.#index.get(id)
    if (!placed) return false
    if (!this.#index.hasDependants(id)) this.#journal.delete(placed)
    else
      this.#journal.transact(() => {
        for (const [other, patch] of releaseDependants(this.#index, id)) this.update(other, patch)
        this.#journal.delete(this.#find(id))
      })
    return true
  }

  /** Moves, scales and turns items by a board-space matrix, with what is stuck to them and what their frames hold. */
  transform(ids: string | Iterable<string>, matrix: Matrix): void {
    const items = this.#findAll(ids)
    const checked = readMatrix(matrix)
    this.transact(() =>
      carrier(this.#index, items)(checked, ({ item }, local) => {
        if (local === STAY) return
        const { translate, transform } = this.#index.kinds.of(item)
        if (translate && local.isTranslation)
          this.#journal.set(translate(item, local.matrix[4], local.matrix[5], item.id, item.order))
        else this.update(item.id, transform(item, local))
      }),
    )
  }

  /** All that the board holds but its assets, as plain JSON. */
  snapshot(): Snapshot {
    return takeSnapshot(this.#index, this.unknown)
  }

  /** Makes the board what a snapshot says, in one transaction. Items that are the same in both are left alone. */
  load(snapshot: Snapshot, origin?: unknown): void {
    const { unknown, ...edits } = readSnapshot(this.#index, snapshot)
    this.#replay(edits, origin)
    this.#index.unknown.clear()
    for (const record of unknown) this.#index.unknown.set(record.id as string, record)
  }

  /** Repeats another board's change set, which may have been through JSON, in one transaction. */
  apply(changes: Changes, origin?: unknown): void {
    this.#replay(readChanges(changes), origin)
  }

  /**
   * Makes the edits in `edit` one change set, or none at all if it throws. Transactions nest, and the outermost
   * gives the change set its `origin`.
   */
  transact<Result>(edit: () => Result, origin?: unknown): Result {
    if (typeof edit !== 'function') refuse('edit', 'a function', edit)
    return this.#journal.transact(() => {
      const result = edit()
      if (!(result instanceof Promise)) return result
      throw new InkfoldError('transact takes a synchronous function: a transaction cannot wait for a promise')
    }, origin)
  }

  /** Calls `listener` after each transaction that changed something. Returns the function that unsubscribes. */
  subscribe(listener: (changes: ChangeSet) => void): () => void {
    return this.#journal.subscribers.add(listener)
  }

  bringToFront(ids: string | Iterable<string>): void {
    this.#reorder(moveToEnd, ids, 1)
  }

  sendToBack(ids: string | Iterable<string>): void {
    this.#reorder(moveToEnd, ids, -1)
  }

  /** Moves items above the nearest one that overlaps them or, if none does, above the next one. */
  bringForward(ids: string | Iterable<string>): void {
    this.#reorder(moveOneStep, ids, 1)
  }

  /** Moves items below the nearest one that they overlap or, if there is none, below the next one. */
  sendBackward(ids: string | Iterable<string>): void {
    this.#reorder(moveOneStep, ids, -1)
  }

  /** The topmost item whose marks lie within `tolerance` board units of a point. */
  hitPoint(point: Point, tolerance = 0): Item | undefined {
    return hitPoint(this.#index, readPoint('point', point), readDistance('tolerance', tolerance))
  }

  /** The items that a rectangle touches or holds, back to front. */
  hitRectangle(bounds: Bounds, mode: HitMode = 'touch'): Item[] {
    return hitRectangle(this.#index, readBounds(bounds), readHitMode(mode))
  }

  /** The items that a closed path touches or holds, back to front. The path may cross itself. */
  hitLasso(points: readonly Point[], mode: HitMode = 'touch'): Item[] {
    return hitLasso(this.#index, readLasso(points), readHitMode(mode))
  }

  /** The items within `radius` board units of a segment, back to front. */
  hitLine(from: Point, to: Point, radius = 0): Item[] {
    return hitLine(this.#index, readPoint('from', from), readPoint('to', to), readDistance('radius', radius))
  }

  /** Of some items, or of all. What is stuck to a note counts with it, and its shadow does not. */
  bounds(ids?: string | Iterable<string>): Bounds | undefined {
    const index = this.#index
    if (ids === undefined) return tightBounds(index.stack.all())
    if (this.#measured?.ids !== ids || this.#measured.edits !== index.edits) {
      const named = index.getAll(readIds(ids))
      const items = named.slice()
      for (const { item } of named) for (const stuck of index.stuckTo(item.id)) items.push(stuck)
      if (!isFrozenList(ids)) return tightBounds(items)
      this.#measured = { ids, edits: index.edits, bounds: tightBounds(items) }
    }
    return this.#measured.bounds && { ...this.#measured.bounds }
  }

  #find(id: string): Placed {
    return this.#index.get(id) ?? refuse('id', 'the id of an item on this board', id)
  }

  #findAll(given: unknown): readonly Placed[] {
    const ids = readIds(given)
    const found = this.#index.getAll(ids)
    // If one is missing, this names it.
    return found.length === ids.length ? found : Array.from(ids, (id) => this.#find(id))
  }

  #addAs(type: string, given: unknown): string {
    const fields = readObject('fields', given)
    if (fields.type !== undefined) readChoice('type', fields.type, [type])
    return this.#add(type, fields, fields.type !== undefined)
  }

  #add(type: unknown, fields: StoredRecord, isCopy: boolean): string {
    const kind = this.#index.kinds.of({ type })
    if (!isCopy && fields.id !== undefined) refuse('id', 'left out (use put to choose one)', fields.id)
    if (!isCopy && fields.order !== undefined)
      refuse('order', 'left out (use put to choose one)', fields.order)
    const id = createId()
    this.#journal.set(kind.create(id, keyOnTop(this.#index, fields.noteId), fields))
    return id
  }

  /** What depended on a removed item is not released: the board that made the edits has done that already. */
  #replay({ removedIds, items }: Edits, origin: unknown): void {
    const remove = (placed: Placed | undefined): void => placed && this.#journal.delete(placed)
    this.transact(() => {
      for (const id of removedIds) remove(this.#index.get(id))
      for (const { id, type } of items) if (this.get(id)?.type !== type) remove(this.#index.get(id))
      for (const item of items) if (noteIdOf(item) === undefined) this.put(item)
      for (const item of items) if (noteIdOf(item) !== undefined) this.put(item)
    }, origin)
  }

  #reorder(move: typeof moveToEnd, ids: string | Iterable<string>, direction: Direction): void {
    const items = this.#findAll(ids)
    this.transact(() => move(this.#index, items, direction, (id, order) => this.update(id, { order })))
  }
}
