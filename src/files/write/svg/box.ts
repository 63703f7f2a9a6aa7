// A rectangle, ellipse or diamond, in its own space.
import { parseColor } from '../../../fields/color.js'
import { boxPath, type PaintedBox } from '../../../marks/box.js'
import { hatchLines } from '../../../marks/hatch-lines.js'
import { hatchSpacing } from '../../../marks/paint.js'
import type { Page } from './markup.js'
import { dataAttribute, pathMarkup } from './path.js'

export function boxMarkup(box: PaintedBox, page: Page): string {
  const { fill, color, size, dash, opacity } = box
  const data = boxPath(box)
  const outline = parseColor(color)[3] > 0 && size > 0 ? pathMarkup({ data, color, opacity, size, dash }) : ''
  if (parseColor(fill)[3] === 0) return outline
  return (
    (box.hatch === 'none' ? pathMarkup({ data, color: fill, opacity, size: 0 }) : hatchMarkup(box, page)) +
    outline
  )
}

/** Lines across the whole rectangle, cut off at the edge. */
function hatchMarkup(box: PaintedBox, { definitions }: Page): string {
  const { width, height, fill, opacity } = box
  const { gap, width: size } = hatchSpacing(box.size)
  const rectangle = [{ points: [0, 0, width, 0, width, height, 0, height], isClosed: true }]
  const data = hatchLines(rectangle, gap, -1).concat(
    box.hatch === 'cross' ? hatchLines(rectangle, gap, 1) : [],
  )
  const clip = definitions.url(
    'clipPath',
    'clipPathUnits="userSpaceOnUse"',
    `<path ${dataAttribute(boxPath(box), 0)}/>`,
  )
  return `<g clip-path="${clip}">${pathMarkup({ data, color: fill, opacity, size })}</g>`
}
