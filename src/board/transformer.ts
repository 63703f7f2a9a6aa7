// The one way to move, scale or turn items. Each kind says which of its fields change.
import type { Fields } from '../fields/readers.js'
import type { Box, Matrix } from '../geometry/box.js'
import { transformOf, translation, withinBox, type Transform } from '../geometry/transform.js'
import type { Item } from '../kinds/item.js'
import { mergeFields, noteIdOf, pickFields, sameField } from '../kinds/item-fields.js'
import { compareStacking, type Placed } from './placed.js'
import type { SpatialIndex } from './spatial-index.js'

/** What an item gets that stays as it is. */
export const STAY = transformOf(translation(0, 0))

/** Those items with all that goes wherever they go: what is stuck to notes, and what frames hold. Back to front. */
export function withCarried(index: SpatialIndex, items: readonly Placed[]): Placed[] {
  const carried = items.slice()
  const carriers = new Set<Placed>()
  // An array's iterator also visits what is added on the way.
  for (const placed of carried) {
    const { id } = placed.item
    if (!index.hasDependants(id) || carriers.has(placed)) continue
    carriers.add(placed)
    for (const other of index.dependantsOf(id)) {
      if (other.note?.id === id || other.item.frameId === id) carried.push(other)
    }
  }
  // Large lists come almost in order, so sorting finds repeats more quickly than a set would.
  return carried.sort(compareStacking).filter((placed, at) => at === 0 || placed !== carried[at - 1])
}

/** The same, by id. */
export function carriedIds(index: SpatialIndex, ids: Iterable<string>): Set<string> {
  return new Set(withCarried(index, index.getAll(ids)).map(({ item }) => item.id))
}

/** Of a list that is back to front, all but what is stuck to the notes in it. */
export function withoutStuck(items: readonly Placed[]): Placed[] {
  let below: string | undefined
  return items.filter(({ item, note }) => {
    if (!note) below = item.id
    return !note || note.id !== below
  })
}

/** Hears what a matrix does to an item in the item's own space. */
type Visitor = (placed: Placed, local: Transform) => void

/** Returns a function that visits those items and what they carry, as they are now, for a board-space matrix. */
export function carrier(
  index: SpatialIndex,
  items: readonly Placed[],
): (matrix: Matrix, visit: Visitor) => void {
  const carried = withCarried(index, items)

  return (matrix, visit) => {
    const transform = transformOf(matrix)
    // Resizing a frame by itself gives what it holds more room, and does not scale it.
    const resizedId =
      items.length === 1 && (transform.scale !== 1 || !transform.isEven) ? items[0].item.id : undefined
    const onBoard = (item: Item): Transform =>
      resizedId === undefined || item.id === resizedId ? transform : STAY
    // What is stuck to a note comes straight after it.
    let below: string | undefined
    for (const placed of carried) {
      const { item, note } = placed
      if (!note) below = item.id
      if (!note) visit(placed, onBoard(item))
      else if (note.id === below) visit(placed, stretchOf(note, onBoard(note)))
      else visit(placed, transformOf(withinBox(onBoard(item).matrix, note)))
    }
  }
}

/**
 * For a gesture: returns a function that gives the patches which take those items through a board-space matrix. Each
 * call starts from the items as they are now, so a long gesture adds up no rounding. A patch holds only the fields that
 * the gesture has changed, so that the rest stay free for others to change.
 */
export function transformer(
  index: SpatialIndex,
  ids: readonly string[],
): (matrix: Matrix) => [id: string, patch: Fields][] {
  const carry = carrier(index, index.getAll(ids))
  const changedNames = new Map<Item, Set<string>>()

  return (matrix) => {
    const patches: [string, Fields][] = []
    carry(matrix, ({ item, note }, local) => {
      const now = index.item(item.id)
      if (now?.type !== item.type || noteIdOf(now) !== note?.id) return
      const patch = local === STAY ? {} : index.kinds.of(item).transform(item, local)
      const earlier = changedNames.get(item)
      const names = new Set(earlier)
      for (const name of Object.keys(patch)) if (!sameField(item, patch, name)) names.add(name)
      if (names.size === 0) return
      changedNames.set(item, names)
      patches.push([item.id, pickFields(earlier ? mergeFields(item, patch) : patch, names)])
    })
    return patches
  }
}

/** What a transform of a note does in that note's own space. */
function stretchOf(note: Box, transform: Transform): Transform {
  const { width, height } = transform.isTranslation ? note : transform.box(note)
  if (width === note.width && height === note.height) return STAY
  return transformOf([width / note.width, 0, 0, height / note.height, 0, 0])
}
