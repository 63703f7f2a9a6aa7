import { InkfoldError } from '../../../error.js'
import type { BoardBuilder } from '../board-builder.js'
import { distance, toward } from './curves.js'
import { apply, IDENTITY, type Matrix, type Vector } from './matrix.js'

export interface Pen {
  color: string
  /** The line's width, in board units. */
  size: number
  opacity: number
}

/** Ink of one width that follows its samples exactly. */
const STEADY = { thinning: 0, smoothing: 0, streamline: 0, simulatePressure: false } as const

/** A point, and perhaps its pressure. */
type Sample = readonly number[]

/** About 20°. */
const SHARP_TURN = 0.35

/** Draws a polyline as one steady stroke. `matrix` takes it to board space, and leaves the pen's width alone. */
export function drawLine(
  builder: BoardBuilder,
  points: readonly Vector[],
  pen: Pen,
  matrix: Matrix = IDENTITY,
): void {
  if (points.length === 0) throw new InkfoldError('a line must have points')
  const placed = points.map((point) => apply(matrix, point))
  builder.stroke({ ...STEADY, ...pen, points: pinCorners(placed, pen.size) })
}

/**
 * A stroke's edge curves from the middle of one step to the middle of the next, which would turn a square into a
 * circle. A sample close to each side of a corner keeps that curve within the pen's width.
 */
export function pinCorners(polyline: readonly Sample[], size: number): number[][] {
  const points = polyline.filter((point, index) => index === 0 || distance(polyline[index - 1], point) !== 0)
  const reach = size / 2
  return points.flatMap((corner, index) => {
    const { turn, cut } = cornerAt(points, index)
    if (turn < SHARP_TURN && 8 * cut < Math.max(size, 1)) return [[...corner]]
    const pin = (neighbour: Sample): number[][] =>
      distance(corner, neighbour) > 2.5 * reach
        ? [[...toward(corner, neighbour, reach), ...corner.slice(2)]]
        : []
    return [...pin(points[index - 1]), [...corner], ...pin(points[index + 1])]
  })
}

/** `turn` is twice the sine of half the angle turned, and `cut` how far inside the corner unpinned ink would pass. */
export function cornerAt(points: readonly Sample[], index: number): { turn: number; cut: number } {
  const [before, corner, after] = [points[index - 1], points[index], points[index + 1]]
  if (!before || !after) return { turn: 0, cut: 0 }
  const turn = distance(toward(corner, before, -1), toward(corner, after, 1))
  return { turn, cut: (turn * Math.min(distance(before, corner), distance(corner, after))) / 8 }
}
