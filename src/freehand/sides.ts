import { POINT, RUN, TIE_BREAK, STEP } from './centre-line.js'
import type { FloatList } from './float-list.js'
import type { Settings } from './options.js'
import { RADIUS } from './discs.js'

/**
 * The two edges of a stroke, both from its start to its end. The outline is `left`, then `right` backwards. A point
 * is five numbers: x, y, the unit normal of the line as it leaves there (towards that side), and the running length.
 *
 * The normal never flips: it turns with the line, all the way round if need be. That is what keeps the width through
 * every turn and leaves no hole in the nonzero fill.
 */
export interface Sides {
  left: FloatList
  right: FloatList
  /** The left normal a short way back, and the running length there. Tight bends are measured from it. */
  bend: { x: number; y: number; run: number }
}

/** A turn whose cosine is below this, a right angle or more, is a corner: the line goes right up to it. */
export const CORNER = 0.001

/** The furthest that a mitred turn puts a control point from its disc, in radii. More would make it bulge. */
export const MAX_MITRE = 1.2

/** Control points in half a turn of a cap or corner. The curve then runs about 1% inside its circle. */
const HALF_TURN = 10
const DOT_POINTS = 16

/** A right angle within this many radii turns the inner side back on itself, so it is drawn as a corner too. */
const TIGHT_BEND = 1.2

/** Legs, in sizes: a turn is not mitred between legs up to SHORT_LEG, and fully from LONG_LEG on. */
const SHORT_LEG = 0.5
const LONG_LEG = 1.5

/** A side takes a point, however near the one before, once the cosine of its turn since then falls below these. */
const KEPT_TURN = 0.55
const KEPT_TURN_BY_LONG_LEG = 0.9

/** Growth of the radius, as a share of the last leg, above which the end cap is a whole disc. */
const SWELL = 0.2
/** The cosine of a last turn that counts as a hook. */
const HOOK = 0.7

/** Adds the side points of the discs from offset `from` up to `to`, and the caps if those include an end. */
export function addSides(
  discs: FloatList,
  from: number,
  to: number,
  settings: Settings,
  isTap: boolean,
  { left, right, bend }: Sides,
): void {
  const { values } = discs
  const { size, start, end } = settings
  const last = discs.length - POINT
  if (last === 0) return addArc(left, values, 0, 1, 0, 2 * Math.PI, DOT_POINTS, 1)
  const spacing = (size * settings.smoothing * TIE_BREAK) ** 2

  for (let at = from; at < to; at += POINT) {
    // The left normals of the legs that come in and go out. An end has one leg, which serves as both.
    const into = at || POINT
    const onto = Math.min(at + POINT, last)
    const inX = (values[into + 1] - values[into - POINT + 1]) / values[into + STEP]
    const inY = (values[into - POINT] - values[into]) / values[into + STEP]
    const outX = (values[onto + 1] - values[onto - POINT + 1]) / values[onto + STEP]
    const outY = (values[onto - POINT] - values[onto]) / values[onto + STEP]
    const cosine = inX * outX + inY * outY
    const radius = values[at + RADIUS]
    const run = values[at + RUN]
    if (at === 0 || run - bend.run > TIGHT_BEND * TIE_BREAK * radius) markBend(bend, inX, inY, run)
    // Pressure can fall so fast in a final hook that the last disc lies inside this one, which is then the real cap.
    const isHook = onto === last && cosine < HOOK && end.cap && !end.taper
    const hidesEnd = isHook && radius - values[last + RADIUS] > values[last + STEP]

    if (at === 0) {
      addPoint(left, values, at, inX, inY)
      if (start.taper && !isTap) addPoint(right, values, at, -inX, -inY)
      else if (start.cap) addArc(right, values, at, inX, inY, -Math.PI, HALF_TURN, 1)
      else for (const sign of [1, -1, -1]) addPoint(right, values, at, sign * inX, sign * inY)
    } else if (at === last) {
      if (end.taper && !isTap) addPoint(left, values, at, inX, inY)
      else if (end.cap) {
        // Where the line swells quickly, the back of the last disc shows too.
        const halves = radius - values[at - POINT + RADIUS] > SWELL * values[at + STEP] ? 3 : 1
        addArc(left, values, at, inX, inY, halves * Math.PI, halves * HALF_TURN, 0)
        left.length -= POINT
      } else for (const sign of [1, 1, -1]) addPoint(left, values, at, sign * inX, sign * inY)
      addPoint(right, values, at, -inX, -inY)
    } else if (hidesEnd || Math.min(cosine, bend.x * outX + bend.y * outY) < CORNER) {
      // The sides go round the corner in opposite directions, which between them draws its whole disc.
      const sweep = Math.PI + Math.atan2(inY * outX - inX * outY, -cosine)
      const steps = Math.round((sweep / Math.PI) * HALF_TURN * TIE_BREAK)
      addArc(left, values, at, inX, inY, sweep, steps, 0)
      addArc(right, values, at, -inX, -inY, sweep - 2 * Math.PI, 2 * HALF_TURN - steps, 0)
      markBend(bend, outX, outY, run)
    } else {
      // Long legs keep their width only if the turn is mitred. Between short ones a mitre would be a bump.
      const leg = Math.max(values[into + STEP], values[onto + STEP]) / size
      const mitre = Math.min(1, Math.max(0, (leg - SHORT_LEG) / (LONG_LEG - SHORT_LEG)))
      const halfSecant = 1 / Math.sqrt(2 + 2 * cosine)
      const reach = radius * halfSecant * Math.min(MAX_MITRE, 1 + mitre * (2 * halfSecant - 1))
      const x = values[at]
      const y = values[at + 1]
      const dx = (inX + outX) * reach
      const dy = (inY + outY) * reach
      const isLong = leg > LONG_LEG * TIE_BREAK
      const turn = isLong ? KEPT_TURN_BY_LONG_LEG : KEPT_TURN
      const keepsLeft = at === POINT || needsPoint(left, x + dx, y + dy, outX, outY, spacing, turn)
      const keepsRight = at === POINT || needsPoint(right, x - dx, y - dy, -outX, -outY, spacing, turn)
      // Beside a long leg, one side with a point more than the other would take a different curve.
      if (keepsLeft || (isLong && keepsRight)) left.push5(x + dx, y + dy, outX, outY, run)
      if (keepsRight || (isLong && keepsLeft)) right.push5(x - dx, y - dy, -outX, -outY, run)
    }
  }
}

function markBend(bend: Sides['bend'], x: number, y: number, run: number): void {
  bend.x = x
  bend.y = y
  bend.run = run
}

/** Whether a side needs this point: it is far enough from the one before, or the line has turned since. */
function needsPoint(
  { values, length }: FloatList,
  x: number,
  y: number,
  normalX: number,
  normalY: number,
  squaredSpacing: number,
  leastCosine: number,
): boolean {
  const at = length - POINT
  const dx = x - values[at]
  const dy = y - values[at + 1]
  return (
    dx * dx + dy * dy > squaredSpacing || normalX * values[at + 2] + normalY * values[at + 3] < leastCosine
  )
}

/** Points round the disc at `at`, from the unit direction (x, y) through `sweep` radians, from step `first` on. */
function addArc(
  side: FloatList,
  discs: Float64Array,
  at: number,
  x: number,
  y: number,
  sweep: number,
  steps: number,
  first: number,
): void {
  const cos = Math.cos(sweep / steps)
  const sin = Math.sin(sweep / steps)
  for (let step = 0; step <= steps; step++) {
    if (step >= first) addPoint(side, discs, at, x, y)
    const turnedX = x * cos - y * sin
    y = x * sin + y * cos
    x = turnedX
  }
}

/** The point one radius from a disc. The curve passes through a point that is given twice, as a flat cap's are. */
function addPoint(side: FloatList, discs: Float64Array, at: number, x: number, y: number): void {
  const radius = discs[at + RADIUS]
  side.push5(discs[at] + x * radius, discs[at + 1] + y * radius, x, y, discs[at + RUN])
}
