import { FloatList } from '../freehand/float-list.js'

/*
 * Finds where a polygon crosses itself ON THE BOUNDARY of its nonzero fill. A scribble's crossings grow with the square
 * of its length, but nearly all lie deep in ink. So the plane is cut into convex regions, each with a point whose winding
 * number is known, and a region is dropped as soon as it has too few edges to bring that number to zero.
 *
 * A region is only its segments: five numbers each, the two ends and the number of the edge that it is part of. An edge's
 * "inside" is its right on a y-down screen, where the winding number is one higher.
 */

const SEGMENT = 5
/** With this few segments, testing every pair is cheaper than cutting again. */
const FEW = 20 * SEGMENT
/** Cutting ends here even if it has stopped helping, as where many edges meet at a point. */
const MAX_DEPTH = 80

/**
 * A crossing is five numbers: x, y, the edge that passes to the other's inside there, that other edge, and the
 * winding number of the quadrant outside both (0, −1 or −2, or no quadrant would be empty).
 */
export const CROSSING = 5

/** The segments of the region in hand and of all the regions that contain it, as a stack. */
const segments = /* @__PURE__ */ new FloatList()

/**
 * `next` gives the vertex after each, so the polygon may have several contours. An edge has the number of the vertex that
 * it starts from. The polygon must be in general position: no three edges through a point, no vertex on another edge.
 */
export function findBoundaryCrossings(
  { values, length }: FloatList,
  next: Int32Array,
  crossings: FloatList,
): void {
  crossings.clear()
  segments.clear()
  let minX = Infinity
  for (let at = 0; at < length; at += 2) {
    const end = 2 * next[at / 2]
    segments.push5(values[at], values[at + 1], values[end], values[end + 1], at / 2)
    if (values[at] < minX) minX = values[at]
  }
  // Any point beyond the polygon has winding number 0. This one lines up with nothing.
  const reach = Math.abs(values[2] - values[0]) + Math.abs(values[3] - values[1])
  searchRegion(0, minX - reach, values[1] + 0.618 * reach, 0, 0, next, crossings)
}

/** Searches the region at the top of the stack. (knownX, knownY) is in it or on its border, and has that `winding`. */
function searchRegion(
  from: number,
  knownX: number,
  knownY: number,
  winding: number,
  depth: number,
  next: Int32Array,
  crossings: FloatList,
): void {
  const to = segments.length
  if (to - from <= FEW || depth === MAX_DEPTH) {
    return testPairs(from, to, knownX, knownY, winding, next, crossings)
  }
  const { values } = segments
  let sumX = 0
  let sumY = 0
  let squaresX = 0
  let squaresY = 0
  let squaredLengths = 0
  for (let at = from; at < to; at += SEGMENT) {
    // Off the middle, so that the mean of a symmetric region lies on none of its edges.
    const dx = values[at + 2] - values[at]
    const dy = values[at + 3] - values[at + 1]
    const x = values[at] + 0.47 * dx - values[from]
    const y = values[at + 1] + 0.47 * dy - values[from + 1]
    sumX += x
    sumY += y
    squaresX += x * x
    squaresY += y * y
    squaredLengths += dx * dx + dy * dy
  }
  const count = (to - from) / SEGMENT
  const spreadX = squaresX - (sumX * sumX) / count
  const spreadY = squaresY - (sumY * sumY) / count
  const x = values[from] + sumX / count
  const y = values[from + 1] + sumY / count
  winding += windingChange(from, to, knownX, knownY, x, y, -1, -1)
  if (isAllInk(from, to, x, y, winding)) return

  // Short segments are parted by a cut across their spread. Long ones, as of a line retraced, only by a cut along them.
  let normalX = spreadX > spreadY ? 1 : 0
  let normalY = 1 - normalX
  if (squaredLengths > 6 * Math.max(spreadX, spreadY)) {
    const along = from + SEGMENT * Math.floor(((depth * 0.618) % 1) * count)
    normalX = values[along + 1] - values[along + 3]
    normalY = values[along + 2] - values[along]
  }
  for (let side = -1; side <= 1; side += 2) {
    pushHalf(from, to, x, y, side * normalX, side * normalY)
    searchRegion(to, x, y, winding, depth + 1, next, crossings)
    segments.length = to
  }
}

/** Positive if (x, y) is on the inside of the segment at `at`. */
function sideOf(values: Float64Array, at: number, x: number, y: number): number {
  return (
    (values[at + 2] - values[at]) * (y - values[at + 1]) -
    (values[at + 3] - values[at + 1]) * (x - values[at])
  )
}

/** A straight walk from (x, y) crosses each segment once at most, and only away from the side that it starts on. */
function isAllInk(from: number, to: number, x: number, y: number, winding: number): boolean {
  let spare = Math.abs(winding)
  for (let at = from; at < to && spare > 0; at += SEGMENT) {
    if (sideOf(segments.values, at, x, y) * winding > 0) spare--
  }
  return spare > 0
}

/** How the winding number changes on the straight walk from a to b, leaving out two of the segments. */
function windingChange(
  from: number,
  to: number,
  aX: number,
  aY: number,
  bX: number,
  bY: number,
  skipped: number,
  alsoSkipped: number,
): number {
  const { values } = segments
  const dx = bX - aX
  const dy = bY - aY
  let change = 0
  for (let at = from; at < to; at += SEGMENT) {
    const startsRight = dx * (values[at + 1] - aY) > dy * (values[at] - aX)
    const endsRight = dx * (values[at + 3] - aY) > dy * (values[at + 2] - aX)
    if (startsRight === endsRight || at === skipped || at === alsoSkipped) continue
    change += Number(sideOf(values, at, bX, bY) > 0) - Number(sideOf(values, at, aX, aY) > 0)
  }
  return change
}

/** Pushes the parts of the segments that lie on the normal's side of the line through (x, y). */
function pushHalf(from: number, to: number, x: number, y: number, normalX: number, normalY: number): void {
  let end = segments.extend(to - from)
  const { values } = segments
  for (let at = from; at < to; at += SEGMENT) {
    const startX = values[at]
    const startY = values[at + 1]
    const endX = values[at + 2]
    const endY = values[at + 3]
    const startHeight = (startX - x) * normalX + (startY - y) * normalY
    const endHeight = (endX - x) * normalX + (endY - y) * normalY
    if (startHeight <= 0 && endHeight <= 0) continue
    values[end] = startX
    values[end + 1] = startY
    values[end + 2] = endX
    values[end + 3] = endY
    values[end + 4] = values[at + 4]
    if (startHeight < 0 || endHeight < 0) {
      const t = startHeight / (startHeight - endHeight)
      const cut = startHeight < 0 ? end : end + 2
      values[cut] = startX + (endX - startX) * t
      values[cut + 1] = startY + (endY - startY) * t
    }
    end += SEGMENT
  }
  segments.length = end
}

function testPairs(
  from: number,
  to: number,
  knownX: number,
  knownY: number,
  winding: number,
  next: Int32Array,
  crossings: FloatList,
): void {
  const { values } = segments
  for (let a = from; a < to; a += SEGMENT) {
    const aX = values[a]
    const aY = values[a + 1]
    const dx = values[a + 2] - aX
    const dy = values[a + 3] - aY
    for (let b = a + SEGMENT; b < to; b += SEGMENT) {
      const bStartsInside = dx * (values[b + 1] - aY) > dy * (values[b] - aX)
      if (bStartsInside === dx * (values[b + 3] - aY) > dy * (values[b + 2] - aX)) continue
      if (next[values[a + 4]] === values[b + 4] || next[values[b + 4]] === values[a + 4]) continue
      const startSide = sideOf(values, b, aX, aY)
      const endSide = sideOf(values, b, values[a + 2], values[a + 3])
      if (startSide > 0 === endSide > 0) continue

      const t = startSide / (startSide - endSide)
      const x = aX + dx * t
      const y = aY + dy * t
      const lowest =
        winding +
        windingChange(from, to, knownX, knownY, x, y, a, b) -
        Number(sideOf(values, a, knownX, knownY) > 0) -
        Number(sideOf(values, b, knownX, knownY) > 0)
      if (lowest > 0 || lowest < -2) continue
      if (bStartsInside) crossings.push5(x, y, values[a + 4], values[b + 4], lowest)
      else crossings.push5(x, y, values[b + 4], values[a + 4], lowest)
    }
  }
}
