import type { Board } from '../board/board.js'
import { InkfoldError } from '../error.js'
import { parseColor } from '../fields/color.js'
import { expand, type Point } from '../geometry/bounds.js'
import type { Note } from '../kinds/item.js'
import { centreOf } from './frame.js'
import { GAP, MOST_TILT, nextTilt } from './new-notes.js'
import { inReadingOrder } from './reading-order.js'

/** How many shapes of grid are tried at each place, from square to narrow or wide, and how many places. */
const MOST_SHAPES = 8
const MOST_PLACES = 32

/** The notes' corners in a grid whose columns and rows are each as large as their largest note. */
function gridOf(notes: readonly Note[], columns: number, corner: Point, gap: number): Point[] {
  const [widths, heights]: number[][] = [[], []]
  notes.forEach((note, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)]
    widths[column] = Math.max(widths[column] ?? 0, note.width)
    heights[row] = Math.max(heights[row] ?? 0, note.height)
  })
  const starts = (next: number, lengths: number[]): number[] =>
    lengths.map((length) => {
      const start = next
      next += length + gap
      return start
    })
  const [lefts, tops] = [starts(corner.x, widths), starts(corner.y, heights)]
  return notes.map((note, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)]
    return {
      x: lefts[column] + (widths[column] - note.width) / 2,
      y: tops[row] + (heights[row] - note.height) / 2,
    }
  })
}

/** Numbers of columns: the squarest grid first, and always a single column and a single row. */
function shapesFor(count: number): number[] {
  const square = Math.ceil(Math.sqrt(count))
  const near = Array.from({ length: MOST_SHAPES }, (_, at) => square + (at % 2 ? -(at + 1) / 2 : at / 2))
  return [...new Set([...near, 1, count])].filter((columns) => columns >= 1 && columns <= count)
}

/**
 * Lines notes up in a grid, in the order that they are read in, from the top-left of where they lie. The grid is
 * as square as it can be without covering anything else. Labels among paper are headings, and stay where they are.
 * Call it inside a transaction.
 */
export function tidy(board: Board, selected: readonly Note[]): void {
  const papers = selected.filter(({ color }) => parseColor(color)[3] > 0)
  const notes = inReadingOrder(papers.length > 0 ? papers : selected)
  const gap = (GAP * notes.reduce((sum, note) => sum + Math.min(note.width, note.height), 0)) / notes.length
  const least = (side: 'x' | 'y'): number => notes.reduce((low, note) => Math.min(low, note[side]), Infinity)
  const [left, top] = [least('x'), least('y')]

  const ownIds = new Set(notes.map(({ id }) => id))
  // What all the notes lie on is their backdrop.
  const under = (note: Note): string[] => board.hitLine(centreOf(note), centreOf(note)).map(({ id }) => id)
  for (const id of under(notes[0])) if (notes.every((note) => under(note).includes(id))) ownIds.add(id)
  const isFree = ({ x, y }: Point, at: number): boolean =>
    board
      .hitRectangle(
        expand({ minX: x, minY: y, maxX: x + notes[at].width, maxY: y + notes[at].height }, -gap / 4),
      )
      .every((item) => ownIds.has(item.id) || ownIds.has((item as { noteId?: string }).noteId!))

  for (let place = 0; place < MOST_PLACES; place++) {
    // Each place is further down than the last, by more and more.
    const corner = { x: left, y: top + gap * place * place }
    for (const columns of shapesFor(notes.length)) {
      const grid = gridOf(notes, columns, corner, gap)
      if (!grid.every(isFree)) continue
      return notes.forEach(({ id, rotation }, at) =>
        board.update(id, { ...grid[at], rotation: Math.abs(rotation) <= MOST_TILT ? rotation : nextTilt() }),
      )
    }
  }
  throw new InkfoldError('There is no free room here to tidy these notes into.')
}
