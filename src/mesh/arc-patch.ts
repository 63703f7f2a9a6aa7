// A stretch of ink between two circular arcs, which a shader can draw from one quad. Lengths are in about pixels.
// All edges here run as a mesh's rings do: for an edge (dx, dy), (−dy, dx) points into the ink.
import type { Point } from '../geometry/bounds.js'

/** How far the arcs may stray from the edges that they stand for. */
const TOLERANCE = 0.125
/** How far the quad reaches past the arcs: the soft edge's half pixel, where a unit is only 0.57 pixels. */
const MARGIN = 1
/** How far it reaches past a cut, so that rounding its corners leaves no crack beside the next patch or triangle. */
const OVERLAP = 0.2
/** The sine of the shallowest angle, 20°, at which a cut may meet an arc. The quad's corner slides away along it. */
const SHALLOWEST_CUT = 0.35
/** The bend of a circle of radius 1. On a smaller one, `depthIn` is no longer near the true distance. */
const SHARPEST_BEND = 0.5
/** Squares of coordinates up to this are precise enough in the GPU's float32. */
const LONGEST_CHORD = 256

export const CORNER_NUMBERS = 8

/** A circle or a line, with the ink on one side. */
export interface Arc {
  /** The middle of the chord, and the chord's unit normal into the ink. */
  middle: Point
  normal: Point
  halfChord: number
  /** The cosine of the angle between the arc and its chord. */
  cosine: number
  /** Half the curvature. It is negative where the ink is inside the circle. */
  bend: number
}

/** The ink is what lies inside the quad and on the inner side of both arcs. */
export interface ArcPatch {
  arcs: [Arc, Arc]
  corners: Point[]
}

/** About how far a point lies inside the ink. It is a plane plus `bend` times a square, and so cheap in a shader. */
function depthIn({ middle, normal, halfChord, cosine, bend }: Arc, x: number, y: number): number {
  const dx = x - middle.x
  const dy = y - middle.y
  return cosine * (dx * normal.x + dy * normal.y) + bend * (dx * dx + dy * dy - halfChord * halfChord)
}

/** The two arcs that follow two sides of a stretch of ink, if there are such. A side has two points or more. */
export function fitArcs(first: Point[], second: Point[]): [Arc, Arc] | undefined {
  const one = arcThrough(first)
  const other = one && arcThrough(second)
  return other && follows(first, one, other) && follows(second, other, one) ? [one, other] : undefined
}

/**
 * The patch for two sides and their arcs. It is cut off straight from the end of each side to the start of the other,
 * unless the first side ends where the second starts: that is a tip. Nothing if the cuts are too slanted.
 */
export function patchOf(first: Point[], second: Point[], arcs: [Arc, Arc]): ArcPatch | undefined {
  const isTip = first.at(-1) === second[0]
  const near = directionOf(second.at(-1)!, first[0])
  const far = isTip ? { x: -near.x, y: -near.y } : directionOf(first.at(-1)!, second[0])
  const corners = [
    cornerOf(first[0], arcs[0], near, 1, false),
    cornerOf(first.at(-1)!, arcs[0], far, -1, isTip),
    cornerOf(second[0], arcs[1], far, 1, isTip),
    cornerOf(second.at(-1)!, arcs[1], near, -1, false),
  ]
  return corners.every((corner) => corner !== undefined) && isConvex(corners) ? { arcs, corners } : undefined
}

/**
 * CORNER_NUMBERS numbers for each corner of each patch: its x and y over `scale`, its offset from the patch's middle,
 * and each arc's plane and bend. All vary evenly over the quad, and `depthIn` is plane + bend × offset².
 */
export function writeCorners(patches: ArcPatch[], scale: number): Float64Array {
  const numbers = new Float64Array(4 * CORNER_NUMBERS * patches.length)
  let at = 0
  for (const { arcs, corners } of patches) {
    for (const { x, y } of corners) {
      const dx = x - (corners[0].x + corners[2].x) / 2
      const dy = y - (corners[0].y + corners[2].y) / 2
      numbers[at++] = x / scale
      numbers[at++] = y / scale
      numbers[at++] = dx
      numbers[at++] = dy
      for (const arc of arcs) numbers[at++] = depthIn(arc, x, y) - arc.bend * (dx * dx + dy * dy)
      for (const arc of arcs) numbers[at++] = arc.bend
    }
  }
  return numbers
}

/** The arc from a side's first point to its last that passes nearest to the others, by least squares. */
function arcThrough(side: Point[]): Arc | undefined {
  const from = side[0]
  const to = side[side.length - 1]
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }
  const chord = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2)
  const normal = { x: (from.y - to.y) / chord, y: (to.x - from.x) / chord }
  let products = 0
  let squares = 0
  for (let at = 1; at < side.length - 1; at++) {
    const dx = side[at].x - middle.x
    const dy = side[at].y - middle.y
    const power = dx * dx + dy * dy - (chord * chord) / 4
    products += power * (dx * normal.x + dy * normal.y)
    squares += power * power
  }
  const unscaled = squares && -products / squares
  const cosine = 1 / Math.sqrt(1 + (unscaled * chord) ** 2)
  const bend = unscaled * cosine
  const isUsable = chord > 0 && chord <= LONGEST_CHORD && Math.abs(bend) <= SHARPEST_BEND
  return isUsable ? { middle, normal, halfChord: chord / 2, cosine, bend } : undefined
}

/** Whether a side's points, and the middles of its edges, lie on its own arc and are not cut off by the other. */
function follows(side: Point[], own: Arc, other: Arc): boolean {
  for (let half = 0; half <= 2 * side.length - 2; half++) {
    const from = side[half >> 1]
    const to = side[(half + 1) >> 1]
    const x = (from.x + to.x) / 2
    const y = (from.y + to.y) / 2
    if (Math.abs(depthIn(own, x, y)) > TOLERANCE || depthIn(other, x, y) < -TOLERANCE) return false
  }
  return true
}

/** The quad's corner by one end of an arc. It lies along the cut, forwards or backwards, clear of the soft edge. */
function cornerOf(end: Point, arc: Arc, cut: Point, way: 1 | -1, isTip: boolean): Point | undefined {
  const { middle, normal, halfChord, cosine, bend } = arc
  const [alongX, alongY] = [cut.x * way, cut.y * way]
  const push = isTip ? MARGIN : OVERLAP
  const [pushX, pushY] = [cut.y * push, -cut.x * push]
  // The sines of the angles at which the cut crosses the chord and the arc.
  const offChord = -(alongX * normal.x + alongY * normal.y)
  const offArc = offChord * cosine - 2 * bend * (alongX * (end.x - middle.x) + alongY * (end.y - middle.y))
  if (offChord < SHALLOWEST_CUT || (!isTip && offArc < SHALLOWEST_CUT)) return undefined

  const bulge = Math.max((-2 * bend * halfChord * halfChord) / (1 + cosine), 0)
  const pastChord = (MARGIN + bulge + pushX * normal.x + pushY * normal.y) / offChord
  const slide = Math.max(pastChord, isTip ? 0 : MARGIN / offArc)
  const corner = { x: end.x + pushX + alongX * slide, y: end.y + pushY + alongY * slide }
  // On the inside of a tight turn, the cut can cross the whole circle and come to its far side.
  return isTip || depthIn(arc, corner.x, corner.y) < -MARGIN / 2 ? corner : undefined
}

function directionOf(from: Point, to: Point): Point {
  const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2)
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length }
}

function isConvex(corners: Point[]): boolean {
  return corners.every((a, at) => {
    const [b, c] = [corners[(at + 1) % 4], corners[(at + 2) % 4]]
    return (b.x - a.x) * (c.y - b.y) >= (b.y - a.y) * (c.x - b.x)
  })
}
