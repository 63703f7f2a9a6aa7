import { ownBoxOf } from '../../board/place.js'
import type { Placed } from '../../board/placed.js'
import { carriedIds } from '../../board/transformer.js'
import { expand, intersects, type Bounds, type Point } from '../../geometry/bounds.js'
import { boundsOfBox, type Box } from '../../geometry/box.js'
import { MOST_TILT } from '../commands/new-notes.js'
import type { EditorContext } from '../context.js'
import { align, type Axis } from './alignment.js'

/** How near a line pulls, in CSS pixels. */
const REACH = 6
/** With more items than this to line up with, nearly every place would snap. Only the nearest count. */
const MOST_TARGETS = 100
/** Each move would look through all that it carries, so a drag of more items than this does not snap. */
const MOST_MOVING = 2000

/** A note that only hangs a little askew lines up as if it were straight. */
export const isUpright = ({ rotation }: Box): boolean => Math.abs(rotation) <= MOST_TILT

export const uprightBounds = (box: Box): Bounds => boundsOfBox(isUpright(box) ? { ...box, rotation: 0 } : box)

/** Gives the shift that lines the bounds up, and shows the guides. Ctrl or ⌘ turns it off. */
type Snap = (bounds: Bounds, held: { command: boolean }, axes?: readonly Axis[]) => Point

/** Snaps to the items in view that have a box, but not to `movingIds` or what they carry. */
export function snapper(
  { index, overlay, renderer, store, view }: EditorContext,
  movingIds: readonly string[],
): Snap {
  let moving: Set<string> | undefined
  const isTarget = ({ item, note }: Placed): boolean => {
    moving ??= carriedIds(index, movingIds)
    return !note && !moving.has(item.id)
  }

  return (bounds, { command }, axes = ['x', 'y']) => {
    overlay.show({ guides: [] })
    if (!store.state.snap || command || movingIds.length > MOST_MOVING) return { x: 0, y: 0 }
    const { zoom } = renderer.camera
    const inView = view.bounds()
    const isCrowded = (margin: number): boolean =>
      index.holdsMoreThan(expand(bounds, margin), MOST_TARGETS + movingIds.length)
    let margin = Math.max(inView.maxX - inView.minX, inView.maxY - inView.minY)
    while (isCrowded(margin)) if ((margin /= 2) * zoom < REACH) return { x: 0, y: 0 }
    const targets = index
      .search(expand(bounds, margin))
      .filter((placed) => intersects(placed, inView) && isTarget(placed))
      .flatMap((placed) => ownBoxOf(placed) ?? [])
    const { shift, guides } = align(
      bounds,
      targets.slice(0, MOST_TARGETS).map(uprightBounds),
      REACH / zoom,
      axes,
    )
    overlay.show({ guides })
    return shift
  }
}
