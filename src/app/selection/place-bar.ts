import type { Bounds } from '../../index.js'
import type { AppContext } from '../context.js'

// All in CSS pixels.
/** Leaves room for the editor's handles. */
const GAP_ABOVE = 64
const GAP_BELOW = 36
/** What the fixed bars cover. */
const TOP_BARS = 64
const BOTTOM_BARS = 72
const SIDE = 8

/** Puts the bar over the selection, or under it where there is no room. False if the selection is out of sight. */
export function placeBySelection(
  bar: HTMLElement,
  bounds: Bounds,
  { editor: { renderer }, notices }: AppContext,
): boolean {
  const from = renderer.toScreen({ x: bounds.minX, y: bounds.minY })
  const to = renderer.toScreen({ x: bounds.maxX, y: bounds.maxY })
  const { width: viewWidth, height: viewHeight } = renderer.viewport
  if (to.x < 0 || to.y < 0 || from.x > viewWidth || from.y > viewHeight) return false

  const { offsetWidth: width, offsetHeight: height } = bar
  const middle = (Math.max(from.x, 0) + Math.min(to.x, viewWidth)) / 2
  const left = Math.max(SIDE, Math.min(middle - width / 2, viewWidth - width - SIDE))
  const highest = Math.max(TOP_BARS, notices.element.offsetTop + notices.element.offsetHeight + SIDE)
  const lowest = viewHeight - BOTTOM_BARS - height
  const above = Math.min(from.y - GAP_ABOVE - height, lowest)
  const below = Math.max(to.y + GAP_BELOW, highest)
  const top = above >= highest ? above : Math.min(below, lowest)
  bar.style.translate = `${Math.round(left)}px ${Math.round(top)}px`
  // Its panels open away from the selection, so that each choice can be seen at work.
  bar.dataset.opens = top === below ? 'below' : 'above'
  return true
}
