// The forms of a shape that are paths. Points are in shares of the shape's width and height.
import { readPath } from '../../fields/path.js'
import type { Point } from '../../geometry/bounds.js'
import { mapPath, roundedPath, type PathData } from '../../geometry/path-data.js'

const corners = (...numbers: number[]): Point[] =>
  Array.from({ length: numbers.length / 2 }, (_, at) => ({ x: numbers[2 * at], y: numbers[2 * at + 1] }))

const POLYGONS = {
  triangle: corners(0.5, 0, 1, 1, 0, 1),
  parallelogram: corners(0.2, 0, 1, 0, 0.8, 1, 0, 1),
  trapezoid: corners(0.2, 0, 0.8, 0, 1, 1, 0, 1),
  pentagon: corners(0.5, 0, 1, 0.382, 0.809, 1, 0.191, 1, 0, 0.382),
  hexagon: corners(0.25, 0, 0.75, 0, 1, 0.5, 0.75, 1, 0.25, 1, 0, 0.5),
  // prettier-ignore
  star: corners(0.5, 0, 0.655, 0.329, 1, 0.382, 0.75, 0.638, 0.809, 1, 0.5, 0.829, 0.191, 1, 0.25, 0.638, 0, 0.382, 0.345, 0.329),
  blockArrow: corners(0, 0.25, 0.65, 0.25, 0.65, 0, 1, 0.5, 0.65, 1, 0.65, 0.75, 0, 0.75),
}

/** The rim is drawn there and back, so that it adds nothing to the fill. */
const CYLINDER =
  'M0 .12A.5 .12 0 0 1 1 .12V.88A.5 .12 0 0 1 0 .88ZM0 .12A.5 .12 0 0 0 1 .12A.5 .12 0 0 1 0 .12'

export type Form = 'rectangle' | 'ellipse' | 'diamond' | keyof typeof POLYGONS | 'cylinder' | 'path'

export const FORMS = [
  'rectangle',
  'ellipse',
  'diamond',
  ...Object.keys(POLYGONS),
  'cylinder',
  'path',
] as Form[]

/** Where words go in each form: left, top, right and bottom. Any other form gives them its whole box. */
export const WORDS_AREA: Partial<Record<Form, readonly [number, number, number, number]>> = {
  ellipse: [0.12, 0.12, 0.88, 0.88],
  diamond: [0.2, 0.2, 0.8, 0.8],
  triangle: [0.22, 0.45, 0.78, 1],
  parallelogram: [0.15, 0, 0.85, 1],
  trapezoid: [0.15, 0, 0.85, 1],
  pentagon: [0.15, 0.25, 0.85, 0.9],
  hexagon: [0.15, 0.1, 0.85, 0.9],
  star: [0.24, 0.33, 0.76, 0.8],
  blockArrow: [0, 0.25, 0.85, 0.75],
  cylinder: [0, 0.24, 1, 0.92],
}

/** The outline in the shape's own space. */
export function formPath({
  form,
  d,
  width,
  height,
  radius,
}: {
  form: Form
  d?: string
  width: number
  height: number
  radius: number
}): PathData {
  const stretch = ({ x, y }: Point): Point => ({ x: x * width, y: y * height })
  if (form in POLYGONS) return roundedPath(POLYGONS[form as keyof typeof POLYGONS].map(stretch), radius, true)
  return mapPath(readPath('d', form === 'path' ? d : CYLINDER), stretch)
}
