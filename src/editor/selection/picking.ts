import type { Point } from '../../geometry/bounds.js'
import type { Item } from '../../kinds/item.js'
import type { BaseContext } from '../base-context.js'
import type { ItemEvent } from '../editor-api.js'
import { isInk, paperOf } from '../item-traits.js'

/** How near a press must come to an item, in CSS pixels. */
const TOLERANCE = { mouse: 4, pen: 5, touch: 10 } as const

export function itemAt(
  { board, index, renderer }: BaseContext,
  point: Point,
  device: ItemEvent['device'],
): Item | undefined {
  const near = board.hitPoint(point, TOLERANCE[device] / renderer.camera.zoom)
  // Thin lines need the tolerance. Paper gives way to whatever the pointer is really on.
  const item = near && paperOf(index.get(near.id)) ? (board.hitPoint(point) ?? near) : near
  return item && renderer.conceals(item.id) ? (index.get(item.id)!.note ?? item) : item
}

/** What a press on an item takes hold of. Ink on a note stands for that note, until the ink itself is selected. */
export function heldFor({ index, selection }: BaseContext, item: Item | undefined): Item | undefined {
  const placed = item && index.get(item.id)
  return placed?.note && isInk(placed) && !selection.has(item!.id) ? placed.note : item
}
