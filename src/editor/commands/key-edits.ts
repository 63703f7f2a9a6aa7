// The keyboard's way to do what the pointer does by dragging.
import { parseColor } from '../../fields/color.js'
import type { Point } from '../../geometry/bounds.js'
import type { BaseContext } from '../base-context.js'
import { resizeBox } from '../box-points.js'
import { paperOf } from '../item-traits.js'
import { moveItems, selectionCarrier } from '../selection/edits.js'
import { TURN_STEP } from '../tools/resize.js'

const DEFAULT_PALETTE = ['#ffff00', '#ffc46b', '#ffadc6', '#d3b8ff', '#9ad8ff', '#b2ec8f', '#ffffff']
const GROWTH = 1.1

/** By that many CSS pixels, so that a nudge can be seen at any zoom. */
export function nudge(context: BaseContext, by: Point): void {
  const { history, renderer, selection } = context
  const { zoom } = renderer.camera
  history.record(() => moveItems(context, selection.unlocked, { x: by.x / zoom, y: by.y / zoom }))
}

/** Right and down enlarge. A lone item with a box stretches that way, and anything else scales evenly. */
export function stretch(context: BaseContext, direction: Point): void {
  const { history, selection } = context
  const box = selection.box()!
  const even = direction.x + direction.y
  const [across, down] = selection.ownBox() ? [direction.x, direction.y] : [even, even]
  const to = resizeBox(box, { across: 1, down: 1 }, box.width * GROWTH ** across, box.height * GROWTH ** down)
  history.record(() => selectionCarrier(context)(to))
}

export function turn(context: BaseContext, direction: 1 | -1): void {
  const box = context.selection.box()!
  context.history.record(() =>
    selectionCarrier(context)({ ...box, rotation: box.rotation + direction * TURN_STEP }),
  )
}

export function nextColor({ board, history, options, selection }: BaseContext): void {
  const papers = selection.placed(selection.unlocked).flatMap((placed) => paperOf(placed) ?? [])
  if (papers.length === 0) return
  const palette = options.palette ?? DEFAULT_PALETTE
  const current = String(parseColor(papers[0].color))
  const color =
    palette[(palette.findIndex((other) => String(parseColor(other)) === current) + 1) % palette.length]
  history.record(() => papers.forEach(({ id }) => board.update(id, { color })))
}
