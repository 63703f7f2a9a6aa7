// An item stacks among its siblings: the others on its note, or else everything that lies on the board itself.
import { keyAbove, keysBetween } from '../fields/order.js'
import type { Placed } from './placed.js'
import { compareStacking } from './placed.js'
import type { SpatialIndex } from './spatial-index.js'

/** Up (1) or down (−1) the stack. */
export type Direction = 1 | -1

/** Splitting one gap again and again makes keys longer. Past this, the neighbours move apart instead. */
const LONGEST_KEY = 24

type SetOrder = (id: string, order: string) => void

/** The key that puts a new item on top of the board, or of what is stuck to a note. */
export function keyOnTop(index: SpatialIndex, noteId: unknown): string {
  if (noteId === undefined) {
    const { top } = index.stack
    return keyAbove(top && (top.note ?? top.item).order)
  }
  const note = index.get(noteId as string)
  return keyAbove(note && index.stuckTo(note.item.id).at(-1)?.item.order)
}

/** Moves items past all their siblings, and keeps their order among themselves. */
export function moveToEnd(
  index: SpatialIndex,
  items: readonly Placed[],
  direction: Direction,
  setOrder: SetOrder,
): void {
  for (const group of siblingGroups(items)) {
    const moved = new Set(group)
    let end = endSibling(index, group[0], direction)
    // Those that are there already stay as they are.
    while (end && moved.delete(end)) end = sibling(index, end, -direction as Direction)
    if (end && moved.size > 0) insertBeside(index, [...moved], end, direction, setOrder)
  }
}

/**
 * Moves items past the nearest sibling that they overlap, since on a large board the very next one is seldom in
 * sight. Items that overlap none go past the next one. No item passes another that is being moved.
 */
export function moveOneStep(
  index: SpatialIndex,
  items: readonly Placed[],
  direction: Direction,
  setOrder: SetOrder,
): void {
  for (const group of siblingGroups(items)) {
    const ids = new Set(group.map(({ item }) => item.id))
    const isOther = (placed: Placed): boolean => !ids.has(placed.item.id)
    const isBeyond = (a: Placed, b: Placed): boolean => compareStacking(a, b) * direction > 0
    let leader: string | undefined
    for (const { item } of direction > 0 ? group.reverse() : group) {
      const placed = index.get(item.id)!
      const limit = leader === undefined ? undefined : index.get(leader)
      leader = item.id
      let target: Placed | undefined
      for (const other of index.search(placed)) {
        if (other.note?.id !== placed.note?.id || !isOther(other) || !isBeyond(other, placed)) continue
        if (!target || isBeyond(target, other)) target = other
      }
      target ??= sibling(index, placed, direction)
      if (target && limit && !isBeyond(limit, target)) target = sibling(index, limit, -direction as Direction)
      if (target && isOther(target)) insertBeside(index, [placed], target, direction, setOrder)
    }
  }
}

/** Each back to front. An item whose note is among the items goes with that note, and is left out. */
function siblingGroups(items: readonly Placed[]): Placed[][] {
  const ids = new Set(items.map(({ item }) => item.id))
  const groups = new Map<string | undefined, Placed[]>()
  for (const placed of [...new Set(items)].sort(compareStacking)) {
    const noteId = placed.note?.id
    if (noteId !== undefined && ids.has(noteId)) continue
    if (!groups.has(noteId)) groups.set(noteId, [])
    groups.get(noteId)!.push(placed)
  }
  return [...groups.values()]
}

function sibling(index: SpatialIndex, placed: Placed, direction: Direction): Placed | undefined {
  const { stack } = index
  if (placed.note) {
    const next = stack.beside(placed, direction)
    return next?.note?.id === placed.note.id ? next : undefined
  }
  const next = stack.beside(
    direction > 0 ? (index.stuckTo(placed.item.id).at(-1) ?? placed) : placed,
    direction,
  )
  return next?.note ? index.get(next.note.id) : next
}

function endSibling(index: SpatialIndex, placed: Placed, direction: Direction): Placed | undefined {
  if (placed.note) return index.stuckTo(placed.note.id).at(direction > 0 ? -1 : 0)
  const end = direction > 0 ? index.stack.top : index.stack.bottom
  return end?.note ? index.get(end.note.id) : end
}

/** Gives `items` keys directly above or below `anchor`. */
function insertBeside(
  index: SpatialIndex,
  items: readonly Placed[],
  anchor: Placed,
  direction: Direction,
  setOrder: SetOrder,
): void {
  const moved = new Set(items)
  const nextOther = (from: Placed, step: Direction): Placed | undefined => {
    let next = sibling(index, from, step)
    while (next && moved.has(next)) next = sibling(index, next, step)
    return next
  }
  const lower = (direction > 0 ? anchor : nextOther(anchor, -1))?.item.order
  let upper = direction > 0 ? nextOther(anchor, 1) : anchor
  const ids = items.map(({ item }) => item.id)
  for (;;) {
    // Two tabs can give two items one key. There is no room between those, so the upper one gets a new key too.
    if (!upper || upper.item.order !== lower) {
      const keys = keysBetween(lower, upper?.item.order, ids.length)
      if (!upper || keys.every((key) => key.length <= LONGEST_KEY)) {
        ids.forEach((id, at) => setOrder(id, keys[at]))
        return
      }
    }
    // Widening in proportion keeps the work linear.
    for (let more = Math.max(1, ids.length - items.length); upper && more > 0; more--) {
      ids.push(upper.item.id)
      upper = nextOther(upper, 1)
    }
  }
}
