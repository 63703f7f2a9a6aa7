import { POINT, PRESSURE, pressureOf, RUN, STEP } from './centre-line.js'
import { checkArray, checkNumber, clampNumber, isUsableNumber } from './check-input.js'
import { resolveOptions, type Settings, type StrokeOptions } from './options.js'
import { withStages, type Stages } from './outline.js'
import { writeSamples, type Sample } from './pack-samples.js'

export type Vec2 = [number, number]

/** A point of a stroke's centre line. */
export interface StrokePoint {
  point: Vec2
  /** The sample's own pressure. Simulation comes later, with the outline. */
  pressure: number
  /** The unit vector back to the point before. The first point has the second's. */
  vector: Vec2
  /** From the point before. */
  distance: number
  runningLength: number
}

/** Turns samples into the outline of a stroke. Draw it with `getSvgPathFromStroke`. */
export function getStroke(points: readonly Sample[], options?: StrokeOptions): Vec2[] {
  const settings = resolveOptions(options)
  return withStages((stages) => {
    traceLine(points, settings, stages)
    return outlinePoints(stages, settings)
  })
}

/** The first half of `getStroke`: turns samples into a centre line. The type parameters are perfect-freehand's. */
export function getStrokePoints<List extends Sample = Sample, Point extends Sample = Sample>(
  points: readonly (List | Point)[],
  options?: StrokeOptions,
): StrokePoint[] {
  const settings = resolveOptions(options)
  return withStages((stages) => {
    traceLine(points, settings, stages)
    const { values, length } = stages.line
    const strokePoints: StrokePoint[] = []
    for (let at = 0; at < length; at += POINT) {
      const leg = at || POINT
      const back = (axis: number): number =>
        leg < length ? (values[leg - POINT + axis] - values[leg + axis]) / values[leg + STEP] : 0
      strokePoints.push({
        point: [values[at], values[at + 1]],
        pressure: values[at + PRESSURE],
        vector: [back(0), back(1)],
        distance: values[at + STEP],
        runningLength: values[at + RUN],
      })
    }
    return strokePoints
  })
}

/** The second half of `getStroke`: turns a centre line into an outline. Directions come from the points. */
export function getStrokeOutlinePoints(
  strokePoints: readonly StrokePoint[],
  options?: StrokeOptions,
): Vec2[] {
  const settings = resolveOptions(options)
  checkArray('strokePoints', strokePoints)
  return withStages((stages) => {
    stages.line.clear()
    for (let i = 0; i < strokePoints.length; i++) {
      const given = strokePoints[i] as Partial<StrokePoint> | undefined
      const read = (field: string, value: unknown, check = clampNumber): number =>
        isUsableNumber(value) ? value : check(`strokePoints[${i}].${field}`, value)
      stages.line.push5(
        read('point[0]', given?.point?.[0], checkNumber),
        read('point[1]', given?.point?.[1], checkNumber),
        pressureOf(read('pressure', given?.pressure)),
        Math.abs(read('distance', given?.distance)),
        read('runningLength', given?.runningLength),
      )
    }
    return outlinePoints(stages, settings)
  })
}

function traceLine(points: readonly Sample[], settings: Settings, stages: Stages): void {
  checkArray('points', points)
  // The discs are built from the line, so until then their list is free to hold the samples.
  const samples = stages.discs.clear()
  samples.extend(3 * points.length)
  writeSamples(points, samples.values)
  stages.line.trace(samples.values, samples.length, settings)
}

function outlinePoints(stages: Stages, settings: Settings): Vec2[] {
  stages.placeSides(settings)
  const { left, right } = stages
  const outline = new Array<Vec2>((left.length + right.length) / POINT)
  let to = 0
  for (let at = 0; at < left.length; at += POINT) outline[to++] = [left.values[at], left.values[at + 1]]
  for (let at = right.length - POINT; at >= 0; at -= POINT) {
    outline[to++] = [right.values[at], right.values[at + 1]]
  }
  return outline
}
