// The index narrows the field by bounds, and the true shapes decide. All coordinates are in board space.
import type { Bounds, Point } from '../geometry/bounds.js'
import { boundsOfCorners, contains, expand, union } from '../geometry/bounds.js'
import type { Item } from '../kinds/item.js'
import { boardToBox } from '../geometry/box.js'
import type { Placed } from './placed.js'
import { compareStacking } from './placed.js'
import type { Polygon } from '../geometry/polygon.js'
import {
  edgesMeeting,
  polygonBounds,
  polygonContains,
  polygonNearSegment,
  polygonsTouch,
  polygonWithin,
} from '../geometry/polygon.js'
import type { SpatialIndex } from './spatial-index.js'
import { boardShape, frameOf, localShape } from './true-shape.js'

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
  const { minX, minY, maxX, maxY } = bounds
  const region = Float64Array.of(minX, minY, maxX, minY, maxX, maxY, minX, maxY)
  return hits(index, bounds, (placed) => {
    if (contains(bounds, placed)) return true
    const shape = boardShape(placed)
    return contains(bounds, polygonBounds(shape)) || (mode === 'touch' && polygonsTouch(shape, region))
  })
}

export function hitLasso(index: SpatialIndex, region: Polygon, mode: HitMode): Item[] {
  return hits(index, polygonBounds(region), (placed) => {
    // Away from the lasso's line, an item is wholly inside or wholly outside.
    if (edgesMeeting(region, placed).length === 0) return polygonContains(region, placed.minX, placed.minY)
    return (mode === 'touch' ? polygonsTouch : polygonWithin)(boardShape(placed), region)
  })
}

/** The tight bounds of paper and ink. Only the items near an edge of the result need their true shape. */
export function tightBounds(items: Placed[]): Bounds | undefined {
  if (items.length === 0) return undefined
  let [left, top, right, bottom] = [items[0], items[0], items[0], items[0]]
  for (const placed of items) {
    if (placed.minX < left.minX) left = placed
    if (placed.minY < top.minY) top = placed
    if (placed.maxX > right.maxX) right = placed
    if (placed.maxY > bottom.maxY) bottom = placed
  }
  const boundsOf = (placed: Placed): Bounds => polygonBounds(boardShape(placed))
  let bounds = [...new Set([left, top, right, bottom])].map(boundsOf).reduce(union)
  for (const placed of items) if (!contains(bounds, placed)) bounds = union(bounds, boundsOf(placed))
  return bounds
}

function hits(index: SpatialIndex, bounds: Bounds, isHit: (placed: Placed) => boolean): Item[] {
  const found = index.search(bounds).filter(isHit)
  return found.sort(compareStacking).map(({ item }) => item)
}

function isNearLine(placed: Placed, from: Point, to: Point, radius: number): boolean {
  const frame = frameOf(placed)
  const a = frame ? boardToBox(frame, from) : from
  const b = frame ? boardToBox(frame, to) : to
  return polygonNearSegment(localShape(placed), a.x, a.y, b.x, b.y, radius)
}

function boundsAround(a: Point, b: Point, margin: number): Bounds {
  return expand(boundsOfCorners(a, b), margin)
}
