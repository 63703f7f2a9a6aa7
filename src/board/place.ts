// Works out where an item lies: asks its kind for its marks, and answers what the kind asks about other items.
import { refuse } from '../fields/readers.js'
import { boxAround, boxOnBoard, type Box } from '../geometry/box.js'
import { firstContact } from '../geometry/silhouette.js'
import type { Item, Note } from '../kinds/item.js'
import { noteIdOf } from '../kinds/item-fields.js'
import type { KindContext } from '../kinds/kind.js'
import type { KindTable } from '../kinds/kind-table.js'
import { isNote } from '../kinds/note/note.js'
import type { Paper } from '../marks/paper.js'
import { marksOf, Placed } from './placed.js'
import { localSilhouette, spaceOf, toLocal, trueBounds } from './silhouettes.js'
import type { SpatialIndex } from './spatial-index.js'

/** Where the other items come from: a board's index, or a preview of it. */
export interface ItemSource {
  readonly kinds: KindTable
  item(id: string): Item | undefined
  /** Never asked for a follower. */
  get(id: string): Placed | undefined
}

/**
 * A follower is an item whose marks are worked out from other items. It may follow another follower, and that one
 * the first again. So a chain is traced this many followers deep, and the next counts as missing. The result then
 * depends on the items alone, not on the order in which they came.
 */
const LONGEST_CHAIN = 2

export function isFollower(item: Item, kinds: KindTable): boolean {
  return kinds.of(item).kind.dependsOn !== undefined
}

/** The followers whose marks may change when these items do. */
export function followersOf(index: SpatialIndex, changed: readonly Placed[]): Iterable<Placed> {
  let found: Set<Placed> | undefined
  for (let depth = 0; depth <= LONGEST_CHAIN && changed.length > 0; depth++) {
    const next: Placed[] = []
    for (const { item } of changed) {
      for (const dependant of index.dependantsOf(item.id)) {
        const follows = index.kinds.of(dependant.item).kind.dependsOn?.(dependant.item).includes(item.id)
        if (!follows || found?.has(dependant)) continue
        found = (found ?? new Set<Placed>()).add(dependant)
        next.push(dependant)
      }
    }
    changed = next
  }
  return found ?? []
}

/** The note that an item is stuck to. Refuses an item whose note is missing. */
export function hostOf(item: Item, source: ItemSource): Note | undefined {
  const noteId = noteIdOf(item)
  if (noteId === undefined) return undefined
  const note = source.item(noteId)
  return isNote(note) ? note : refuse('noteId', 'the id of a note on this board', noteId)
}

export function place(item: Item, source: ItemSource, depth = 0): Placed {
  const { kind, readMarks } = source.kinds.of(item)
  const { marks } = kind
  const host = hostOf(item, source)
  if (typeof marks === 'string') return new Placed(item, host, marks)
  const given = marks(item, contextOf(source, item, depth))
  if (!Array.isArray(given)) refuse(`The marks of a ${item.type}`, 'a list', given)
  return new Placed(item, host, given.flatMap(readMarks!))
}

/** In board space, an item's own box, or else an upright one around it. */
export function boxOf(placed: Placed): Box {
  return ownBoxOf(placed) ?? boxAround(trueBounds(placed))
}

/** In board space, the box of an item that has one in its fields. */
export function ownBoxOf({ item, note }: Pick<Placed, 'item' | 'note'>): Box | undefined {
  const { x, y, width, height, rotation = 0 } = item as Partial<Box>
  if (x === undefined || y === undefined || width === undefined || height === undefined) return undefined
  return boxOnBoard({ x, y, width, height, rotation }, note)
}

/** Where an item's `text` shows, or would if it had any: a paper or text mark, in the space of the item's note. */
export function wordsOf(item: Item, source: ItemSource): Paper | undefined {
  if (!('text' in item) || typeof item.text !== 'string') return undefined
  const { text } = item
  const marks = marksOf(place(text === '' ? source.kinds.patched(item, { text: ' ' }) : item, source))
  const words = marks.flatMap((placed) =>
    placed.markType === 'paper' || placed.markType === 'text' ? [placed.mark] : [],
  )
  const found = words.find((mark) => mark.text === (text || ' '))
  return found && { ...found, text }
}

/** What the kind of `item` may know. It sees only the items that it names, since only their changes reach it. */
export function contextOf(source: ItemSource, item: Item, depth = 0): KindContext {
  const found = new Map<string, Placed | undefined>()
  const lookUp = (id: string): Placed | undefined => {
    const isNamed = id !== item.id && source.kinds.of(item).kind.dependsOn?.(item).includes(id)
    const other = isNamed ? source.item(id) : undefined
    if (!other || !isFollower(other, source.kinds)) return other && source.get(id)
    return depth < LONGEST_CHAIN ? place(other, source, depth + 1) : undefined
  }
  const find = (id: string): Placed | undefined => (found.has(id) ? found : found.set(id, lookUp(id))).get(id)
  return {
    get: (id) => find(id)?.item,
    box(id) {
      const placed = find(id)
      return placed && boxOf(placed)
    },
    edge(id, from, to) {
      const placed = find(id)
      const marks = placed ? marksOf(placed) : []
      // Words are an item's edge only if it has nothing else.
      const solid = marks.filter(({ markType }) => markType !== 'text')
      let share = Infinity
      for (const mark of solid.length > 0 ? solid : marks) {
        const space = spaceOf(mark)
        share = Math.min(share, firstContact(localSilhouette(mark), toLocal(space, from), toLocal(space, to)))
      }
      return share > 1
        ? undefined
        : { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }
    },
  }
}
