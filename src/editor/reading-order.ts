import type { Point } from '../geometry/bounds.js'
import type { Note } from '../kinds/item.js'
import { centreOf } from './frame.js'

/** Row by row, and left to right. A note is in a row if its middle is level with some of the row's first note. */
export function inReadingOrder(notes: readonly Note[]): Note[] {
  const middleY = (note: Note): number => note.y + note.height / 2
  const rows: Note[][] = []
  for (const note of notes.toSorted((a, b) => middleY(a) - middleY(b))) {
    const row = rows.at(-1)
    if (row && middleY(note) - middleY(row[0]) < Math.min(note.height, row[0].height) / 2) row.push(note)
    else rows.push([note])
  }
  return rows.flatMap((row) => row.sort((a, b) => a.x - b.x))
}

/** The nearest note from `from` in that direction. One straight ahead beats a closer one off to the side. */
export function neighbourOf(from: Point, direction: Point, notes: Iterable<Note>): Note | undefined {
  let best: Note | undefined
  let leastCost = Infinity
  for (const note of notes) {
    const { x, y } = centreOf(note)
    const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y
    const aside = Math.abs((x - from.x) * direction.y - (y - from.y) * direction.x)
    const cost = ahead + 2 * aside
    if (ahead > aside / 2 && cost < leastCost) [best, leastCost] = [note, cost]
  }
  return best
}
