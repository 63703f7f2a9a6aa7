import type { Bounds } from '../../../geometry/bounds.js'
import type { BoardBuilder } from '../board-builder.js'
import { along, arc, distance, lengthOf, mix } from './curves.js'
import { drawLine, type Pen } from './draw-line.js'
import { apply, type Matrix, type Vector } from './matrix.js'
import { pairs } from './outlines.js'

const BAR = (x: number): Vector[] => pairs([x, -0.45, x, 0.45])
const RING = (x: number): Vector[] => arc([x, 0], 0.3, 0.3, 0, 2 * Math.PI)
const CROW = pairs([0, -0.4, -0.7, 0, 0, 0.4])

/** Each head's lines, with the tip at the origin, the shaft along −x and a length of about 1. */
const HEADS = {
  arrow: () => [pairs([-0.92, -0.4, 0, 0, -0.92, 0.4])],
  triangle: () => [pairs([0, 0, -0.75, -0.35, -0.75, 0.35, 0, 0])],
  inverted: () => [pairs([-0.75, 0, 0, -0.4, 0, 0.4, -0.75, 0])],
  diamond: () => [pairs([0, 0, -0.5, -0.3, -1, 0, -0.5, 0.3, 0, 0])],
  square: () => [pairs([0, -0.3, 0, 0.3, -0.6, 0.3, -0.6, -0.3, 0, -0.3])],
  circle: () => [RING(-0.3)],
  bar: () => [BAR(0)],
  one: () => [BAR(-0.6)],
  many: () => [CROW],
  oneOrMany: () => [CROW, BAR(-0.8)],
  exactlyOne: () => [BAR(-0.4), BAR(-0.8)],
  zeroOrOne: () => [BAR(-0.4), RING(-1)],
  zeroOrMany: () => [CROW, RING(-1)],
} satisfies Record<string, () => Vector[][]>

export type Head = keyof typeof HEADS

export interface Arrow {
  /** In board space. */
  shaft: readonly Vector[]
  start: Head | undefined
  end: Head | undefined
  headLength: number
  /** Where a label lies: the shaft is broken there, so that it does not strike the words out. */
  gap?: Bounds | undefined
}

/** Draws a line and the heads at its ends. */
export function drawArrow(builder: BoardBuilder, arrow: Arrow, pen: Pen): void {
  const { shaft, gap } = arrow
  const pieces = gap ? outside(shaft, gap) : []
  for (const piece of pieces.length > 0 ? pieces : [shaft]) drawLine(builder, piece, pen)

  const length = Math.min(arrow.headLength, lengthOf(shaft) / 2)
  const drawHead = (head: Head, fromTip: readonly Vector[]): void => {
    const [tip, base] = [fromTip[0], along(fromTip, length * 0.7)]
    const scale = length / distance(tip, base)
    const [x, y] = [(tip[0] - base[0]) * scale, (tip[1] - base[1]) * scale]
    if (!Number.isFinite(scale)) return
    const matrix: Matrix = [x, y, -y, x, ...tip]
    for (const line of HEADS[head]()) {
      const placed = line.map((point) => apply(matrix, point))
      drawLine(builder, placed, pen)
    }
  }
  if (arrow.start) drawHead(arrow.start, shaft)
  if (arrow.end) drawHead(arrow.end, [...shaft].reverse())
}

/** The parts of a polyline that lie outside a box. */
function outside(points: readonly Vector[], box: Bounds): Vector[][] {
  const pieces: Vector[][] = [[]]
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]]
    const spanIn = (axis: number, min: number, max: number): number[] =>
      [min, max].map((side) => (side - from[axis]) / (to[axis] - from[axis])).sort((a, b) => a - b)
    const [across, down] = [spanIn(0, box.minX, box.maxX), spanIn(1, box.minY, box.maxY)]
    const [enter, leave] = [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])]
    const piece = pieces[pieces.length - 1]
    const crosses = enter < leave
    if (piece.length === 0 && (!crosses || enter > 0)) piece.push(from)
    if (!crosses) piece.push(to)
    else {
      if (enter > 0) piece.push(mix(from, to, enter))
      pieces.push(leave < 1 ? [mix(from, to, leave), to] : [])
    }
  }
  return pieces.filter((piece) => piece.length > 1)
}
