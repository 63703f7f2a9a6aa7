import { FloatList } from './float-list.js'
import type { Settings } from './options.js'

/** A centre point is five numbers: x, y, pressure, the step that led to it, and the running length. */
export const POINT = 5
export const PRESSURE = 2
export const STEP = 3
export const RUN = 4

/** The hardest press that real pens report. More counts as this, so that a stroke's bounds follow from its options. */
export const MAX_PRESSURE = 1.25

/** A step below this share of `size` is a repeat: its direction would be rounding noise. */
export const MIN_STEP = 1e-6

/**
 * Samples on a pixel grid often land exactly on a threshold. Moving each threshold by this factor keeps rounding
 * from deciding, so a stroke has the same shape when scaled or moved far away.
 */
export const TIE_BREAK = 1.00001

/** Negative pressure is how some devices say that they have none. */
export function pressureOf(given: number): number {
  return given >= 0 ? Math.min(given, MAX_PRESSURE) : 0.5
}

/** The calmed line that trails the samples, built one sample at a time. */
export class CentreLine extends FloatList {
  /** The running length so far. It includes the jitter that was dropped at the start. */
  run = 0

  /** `isNewest` marks the sample that the line ends on for now; none may follow it. */
  add(x: number, y: number, pressure: number, settings: Settings, isNewest: boolean): void {
    if (this.length === 0) {
      this.run = 0
      return this.push5(x, y, pressureOf(pressure), 0, 0)
    }
    const fromX = this.values[this.length - POINT]
    const fromY = this.values[this.length - POINT + 1]
    // Outside these limits the line would overshoot its samples, or run away from them.
    const pull = Math.min(1, Math.max(0.01, 1 - 0.85 * settings.streamline))
    if (pull < 1 && !(isNewest && settings.last)) {
      x = fromX + (x - fromX) * pull
      y = fromY + (y - fromY) * pull
    }
    const step = Math.sqrt((x - fromX) * (x - fromX) + (y - fromY) * (y - fromY))
    if (step <= MIN_STEP * Math.abs(settings.size)) return
    this.run += step
    const isJitter = this.length === POINT && this.run * TIE_BREAK < settings.size
    if (isNewest || !isJitter) this.push5(x, y, pressureOf(pressure), step, this.run)
  }

  /** Starts again with the first `length` numbers of packed samples. */
  trace(samples: Float64Array, length: number, settings: Settings): void {
    this.clear()
    if (length === 6) {
      samples = fillGap(samples)
      length = samples.length
    }
    for (let at = 0; at < length; at += 3) {
      this.add(samples[at], samples[at + 1], samples[at + 2], settings, at + 3 === length)
    }
  }
}

/** Two samples become five, so that a taper or simulated pressure has points to act on. */
export function fillGap(pair: Float64Array): Float64Array {
  const filled = new Float64Array(15)
  for (let field = 0; field < 3; field++) {
    const from = field === PRESSURE ? pressureOf(pair[field]) : pair[field]
    const to = field === PRESSURE ? pressureOf(pair[field + 3]) : pair[field + 3]
    for (let i = 0; i < 4; i++) filled[3 * i + field] = from + ((to - from) * i) / 4
    filled[12 + field] = to
  }
  return filled
}
