import type { Point } from '../../geometry/bounds.js'
import type { EditorContext } from '../context.js'
import { centreOf } from '../frame.js'
import type { Gesture, Pointer } from './gesture.js'
import { reframing } from './reframing.js'

/** What Shift snaps to, and what a key turns by. */
export const TURN_STEP = Math.PI / 12

/** Turns the selection about its centre. */
export function rotate(context: EditorContext, start: Pointer): Gesture {
  const frame = context.selection.frame()!
  const { x, y, width, height } = frame
  const centre = centreOf(frame)
  const angleOf = (point: Point): number => Math.atan2(point.y - centre.y, point.x - centre.x)

  return reframing(context, 'grabbing', ({ board: point, shift }) => {
    const free = frame.rotation + angleOf(point) - angleOf(start.board)
    return { x, y, width, height, rotation: shift ? Math.round(free / TURN_STEP) * TURN_STEP : free }
  })
}
