import { maxRadius } from '../freehand/outline.js'
import type { Bounds } from '../geometry/bounds.js'
import type { Item, Note, Stroke } from '../kinds/item.js'
import { PAPER_SHAPE } from '../marks/paper-shape.js'
import { boxMatrix } from '../geometry/box.js'
import { rankOf } from '../fields/order.js'
import { samplesOf } from '../marks/samples.js'
import { strokeOptionsOf } from '../marks/ink.js'

/** A note at least this large has its bounds rounded outward: whole numbers need no box, which saves 64 bytes. */
const ROUNDED_FROM = 32

/**
 * An item where it lies: the board-space bounds of all it can paint, shadow included. A new one replaces it
 * whenever the item changes, or the place or order of its note does.
 */
export class Placed implements Bounds {
  readonly minX: number
  readonly minY: number
  readonly maxX: number
  readonly maxY: number
  readonly item: Item
  /** The note that a stroke lies on. The index keeps it current through edits that leave the ink in place. */
  note: Note | undefined
  /** Of the order key by which it stacks on the board: its note's, or else its own. */
  readonly rank: number

  constructor(item: Item, note: Note | undefined) {
    const bounds = item.type === 'note' ? noteBounds(item) : strokeBounds(item, note)
    // Rounded here, at the store: a whole number that has been through a field of doubles comes out boxed.
    const isRounded = item.type === 'note' && Math.min(item.width, item.height) >= ROUNDED_FROM
    this.minX = isRounded ? Math.floor(bounds.minX) : bounds.minX
    this.minY = isRounded ? Math.floor(bounds.minY) : bounds.minY
    this.maxX = isRounded ? Math.ceil(bounds.maxX) : bounds.maxX
    this.maxY = isRounded ? Math.ceil(bounds.maxY) : bounds.maxY
    this.item = item
    this.note = note
    this.rank = rankOf((note ?? item).order)
  }
}

/** Back to front: a note, the strokes on it, then the next item. */
export function compareStacking(a: Placed, b: Placed): number {
  return a.rank - b.rank || compareKeys(a, b)
}

function compareKeys(a: Placed, b: Placed): number {
  const onBoard = compareItems(a.note ?? a.item, b.note ?? b.item)
  if (onBoard !== 0) return onBoard
  if (a.note && b.note) return compareItems(a.item, b.item)
  return a.note ? 1 : b.note ? -1 : 0
}

function compareItems(a: Item, b: Item): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1
  return a.id === b.id ? 0 : a.id < b.id ? -1 : 1
}

function noteBounds(note: Note): Bounds {
  const reach = PAPER_SHAPE.shadowReach * Math.min(note.width, note.height)
  const across = note.width / 2 + reach
  const down = note.height / 2 + reach
  const cos = Math.abs(Math.cos(note.rotation))
  const sin = Math.abs(Math.sin(note.rotation))
  const halfWidth = across * cos + down * sin
  const halfHeight = across * sin + down * cos
  return {
    minX: note.x + (note.width / 2 - halfWidth),
    minY: note.y + (note.height / 2 - halfHeight),
    maxX: note.x + (note.width / 2 + halfWidth),
    maxY: note.y + (note.height / 2 + halfHeight),
  }
}

/** From the samples alone: an outline would cost a hundred times as much. */
function strokeBounds(stroke: Stroke, note: Note | undefined): Bounds {
  const samples = samplesOf(stroke)
  const matrix = note && boxMatrix(note)
  const cos = matrix ? matrix[0] : 1
  const sin = matrix ? matrix[1] : 0
  let minX = Infinity
  let minY = Infinity
  let maxX = -Infinity
  let maxY = -Infinity
  for (let at = 0; at < samples.length; at += 3) {
    const x = samples[at] * cos - samples[at + 1] * sin
    const y = samples[at] * sin + samples[at + 1] * cos
    if (x < minX) minX = x
    if (x > maxX) maxX = x
    if (y < minY) minY = y
    if (y > maxY) maxY = y
  }
  const radius = maxRadius(strokeOptionsOf(stroke))
  const originX = matrix ? matrix[4] : 0
  const originY = matrix ? matrix[5] : 0
  return {
    minX: originX + (minX - radius),
    minY: originY + (minY - radius),
    maxX: originX + (maxX + radius),
    maxY: originY + (maxY + radius),
  }
}
