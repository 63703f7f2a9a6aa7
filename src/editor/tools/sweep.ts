// Selecting by a region that grows: a marquee or a lasso.
import { ownBoxOf } from '../../board/place.js'
import { boundsOfCorners, type Point } from '../../geometry/bounds.js'
import { boxAround } from '../../geometry/box.js'
import { distance } from '../../geometry/measure.js'
import type { Item } from '../../kinds/item.js'
import { boundsOf, cornersOf, covers } from '../box-points.js'
import type { EditorContext } from '../context.js'
import { enteredGroup, withGroups } from '../selection/groups.js'
import type { Gesture, ToolEvent } from '../tool-api.js'

/** With more items than this in its region, a sweep selects on release only, so that its frames stay cheap. */
const MOST_PREVIEWED = 1500
/** CSS pixels between the corners of the lasso. */
const SPACING = 4

/** Selects what the region takes in, but for locked items. Shift adds it to what was selected. */
function sweep(
  { index, overlay, renderer, selection }: EditorContext,
  start: ToolEvent,
  regionAt: (event: ToolEvent) => readonly Point[],
  hits: (region: readonly Point[]) => Item[],
): Gesture {
  const before = selection.ids
  const entered = enteredGroup(selection)
  let region: readonly Point[] = [start.point]
  /** A region within an item is about what lies on it, not about the item. */
  const isBackdrop = ({ id }: Item): boolean => {
    const box = ownBoxOf(index.get(id)!)
    return box !== undefined && region.every((point) => covers(box, point))
  }
  const isUnseen = ({ id }: Item): boolean => index.get(id)!.note !== undefined && renderer.conceals(id)
  const select = (): void => {
    const items = hits(region).filter((item) => !item.locked && !isBackdrop(item) && !isUnseen(item))
    selection.set([...(start.shift ? before : []), ...withGroups(selection, items, entered)])
  }
  if (!start.shift) selection.set([])
  return {
    scrolls: true,
    cursor: 'default',
    move(event) {
      region = regionAt(event)
      overlay.show({ region })
      if (!index.holdsMoreThan(boundsOf(region), MOST_PREVIEWED)) select()
    },
    up: select,
    cancel: () => selection.set(before),
  }
}

export function marquee(context: EditorContext, start: ToolEvent): Gesture {
  return sweep(
    context,
    start,
    ({ point }) => cornersOf(boxAround(boundsOfCorners(start.point, point))),
    (corners) => context.board.hitRectangle(boundsOf(corners)),
  )
}

export function lasso(context: EditorContext, start: ToolEvent): Gesture {
  const { board, renderer } = context
  const points: Point[] = [start.point]
  const extend = ({ samples }: ToolEvent): Point[] => {
    for (const sample of samples) {
      if (distance(sample, points.at(-1)!) * renderer.camera.zoom >= SPACING) points.push(sample)
    }
    return points
  }
  return sweep(context, start, extend, () => (points.length < 3 ? [] : board.hitLasso(points)))
}
