// What is done to the selected items, by pointer and by key alike. Call each inside a transaction.
import { addCopies, extractItems } from '../../board/copies.js'
import type { SpatialIndex } from '../../board/spatial-index.js'
import { transformer, withCarried } from '../../board/transformer.js'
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
  board.transform(ids, translation(by.x, by.y))
  settle(
    context,
    index.getAll(ids).filter((placed) => placed.note || !isInk(placed)),
  )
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
function withMembers(index: SpatialIndex, ids: readonly string[]): Item[] {
  const carried = withCarried(index, ids)
  return [...carried].filter(({ note }) => !note || !carried.has(index.get(note.id)!)).map(({ item }) => item)
}

export function withFrameMembers({ index }: BaseContext, ids: readonly string[]): string[] {
  return withMembers(index, ids).map(({ id }) => id)
}

/** A note stays while something locked is stuck to it. Returns how many items went. */
export function removeSelection(context: BaseContext): number {
  const { board, index, selection } = context
  const isHeld = (item: Item): boolean =>
    item.locked || index.stuckTo(item.id).some((stuck) => stuck.item.locked)
  return withMembers(index, selection.unlocked).filter((item) => !isHeld(item) && board.remove(item.id))
    .length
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
