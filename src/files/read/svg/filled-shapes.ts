// SVG's shapes for a board that has real shapes.
import type { BoardBuilder } from '../board-builder.js'
import { addShape } from '../sketch/add-shape.js'
import { fade } from '../sketch/colors.js'
import type { Pen } from '../sketch/draw-line.js'
import type { Look, ShapeFigure } from '../sketch/figures.js'
import { IDENTITY, type Vector } from '../sketch/matrix.js'
import { quantities } from './lengths.js'
import { lengthAt, placementOf, radiiOf, type Place } from './place.js'

type Paint = Omit<Pen, 'size'> | undefined

/** Which subpaths lie in which is worked out for at most this many. */
const MOST_RINGS = 300

/** `subpaths` and `size`, the width of the stroke, are in board space. */
export function addFilledShape(
  builder: BoardBuilder,
  place: Place,
  subpaths: Vector[][],
  stroke: Paint,
  fill: Paint,
  size: number,
): void {
  const { inherited } = place.style
  const [on = 0] = quantities(inherited['stroke-dasharray']).map(parseFloat)
  const isDashed = stroke && /[1-9]/.test(inherited['stroke-dasharray'] ?? '')
  const look: Look = {
    color: stroke ? fade(stroke.color, stroke.opacity) : 'transparent',
    fill: fill && fade(fill.color, fill.opacity),
    dash: isDashed ? (on <= parseFloat(inherited['stroke-width'] ?? '1') ? 'dotted' : 'dashed') : undefined,
    size: Math.max(0, size),
    opacity: 1,
  }
  const isEvenOdd = fill && inherited['fill-rule'] === 'evenodd' && subpaths.length > 1
  if (isEvenOdd && subpaths.length > MOST_RINGS) builder.skip('even-odd fill')
  const form = isEvenOdd && subpaths.length <= MOST_RINGS ? alternated(subpaths) : subpaths
  addShape(builder, { ...(basicForm(place) ?? { width: 0, height: 0, matrix: IDENTITY, form }), look })
}

/** A rectangle or an ellipse stays one, unless it is sheared or has oval corners. */
function basicForm(place: Place): Omit<ShapeFigure, 'look'> | undefined {
  const { element, matrix } = place
  const [a, b, c, d] = matrix
  if (Math.abs(a * c + b * d) > 1e-9 * Math.abs(a * d - b * c)) return undefined
  const length = (name: string): number => lengthAt(place, name)
  const [across, down] = element.name === 'circle' ? [length('r'), length('r')] : radiiOf(place)
  if (element.name === 'circle' || element.name === 'ellipse') {
    return {
      ...placementOf(length('cx') - across, length('cy') - down, 2 * across, 2 * down, matrix),
      form: 'ellipse',
    }
  }
  const radius = across * Math.hypot(a, b)
  if (element.name !== 'rect' || Math.abs(radius - down * Math.hypot(c, d)) > 1e-6 * radius) return undefined
  return {
    ...placementOf(length('x'), length('y'), length('width'), length('height'), matrix),
    form: 'rectangle',
    radius,
  }
}

/** A board fills by the nonzero rule. That gives the even-odd picture if each ring runs against the one around it. */
function alternated(rings: Vector[][]): Vector[][] {
  return rings.map((ring) => {
    const isHole = rings.filter((other) => other !== ring && encloses(other, ring[0])).length % 2 === 1
    const area = ring.reduce((sum, [x, y], at) => sum + ring.at(at - 1)![0] * y - x * ring.at(at - 1)![1], 0)
    return area < 0 === isHole ? ring : ring.toReversed()
  })
}

function encloses(ring: Vector[], [x, y]: Vector): boolean {
  return ring.reduce((isInside, [toX, toY], at) => {
    const [fromX, fromY] = ring.at(at - 1)!
    const crosses = fromY > y !== toY > y && x < fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY)
    return isInside !== crosses
  }, false)
}
