// Where an arrow runs. An attached end is worked out from its item, and never stored.
import { boundsOfCorners, expand, intersects, type Point } from '../../geometry/bounds.js'
import { boundsOfBox, boxToBoard, type Box } from '../../geometry/box.js'
import { polylinePath, roundedPath, type PathData } from '../../geometry/path-data.js'
import type { KindContext } from '../kind.js'
import { elbowRoute } from './elbow.js'
import type { ArrowEnd, ArrowFields } from './fields.js'
import { Track, type Stop } from './track.js'

/** The arrow is the part of the track from `start` to `end`. The rest lies inside the items that it joins. */
export interface Route {
  readonly track: Track
  readonly start: number
  readonly end: number
  /** Of an elbow, before they are rounded, with the two points that it aims at. */
  readonly corners?: readonly Point[] | undefined
}

interface Aim {
  readonly point: Point
  readonly box: Box | undefined
}

/** How far a curve with no points on its way bows out, as a share of its length. */
const BOW = 0.15

/** A head's length, and what an elbow needs before its first bend to show one. Both grow with the line's width. */
export const headLengthOf = (size: number): number => 8 + 3 * size
const clearanceOf = (size: number): number => 2 * headLengthOf(size)

export function routeOf(arrow: ArrowFields, context: KindContext): Route {
  const [from, to] = [aimOf(arrow.from, context), aimOf(arrow.to, context)]
  const corners = arrow.route === 'elbow' ? cornersOf(arrow, from, to) : undefined
  const track = new Track(
    corners ? roundedPath(corners, clearanceOf(arrow.size) / 3, false) : pathOf(arrow, from, to),
  )
  const { stops, length } = track
  // Only the first and the last stretch are cut, so an arrow may pass over its items on the way.
  const segments = stops[stops.length - 1].parameter
  const stretch = arrow.route === 'curved' && arrow.via.length === 0 && !isLoop(from, to) ? segments : 1
  const start = tipDistance(
    arrow.from,
    from,
    stops.filter(({ parameter }) => parameter <= stretch).reverse(),
    arrow.size,
    context,
  )
  const end =
    length -
    tipDistance(
      arrow.to,
      to,
      stops.filter(({ parameter }) => parameter >= segments - stretch),
      arrow.size,
      context,
    )
  // Between items that overlap there is nothing left, and the arrow would vanish.
  return start < end ? { track, start, end, corners } : { track, start: 0, end: length, corners }
}

function aimOf({ x, y, itemId, anchor }: ArrowEnd, context: KindContext): Aim {
  const box = itemId === undefined ? undefined : context.box(itemId)
  if (!box) return { point: { x, y }, box }
  return {
    point: boxToBoard(box, { x: (anchor?.x ?? 0.5) * box.width, y: (anchor?.y ?? 0.5) * box.height }),
    box,
  }
}

function isLoop(from: Aim, to: Aim): boolean {
  return from.box !== undefined && from.point.x === to.point.x && from.point.y === to.point.y
}

function cornersOf({ via, size }: ArrowFields, from: Aim, to: Aim): Point[] {
  const [first, last] = [from, to].map(({ point, box }) => ({ point, bounds: box && boundsOfBox(box) }))
  return elbowRoute([first, ...via.map((point) => ({ point })), last], clearanceOf(size))
}

function pathOf({ route, via, size }: ArrowFields, from: Aim, to: Aim): PathData {
  const clearance = clearanceOf(size)
  const { x, y } = from.point
  if (via.length === 0 && isLoop(from, to)) {
    const { minY, maxX } = expand(boundsOfBox(from.box!), clearance)
    via = [
      { x: maxX, y },
      { x: maxX, y: minY },
      { x, y: minY },
    ]
  } else if (via.length === 0 && route === 'curved') {
    const [dx, dy] = [to.point.x - x, to.point.y - y]
    via = [{ x: x + dx / 2 + BOW * dy, y: y + dy / 2 - BOW * dx }]
  }
  const points = [from.point, ...via, to.point]
  return route === 'curved' ? splinePath(points) : polylinePath(points)
}

/** A Catmull-Rom spline through the points. Its ends carry on the bend before them, so three points make an even arc. */
function splinePath(points: readonly Point[]): PathData {
  const beyond = ([a, b, c]: Point[]): Point => ({ x: 3 * (a.x - b.x) + c.x, y: 3 * (a.y - b.y) + c.y })
  const all = [beyond(points.slice(0, 3)), ...points, beyond(points.slice(-3).reverse())]
  const data: PathData[number][] = ['M', points[0].x, points[0].y]
  for (let at = 0; at + 3 < all.length; at++) {
    const [before, a, b, after] = all.slice(at, at + 4)
    // Handles are kept within half a stretch, or a short one beside a long one would loop.
    const handle = (from: Point, to: Point): Point => {
      const share = Math.min(
        1 / 6,
        Math.hypot(b.x - a.x, b.y - a.y) / 2 / (Math.hypot(to.x - from.x, to.y - from.y) || 1),
      )
      return { x: (to.x - from.x) * share, y: (to.y - from.y) * share }
    }
    const [out, back] = [handle(before, b), handle(after, a)]
    data.push('C', a.x + out.x, a.y + out.y, b.x + back.x, b.y + back.y, b.x, b.y)
  }
  return data
}

/** How far before its aim an end stops. `stops` run toward it. */
function tipDistance(
  { itemId, gap = 0, inside }: ArrowEnd,
  { box }: Aim,
  stops: Stop[],
  size: number,
  context: KindContext,
): number {
  if (!box || inside) return 0
  // Twice the box holds any outline that is drawn round it.
  const near = boundsOfBox(box, Math.max(box.width, box.height) / 2)
  const aim = stops[stops.length - 1]
  for (let at = 1; at < stops.length; at++) {
    const [a, b] = [stops[at - 1], stops[at]]
    const contact = intersects(near, boundsOfCorners(a, b)) && context.edge(itemId!, a, b)
    // The line's round end reaches half its width past the tip.
    if (contact)
      return (
        Math.abs(aim.distance - b.distance) + Math.hypot(b.x - contact.x, b.y - contact.y) + size / 2 + gap
      )
  }
  return gap
}
