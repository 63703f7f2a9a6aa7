// Which note an item sticks to, by where it is drawn or put down.
import { restick } from '../board/copies.js'
import { boxOf } from '../board/place.js'
import { compareStacking, type Placed } from '../board/placed.js'
import type { SpatialIndex } from '../board/spatial-index.js'
import type { Point } from '../geometry/bounds.js'
import { boxToBoard, centreOf } from '../geometry/box.js'
import { distance } from '../geometry/measure.js'
import type { Note, Stroke } from '../kinds/item.js'
import { isNote } from '../kinds/note/note.js'
import type { BaseContext } from './base-context.js'
import { boundsOf, covers } from './box-points.js'
import { isInk, isLabel } from './item-traits.js'

/** A long leg of a line is judged in this many pieces, so that a line of two samples is judged by its length too. */
const PIECES = 8

/** Notes with paper near those board points, front first. */
function notesNear(index: SpatialIndex, points: readonly Point[]): Note[] {
  return index
    .search(boundsOf(points))
    .filter((placed) => !isLabel(placed))
    .sort((a, b) => compareStacking(b, a))
    .map(({ item }) => item)
    .filter(isNote)
}

/** Whether more than half of the line through those board points lies on the note. */
function isMostlyOn(note: Note, points: readonly Point[]): boolean {
  let balance = 0
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1], points[at]]
    const pieces = covers(note, from) && covers(note, to) ? 1 : PIECES
    for (let share = 0.5 / pieces; share < 1; share += 1 / pieces) {
      const isOn = covers(note, { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share })
      balance += (isOn ? 1 : -1) * (distance(from, to) / pieces)
    }
  }
  return balance > 0 || points.every((point) => covers(note, point))
}

/** The note that the line through those board points is mostly on, unless another note would hide some of it. */
export function noteUnder(index: SpatialIndex, points: readonly Point[]): Note | undefined {
  const notes = notesNear(index, points)
  const at = notes.findIndex((note) => isMostlyOn(note, points))
  if (at < 0) return undefined
  return notes.slice(0, at).some((above) => points.some((point) => covers(above, point)))
    ? undefined
    : notes[at]
}

/** Ink must lie mostly on a note. Anything else needs only its centre there, if it is no larger than the note. */
function noteFor(index: SpatialIndex, placed: Placed): Note | undefined {
  const { item, note } = placed
  if (isInk(placed)) {
    return noteUnder(
      index,
      (item as Stroke).points.map(([x, y]) => (note ? boxToBoard(note, { x, y }) : { x, y })),
    )
  }
  const box = boxOf(placed)
  const host = noteUnder(index, [centreOf(box)])
  return host && box.width <= host.width && box.height <= host.height ? host : undefined
}

/** Lets items that can stick stay on their note, pass to another, or come off. Call it inside a transaction. */
export function settle(
  { board, index }: Pick<BaseContext, 'board' | 'index'>,
  items: readonly Placed[],
): void {
  for (const placed of items) {
    if (!index.kinds.of(placed.item).kind.sticks) continue
    const host = noteFor(index, placed)
    if (host?.id !== placed.note?.id)
      board.update(placed.item.id, restick(placed.item, placed.note, host, index.kinds))
  }
}
