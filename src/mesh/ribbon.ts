import { POINT, RUN, STEP } from '../freehand/centre-line.js'
import { FloatList } from '../freehand/float-list.js'
import { resolveOptions } from '../freehand/options.js'
import { withStages, type OutlineOptions } from '../freehand/outline.js'
import { quadraticAt, quadraticSteps } from '../freehand/quadratic.js'
import { CORNER } from '../freehand/sides.js'
import { RADIUS } from '../freehand/discs.js'
import { simplifyLine } from './simplify-line.js'

/** However coarse the ribbon, radii stay within this share of their mean: below a pixel, width is darkness. */
const RADIUS_ERROR = 0.12

const ribbon = /* @__PURE__ */ new FloatList()

/**
 * The middle of a stroke's true shape and its half-width, as x, y, radius triples, simplified to `tolerance`. It costs
 * no outline and no union. It has one point for a dot, and none only if the stroke has no samples or no size.
 */
export function ribbonOf(samples: Float64Array, options: OutlineOptions, tolerance: number): Float64Array {
  const settings = resolveOptions(options)
  return withStages((stages) => {
    stages.line.trace(samples, samples.length, settings)
    stages.placeDiscs(settings)
    const meanRadius = followCurves(stages.discs, tolerance / 4, RADIUS)
    if (options?.trim) {
      const spine = spineOf(samples, options, tolerance / 4)
      ribbon.clear()
      for (const { x, y, radius } of spine) ribbon.push3(x, y, radius)
    }
    simplifyLine(ribbon, 0.75 * tolerance, Math.min(tolerance, RADIUS_ERROR * meanRadius))
    return ribbon.copy()
  })
}

/** A point in the middle of a stroke, with the half-width there and the share of the whole length that comes before it. */
export interface SpinePoint {
  x: number
  y: number
  radius: number
  share: number
}

/** The line that a ribbon follows, with no point left out. */
export function spineOf(samples: Float64Array, options: OutlineOptions, tolerance: number): SpinePoint[] {
  const settings = resolveOptions(options)
  const spine: SpinePoint[] = []
  withStages((stages) => {
    stages.line.trace(samples, samples.length, settings)
    stages.placeDiscs(settings)
    followCurves(stages.discs, tolerance, RUN)
    const runs = ribbon.copy()
    followCurves(stages.discs, tolerance, RADIUS)
    const { values, length } = ribbon
    for (let at = 0; at < length; at += 3) {
      const share = runs[at + 2] / (runs[length - 1] || 1)
      spine.push({ x: values[at], y: values[at + 1], radius: values[at + 2], share })
    }
  })
  if (!options.trim || spine.length < 2) return spine
  const [from, to] = options.trim
  return [
    pointAt(spine, from),
    ...spine.filter(({ share }) => share > from && share < to),
    pointAt(spine, to),
  ]
}

function pointAt(spine: SpinePoint[], share: number): SpinePoint {
  const next = Math.max(
    1,
    spine.findIndex((point) => point.share >= share),
  )
  const [a, b] = [spine[next - 1], spine[next]]
  const t = (share - a.share) / (b.share - a.share || 1)
  return {
    x: a.x + (b.x - a.x) * t,
    y: a.y + (b.y - a.y) * t,
    radius: a.radius + (b.radius - a.radius) * t,
    share,
  }
}

/**
 * Fills `ribbon` with the curve that the sides take: it rounds each turn but a corner. The third number of a point is
 * that `field` of the discs, whose mean it returns.
 */
function followCurves({ values, length }: FloatList, tolerance: number, field: number): number {
  ribbon.clear()
  let lineLength = 0
  let area = 0
  for (let at = 0; at < length; at += POINT) {
    const x = values[at]
    const y = values[at + 1]
    const value = values[at + field]
    const before = at && at - POINT
    const after = at + POINT < length ? at + POINT : at
    lineLength += values[at + STEP]
    area += (values[at + STEP] * (value + values[before + field])) / 2

    const inX = (x - values[before]) / 2
    const inY = (y - values[before + 1]) / 2
    const outX = (values[after] - x) / 2
    const outY = (values[after + 1] - y) / 2
    const isRounded = 4 * (inX * outX + inY * outY) > CORNER * values[at + STEP] * values[after + STEP]
    const steps = isRounded ? quadraticSteps(inX, inY, outX, outY, tolerance) : 1
    if (steps === 1) {
      ribbon.push3(x, y, value)
      continue
    }
    const inValue = (value - values[before + field]) / 2
    const outValue = (values[after + field] - value) / 2
    for (let i = 0; i <= steps; i++) {
      const t = i / steps
      ribbon.push3(
        quadraticAt(x, inX, outX, t),
        quadraticAt(y, inY, outY, t),
        quadraticAt(value, inValue, outValue, t),
      )
    }
  }
  return lineLength ? area / lineLength : 0
}
