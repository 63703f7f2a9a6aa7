import type { Board } from '../board/board.js'
import type { Note } from '../kinds/item.js'
import { GAP, MOST_TILT, nextTilt } from './new-notes.js'
import { inReadingOrder } from './reading-order.js'

/**
 * Lines notes up in a near-square grid, in the order that they are read in, from the top-left of where they lie.
 * Each column and row is as large as its largest note. Call it inside a transaction.
 */
export function tidy(board: Board, notes: readonly Note[]): void {
  const ordered = inReadingOrder(notes)
  const columns = Math.ceil(Math.sqrt(ordered.length))
  const [widths, heights]: number[][] = [[], []]
  let [left, top, sides] = [Infinity, Infinity, 0]
  ordered.forEach((note, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)]
    widths[column] = Math.max(widths[column] ?? 0, note.width)
    heights[row] = Math.max(heights[row] ?? 0, note.height)
    left = Math.min(left, note.x)
    top = Math.min(top, note.y)
    sides += Math.min(note.width, note.height)
  })
  const gap = (GAP * sides) / ordered.length
  const starts = (first: number, lengths: number[]): number[] => {
    let next = first
    return lengths.map((length) => {
      const start = next
      next += length + gap
      return start
    })
  }
  const [lefts, tops] = [starts(left, widths), starts(top, heights)]
  ordered.forEach((note, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)]
    board.update(note.id, {
      x: lefts[column] + (widths[column] - note.width) / 2,
      y: tops[row] + (heights[row] - note.height) / 2,
      rotation: Math.abs(note.rotation) <= MOST_TILT ? note.rotation : nextTilt(),
    })
  })
}
