import type { Board } from '../../board/board.js'
import type { Point } from '../../geometry/bounds.js'
import type { Item } from '../../kinds/item.js'
import { parseColor } from '../../fields/color.js'
import { clamp, distance } from '../frame.js'
import type { Pointer, ToolBehaviour } from './gesture.js'
import { ringCursor } from './ring-cursor.js'

/** In CSS pixels. */
const RADIUS = { mouse: 8, pen: 8, touch: 14 } as const
const MOST_STEPS = 200

/** Through paper that lets less than this share of light pass, black ink changes no colour by 3/255. */
const LEAST_SEEN = 0.01
/** Near paper, the eraser is tested at points this share of its radius apart. */
const PROBE_SPACING = 1 / 3

/** The strokes within `reach` of a point that the paper over that point lets through. */
function inkSeenAt(board: Board, point: Point, reach: number): Item[] {
  const under = new Set(board.hitLine(point, point))
  let light = 1
  return board
    .hitLine(point, point, reach)
    .reverse()
    .filter((item) => {
      if (item.type === 'stroke') return light > LEAST_SEEN
      if (under.has(item)) light *= 1 - parseColor(item.color)[3]
    })
}

/** The strokes along a segment that can be seen there. Ink that a note hides is safe. */
function inkAlong(board: Board, from: Point, to: Point, radius: number, steps?: number): Item[] {
  const hits = board.hitLine(from, to, radius)
  const ink = hits.filter(({ type }) => type === 'stroke')
  if (ink.length === 0 || hits.at(-ink.length) === ink[0]) return ink
  // Some paper lies above the ink. A fast sweep can cross its edge, so it is halved until the pieces are short.
  steps ??= clamp(distance(from, to) / radius, 1, MOST_STEPS)
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }
  if (steps > 1) {
    return [from, to].flatMap((end) => inkAlong(board, end, middle, radius, steps / 2))
  }
  const seen: Item[] = []
  for (let across = -1; across <= 1; across += PROBE_SPACING) {
    for (let down = -1; down <= 1; down += PROBE_SPACING) {
      const probe = { x: middle.x + across * radius, y: middle.y + down * radius }
      if (Math.hypot(across, down) <= 1)
        seen.push(...inkSeenAt(board, probe, PROBE_SPACING * radius * Math.SQRT1_2))
    }
  }
  return ink.filter((item) => seen.includes(item))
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
