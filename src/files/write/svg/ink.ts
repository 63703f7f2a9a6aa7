import { parseColor } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import { samplesOf } from '../../../marks/samples.js'
import { strokeOptionsOf, type Ink } from '../../../marks/ink.js'
import { outlineOf } from '../../../freehand/outline.js'
import { roundingTo } from '../values.js'
import { fillAttributes, type Page } from './markup.js'

/**
 * A stroke's true shape, as one filled path. `origin` is the point of the stroke's space that is written as (0, 0).
 * Every curve is spelt out: the shorthand would add up rounding errors along the outline.
 */
export function inkMarkup(stroke: Ink, _page: Page, origin: Point): string {
  const outline = outlineOf(samplesOf(stroke), strokeOptionsOf(stroke))
  const { length } = outline
  if (length === 0) return ''
  const round = roundingTo(stroke.size / 200)
  const between = (a: number, b: number): string =>
    `${round((outline[a] + outline[b]) / 2 - origin.x)} ${round((outline[a + 1] + outline[b + 1]) / 2 - origin.y)}`

  const numbers: string[] = []
  for (let at = 0; at < length; at += 2) numbers.push(between(at, at), between(at, (at + 2) % length))
  const fill = fillAttributes(parseColor(stroke.color), stroke.opacity)
  const blend = stroke.blend ? ` style="mix-blend-mode:${stroke.blend}"` : ''
  return `<path d="M${between(length - 2, 0)}Q${numbers.join(' ')}Z" ${fill}${blend}/>`
}
