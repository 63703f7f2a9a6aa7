import { ownBoxOf } from '../../board/place.js'
import { compareStacking, type Placed } from '../../board/placed.js'
import type { SpatialIndex } from '../../board/spatial-index.js'
import { intersects, type Bounds, type Point } from '../../geometry/bounds.js'
import type { EditorContext } from '../context.js'
import { paperOf } from '../item-traits.js'
import { duplicate, moveItems, withFrameMembers } from '../selection/edits.js'
import { snapper, uprightBounds } from '../snapping/snapper.js'
import type { Gesture, ToolEvent } from '../tool-api.js'

const shifted = ({ minX, minY, maxX, maxY }: Bounds, { x, y }: Point): Bounds => ({
  minX: minX + x,
  minY: minY + y,
  maxX: maxX + x,
  maxY: maxY + y,
})
const areaOf = ({ minX, minY, maxX, maxY }: Bounds): number => (maxX - minX) * (maxY - minY)

/**
 * Whether an item would be put down under another that it was clear of. It has been on top all through the drag, and
 * should stay there. One that only slides under those that lie on it keeps its place, and so does a backdrop.
 */
function landsUnderOthers(index: SpatialIndex, ids: readonly string[], by: Point): boolean {
  const carried = new Set(ids)
  const wouldHide = (other: Placed, placed: Placed): boolean =>
    compareStacking(other, placed) > 0 &&
    carried.has(placed.item.id) &&
    !carried.has(other.item.id) &&
    !intersects(other, placed) &&
    (paperOf(placed) !== undefined || 2 * areaOf(other) >= areaOf(placed))
  const boxesAt = (bounds: Bounds): Placed[] => index.search(bounds).filter(ownBoxOf)
  // Each search is of the neighbours of one item, so it goes through those that move or those that stay, whichever are fewer.
  if (2 * ids.length <= index.size) {
    return index
      .getAll(ids)
      .some(
        (placed) =>
          ownBoxOf(placed) && boxesAt(shifted(placed, by)).some((other) => wouldHide(other, placed)),
      )
  }
  const back = { x: -by.x, y: -by.y }
  return index.stack
    .filter((other) => !carried.has(other.item.id) && ownBoxOf(other) !== undefined)
    .some((other) => boxesAt(shifted(other, back)).some((placed) => wouldHide(other, placed)))
}

/** Carries the selection above the board, which changes only on release. Alt takes a copy; Shift keeps to an axis. */
export function drag(context: EditorContext, start: ToolEvent): Gesture {
  const { board, events, history, index, overlay, renderer, selection } = context
  const before = selection.ids
  if (start.alt) history.record(() => duplicate(context, selection.unlocked, { x: 0, y: 0 }))
  const held = selection.unlocked
  const bounds = uprightBounds(selection.box()!)
  const snap = snapper(context, held)
  const lifted = renderer.lift(held)
  overlay.show({ hidesSelection: true })
  let by = { x: 0, y: 0 }

  const putDown = (): void => {
    lifted.end()
    events.report({ drag: undefined })
  }
  return {
    scrolls: true,
    cursor: 'grabbing',
    move(event) {
      by = { x: event.point.x - start.point.x, y: event.point.y - start.point.y }
      const isLevel = Math.abs(by.x) > Math.abs(by.y)
      if (event.shift) by[isLevel ? 'y' : 'x'] = 0
      const pull = snap(shifted(bounds, by), event, event.shift ? [isLevel ? 'x' : 'y'] : ['x', 'y'])
      by = { x: by.x + pull.x, y: by.y + pull.y }
      lifted.moveTo(by.x, by.y)
      events.report({ drag: { ids: held, dx: by.x, dy: by.y } })
    },
    up() {
      // Someone else may have removed or locked some of them since the press.
      const free = index.getAll(held).filter(({ item }) => !item.locked)
      const ids = free.length === held.length ? held : free.map(({ item }) => item.id)
      history.record(() => {
        if (landsUnderOthers(index, ids, by)) board.bringToFront(withFrameMembers(context, ids))
        moveItems(context, ids, by)
      })
      putDown()
    },
    cancel() {
      putDown()
      if (start.alt) selection.set(before)
    },
  }
}
