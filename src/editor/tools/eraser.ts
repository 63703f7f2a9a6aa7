import type { Board } from '../../board/board.js'
import type { Point } from '../../geometry/bounds.js'
import type { Item } from '../../kinds/item.js'
import { compareStacking, indexOf } from '../../board/spatial-index.js'
import { clamp, distance } from '../frame.js'
import { topPaperAt } from '../sticking.js'
import type { Pointer, ToolBehaviour } from './gesture.js'
import { ringCursor } from './ring-cursor.js'

/** In CSS pixels. */
const RADIUS = { mouse: 8, pen: 8, touch: 14 } as const
const MOST_STEPS = 200

/** The strokes along a segment that can be seen there. Ink under a note is safe. */
function inkAlong(board: Board, from: Point, to: Point, radius: number): Item[] {
  const strokesAlong = (a: Point, b: Point): Item[] =>
    board.hitLine(a, b, radius).filter(({ type }) => type === 'stroke')
  if (strokesAlong(from, to).length === 0) return []
  // A fast sweep can cross a note's edge, so what is on top is asked step by step.
  const steps = clamp(Math.ceil(distance(from, to) / radius), 1, MOST_STEPS)
  const at = (step: number): Point => ({
    x: from.x + ((to.x - from.x) * step) / steps,
    y: from.y + ((to.y - from.y) * step) / steps,
  })
  return Array.from({ length: steps }, (_, step) => {
    const strokes = strokesAlong(at(step), at(step + 1))
    const paper = strokes.length > 0 ? topPaperAt(board, at(step + 0.5)) : undefined
    return strokes.filter(({ id }) => !paper || compareStacking(indexOf(board).get(id)!, paper) > 0)
  }).flat()
}

/** Takes away whole strokes, and never a note. */
export const eraserTool: ToolBehaviour = {
  cursor: () => ringCursor(RADIUS.mouse),
  press({ board, history, overlay, renderer }, start) {
    const step = {}
    const radius = RADIUS[start.device]
    let last: Point = start.board
    const move = ({ samples }: Pointer): void => {
      history.record(() => {
        for (const sample of samples) {
          for (const { id } of inkAlong(board, last, sample, radius / renderer.camera.zoom)) board.remove(id)
          last = sample
        }
      }, step)
      overlay.setMark({ kind: 'eraser', centre: last, radius })
    }
    move(start)
    return {
      move,
      end: () => overlay.setMark(undefined),
      cancel() {
        overlay.setMark(undefined)
        history.cancel(step)
      },
    }
  },
}
