// The keyboard's way to do what the pointer does by dragging. Changes with the same `step` are one undo step.
import type { Point } from '../../geometry/bounds.js'
import { parseColor } from '../../fields/color.js'
import type { EditorContext } from '../context.js'
import { resettleInk } from '../copies.js'
import { scaleFrame } from '../tools/resize.js'
import { TURN_STEP } from '../tools/rotate.js'
import { moveItems, reframer } from '../transform.js'

const DEFAULT_PALETTE = ['#ffff00', '#ffc46b', '#ffadc6', '#d3b8ff', '#9ad8ff', '#b2ec8f', '#ffffff']
const GROWTH = 1.1

/** By that many CSS pixels, so that a nudge can be seen at any zoom. */
export function nudge({ board, history, renderer, selection }: EditorContext, by: Point, step: object): void {
  const { zoom } = renderer.camera
  history.record(() => {
    moveItems(board, selection.ids, by.x / zoom, by.y / zoom)
    resettleInk(board, selection.ids)
  }, step)
}

/** Right and down enlarge. A lone note stretches that way, and anything else scales evenly. */
export function stretch({ board, history, selection }: EditorContext, direction: Point, step: object): void {
  const frame = selection.frame()!
  const even = direction.x + direction.y
  const [across, down] = selection.soleNote() ? [direction.x, direction.y] : [even, even]
  const to = scaleFrame(frame, { across: 1, down: 1 }, GROWTH ** across, GROWTH ** down)
  history.record(() => reframer(board, selection.items(), frame)(to), step)
}

export function turn({ board, history, selection }: EditorContext, direction: 1 | -1, step: object): void {
  const frame = selection.frame()!
  const to = { ...frame, rotation: frame.rotation + direction * TURN_STEP }
  history.record(() => reframer(board, selection.items(), frame)(to), step)
}

export function nextColor({ board, history, options, selection }: EditorContext): void {
  const notes = selection.notes()
  if (notes.length === 0) return
  const palette = options.palette ?? DEFAULT_PALETTE
  const current = String(parseColor(notes[0].color))
  const color =
    palette[(palette.findIndex((other) => String(parseColor(other)) === current) + 1) % palette.length]
  history.record(() => notes.forEach(({ id }) => board.update(id, { color })))
}
