import type { Bounds, Point } from '../../geometry/bounds.js'
import { cubicAt, type PathData } from '../../geometry/path-data.js'

/** A point of a track, and how far along it that is. */
export interface Stop extends Point {
  readonly distance: number
  /** The number of its segment, plus the parameter within it. */
  readonly parameter: number
}

/** A curve is measured in this many straight steps, which is within a unit on the arrows that people draw. */
const CURVE_STEPS = 32

/** One open path that can be measured and cut by distance. */
export class Track {
  /** From start to end. Between two stops it is taken to be straight. */
  readonly stops: Stop[]
  /** Two points for a line, and four for a curve. */
  readonly #segments: Point[][] = []

  constructor(data: PathData) {
    const pointAt = (at: number): Point => ({ x: data[at] as number, y: data[at + 1] as number })
    let last: Stop = { ...pointAt(1), distance: 0, parameter: 0 }
    this.stops = [last]
    for (let at = 3; at < data.length; at += data[at] === 'C' ? 7 : 3) {
      const isCurve = data[at] === 'C'
      const start =
        this.#segments.push([last, ...(isCurve ? [1, 3, 5] : [1]).map((offset) => pointAt(at + offset))]) - 1
      const steps = isCurve ? CURVE_STEPS : 1
      for (let step = 1; step <= steps; step++) {
        const { x, y } = pointOn(this.#segments[start], step / steps)
        last = {
          x,
          y,
          distance: last.distance + Math.hypot(x - last.x, y - last.y),
          parameter: start + step / steps,
        }
        this.stops.push(last)
      }
    }
  }

  get length(): number {
    return this.stops[this.stops.length - 1].distance
  }

  pointAt(distance: number): Point {
    const parameter = this.#parameterAt(distance)
    const segment = Math.min(Math.floor(parameter), this.#segments.length - 1)
    return pointOn(this.#segments[segment], parameter - segment)
  }

  /** The part between two distances, with its curves still curves. */
  slice(from: number, to: number): PathData {
    if (from >= to) return []
    const [start, end] = [this.#parameterAt(from), this.#parameterAt(to)]
    const { x, y } = this.pointAt(from)
    const data: PathData[number][] = ['M', x, y]
    for (let at = Math.floor(start); at < end; at++) {
      const segment = this.#segments[at]
      const [a, b] = [Math.max(0, start - at), Math.min(1, end - at)]
      const points =
        segment.length === 2
          ? [pointOn(segment, b)]
          : [blossom(segment, a, a, b), blossom(segment, a, b, b), pointOn(segment, b)]
      data.push(segment.length === 2 ? 'L' : 'C')
      for (const point of points) data.push(point.x, point.y)
    }
    return data
  }

  /** The distance at which it first leaves `bounds`, going on (1) or back (−1) from a distance that is inside them. */
  exitFrom(bounds: Bounds, distance: number, direction: 1 | -1): number {
    const ahead = this.stops.filter((stop) => (stop.distance - distance) * direction > 0)
    let last = { ...this.pointAt(distance), distance }
    for (const stop of direction > 0 ? ahead : ahead.reverse()) {
      const shareWithin = (from: number, to: number, min: number, max: number): number =>
        to > max ? (max - from) / (to - from) : to < min ? (min - from) / (to - from) : 1
      const share = Math.min(
        shareWithin(last.x, stop.x, bounds.minX, bounds.maxX),
        shareWithin(last.y, stop.y, bounds.minY, bounds.maxY),
      )
      if (share < 1) return last.distance + share * (stop.distance - last.distance)
      last = stop
    }
    return last.distance
  }

  #parameterAt(distance: number): number {
    const { stops } = this
    const next = stops.findIndex((stop) => stop.distance > distance)
    if (next <= 0) return next === 0 ? 0 : this.#segments.length
    const [before, after] = [stops[next - 1], stops[next]]
    return (
      before.parameter +
      ((after.parameter - before.parameter) * (distance - before.distance)) /
        (after.distance - before.distance)
    )
  }
}

function mix(a: Point, b: Point, t: number): Point {
  return t === 1 ? { x: b.x, y: b.y } : { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t }
}

function pointOn([a, b, c, d]: Point[], t: number): Point {
  return !c ? mix(a, b, t) : { x: cubicAt(a.x, b.x, c.x, d.x, t), y: cubicAt(a.y, b.y, c.y, d.y, t) }
}

/** De Casteljau's steps, each with its own parameter. That gives the control points of a part of the curve. */
function blossom([a, b, c, d]: Point[], first: number, second: number, third: number): Point {
  const [ab, bc, cd] = [mix(a, b, first), mix(b, c, first), mix(c, d, first)]
  return mix(mix(ab, bc, second), mix(bc, cd, second), third)
}
