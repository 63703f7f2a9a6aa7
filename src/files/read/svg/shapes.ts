import { readSubpaths } from '../../../freehand/svg-segments.js'
import type { BoardBuilder } from '../board-builder.js'
import { lookUp } from '../json/values.js'
import { PastLimit, withCommas } from '../refusals.js'
import { boundsOf, close, distance, extend, traceCurve } from '../sketch/curves.js'
import { drawLine } from '../sketch/draw-line.js'
import { apply, scaleOf, type Matrix, type Vector } from '../sketch/matrix.js'
import { pairs } from '../sketch/outlines.js'
import { addFilledShape } from './filled-shapes.js'
import { parseLength, quantities } from './lengths.js'
import { diagonalOf, lengthAt, radiiOf, type Place } from './place.js'
import type { Styles } from './style.js'

/** The width of the line around a shape that has only a fill: in board units, and at most as a share of the shape. */
const HAIRLINE = 1
const HAIRLINE_SHARE = 1 / 16

/** In all its subpaths. A path is drawn without a pause. */
const MAX_PATH_POINTS = 2_000_000

const BUTT = { start: { cap: false }, end: { cap: false } }

/** Each shape as path data, which is empty if the shape has no size. */
const PATHS: Record<string, (place: Place) => string> = {
  path: ({ element }) => element.attributes.d ?? '',
  line: (place) => `M${['x1', 'y1', 'x2', 'y2'].map((name) => lengthAt(place, name)).join(' ')}`,
  polyline: (place) => polyline(place, ''),
  polygon: (place) => polyline(place, 'Z'),
  circle: (place) => ellipse(place, lengthAt(place, 'r'), lengthAt(place, 'r')),
  ellipse: (place) => ellipse(place, ...radiiOf(place)),
  rect: (place) => {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => lengthAt(place, name))
    if (!(width > 0 && height > 0)) return ''
    const radii = radiiOf(place)
    const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)]
    if (!(rx > 0 && ry > 0)) return `M${x} ${y}h${width}v${height}H${x}Z`
    const turn = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx * rx} ${dy * ry}`
    const [right, bottom] = [x + width - rx, y + height - ry]
    return `M${x + rx} ${y}H${right}${turn(1, 1)}V${bottom}${turn(-1, 1)}H${x + rx}${turn(-1, -1)}V${y + ry}${turn(1, -1)}Z`
  },
}

export function isShape(name: string): boolean {
  return lookUp(PATHS, name) !== undefined
}

/** Adds a shape, or else a stroke for each subpath. Returns the subpaths in board space. */
export function drawShape(builder: BoardBuilder, place: Place, styles: Styles): Vector[][] {
  const { element, style, matrix } = place
  const subpaths = flatten(PATHS[element.name](place), matrix)
  const width =
    strokeWidthOf(place) * (style.own['vector-effect'] === 'non-scaling-stroke' ? 1 : scaleOf(matrix))
  const stroke = width > 0 ? styles.paint(style, 'stroke') : undefined
  const fill = element.name === 'line' ? undefined : styles.paint(style, 'fill')
  const paint = stroke ?? fill
  if (!paint || subpaths.length === 0) {
    builder.skip('invisible element')
    return []
  }
  if (builder.has('shape')) {
    addFilledShape(builder, place, subpaths, stroke, fill, width)
    return subpaths
  }
  if (fill && subpaths.some((points) => points.length > 2)) builder.skip('fill')
  if (stroke && /[1-9]/.test(style.inherited['stroke-dasharray'] ?? '')) builder.skip('dash pattern')

  const { minX, minY, maxX, maxY } = boundsOf(subpaths.flat())
  const size = stroke
    ? width
    : Math.min(HAIRLINE, Math.max(maxX - minX, maxY - minY) * HAIRLINE_SHARE || HAIRLINE)
  const isButt = stroke && (style.inherited['stroke-linecap'] ?? 'butt') === 'butt'
  for (const points of subpaths) {
    const isOpen = distance(points[0], points[points.length - 1]) > 0
    const line = !stroke && isOpen && points.length > 2 ? close(points) : points
    builder.attempt(() => drawLine(builder, line, { ...paint, size, ...(isButt && isOpen ? BUTT : {}) }))
  }
  return subpaths
}

/** In user units. */
export function strokeWidthOf({ style, viewport }: Place): number {
  return parseLength(style.inherited['stroke-width'], diagonalOf(viewport), style.fontSize) ?? 1
}

function ellipse(place: Place, rx: number, ry: number): string {
  const [x, y] = [lengthAt(place, 'cx'), lengthAt(place, 'cy')]
  const half = `A${rx} ${ry} 0 0 1 `
  return rx > 0 && ry > 0 ? `M${x + rx} ${y}${half}${x - rx} ${y}${half}${x + rx} ${y}Z` : ''
}

function polyline({ element }: Place, end: string): string {
  const points = pairs(quantities(element.attributes.points).map(parseFloat))
  return points.length > 0 ? `M${points.join(' ')}${end}` : ''
}

/** Curves are flattened after the transform, so that they are smooth at the size they end up. */
function flatten(data: string, matrix: Matrix): Vector[][] {
  let count = 0
  return readSubpaths(data).map(({ start, segments }) => {
    const points: Vector[] = [apply(matrix, start)]
    for (const { at, end } of segments) {
      extend(
        points,
        traceCurve((t) => apply(matrix, at(t))),
      )
      points.push(apply(matrix, end))
    }
    if ((count += points.length) > MAX_PATH_POINTS) {
      throw new PastLimit(`path past the limit of ${withCommas(MAX_PATH_POINTS)} points`)
    }
    return points
  })
}
