import { POINT, PRESSURE, MIN_STEP, RUN, TIE_BREAK, STEP } from './centre-line.js'
import type { FloatList } from './float-list.js'
import type { EndSettings, Settings } from './options.js'

/**
 * A disc is the pen's tip at one centre point, and the outline is wrapped around the discs. It is five numbers: x, y,
 * radius, the distance from the disc before, and the running length.
 */
export const RADIUS = 2

/** Simulated pressure starts from an average over this many centre points. */
export const WARM_UP_POINTS = 10

/** A pen skids as it lifts. Centre points this near the end, as a share of `size`, are left out. */
const SKID = 3 / 16
/** A skid that doubles back can begin this far before the end, along the line, as a share of `size`. */
export const SKID_REACH = 3 * SKID

/** The finest point of a taper, as a share of `size`. */
export const MIN_RADIUS = 0.01 / 16

/** Replaces the pressures of the centre points from offset `from` on with ones that follow from speed. */
export function simulatePressure(line: FloatList, from: number, size: number): void {
  const { values, length } = line
  let pressure = values[Math.max(0, from - POINT) + PRESSURE]
  if (from === 0) {
    for (let at = 0; at < length && at < WARM_UP_POINTS * POINT; at += POINT) {
      pressure += pressureChange(pressure, values[at + STEP] / size) / 2
    }
  }
  for (let at = from; at < length; at += POINT) {
    pressure = Math.min(1, pressure + pressureChange(pressure, values[at + STEP] / size))
    values[at + PRESSURE] = pressure
  }
}

function pressureChange(pressure: number, stepInSizes: number): number {
  const speed = Math.min(1, stepInSizes)
  return (1 - speed - pressure) * 0.275 * speed
}

/** The radius before any taper. */
export function radiusAt(pressure: number, { size, thinning, easing }: Settings): number {
  return size * (thinning ? easing(0.5 - thinning * (0.5 - pressure)) : 0.5)
}

/** Whether the line is a dot, or a tap that slid a little. It has no length to taper over. */
export function isTap({ values, length }: FloatList, size: number): boolean {
  return length <= 2 * POINT && values[length - POINT + STEP] * TIE_BREAK < SKID * size
}

/** Appends the discs for the centre points from offset `from` up to `to`. */
export function addDiscs(
  line: FloatList,
  from: number,
  to: number,
  settings: Settings,
  discs: FloatList,
): void {
  const { values } = line
  const { size, start, end } = settings
  const last = line.length - POINT
  const total = values[last + RUN]
  const skid = (SKID * size) / TIE_BREAK
  const tap = isTap(line, size)
  const isTapered = !tap && start.taper + end.taper > 0

  for (let at = from; at < to; at += POINT) {
    const x = values[at]
    const y = values[at + 1]
    const run = values[at + RUN]
    if (at > 0 && at < last && total - run < 3 * skid) {
      if (distanceTo(values, last, x, y) < skid) continue
    }
    let step = 0
    if (discs.length > 0) {
      step = distanceTo(discs.values, discs.length - POINT, x, y)
      if (step <= MIN_STEP * size) continue
    }
    // A tap is round, with its last pressure, unless that is the 0 that a pen reports as it lifts.
    const pressure = tap ? values[last + PRESSURE] || values[PRESSURE] : values[at + PRESSURE]
    let radius = radiusAt(pressure, settings)
    if (isTapered) {
      const whole = Math.max(size, total)
      radius *= Math.min(taperAt(run, start, whole), taperAt(total - run, end, whole))
    }
    discs.push5(x, y, Math.max(radius, MIN_RADIUS * size), step, run)
  }
}

function taperAt(fromTip: number, { taper, easing }: EndSettings, whole: number): number {
  const length = taper === Infinity ? whole : taper
  return fromTip < length ? easing(fromTip / length) : 1
}

function distanceTo(values: Float64Array, at: number, x: number, y: number): number {
  const dx = values[at] - x
  const dy = values[at + 1] - y
  return Math.sqrt(dx * dx + dy * dy)
}
