import type { BoardBuilder } from '../board-builder.js'
import { lookUp } from '../json/values.js'
import { quote } from '../refusals.js'
import { addShape } from '../sketch/add-shape.js'
import type { ShapeFigure } from '../sketch/figures.js'
import type { Vector } from '../sketch/matrix.js'
import { geoLines } from './geo.js'
import { textOf } from './rich-text.js'
import { sizeOf, type Shape } from './shape.js'
import { alignOf, labelColorOf, lookOf, sizesOf } from './styles.js'

const LABEL_PADDING = 16

export function addGeo(builder: BoardBuilder, shape: Shape): void {
  const { props, matrix, scale } = shape
  const [width, height] = sizeOf(shape)
  const padding = Math.min(LABEL_PADDING * scale, width / 8, height / 8)
  const align = alignOf(props.align, 'center')
  const vertical = lookUp({ start: 'top', end: 'bottom' } as const, props.verticalAlign) ?? 'middle'
  const label = {
    text: textOf(props),
    fontSize: sizesOf(props).label * scale,
    color: labelColorOf(builder, shape),
    x: { left: padding, center: width / 2, right: width - padding }[align],
    y: { top: padding, middle: height / 2, bottom: height - padding }[vertical],
    align,
    vertical,
    room: { width: width - 2 * padding, height: height - padding, wraps: true },
    matrix,
  } as const
  const form = formOf(builder, shape, width, height)
  addShape(builder, {
    width,
    height,
    matrix,
    form,
    look: lookOf(builder, shape),
    label,
    verticalAlign: vertical,
  })
}

function formOf(builder: BoardBuilder, { props }: Shape, width: number, height: number): ShapeFigure['form'] {
  const geo = props.geo ?? 'rectangle'
  if (geo === 'rectangle' || geo === 'ellipse' || geo === 'diamond') return geo
  const flip = ([x, y]: Vector): Vector => [
    props.flipX === true ? width - x : x,
    props.flipY === true ? height - y : y,
  ]
  const lines = geoLines(geo, width, height)
  if (lines) return lines.map((line) => line.map(flip))
  builder.skip(`geo shape of kind ${quote(geo)}`)
  return builder.has('shape') ? 'rectangle' : []
}
