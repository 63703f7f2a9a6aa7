import { mat2d, vec2 } from 'gl-matrix'
import type { Point } from './bounds.js'
import { boxMatrix, centreOf, type Box, type Matrix } from './box.js'

/** A matrix, with the steps that a kind needs to carry an item through it. */
export interface Transform {
  readonly matrix: Matrix
  /** Whether it only moves things, by `matrix[4]` and `matrix[5]`. */
  readonly isTranslation: boolean
  /** What a length with no direction, such as a pen's width, is multiplied by. */
  readonly scale: number
  /** Whether it scales alike in every direction. */
  readonly isEven: boolean
  point(point: Point): Point
  /** A box stays a rectangle: it is scaled along its own sides. */
  box(box: Box): Box
}

/** Smaller differences are rounding in the matrix. Without this, turning a box would also change its size. */
const ROUNDING = 1e-12

const snap = (value: number, to: number, size = 1): number =>
  Math.abs(value - to) <= ROUNDING * size ? to : value

/** gl-matrix's own arrays are float32, which is too coarse for board space. */
const identity = (): [number, number, number, number, number, number] => [1, 0, 0, 1, 0, 0]

export const translation = (dx: number, dy: number): Matrix => [1, 0, 0, 1, dx, dy]

/** The matrix that applies the last one first. */
export function multiply(...matrices: Matrix[]): Matrix {
  const product = identity()
  for (const matrix of matrices) mat2d.multiply(product, product, matrix)
  return product
}

export function invert(matrix: Matrix): Matrix {
  const inverse = identity()
  mat2d.invert(inverse, matrix)
  return inverse
}

/** The matrix that carries one box onto another, corner to corner. */
export function boxToBox(from: Box, to: Box): Matrix {
  const scaleX = from.width > 0 ? to.width / from.width : 1
  const scaleY = from.height > 0 ? to.height / from.height : 1
  return multiply(boxMatrix(to), [scaleX, 0, 0, scaleY, 0, 0], invert(boxMatrix(from)))
}

/** A board-space matrix as it acts in the space of `box`. */
export function withinBox(matrix: Matrix, box: Box): Matrix {
  const toBoard = boxMatrix(box)
  const local = multiply(invert(toBoard), matrix, toBoard)
  return isTranslation(matrix) ? translation(local[4], local[5]) : local
}

function isTranslation([a, b, c, d]: Matrix): boolean {
  return a === 1 && b === 0 && c === 0 && d === 1
}

/** `matrix` must neither mirror nor flatten. */
export function transformOf(matrix: Matrix): Transform {
  const [a, b, c, d, e, f] = matrix
  const scale = snap(Math.sqrt(mat2d.determinant(matrix)), 1)
  const point = ({ x, y }: Point): Point => {
    const moved = vec2.transformMat2d([0, 0], [x, y], matrix)
    return { x: moved[0], y: moved[1] }
  }
  return {
    matrix,
    isTranslation: isTranslation(matrix),
    scale,
    isEven: Math.abs(a - d) + Math.abs(b + c) <= 1e-9 * scale,
    point,
    box(box) {
      const { x, y, width, height, rotation } = box
      if (isTranslation(matrix)) return { x: x + e, y: y + f, width, height, rotation }
      const [acrossX, acrossY, downX, downY] = multiply(matrix, boxMatrix(box))
      const size = {
        width: width * snap(Math.hypot(acrossX, acrossY), 1),
        height: height * snap(Math.hypot(downX, downY), 1),
      }
      const centre = point(centreOf(box))
      const magnitude = Math.abs(x) + Math.abs(y) + width + height
      const angle = Math.atan2(acrossY, acrossX)
      return {
        x: snap(centre.x - size.width / 2, x, magnitude),
        y: snap(centre.y - size.height / 2, y, magnitude),
        ...size,
        rotation:
          snap(Math.cos(angle - rotation), 1) === 1 && snap(Math.sin(angle - rotation), 0) === 0
            ? rotation
            : snap(angle, 0),
      }
    },
  }
}
