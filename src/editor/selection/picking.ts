import { Ground } from '../../board/grounds.js'
import { compareStacking, marksOf } from '../../board/placed.js'
import type { Point } from '../../geometry/bounds.js'
import type { Item } from '../../kinds/item.js'
import type { BaseContext } from '../base-context.js'
import { boundsOf } from '../box-points.js'
import type { ItemEvent } from '../editor-api.js'
import { isInk, paperOf } from '../item-traits.js'

/** How near a press must come to an item, in CSS pixels. */
const TOLERANCE = { mouse: 4, pen: 5, touch: 10 } as const

/** The paper that shows over `hit` at a point. The real look has some where the board's own test finds a curled corner. */
function paperOver({ index, renderer }: BaseContext, point: Point, hit: Item | undefined): Item | undefined {
  if (renderer.look === 'classic') return undefined
  const below = hit && index.get(hit.id)
  return index
    .search(boundsOf([point]))
    .filter((placed) => !below || compareStacking(below, placed) < 0)
    .sort(compareStacking)
    .findLast((placed) => paperOf(placed) && new Ground(marksOf(placed)[0], renderer.look).holds(point))?.item
}

export function itemAt(context: BaseContext, point: Point, device: ItemEvent['device']): Item | undefined {
  const { board, index, renderer } = context
  const near = board.hitPoint(point, TOLERANCE[device] / renderer.camera.zoom)
  // Thin lines need the tolerance. Paper gives way to whatever the pointer is really on.
  const hit = near && paperOf(index.get(near.id)) ? (board.hitPoint(point) ?? near) : near
  const item = paperOver(context, point, hit) ?? hit
  return item && renderer.conceals(item.id) ? (index.get(item.id)!.note ?? item) : item
}

/** What a press on an item takes hold of. Ink on a note stands for that note, until the ink itself is selected. */
export function heldFor({ index, selection }: BaseContext, item: Item | undefined): Item | undefined {
  const placed = item && index.get(item.id)
  return placed?.note && isInk(placed) && !selection.has(item!.id) ? placed.note : item
}
