// A group is no item: it is an id in its members' `groupIds`, innermost first. The editor keeps no record of which
// group the user has gone into either. It is the innermost one that holds all of the selection, and more.
import type { Board } from '../../board/board.js'
import type { Placed } from '../../board/placed.js'
import { createId } from '../../fields/ids.js'
import type { Item } from '../../kinds/item.js'
import type { Selection } from './selection.js'

function membersOf({ index }: Selection, groupId: string): Placed[] {
  return index.dependantsOf(groupId).filter(({ item }) => item.groupIds?.includes(groupId))
}

/** The groups that hold every selected item, innermost first. */
function sharedGroups({ ids, index }: Selection): string[] {
  const isShared = (groupId: string): boolean =>
    ids.every((id) => index.item(id)?.groupIds?.includes(groupId))
  return index.item(ids[0])?.groupIds?.filter(isShared) ?? []
}

function isWhollySelected(selection: Selection, groupId: string): boolean {
  return membersOf(selection, groupId).every(
    ({ item, note }) => selection.has(item.id) || (note && selection.has(note.id)),
  )
}

/** The group that the user has gone into. */
export function enteredGroup(selection: Selection): string | undefined {
  return sharedGroups(selection).find((groupId) => !isWhollySelected(selection, groupId))
}

/** The innermost group whose members are just what is selected. */
export function selectedGroup(selection: Selection): string | undefined {
  const [innermost] = sharedGroups(selection)
  return selection.ids.length > 1 && innermost && isWhollySelected(selection, innermost)
    ? innermost
    : undefined
}

/** An item's groups in two lists: those that lie within `entered`, and the rest. */
export function splitGroups(
  { groupIds = [] }: Item,
  entered: string | undefined,
): [inner: string[], outer: string[]] {
  const at = groupIds.includes(entered!) ? groupIds.indexOf(entered!) : groupIds.length
  return [groupIds.slice(0, at), groupIds.slice(at)]
}

/** The ids that selecting those items selects, from within `entered`: each with the rest of its outermost group there. */
export function withGroups(
  selection: Selection,
  items: readonly Item[],
  entered: string | undefined,
): string[] {
  const groupIds = new Set(
    items.flatMap((item) => (item.groupIds ? splitGroups(item, entered)[0].slice(-1) : [])),
  )
  const others = [...groupIds].flatMap((groupId) => membersOf(selection, groupId))
  return others.map(({ item }) => item.id).concat(items.map(({ id }) => id))
}

/** Goes into the selected group, to the part of it that holds `item`. Returns false if no group is selected. */
export function enterGroup(selection: Selection, item: Item): boolean {
  const groupId = selectedGroup(selection)
  if (groupId) selection.set(withGroups(selection, [item], groupId))
  return groupId !== undefined
}

/** Selects the group that the user has gone into. Returns false if there is none. */
export function leaveGroup(selection: Selection): boolean {
  const groupId = enteredGroup(selection)
  if (groupId) selection.set(membersOf(selection, groupId).map(({ item }) => item.id))
  return groupId !== undefined
}

export function canGroup(selection: Selection): boolean {
  return selection.unlocked.length > 1 && !selectedGroup(selection)
}

export function canUngroup(selection: Selection): boolean {
  const entered = enteredGroup(selection)
  return selection
    .placed(selection.unlocked)
    .some(({ item }) => item.groupIds && item.groupIds[0] !== entered)
}

/** Rewrites the groups of the selected items, as far out as the group that the user has gone into. */
function regroup(board: Board, selection: Selection, change: (inner: string[]) => string[]): void {
  const entered = enteredGroup(selection)
  // Groups must nest, so every member of a group keeps step: also one that is locked, is stuck to a selected note, or
  // was left out by a program that selected the others.
  const ids = new Set(
    withGroups(
      selection,
      selection.placed().map(({ item }) => item),
      entered,
    ),
  )
  for (const id of ids) {
    const [inner, outer] = splitGroups(board.get(id)!, entered)
    board.update(id, { groupIds: [...change(inner), ...outer] })
  }
  selection.set(ids)
}

export function group(board: Board, selection: Selection): void {
  const groupId = createId()
  regroup(board, selection, (inner) => [...inner, groupId])
}

export function ungroup(board: Board, selection: Selection): void {
  regroup(board, selection, (inner) => inner.slice(0, -1))
}
