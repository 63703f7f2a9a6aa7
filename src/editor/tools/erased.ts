// What one step of the eraser takes from a stroke, and what it leaves.
import { coverOf, Ground } from '../../board/grounds.js'
import { compareStacking, marksOf, type Placed } from '../../board/placed.js'
import type { Trim } from '../../freehand/trim.js'
import { intersects, type Point } from '../../geometry/bounds.js'
import { clamp, distance } from '../../geometry/measure.js'
import { edgesNearSegment } from '../../geometry/polygon.js'
import type { Stroke } from '../../kinds/item.js'
import { mergeFields } from '../../kinds/item-fields.js'
import { MOST_PARTS } from '../../marks/ink-options.js'
import { stretchesOf, type Stretch } from '../../marks/ink-stretches.js'
import { ink } from '../../marks/ink.js'
import type { Look } from '../../marks/real-look.js'
import type { SpinePoint } from '../../mesh/ribbon.js'

/** Under marks that let less than this share of light through, black ink changes no colour by 3/255. */
const LEAST_SEEN = 0.01

/** The eraser's disc on its way from one board point to the next. */
export interface Sweep {
  from: Point
  to: Point
  radius: number
}

/** The marks among `hits` that lie over the stroke, and may hide it. */
export function coversOver(stroke: Placed, hits: readonly Placed[], look: Look): Ground[] {
  return hits
    .filter((other) => compareStacking(stroke, other) < 0)
    .flatMap(marksOf)
    .filter((mark) => coverOf(mark) > 0)
    .map((mark) => new Ground(mark, look))
}

/** The stroke from its start to its end. A stretch is `true` where the eraser touches ink that can be seen. */
export function erasedStretches({ item, note }: Placed, sweep: Sweep, covers: Ground[]): Stretch<boolean>[] {
  const { from, to, radius } = sweep
  const path = Float64Array.of(from.x, from.y, to.x, to.y)
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const isErased = (point: SpinePoint): boolean => {
    const along = clamp(((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1)
    const nearest = { x: from.x + along * dx, y: from.y + along * dy }
    const gap = distance(point, nearest)
    if (gap > radius + point.radius) return false
    const share = Math.min(point.radius / gap, 1)
    const touched = { x: point.x + (nearest.x - point.x) * share, y: point.y + (nearest.y - point.y) * share }
    const light = covers.reduce(
      (left, cover) => (cover.holds(touched) ? left * (1 - coverOf(cover.placed)) : left),
      1,
    )
    return light > LEAST_SEEN
  }
  return stretchesOf(item as Stroke, note, {
    at: isErased,
    mayChangeBetween(a, b) {
      const reach = Math.max(a.radius, b.radius)
      if (!edgesNearSegment(path, a.x, a.y, b.x, b.y, radius + reach)) return false
      return !isErased(a) || !isErased(b) || covers.some((cover) => cover.hasEdgeNear(a, b, reach))
    },
  })
}

/**
 * The trims of the strokes that are left. Each piece is a stroke of its own, but for pieces of translucent ink that
 * may cross: as two strokes they would be darker there than they were as one.
 */
export function piecesLeft(stroke: Stroke, stretches: Stretch<boolean>[], isTranslucent: boolean): Trim[] {
  const pieces = stretches.filter(({ value, trim }) => !value && trim[0] < trim[1]).map(({ trim }) => trim)
  if (!isTranslucent || pieces.length < 2 || pieces.length > MOST_PARTS) return pieces
  const bounds = pieces.map((trim) => ink.bounds(mergeFields(stroke, { trim }) as never, undefined))
  const mayCross = bounds.some((one, at) => bounds.slice(0, at).some((other) => intersects(one, other)))
  return mayCross ? [pieces.flat()] : pieces
}
