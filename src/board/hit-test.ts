// The index narrows the field by bounds, and the silhouettes of marks decide. All coordinates are in board space.
import { boundsOfCorners, contains, expand, union, type Bounds, type Point } from '../geometry/bounds.js'
import { edgesMeeting, polygonBounds, polygonContains, type Polygon } from '../geometry/polygon.js'
import {
  silhouetteNearSegment,
  silhouetteOfRectangle,
  silhouetteTouches,
  silhouetteWithin,
} from '../geometry/silhouette.js'
import type { Item } from '../kinds/item.js'
import { compareStacking, marksOf, type Placed } from './placed.js'
import { boardSilhouette, localSilhouette, spaceOf, toLocal, trueBounds } from './silhouettes.js'
import type { SpatialIndex } from './spatial-index.js'

/** Whether a region takes the items that it touches, or only those wholly inside it. */
export type HitMode = 'touch' | 'inside'

export function hitPoint(index: SpatialIndex, point: Point, tolerance: number): Item | undefined {
  const candidates = index.search(boundsAround(point, point, tolerance)).sort(compareStacking)
  return candidates.findLast((placed) => isNearLine(placed, point, point, tolerance))?.item
}

export function hitLine(index: SpatialIndex, from: Point, to: Point, radius: number): Item[] {
  const dx = to.x - from.x
  const dy = to.y - from.y
  // A long diagonal has wide bounds. This spares the outlines of all that lie well to one side of it.
  const isAstride = ({ minX, minY, maxX, maxY }: Bounds): boolean => {
    const offset = ((minX + maxX) / 2 - from.x) * dy - ((minY + maxY) / 2 - from.y) * dx
    const reach = ((maxX - minX) / 2 + radius) * Math.abs(dy) + ((maxY - minY) / 2 + radius) * Math.abs(dx)
    return Math.abs(offset) <= reach
  }
  return hits(
    index,
    boundsAround(from, to, radius),
    (placed) => isAstride(placed) && isNearLine(placed, from, to, radius),
  )
}

export function hitRectangle(index: SpatialIndex, bounds: Bounds, mode: HitMode): Item[] {
  const [region] = silhouetteOfRectangle(bounds).rings
  return hits(index, bounds, (placed) => {
    if (contains(bounds, placed) || contains(bounds, trueBounds(placed))) return true
    return mode === 'touch' && touches(placed, region)
  })
}

export function hitLasso(index: SpatialIndex, region: Polygon, mode: HitMode): Item[] {
  return hits(index, polygonBounds(region), (placed) => {
    // Away from the lasso's line, an item is wholly inside or wholly outside.
    if (edgesMeeting(region, placed).length === 0) return polygonContains(region, placed.minX, placed.minY)
    if (mode === 'touch') return touches(placed, region)
    return marksOf(placed).every((mark) => silhouetteWithin(boardSilhouette(mark), region))
  })
}

function touches(placed: Placed, region: Polygon): boolean {
  return marksOf(placed).some((mark) => mark.canBeHit && silhouetteTouches(boardSilhouette(mark), region))
}

/** Without shadows. Only the items near an edge of the result need their silhouettes. */
export function tightBounds(items: Placed[]): Bounds | undefined {
  if (items.length === 0) return undefined
  let [left, top, right, bottom] = [items[0], items[0], items[0], items[0]]
  for (const placed of items) {
    if (placed.minX < left.minX) left = placed
    if (placed.minY < top.minY) top = placed
    if (placed.maxX > right.maxX) right = placed
    if (placed.maxY > bottom.maxY) bottom = placed
  }
  let bounds = [...new Set([left, top, right, bottom])].map(trueBounds).reduce(union)
  for (const placed of items) if (!contains(bounds, placed)) bounds = union(bounds, trueBounds(placed))
  return bounds
}

function hits(index: SpatialIndex, bounds: Bounds, isHit: (placed: Placed) => boolean): Item[] {
  const found = index.search(bounds).filter(isHit)
  return found.sort(compareStacking).map(({ item }) => item)
}

function isNearLine(placed: Placed, from: Point, to: Point, radius: number): boolean {
  return marksOf(placed).some((mark) => {
    const space = spaceOf(mark)
    return (
      mark.canBeHit &&
      silhouetteNearSegment(localSilhouette(mark), toLocal(space, from), toLocal(space, to), radius)
    )
  })
}

function boundsAround(a: Point, b: Point, margin: number): Bounds {
  return expand(boundsOfCorners(a, b), margin)
}
