import { union, type Bounds } from '../../../geometry/bounds.js'
import { asList, asNumber, asPoint, fieldsOrNone, type Fields } from '../json/values.js'
import { boundsOf, centreOf, roundCorners, spline } from '../sketch/curves.js'
import { apply, compose, rotation, translation, type Matrix, type Vector } from '../sketch/matrix.js'
import { rectangle } from '../sketch/outlines.js'

export const INK = '#1e1e1e'

const ELBOW_RADIUS = 16

/** An element with its place worked out. Its own space has its origin at its `x`, `y`. */
export interface Element {
  fields: Fields
  width: number
  height: number
  /** The points of a line or of freehand ink, as listed. */
  points: Vector[]
  /** Those points along the line as it is drawn, or else the corners of the element's box. */
  path: Vector[]
  /** Own space → the file's space. */
  matrix: Matrix
}

export function elementOf(fields: Fields): Element {
  const width = asNumber(fields.width, 'width', 0)
  const height = asNumber(fields.height, 'height', 0)
  const hasPoints = ['freedraw', 'line', 'arrow', 'draw'].includes(fields.type as string)
  const listed = hasPoints
    ? (fields.points ??
      (fields.type === 'freedraw'
        ? undefined
        : [
            [0, 0],
            [width, height],
          ]))
    : []
  const points = asList(listed, 'points').map((point) => asPoint(point, 'a point'))
  const path = points.length > 0 ? pathThrough(points, fields) : rectangle(width, height)
  // Lines turn about the middle of what is drawn, which need not start at the origin.
  const matrix = compose(
    translation(asNumber(fields.x, 'x'), asNumber(fields.y, 'y')),
    rotation(asNumber(fields.angle, 'angle', 0), centreOf(boundsOf(path))),
  )
  return { fields, width, height, points, path, matrix }
}

function pathThrough(points: Vector[], fields: Fields): Vector[] {
  if (fields.type === 'freedraw') return points
  if (fields.elbowed === true) return roundCorners(points, ELBOW_RADIUS)
  return isRounded(fields) || fields.type === 'draw' ? spline(points) : points
}

/** Files from before 2023 have `strokeSharpness` where later ones have `roundness`. */
export function isRounded(fields: Fields): boolean {
  return Boolean(fields.roundness) || fields.strokeSharpness === 'round'
}

/** A quarter of the side, which roundness type 3 caps at a fixed radius. */
export function cornerRadius(fields: Fields, side: number): number {
  if (!isRounded(fields)) return 0
  const { type, value } = fieldsOrNone(fields.roundness)
  return Math.min(side / 4, type === 3 ? asNumber(value, 'roundness', 32) : Infinity)
}

/** In the file's space. There must be at least one element. */
export function boundsOfElements(elements: readonly Element[]): Bounds {
  return elements.map(({ path, matrix }) => boundsOf(path.map((point) => apply(matrix, point)))).reduce(union)
}

/** From 0 to 1. A frame also fades what it holds. */
export function opacityOf(fields: Fields, frame?: Element): number {
  const own = Math.min(1, Math.max(0, asNumber(fields.opacity, 'opacity', 100) / 100))
  return frame ? own * opacityOf(frame.fields) : own
}

/** `toExcalidraw` says in an element's id whether it was a note's paper, or the body of any other item. */
export function ownPartOf({ id }: Fields): string | undefined {
  return typeof id === 'string' ? /^(paper|body)-/.exec(id)?.[1] : undefined
}
