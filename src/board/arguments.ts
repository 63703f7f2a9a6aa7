// Checks of what the board's methods take besides an item's fields.
import { readChoice, readNumber, readObject, refuse } from '../fields/readers.js'
import type { Bounds, Point } from '../geometry/bounds.js'
import type { Matrix } from '../geometry/box.js'
import type { HitMode } from './hit-test.js'
import { boundsOfCorners } from '../geometry/bounds.js'
import type { Polygon } from '../geometry/polygon.js'

const HIT_MODES = ['touch', 'inside'] as const

function readFinite(field: string, value: unknown): number {
  return readNumber(field, value, -Infinity, Infinity)
}

export function readPoint(field: string, value: unknown): Point {
  const { x, y } = readObject(field, value)
  return { x: readFinite(`${field}.x`, x), y: readFinite(`${field}.y`, y) }
}

export function readDistance(field: string, value: unknown): number {
  return readNumber(field, value, 0, Infinity)
}

/** A marquee may be dragged in any direction, so the corners may come in either order. */
export function readBounds(value: unknown): Bounds {
  const fields = readObject('bounds', value)
  const [minX, minY, maxX, maxY] = ['minX', 'minY', 'maxX', 'maxY'].map((name) =>
    readFinite(`bounds.${name}`, fields[name]),
  )
  return boundsOfCorners({ x: minX, y: minY }, { x: maxX, y: maxY })
}

export function readLasso(value: unknown): Polygon {
  if (!Array.isArray(value)) refuse('points', 'an array of { x, y }', value)
  const polygon = new Float64Array(2 * value.length)
  for (let at = 0; at < value.length; at++) {
    const { x, y } = readPoint(`points[${at}]`, value[at])
    polygon.set([x, y], 2 * at)
  }
  return polygon
}

export function readHitMode(value: unknown): HitMode {
  return readChoice('mode', value, HIT_MODES)
}

export function readIds(value: unknown): readonly string[] {
  if (typeof value === 'string') return [value]
  if (Array.isArray(value)) return value
  if (!(Symbol.iterator in Object(value))) refuse('ids', 'an id or a list of ids', value)
  return [...(value as Iterable<string>)]
}

export function readMatrix(value: unknown): Matrix {
  const numbers = Array.from((value ?? []) as ArrayLike<number>)
  const [a, b, c, d] = numbers
  if (numbers.length !== 6 || !numbers.every(Number.isFinite) || !(a * d - b * c > 0)) {
    refuse('matrix', 'six numbers that neither mirror nor flatten', value)
  }
  return numbers as unknown as Matrix
}
