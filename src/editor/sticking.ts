import type { Board } from '../board/board.js'
import { parseColor } from '../fields/color.js'
import type { Point } from '../geometry/bounds.js'
import type { Note, StrokeSample } from '../kinds/item.js'
import { boardToBox } from '../geometry/box.js'
import { compareStacking, indexOf, type Placed } from '../board/spatial-index.js'
import { boundsOf } from './frame.js'

/** Ink may slip past a note's edge by this share of its shorter side, and still be written on it. */
export const OVERHANG = 0.03

export function covers(note: Note, boardPoint: Point, overhang = 0): boolean {
  const margin = overhang * Math.min(note.width, note.height)
  const { x, y } = boardToBox(note, boardPoint)
  return x >= -margin && y >= -margin && x <= note.width + margin && y <= note.height + margin
}

/** Notes with paper near those board points, front first. */
function papersNear(board: Board, points: readonly Point[]): Placed[] {
  return indexOf(board)
    .search(boundsOf(points))
    .filter(({ item }) => item.type === 'note' && parseColor(item.color)[3] > 0)
    .sort((a, b) => compareStacking(b, a))
}

export function topPaperAt(board: Board, point: Point): Placed | undefined {
  return papersNear(board, [point]).find(({ item }) => covers(item as Note, point))
}

/**
 * Where a stroke with these board-space samples belongs: on the note that it lies inside, unless another note
 * would then hide a part of it, or else on the board.
 */
export function settleInk(
  board: Board,
  samples: readonly StrokeSample[],
): { noteId: string | undefined; points: readonly StrokeSample[] } {
  const loose = { noteId: undefined, points: samples }
  const points = samples.map(([x, y]) => ({ x, y }))
  const host = topPaperAt(board, points[points.length >> 1])
  const note = host?.item as Note
  if (!host || !points.every((point) => covers(note, point, OVERHANG))) return loose
  const above = papersNear(board, points).filter((other) => compareStacking(other, host) > 0)
  if (above.some(({ item }) => points.some((point) => covers(item as Note, point)))) return loose
  return {
    noteId: note.id,
    points: samples.map(([x, y, pressure]) => {
      const onNote = boardToBox(note, { x, y })
      return pressure === undefined ? [onNote.x, onNote.y] : [onNote.x, onNote.y, pressure]
    }),
  }
}
