import type { Board, Bounds, Point, Renderer } from '../../index.js'

/** Board units between one opened board and the next. */
const GAP = 160
/** CSS pixels: anything smaller is easily missed. */
const LEAST_SEEN = 60

const widthOf = ({ minX, maxX }: Bounds): number => maxX - minX
const heightOf = ({ minY, maxY }: Bounds): number => maxY - minY

/**
 * Where the centre of each source belongs: in a row around `at`, or else to the right of all that is on the target.
 * A single board opened on an empty one stays where it was saved, which is `undefined`. No source may be empty.
 */
export function centresFor(sources: Board[], target: Board, at?: Point): (Point | undefined)[] {
  const taken = at ? undefined : target.bounds()
  if (!at && !taken && sources.length === 1) return [undefined]

  const extents = sources.map((source) => source.bounds()!)
  const rowWidth = extents.reduce((sum, extent) => sum + widthOf(extent) + GAP, -GAP)
  let left = at ? at.x - rowWidth / 2 : (taken?.maxX ?? 0) + GAP
  return extents.map((extent) => {
    const centre = { x: left + widthOf(extent) / 2, y: at ? at.y : (taken?.minY ?? 0) + heightOf(extent) / 2 }
    left += widthOf(extent) + GAP
    return centre
  })
}

export function isEasilySeen(bounds: Bounds, renderer: Renderer): boolean {
  const from = renderer.toScreen({ x: bounds.minX, y: bounds.minY })
  const to = renderer.toScreen({ x: bounds.maxX, y: bounds.maxY })
  const { width, height } = renderer.viewport
  const inView = from.x >= 0 && from.y >= 0 && to.x <= width && to.y <= height
  return inView && Math.max(to.x - from.x, to.y - from.y) >= LEAST_SEEN
}
