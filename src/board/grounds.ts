// Grounds are the marks that have an area: paper, fills and pictures. They hide what is under them, and ink lies on them.
import { parseColor } from '../fields/color.js'
import type { Point } from '../geometry/bounds.js'
import { edgesNearSegment, windingAt, type Polygon } from '../geometry/polygon.js'
import type { Look } from '../marks/real-look.js'
import type { PlacedMark } from './placed.js'
import { boardSilhouette } from './silhouettes.js'

/** The share of what lies under a mark that it hides. Lines and letters hide too little to count. */
export function coverOf({ markType, mark }: PlacedMark): number {
  if (markType === 'paper') return parseColor(mark.color)[3]
  if (markType === 'box') return mark.hatch === 'none' ? parseColor(mark.fill)[3] * mark.opacity : 0
  if (markType === 'path') return mark.size === 0 ? parseColor(mark.color)[3] * mark.opacity : 0
  return markType === 'picture' ? mark.opacity : 0
}

/** The area of such a mark as a look draws it, in board space, moved by `dx` and `dy`. */
export class Ground {
  #rings: readonly Polygon[] | undefined

  constructor(
    readonly placed: PlacedMark,
    private readonly look: Look,
    private readonly dx = 0,
    private readonly dy = 0,
  ) {}

  get rings(): readonly Polygon[] {
    return (this.#rings ??= boardSilhouette(this.placed, this.look).rings.map((ring) =>
      ring.map((value, at) => value + (at % 2 ? this.dy : this.dx)),
    ))
  }

  holds(point: Point): boolean {
    return (
      this.isNear(point, point, 0) &&
      this.rings.reduce((sum, ring) => sum + windingAt(ring, point.x, point.y), 0) !== 0
    )
  }

  hasEdgeNear(from: Point, to: Point, radius = 0): boolean {
    return (
      this.isNear(from, to, radius) &&
      this.rings.some((ring) => edgesNearSegment(ring, from.x, from.y, to.x, to.y, radius))
    )
  }

  private isNear(from: Point, to: Point, radius: number): boolean {
    const { placed, dx, dy } = this
    return (
      Math.max(from.x, to.x) + radius >= placed.minX + dx &&
      Math.min(from.x, to.x) - radius <= placed.maxX + dx &&
      Math.max(from.y, to.y) + radius >= placed.minY + dy &&
      Math.min(from.y, to.y) - radius <= placed.maxY + dy
    )
  }
}
