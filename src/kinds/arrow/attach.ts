// What an end of an arrow attaches to under the pointer.
import { boxOf, ownBoxOf } from '../../board/place.js'
import { compareStacking, type Placed } from '../../board/placed.js'
import { indexOf } from '../../board/spatial-index.js'
import { inAngleSteps } from '../../editor/box-points.js'
import type { ToolEvent } from '../../editor/tool-api.js'
import { boundsOfCorners, type Point } from '../../geometry/bounds.js'
import { boardToBox, type Box } from '../../geometry/box.js'
import type { ArrowEnd } from './fields.js'

/** How near an item the pointer must be, in CSS pixels. */
const REACH = { mouse: 8, pen: 10, touch: 16 } as const
/** An end this near the middle of an item, in shares of its box, aims at the middle. The same goes for a side's middle. */
const MIDDLE = 0.25
const SIDE_MIDDLE = 0.1

function sharesOf(box: Box, point: Point): Point {
  const { x, y } = boardToBox(box, point)
  return { x: box.width > 0 ? x / box.width : 0.5, y: box.height > 0 ? y / box.height : 0.5 }
}

function surrounds(placed: Placed, point: Point): boolean {
  const box = ownBoxOf(placed)
  const shares = box && sharesOf(box, point)
  return shares !== undefined && Math.max(Math.abs(shares.x - 0.5), Math.abs(shares.y - 0.5)) <= 0.5
}

function targetAt(
  { editor, point, device }: ToolEvent,
  arrowId: string | undefined,
  otherEnd: Point | undefined,
): Placed | undefined {
  const index = indexOf(editor.board)
  const hits = editor.board
    .hitLine(point, point, REACH[device] / editor.renderer.camera.zoom)
    .filter(({ id }) => id !== arrowId)
  // Arrows crowd round an item's edge, so one is taken only where there is nothing else.
  const hit = hits.findLast(({ type }) => type !== 'arrow')
  const placed = hit && index.get(hit.id)!
  const held = placed?.note ? index.get(placed.note.id) : placed
  // The inside of an unfilled shape counts too, unless the whole arrow is in it.
  const hollow = index
    .search(boundsOfCorners(point, point))
    .filter((other) => other.item.type === 'shape' && surrounds(other, point))
    .sort(compareStacking)
    .findLast((other) => !otherEnd || !surrounds(other, otherEnd))
  const last = hits.at(-1)
  const isBackdrop = held && otherEnd && surrounds(held, point) && surrounds(held, otherEnd)
  return (
    (isBackdrop ? undefined : held) ?? hollow ?? (last?.type === 'arrow' ? index.get(last.id) : undefined)
  )
}

/** The end that the pointer means. Ctrl or ⌘ leaves it loose. `otherEnd` is the board point where the other one lies. */
export function endAt(event: ToolEvent, arrowId?: string, otherEnd?: Point): ArrowEnd {
  const { point } = event
  const target = event.command ? undefined : targetAt(event, arrowId, otherEnd)
  if (!target)
    return event.shift && otherEnd
      ? inAngleSteps(otherEnd, point)
      : event.snap(point, arrowId ? [arrowId] : [])
  const end = { ...point, itemId: target.item.id }
  const { x, y } = sharesOf(boxOf(target), point)
  // A line has no middle to aim at.
  if (!ownBoxOf(target)) return { ...end, anchor: { x, y } }
  if (Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) <= MIDDLE) return end
  const settle = (share: number): number =>
    Math.abs(share - 0.5) <= SIDE_MIDDLE ? 0.5 : Math.min(1, Math.max(0, share))
  return { ...end, anchor: { x: settle(x), y: settle(y) } }
}
