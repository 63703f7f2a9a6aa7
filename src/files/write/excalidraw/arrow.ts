import { contextOf } from '../../../board/place.js'
import type { Point } from '../../../geometry/bounds.js'
import { boardToBox, centreOf, type Box } from '../../../geometry/box.js'
import type { Arrow } from '../../../kinds/arrow/fields.js'
import { routeOf, type Route } from '../../../kinds/arrow/route.js'
import { outlineOf } from '../../../kinds/shared/pen.js'
import { EXCALIDRAW_HEADS } from '../../excalidraw-heads.js'
import type { Contents } from '../contents.js'
import { lineOf, PROPORTIONAL, styleOf, type Element } from './element.js'

/** `bodyIdOf` gives the id of the element that an arrow can be bound to, for an item that has one. */
export function arrowElement(
  arrow: Arrow,
  contents: Contents,
  bodyIdOf: (itemId: string) => string | undefined,
): Element {
  const context = contextOf(contents, arrow)
  const points = pointsOf(routeOf(arrow, context))
  const isElbow = arrow.route === 'elbow'
  const bindingOf = ({ itemId = '', gap = 0 }: Arrow['from'], tip: Point, before: Point): object | null => {
    const [elementId, box] = [bodyIdOf(itemId), context.box(itemId)]
    if (!elementId || !box) return null
    const { x, y } = boardToBox(box, tip)
    // Releases after 0.18 place every end by `fixedPoint`, and earlier ones only an elbow's.
    const fixed = { fixedPoint: [x / box.width, y / box.height], mode: 'orbit' }
    return { elementId, focus: focusOf(box, tip, before), gap: Math.max(1, gap + arrow.size / 2), ...fixed }
  }
  return {
    type: 'arrow',
    ...lineOf(points, 0.001),
    ...styleOf({ ...outlineOf(arrow), fill: 'transparent', hatch: 'none' }),
    roundness: arrow.route === 'curved' ? { type: PROPORTIONAL } : null,
    elbowed: isElbow,
    startBinding: bindingOf(arrow.from, points[0], points[1]),
    endBinding: bindingOf(arrow.to, points[points.length - 1], points[points.length - 2]),
    startArrowhead: EXCALIDRAW_HEADS[arrow.startHead],
    endArrowhead: EXCALIDRAW_HEADS[arrow.endHead],
  }
}

/** The tips, and between them the corners, or the points that a curve passes through. */
function pointsOf({ track, start, end, corners }: Route): Point[] {
  const between = track.stops.filter(
    ({ parameter, distance }) => Number.isInteger(parameter) && distance > start && distance < end,
  )
  return [track.pointAt(start), ...(corners?.slice(1, -1) ?? between), track.pointAt(end)]
}

/** How far beside the middle of the box the line passes, from −1 to 1, as a share of the box's reach that way. */
function focusOf(box: Box, tip: Point, before: Point): number {
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x)
  const centre = centreOf(box)
  const aside = (centre.x - tip.x) * Math.sin(angle) - (centre.y - tip.y) * Math.cos(angle)
  const turn = angle - box.rotation
  const reach = (box.width * Math.abs(Math.sin(turn)) + box.height * Math.abs(Math.cos(turn))) / 2
  return Math.min(1, Math.max(-1, aside / reach || 0))
}
