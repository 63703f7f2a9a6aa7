import { rankOf } from '../fields/order.js'
import { union, type Bounds } from '../geometry/bounds.js'
import type { Item, Note } from '../kinds/item.js'
import { ink, type Ink } from '../marks/ink.js'
import type { CheckedMark, MarkType, TypedMark } from '../marks/mark.js'
import { paper, type Paper } from '../marks/paper.js'

/** Paper at least this large has its bounds rounded outward: V8 stores whole numbers inline, which saves 64 bytes. */
const ROUNDED_FROM = 32

const OWN_GEOMETRY: Record<'paper' | 'ink', CheckedMark['geometry']> = { paper, ink }

/** Something with a place in the stack. */
interface Stacked {
  readonly item: Item
  /** The note that the item is stuck to, and in whose space its marks are. */
  readonly note: Note | undefined
  /** Of the order key by which it stacks on the board: its note's, or else its own. */
  readonly rank: number
  /** Among the marks of its item. */
  readonly position: number
}

/** One mark where it lies, with the board-space bounds of all that it can paint. */
export type PlacedMark = CheckedMark & Stacked & Readonly<Bounds>

/**
 * An item where it lies: its marks, and the board-space bounds of all they can paint, shadow included. A new one
 * replaces it whenever the item changes, or something that it depends on does.
 *
 * An item that is its own mark needs no other object: this one serves as its `PlacedMark`.
 */
export class Placed implements Bounds, Stacked {
  readonly minX: number
  readonly minY: number
  readonly maxX: number
  readonly maxY: number
  readonly item: Item
  /** The index keeps it current through edits of the note that leave this item in place. */
  note: Note | undefined
  readonly rank: number
  /** The type of the mark that the item is, or else the marks that it makes. */
  readonly marks: 'paper' | 'ink' | readonly PlacedMark[]
  /** The number of the transaction that put it on the board. Only the journal uses it. */
  transaction = 0

  constructor(item: Item, note: Note | undefined, marks: 'paper' | 'ink' | readonly CheckedMark[]) {
    const parts =
      typeof marks === 'string'
        ? marks
        : marks.map((mark, at) => new Part(this, mark, at, note) as PlacedMark)
    const bounds =
      typeof parts === 'string'
        ? OWN_GEOMETRY[parts].bounds(item as Paper | Ink, note)
        : boundsOfParts(parts, note ?? item)
    // Rounded here, at the store: a whole number that has been through a field of fractions is stored as one.
    const isRounded =
      marks === 'paper' && Math.min((item as Paper).width, (item as Paper).height) >= ROUNDED_FROM
    this.minX = isRounded ? Math.floor(bounds.minX) : bounds.minX
    this.minY = isRounded ? Math.floor(bounds.minY) : bounds.minY
    this.maxX = isRounded ? Math.ceil(bounds.maxX) : bounds.maxX
    this.maxY = isRounded ? Math.ceil(bounds.maxY) : bounds.maxY
    this.item = item
    this.note = note
    this.rank = rankOf((note ?? item).order)
    this.marks = parts
  }

  get markType(): Placed['marks'] {
    return this.marks
  }

  get mark(): Item {
    return this.item
  }

  get geometry(): CheckedMark['geometry'] {
    return OWN_GEOMETRY[this.marks as 'paper' | 'ink']
  }

  get position(): number {
    return 0
  }

  get canBeHit(): boolean {
    return true
  }
}

/** One of the marks that an item makes. */
class Part implements Bounds, Stacked {
  readonly minX: number
  readonly minY: number
  readonly maxX: number
  readonly maxY: number
  readonly markType: MarkType
  readonly mark: TypedMark['mark']
  readonly geometry: CheckedMark['geometry']
  readonly canBeHit: boolean

  constructor(
    private readonly owner: Placed,
    { markType, mark, geometry, canBeHit }: CheckedMark,
    readonly position: number,
    note: Note | undefined,
  ) {
    const bounds = geometry.bounds(mark, note)
    this.minX = bounds.minX
    this.minY = bounds.minY
    this.maxX = bounds.maxX
    this.maxY = bounds.maxY
    this.markType = markType
    this.mark = mark
    this.geometry = geometry
    this.canBeHit = canBeHit
  }

  get item(): Item {
    return this.owner.item
  }

  get note(): Note | undefined {
    return this.owner.note
  }

  get rank(): number {
    return this.owner.rank
  }
}

/** An item that shows nothing still needs a place in the index. */
function boundsOfParts(parts: readonly Bounds[], item: object): Bounds {
  if (parts.length > 0) return parts.reduce(union)
  const { x = 0, y = 0 } = item as { x?: number; y?: number }
  return { minX: x, minY: y, maxX: x, maxY: y }
}

/** Back to front. They keep their identity for as long as `placed` is on the board. */
export function marksOf(placed: Placed): readonly PlacedMark[] {
  return typeof placed.marks === 'string' ? [placed as unknown as PlacedMark] : placed.marks
}

/** The marks of many items, in their order. It is the same list if each item is its own mark. */
export function marksOfAll(items: Placed[]): PlacedMark[] {
  return items.every(({ marks }) => typeof marks === 'string')
    ? (items as unknown as PlacedMark[])
    : items.flatMap(marksOf)
}

/** Back to front: a note, what is stuck to it, then the next item. */
export function compareStacking(a: Stacked, b: Stacked): number {
  return a.rank - b.rank || compareKeys(a, b) || a.position - b.position
}

function compareKeys(a: Stacked, b: Stacked): number {
  const onBoard = compareItems(a.note ?? a.item, b.note ?? b.item)
  if (onBoard !== 0) return onBoard
  if (a.note && b.note) return compareItems(a.item, b.item)
  return a.note ? 1 : b.note ? -1 : 0
}

function compareItems(a: Item, b: Item): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1
  return a.id === b.id ? 0 : a.id < b.id ? -1 : 1
}
