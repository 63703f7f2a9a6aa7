import { InkfoldError } from '../error.js'
import { readBounds, readDistance, readHitMode, readIds, readLasso, readPoint } from './arguments.js'
import type { ChangeSet } from './changes.js'
import type { Fields } from '../fields/readers.js'
import { quote, readChoice, readObject, refuse } from '../fields/readers.js'
import type { Bounds, Point } from '../geometry/bounds.js'
import type { HitMode } from './hit-test.js'
import { hitLasso, hitLine, hitPoint, hitRectangle, tightBounds } from './hit-test.js'
import { createId, readId } from '../fields/ids.js'
import type { Item, ItemFields, ItemPatch, NoteFields, Stroke, StrokeFields } from '../kinds/item.js'
import { Journal } from './journal.js'
import { createNote } from '../kinds/note/note.js'
import { readOrder } from '../fields/order.js'
import type { Placed } from './placed.js'
import type { Direction } from './reorder.js'
import { keyOnTop, moveOneStep, moveToEnd } from './reorder.js'
import { samplesOf, withSamples } from '../marks/samples.js'
import { createIndex } from './spatial-index.js'
import { createStroke, fieldsOf } from '../kinds/stroke/stroke.js'

const TYPES = ['note', 'stroke'] as const

/**
 * Notes and strokes in stacking order. It needs no DOM. A call with a bad argument throws an `InkfoldError` that
 * names the field and the value, and changes nothing.
 */
export class Board {
  readonly #index = createIndex(this)
  readonly #journal = new Journal(this.#index)

  /** How many notes and strokes there are. */
  get size(): number {
    return this.#index.size
  }

  get(id: string): Item | undefined {
    return this.#index.get(id)?.item
  }

  /** Back to front: a note, the strokes on it, then the next item. Later edits do not change the list. */
  items(): Item[] {
    return this.#index.stack.all().map(({ item }) => item)
  }

  /** The strokes written on a note, back to front. */
  strokesOn(noteId: string): Stroke[] {
    const note = this.#index.get(noteId)
    return note ? this.#index.stack.inkOn(note).map(({ item }) => item as Stroke) : []
  }

  /** Puts a note on top, and returns its id. */
  addNote(fields: NoteFields): string {
    return this.#add('note', fields)
  }

  /** Puts a stroke on top of the board or, with `noteId`, of the ink on that note. Returns its id. */
  addStroke(fields: StrokeFields): string {
    return this.#add('stroke', fields)
  }

  /** Changes some fields of an item. `undefined` resets a field to its default. */
  update(id: string, patch: ItemPatch): void {
    const { item } = this.#find(id)
    const changes = readObject('patch', patch)
    for (const name of ['id', 'type'] as const) {
      if (name in changes && changes[name] !== item[name]) refuse(name, quote(item[name]), changes[name])
    }
    const fields: Fields = { ...(item.type === 'note' ? item : fieldsOf(item)), ...changes }
    let order = readOrder(fields.order)
    if (item.type === 'stroke') {
      if (!Object.hasOwn(fields, 'points')) withSamples(fields, samplesOf(item))
      // A key says nothing about where a stroke belongs among new siblings.
      if (fields.noteId !== item.noteId && !('order' in changes)) order = keyOnTop(this.#index, fields.noteId)
    }
    this.#set(item.type, item.id, order, fields, item)
  }

  /** Adds or replaces a whole item under its own `id` and `order`. A note must come before the strokes on it. */
  put(item: ItemFields): void {
    const fields = readObject('item', item)
    const id = readId('id', fields.id)
    const previous = this.get(id)
    const type = readChoice('type', fields.type, previous ? [previous.type] : TYPES)
    this.#set(type, id, readOrder(fields.order), fields, previous)
  }

  /** Removes an item, and a note's ink with it. Returns whether it was there. */
  remove(id: string): boolean {
    if (typeof id !== 'string') refuse('id', 'a string', id)
    const placed = this.#index.get(id)
    if (placed) this.#journal.delete(placed)
    return placed !== undefined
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

  /** The topmost item whose paper or ink lies within `tolerance` board units of a point. */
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

  /** Of the paper and ink of some items, or of all. A note's ink counts with it, and its shadow does not. */
  bounds(ids?: string | Iterable<string>): Bounds | undefined {
    const { stack } = this.#index
    if (ids === undefined) return tightBounds(stack.all())
    const items = readIds(ids).flatMap((id) => this.#index.get(id) ?? [])
    return tightBounds(items.concat(items.flatMap((placed) => stack.inkOn(placed))))
  }

  #find(id: string): Placed {
    return this.#index.get(id) ?? refuse('id', 'the id of an item on this board', id)
  }

  #add(type: Item['type'], given: unknown): string {
    const fields = readObject('fields', given)
    // A whole item may be passed, to copy it. An id or order on its own is a wish that would go unmet.
    if (fields.type !== undefined) readChoice('type', fields.type, [type])
    else if (fields.id !== undefined) refuse('id', 'left out (use put to choose one)', fields.id)
    else if (fields.order !== undefined) refuse('order', 'left out (use put to choose one)', fields.order)
    const id = createId()
    this.#set(type, id, keyOnTop(this.#index, fields.noteId), fields, undefined)
    return id
  }

  #set(type: Item['type'], id: string, order: string, fields: Fields, previous: Item | undefined): void {
    this.#journal.set(
      type === 'note'
        ? createNote(id, order, fields)
        : createStroke(id, order, fields, previous as Stroke | undefined),
    )
  }

  #reorder(move: typeof moveToEnd, ids: string | Iterable<string>, direction: Direction): void {
    const items = readIds(ids).map((id) => this.#find(id))
    this.transact(() => move(this.#index, items, direction, (id, order) => this.update(id, { order })))
  }
}
