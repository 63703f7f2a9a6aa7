// Taking items out of a board so that they stand alone, and adding copies of them to one.
import { createId } from '../fields/ids.js'
import { keysBetween } from '../fields/order.js'
import { boxMatrix } from '../geometry/box.js'
import { invert, transformOf, translation } from '../geometry/transform.js'
import type { Fields } from '../fields/readers.js'
import type { Item, ItemFields, Note } from '../kinds/item.js'
import { mergeFields, noteIdOf } from '../kinds/item-fields.js'
import type { KindTable } from '../kinds/kind-table.js'
import type { Board } from './board.js'
import { journalOf } from './journal.js'
import type { ItemSource } from './place.js'
import { relink } from './relink.js'
import { keyOnTop } from './reorder.js'
import { indexOf } from './spatial-index.js'
import { withCarried } from './transformer.js'

/** The patch that takes an item off one note or the board and sticks it to another, and leaves it where it appears. */
export function restick(item: Item, from: Note | undefined, to: Note | undefined, kinds: KindTable): Fields {
  const { transform } = kinds.of(item)
  const off = from ? transform(item, transformOf(boxMatrix(from))) : {}
  const on = to ? transform(kinds.patched(item, off), transformOf(invert(boxMatrix(to)))) : {}
  return mergeFields(off, on, { noteId: to?.id })
}

/**
 * Those items with all that they carry, back to front, naming no item outside the list: ink without its note is in
 * board space, and an arrow's end without its item is loose. They keep their ids.
 */
export function extractItems(board: Board, ids: Iterable<string>): Item[] {
  const index = indexOf(board)
  const list = withCarried(index, index.getAll(ids))
  const carried = new Set(list)
  const keptId = (id: string): string | undefined => (carried.has(index.get(id)!) ? id : undefined)
  // An order key on a note says nothing about a place on the board, so if an item comes off, all get new ones.
  const orders = list.some(({ note }) => note && !keptId(note.id))
    ? keysBetween(undefined, undefined, list.length)
    : undefined
  return list.map(({ item, note }, at) => {
    const patch = mergeFields(
      relink(item, keptId, index),
      note && !keptId(note.id) ? restick(item, note, undefined, index.kinds) : {},
      orders ? { order: orders[at] } : {},
    )
    return Object.keys(patch).length > 0 ? index.kinds.patched(item, patch) : item
  })
}

/**
 * Adds copies of items that are listed back to front, on top, moved by that many board units. Copies name each other
 * where the originals did, and form groups of their own. Returns their ids in the same order. Call it in a transaction.
 */
export function addCopies(board: Board, items: readonly Item[], dx = 0, dy = 0): string[] {
  const index = indexOf(board)
  const { kinds } = index
  const journal = journalOf(index)
  const newIds = new Map<string, string>()
  for (const { id } of items) newIds.set(id, createId())
  const newId = (id: string): string | undefined => newIds.get(id)
  const newGroupIds = new Map<string, string>()
  const newGroupId = (id: string): string =>
    (newGroupIds.has(id) ? newGroupIds : newGroupIds.set(id, createId())).get(id)!
  const move = transformOf(translation(dx, dy))
  // Whatever a copy cannot name is not among the originals either, so there is nothing to look up.
  const nothing: ItemSource = { kinds, item: () => undefined, get: () => undefined }

  return items.map((original) => {
    const id = newId(original.id)!
    const { kind, translate } = kinds.of(original)
    // Most items name no other, and need none of the patches below.
    if (
      translate &&
      !kind.relink &&
      (noteIdOf(original) ?? original.frameId ?? original.groupIds) === undefined
    ) {
      journal.set(translate(original, dx, dy, id, keyOnTop(index, undefined)))
      return id
    }
    const links = relink(original, newId, nothing)
    const item = kind.relink ? kinds.patched(original, links) : original
    const oldNoteId = noteIdOf(item)
    const noteId = oldNoteId === undefined ? undefined : (newId(oldNoteId) ?? oldNoteId)
    const moved = noteId === undefined && (dx !== 0 || dy !== 0) ? kinds.of(item).transform(item, move) : {}
    const identity = {
      id,
      order: keyOnTop(index, noteId),
      ...(noteId !== undefined && { noteId }),
      ...(item.groupIds && { groupIds: item.groupIds.map(newGroupId) }),
    }
    board.put(mergeFields(item, links, moved, identity) as unknown as ItemFields)
    return id
  })
}
