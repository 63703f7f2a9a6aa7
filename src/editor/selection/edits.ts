// What is done to the selected items, by pointer and by key alike. Call each inside a transaction.
import { addCopies, extractItems } from '../../board/copies.js'
import type { Placed } from '../../board/placed.js'
import { transformer, withCarried, withoutStuck } from '../../board/transformer.js'
import type { Point } from '../../geometry/bounds.js'
import type { Box } from '../../geometry/box.js'
import { boxToBox, translation } from '../../geometry/transform.js'
import type { Item } from '../../kinds/item.js'
import { noteIdOf } from '../../kinds/item-fields.js'
import type { BaseContext } from '../base-context.js'
import { isInk } from '../item-traits.js'
import { settle } from '../sticking.js'
import { enteredGroup, splitGroups } from './groups.js'

/** Loose ink stays loose, since a drawing that is moved past a note is not meant for it. */
export function moveItems(context: BaseContext, ids: readonly string[], by: Point): void {
  const { board, index } = context
  const mayStick = (placed: Placed): unknown =>
    index.kinds.of(placed.item).kind.sticks && (placed.note || !isInk(placed))
  const sticky = index.getAll(ids).filter(mayStick)
  board.transform(ids, translation(by.x, by.y))
  settle(context, index.getAll(sticky.map(({ item }) => item.id)))
}

/** Returns a function that carries the selection from its box to another, starting each time from how it is now. */
export function selectionCarrier(
  { board, index, selection }: BaseContext,
  from = selection.box()!,
): (to: Box) => void {
  const patchesFor = transformer(index, selection.unlocked)
  return (to) => patchesFor(boxToBox(from, to)).forEach(([id, patch]) => board.update(id, patch))
}

/** Those items and what their frames hold, less what is stuck to notes among them. */
export function withFrameMembers({ index }: BaseContext, ids: readonly string[]): string[] {
  return withoutStuck(withCarried(index, index.getAll(ids))).map(({ item }) => item.id)
}

/** A note stays while something locked is stuck to it. Returns how many items went. */
export function removeSelection({ board, index, selection }: BaseContext): number {
  const carried = withCarried(index, selection.placed(selection.unlocked))
  const heldNotes = new Set(carried.filter(({ item }) => item.locked).map(({ note }) => note?.id))
  const free = withoutStuck(carried).filter(({ item }) => !item.locked && !heldNotes.has(item.id))
  return free.filter(({ item }) => board.remove(item.id)).length
}

/** The selected items, able to stand alone: also apart from the group that the user has gone into. */
export function extractSelection({ board, index, selection }: BaseContext, ids = selection.ids): Item[] {
  const entered = enteredGroup(selection)
  const items = extractItems(board, ids)
  return entered
    ? items.map((item) => index.kinds.patched(item, { groupIds: splitGroups(item, entered)[0] }))
    : items
}

/** Adds copies of items that stand alone, and returns their ids. */
export function placeCopies(context: BaseContext, items: readonly Item[], by: Point): string[] {
  const { board, index } = context
  const ids = addCopies(board, items, by.x, by.y)
  // Ink that is copied by itself sticks where it lands, as if it had been drawn there.
  if (items.every((item) => index.kinds.of(item).kind.sticks)) settle(context, index.getAll(ids))
  return ids.filter((_, at) => noteIdOf(items[at]) === undefined)
}

/** Selects copies of those selected items. They join the group that the user has gone into. */
export function duplicate(context: BaseContext, ids: readonly string[], by: Point): void {
  const { board, selection } = context
  const [, outer] = splitGroups(board.get(ids[0])!, enteredGroup(selection))
  const copies = placeCopies(context, extractSelection(context, ids), by)
  for (const id of outer.length > 0 ? copies : []) {
    board.update(id, { groupIds: [...(board.get(id)!.groupIds ?? []), ...outer] })
  }
  context.select(copies)
}
