import type { Board } from '../../board/board.js'
import { intersects, type Point } from '../../geometry/bounds.js'
import { compareStacking, indexOf } from '../../board/spatial-index.js'
import type { EditorContext } from '../context.js'
import { addCopies, extractItems, resettleInk } from '../copies.js'
import { moveItems } from '../transform.js'
import type { Gesture, Pointer } from './gesture.js'

/**
 * Whether a note would be put down under another one that it was clear of. It has been on top all through the
 * drag, and should stay there. A note that only slides under those that lie on it keeps its place.
 */
function landsUnderNote(board: Board, ids: string[], by: Point): boolean {
  const index = indexOf(board)
  const carried = new Set(ids)
  return ids.some((id) => {
    const placed = index.get(id)!
    if (placed.item.type !== 'note') return false
    const { minX, minY, maxX, maxY } = placed
    const landing = { minX: minX + by.x, minY: minY + by.y, maxX: maxX + by.x, maxY: maxY + by.y }
    return index
      .search(landing)
      .some(
        (other) =>
          other.item.type === 'note' &&
          compareStacking(other, placed) > 0 &&
          !carried.has(other.item.id) &&
          !intersects(other, placed),
      )
  })
}

/** Carries the selection above the board, which changes only on release. Alt takes a copy; Shift keeps to an axis. */
export function drag(context: EditorContext, start: Pointer): Gesture {
  const { board, history, overlay, renderer, selection } = context
  const step = {}
  const before = selection.ids
  if (start.alt) {
    const items = extractItems(board, selection.ids)
    selection.set(history.record(() => addCopies(board, items, 0, 0), step))
  }
  const held = selection.ids
  const lifted = renderer.lift(held)
  overlay.setMark({ kind: 'drag' })
  let by = { x: 0, y: 0 }

  const putDown = (): void => {
    lifted.end()
    overlay.setMark(undefined)
  }
  return {
    scrolls: true,
    cursor: 'grabbing',
    move({ board: point, shift }) {
      by = { x: point.x - start.board.x, y: point.y - start.board.y }
      if (shift) by[Math.abs(by.x) > Math.abs(by.y) ? 'y' : 'x'] = 0
      lifted.moveTo(by.x, by.y)
    },
    end() {
      const ids = held.filter((id) => board.get(id))
      history.record(() => {
        if (landsUnderNote(board, ids, by)) board.bringToFront(ids)
        moveItems(board, ids, by.x, by.y)
        resettleInk(board, ids)
      }, step)
      putDown()
    },
    cancel() {
      putDown()
      history.cancel(step)
      if (start.alt) selection.set(before)
    },
  }
}
