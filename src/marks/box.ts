// The box mark: a rectangle, ellipse or diamond, which the GPU computes in one quad.
import { parseColor } from '../fields/color.js'
import { LIMITS } from '../fields/limits.js'
import { readChoice, readNumber } from '../fields/readers.js'
import { boundsOfBox, boxOnBoard, type Box } from '../geometry/box.js'
import { arcCurves, roundedPath, type PathData } from '../geometry/path-data.js'
import { silhouetteOfContours } from '../geometry/silhouette.js'
import { BOX_NAMES, readBox, type BoxFields } from './box-fields.js'
import type { MarkGeometry, Optional } from './mark-type.js'
import { PAINT_NAMES, readPaint, type Paint } from './paint.js'
import { contoursOf } from './path.js'

export const BOX_FORMS = ['rectangle', 'ellipse', 'diamond'] as const

interface Form {
  readonly form: (typeof BOX_FORMS)[number]
  /** Of the corners. */
  readonly radius: number
}

export interface PaintedBoxFields extends BoxFields, Optional<Form & Paint> {}

/** Its `radius` is no larger than fits. */
export interface PaintedBox extends Box, Form, Paint {}

/** The edge in the box's own space, clockwise. Dashes count from its start. */
export function boxPath({ width, height, form, radius }: PaintedBox): PathData {
  const [x, y] = [width / 2, height / 2]
  if (form === 'ellipse') return ['M', width, y, ...arcCurves({ x, y }, x, y, 0, 2 * Math.PI), 'Z']
  // prettier-ignore
  const corners = form === 'diamond'
    ? [{ x, y: 0 }, { x: width, y }, { x, y: height }, { x: 0, y }]
    : [{ x: 0, y: 0 }, { x: width, y: 0 }, { x: width, y: height }, { x: 0, y: height }]
  return roundedPath(corners, radius, true)
}

/** The radius at which the rounding of the sharpest corner takes half a side. */
function largestRadius(form: Form['form'], width: number, height: number): number {
  const shorter = Math.min(width, height)
  if (form === 'diamond') return (Math.hypot(width, height) / 4) * (shorter / Math.max(width, height))
  return form === 'rectangle' ? shorter / 2 : 0
}

const reachOf = ({ color, size }: PaintedBox): number => (parseColor(color)[3] > 0 ? size / 2 : 0)

export const box: MarkGeometry<PaintedBox> = {
  names: [...BOX_NAMES, ...PAINT_NAMES, 'form', 'radius'],
  read(fields) {
    const { x, y, width, height, rotation } = readBox(fields)
    const { fill, hatch, color, size, dash, opacity } = readPaint(fields)
    const form = readChoice('form', fields.form, BOX_FORMS, 'rectangle')
    const radius = Math.min(
      readNumber('radius', fields.radius, 0, LIMITS.coordinate, 0),
      largestRadius(form, width, height),
    )
    return [{ x, y, width, height, rotation, form, radius, fill, hatch, color, size, dash, opacity }]
  },
  bounds: (mark, host) => boundsOfBox(boxOnBoard(mark, host), reachOf(mark)),
  silhouette: (mark) =>
    silhouetteOfContours(contoursOf(boxPath(mark)), parseColor(mark.fill)[3] > 0, reachOf(mark)),
}
