import type { Stroke, StrokeEnd } from '../kinds/item.js'
import { samplesOf } from './samples.js'

type ShapeOptions = Omit<Stroke, 'id' | 'type' | 'order' | 'noteId' | 'points' | 'color' | 'opacity'>

/** The options that give this stroke's outline. They are plain data, so they can be posted to a worker. */
export function strokeOptionsOf(stroke: Stroke): ShapeOptions & { last: true } {
  const { size, thinning, smoothing, streamline, simulatePressure, easing, start, end } = stroke
  return { size, thinning, smoothing, streamline, simulatePressure, easing, start, end, last: true }
}

/** Whether two strokes are sure to have one outline. It reads no samples. */
export function sameShape(a: Stroke, b: Stroke): boolean {
  return samplesOf(a) === samplesOf(b) && sameOptions(a, b)
}

export function sameOptions(a: Stroke, b: Stroke): boolean {
  return (
    a.size === b.size &&
    a.thinning === b.thinning &&
    a.smoothing === b.smoothing &&
    a.streamline === b.streamline &&
    a.simulatePressure === b.simulatePressure &&
    a.easing === b.easing &&
    sameEnd(a.start, b.start) &&
    sameEnd(a.end, b.end)
  )
}

export function sameEnd(a: StrokeEnd, b: StrokeEnd): boolean {
  return a.cap === b.cap && a.taper === b.taper && a.easing === b.easing
}
