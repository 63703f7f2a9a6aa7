import { parseColor } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import { outlinesOf } from '../../../marks/ink.js'
import { blendOf, type TonedInk } from '../../../marks/ink-tone.js'
import { roundingTo, type Rounding } from '../values.js'
import { fillAttributes, type Page } from './markup.js'

const MULTIPLY = ' style="mix-blend-mode:multiply"'
/** In SVG, what multiplies shows as itself where nothing is under it. */
const BLEND_STYLES = {
  normal: '',
  multiply: MULTIPLY,
  behind: MULTIPLY,
  lighten: ' style="mix-blend-mode:lighten"',
}

/** Every curve is spelt out: the shorthand would add up rounding errors along the outline. */
function subpathOf(outline: Float64Array, origin: Point, round: Rounding): string {
  const { length } = outline
  if (length === 0) return ''
  const between = (a: number, b: number): string =>
    `${round((outline[a] + outline[b]) / 2 - origin.x)} ${round((outline[a + 1] + outline[b + 1]) / 2 - origin.y)}`

  const numbers: string[] = []
  for (let at = 0; at < length; at += 2) numbers.push(between(at, at), between(at, (at + 2) % length))
  return `M${between(length - 2, 0)}Q${numbers.join(' ')}Z`
}

/** A stroke's true shape, as one filled path. `origin` is the point of the stroke's space that is written as (0, 0). */
export function inkMarkup(stroke: TonedInk, _page: Page, origin: Point): string {
  const round = roundingTo(stroke.size / 200)
  const data = outlinesOf(stroke)
    .map((outline) => subpathOf(outline, origin, round))
    .join('')
  if (data === '') return ''
  const fill = stroke.tone
    ? fillAttributes(stroke.tone.color)
    : fillAttributes(parseColor(stroke.color), stroke.opacity)
  const blend = BLEND_STYLES[blendOf({ mark: stroke })]
  return `<path d="${data}" ${fill}${blend}/>`
}
