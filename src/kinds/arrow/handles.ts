// The handles of a selected arrow: its ends, the points on its way, and one between each two that adds another.
import { contextOf } from '../../board/place.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Editor } from '../../editor/editor-api.js'
import type { Gesture, Handle, ToolEvent } from '../../editor/tool-api.js'
import { clickOrDrag } from '../../editor/tools/click-or-drag.js'
import type { Point } from '../../geometry/bounds.js'
import type { BaseItem } from '../item.js'
import { endAt } from './attach.js'
import type { Arrow, ArrowFields } from './fields.js'
import { routeOf } from './route.js'

/** A stretch shorter than this many CSS pixels has no room for a handle in its middle. */
const SHORTEST_STRETCH = 48
/** The handles of a recorded line of many points would only hide it. */
const MOST_POINTS = 64

export function arrowHandles(item: BaseItem & ArrowFields, { board, renderer }: Editor<string>): Handle[] {
  const { id, via } = item
  const { track, start, end } = routeOf(item, contextOf(indexOf(board), item as Arrow))
  const [tail, tip] = [track.pointAt(start), track.pointAt(end)]
  const changing =
    (patchAt: (event: ToolEvent) => Partial<ArrowFields>) =>
    (press: ToolEvent): Gesture =>
      clickOrDrag(press, {
        drag: () => ({ scrolls: true, move: (event) => board.get(id) && board.update(id, patchAt(event)) }),
      })
  const through = (at: number, replaced: number): Handle['down'] =>
    changing(({ point, snap }) => ({ via: via.toSpliced(at, replaced, snap(point, [id])) }))
  const ends: Handle[] = [
    { point: tail, down: changing((event) => ({ from: endAt(event, id, tip) })) },
    { point: tip, down: changing((event) => ({ to: endAt(event, id, tail) })) },
  ]
  if (via.length > MOST_POINTS) return ends

  const distanceOf = ({ x, y }: Point): number =>
    track.stops.reduce((a, b) => (Math.hypot(a.x - x, a.y - y) <= Math.hypot(b.x - x, b.y - y) ? a : b))
      .distance
  const distances = [start, ...via.map(distanceOf), end]
  const bends = via.map((point, at): Handle => ({
    point,
    down: through(at, 1),
    doubleClick: () => board.update(id, { via: via.toSpliced(at, 1) }),
  }))
  const middles = distances.slice(1).flatMap((to, at): Handle[] => {
    const from = distances[at]
    if ((to - from) * renderer.camera.zoom < SHORTEST_STRETCH) return []
    // The middle of a plain arrow is where people take hold of it, and where its words are.
    const share = via.length === 0 ? 1 / 3 : 1 / 2
    return [{ point: track.pointAt(from + share * (to - from)), look: 'faint', down: through(at, 0) }]
  })
  return [...ends, ...bends, ...middles]
}
