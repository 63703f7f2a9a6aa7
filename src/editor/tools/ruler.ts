// Ruled ink: straight lines and clean figures, as wide as the user's own strokes with that pen.
import { POINT, PRESSURE, STEP } from '../../freehand/centre-line.js'
import { resolveOptions } from '../../freehand/options.js'
import { withStages } from '../../freehand/outline.js'
import type { Point } from '../../geometry/bounds.js'
import { clamp, distance } from '../../geometry/measure.js'
import { strokeOptionsOf, type Ink } from '../../marks/ink.js'
import { samplesOf } from '../../marks/samples.js'

/** The pressure that a sample without one is drawn with. */
export const MIDDLE_PRESSURE = 0.5
const MOST_LINE_SAMPLES = 256
/** A stroke shorter than this many sizes is mostly its start, and says little of how its maker presses. */
const SHORTEST_TELLING = 8

export class Ruler {
  /** The mean pressure, real or simulated, of the latest freehand stroke. */
  pressure = MIDDLE_PRESSURE

  learn(stroke: Ink): void {
    const settings = resolveOptions(strokeOptionsOf(stroke))
    const samples = samplesOf(stroke)
    withStages((stages) => {
      stages.line.trace(samples, samples.length, settings)
      stages.placeDiscs(settings)
      const { values, length, run } = stages.line
      if (run < SHORTEST_TELLING * stroke.size) return
      let sum = 0
      for (let at = 0; at < length; at += POINT) sum += values[at + PRESSURE] * values[at + STEP]
      // 0 and 1 would be taken for a pen with no sensor.
      this.pressure = clamp(Math.round((64 * sum) / run), 1, 63) / 64
    })
  }

  /** The points after `from` on a straight line. They are as far apart as gives that pressure, where it is simulated. */
  line(from: Point, to: Point, size: number): Point[] {
    const step = size * Math.max(1 - this.pressure, 0.1)
    const count = clamp(Math.ceil(distance(from, to) / step), 1, MOST_LINE_SAMPLES)
    return Array.from({ length: count }, (_, at) => ({
      x: from.x + ((to.x - from.x) * (at + 1)) / count,
      y: from.y + ((to.y - from.y) * (at + 1)) / count,
    }))
  }

  through(corners: readonly Point[], size: number): Point[] {
    return corners.flatMap((corner, at) => (at === 0 ? corner : this.line(corners[at - 1], corner, size)))
  }
}
