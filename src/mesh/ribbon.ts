import { POINT, STEP } from '../freehand/centre-line.js'
import { FloatList } from '../freehand/float-list.js'
import { resolveOptions, type StrokeOptions } from '../freehand/options.js'
import { withStages } from '../freehand/outline.js'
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
export function ribbonOf(samples: Float64Array, options: StrokeOptions, tolerance: number): Float64Array {
  const settings = resolveOptions(options)
  return withStages((stages) => {
    stages.line.trace(samples, samples.length, settings)
    stages.placeDiscs(settings)
    const meanRadius = followCurves(stages.discs, tolerance / 4)
    simplifyLine(ribbon, 0.75 * tolerance, Math.min(tolerance, RADIUS_ERROR * meanRadius))
    return ribbon.copy()
  })
}

/** Fills `ribbon` with the curve that the sides take: it rounds each turn but a corner. Returns the mean radius. */
function followCurves({ values, length }: FloatList, tolerance: number): number {
  ribbon.clear()
  let lineLength = 0
  let area = 0
  for (let at = 0; at < length; at += POINT) {
    const x = values[at]
    const y = values[at + 1]
    const radius = values[at + RADIUS]
    const before = at && at - POINT
    const after = at + POINT < length ? at + POINT : at
    lineLength += values[at + STEP]
    area += (values[at + STEP] * (radius + values[before + RADIUS])) / 2

    const inX = (x - values[before]) / 2
    const inY = (y - values[before + 1]) / 2
    const outX = (values[after] - x) / 2
    const outY = (values[after + 1] - y) / 2
    const isRounded = 4 * (inX * outX + inY * outY) > CORNER * values[at + STEP] * values[after + STEP]
    const steps = isRounded ? quadraticSteps(inX, inY, outX, outY, tolerance) : 1
    if (steps === 1) {
      ribbon.push3(x, y, radius)
      continue
    }
    const inRadius = (radius - values[before + RADIUS]) / 2
    const outRadius = (values[after + RADIUS] - radius) / 2
    for (let i = 0; i <= steps; i++) {
      const t = i / steps
      ribbon.push3(
        quadraticAt(x, inX, outX, t),
        quadraticAt(y, inY, outY, t),
        quadraticAt(radius, inRadius, outRadius, t),
      )
    }
  }
  return lineLength ? area / lineLength : 0
}
