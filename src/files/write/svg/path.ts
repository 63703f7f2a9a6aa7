import { parseColor } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import { mapPath, pathBounds, type PathData } from '../../../geometry/path-data.js'
import type { Path } from '../../../marks/path.js'
import { roundingTo } from '../values.js'
import { fillAttributes, paintAttributes, ZERO, type Page } from './markup.js'

/** The `d` attribute. It is fine enough for a path shown 10,000 pixels wide, and for a pen of that size. */
export function dataAttribute(data: PathData, size: number, origin: Point = ZERO): string {
  const { minX, minY, maxX, maxY } = pathBounds(data)
  const round = roundingTo(Math.min(Math.max(maxX - minX, maxY - minY) / 20_000, size / 200 || Infinity))
  const shifted = mapPath(data, ({ x, y }) => ({ x: round(x - origin.x), y: round(y - origin.y) }))
  return `d="${shifted.join(' ').replace(/ ?([A-Z]) ?/g, '$1')}"`
}

export function pathMarkup({ data, color, opacity, size, dash }: Path, _page?: Page, origin?: Point): string {
  const rgba = parseColor(color)
  const paint =
    size === 0
      ? fillAttributes(rgba, opacity)
      : `fill="none" ${paintAttributes('stroke', rgba, opacity)} stroke-width="${size}" ` +
        `stroke-linecap="round" stroke-linejoin="round"${dash ? ` stroke-dasharray="${dash.join(' ')}"` : ''}`
  return `<path ${dataAttribute(data, size, origin)} ${paint}/>`
}
