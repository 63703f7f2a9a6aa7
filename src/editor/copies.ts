import type { Board } from '../board/board.js'
import type { Item, Stroke, StrokeSample } from '../kinds/item.js'
import { boxToBoard } from '../geometry/box.js'
import { compareStacking, indexOf } from '../board/spatial-index.js'
import { settleInk } from './sticking.js'
import { hostOf, mapSamples } from './transform.js'

function boardSamples(board: Board, stroke: Stroke): StrokeSample[] {
  const host = hostOf(board, stroke)
  return mapSamples(stroke, (point) => (host ? boxToBoard(host, point) : point))
}

/** Those items with the ink on them, back to front, able to stand alone: ink without its note is in board space. */
export function extractItems(board: Board, ids: readonly string[]): Item[] {
  const index = indexOf(board)
  return ids
    .flatMap((id) => index.get(id) ?? [])
    .sort(compareStacking)
    .flatMap(({ item }): Item[] => {
      if (item.type === 'note') return [item, ...board.strokesOn(item.id)]
      if (item.noteId === undefined) return [item]
      return [{ ...item, noteId: undefined, points: boardSamples(board, item) }]
    })
}

/**
 * Adds copies of what `extractItems` gave, moved by that many board units, on top. Returns the new ids, less
 * those of ink on notes. Call it inside a transaction.
 */
export function addCopies(board: Board, items: readonly Item[], dx: number, dy: number): string[] {
  const copyOfNote = new Map<string, string>()
  const ids: string[] = []
  const isInkOnly = items.every(({ type }) => type === 'stroke')
  for (const item of items) {
    if (item.type === 'note') {
      copyOfNote.set(item.id, board.addNote({ ...item, x: item.x + dx, y: item.y + dy }))
      ids.push(copyOfNote.get(item.id)!)
    } else if (item.noteId !== undefined) {
      board.addStroke({ ...item, noteId: copyOfNote.get(item.noteId) })
    } else {
      const points = mapSamples(item, ({ x, y }) => ({ x: x + dx, y: y + dy }))
      // Ink that is copied by itself sticks where it lands, as if it had been drawn there.
      ids.push(board.addStroke({ ...item, ...(isInkOnly ? settleInk(board, points) : { points }) }))
    }
  }
  return ids
}

/** Lets ink that was moved by itself stay on its note, pass to another, or come off. Loose ink stays loose. */
export function resettleInk(board: Board, ids: readonly string[]): void {
  for (const id of ids) {
    const item = board.get(id)
    if (item?.type !== 'stroke' || item.noteId === undefined) continue
    const place = settleInk(board, boardSamples(board, item))
    if (place.noteId !== item.noteId) board.update(id, place)
  }
}
