// What is printed on paper, in its own space: a ruling, or the glue and the eye of its back.
import { parseColor, type Rgba } from '../../../fields/color.js'
import type { Paper, Ruling } from '../../../marks/paper.js'
import { PAPER_PRINT, RULE_COLOR, ruledRows } from '../../../marks/paper-print.js'
import type { Rounding } from '../values.js'
import { fillAttributes, paintAttributes } from './markup.js'

/** A strip of paper this many pitches long is ruled no further, so that the file stays small. */
const MOST_RULES = 4096

/** Where the lines fall along a side. None runs along an edge. */
function rulesAlong(length: number, pitch: number): number[] {
  const count = Math.min(Math.floor(length / pitch - 0.25), MOST_RULES)
  return Array.from({ length: count }, (_, at) => (at + 1) * pitch)
}

/** Lines at those places within a rectangle from (0, 0), or dots where they would cross, as path data to be stroked. */
export function rulingPath(
  ruling: Ruling,
  [xs, ys]: [number[], number[]],
  { width, height }: { width: number; height: number },
  round: Rounding,
): string {
  if (ruling === 'dotted') return ys.flatMap((y) => xs.map((x) => `M${round(x)} ${round(y)}h0`)).join('')
  const across = ys.map((y) => `M0 ${round(y)}H${round(width)}`)
  const down = ruling === 'squared' ? xs.map((x) => `M${round(x)} 0V${round(height)}`) : []
  return [...across, ...down].join('')
}

function rulingMarkup(paper: Paper, ruling: Ruling, color: Rgba, round: Rounding): string {
  const { ruleWidth, ruleDotRadius, ruleAlpha } = PAPER_PRINT
  const pitch = Math.min(paper.width, paper.height) / ruledRows(paper)
  const [xs, ys] = [paper.width, paper.height].map((length) => rulesAlong(length, pitch))
  const width = pitch * (ruling === 'dotted' ? 2 * ruleDotRadius : ruleWidth)
  return (
    `<path d="${rulingPath(ruling, [xs, ys], paper, round)}" fill="none" ` +
    `${paintAttributes('stroke', color, ruleAlpha)} stroke-width="${round(width)}" stroke-linecap="round"/>`
  )
}

function backMarkup({ width, height }: Paper, hasPaper: boolean, color: Rgba, round: Rounding): string {
  const { glueHeight, glueAlpha, eyeSize, eyeAlpha, eyeOpening, eyePupil, eyeSlash, eyeLineWidth } =
    PAPER_PRINT
  const side = Math.min(width, height)
  const glue = `<rect width="${round(width)}" height="${round(glueHeight * side)}" ${fillAttributes(color, glueAlpha)}/>`
  const lid = ((1 + eyeOpening ** 2) / (2 * eyeOpening)).toFixed(4)
  const eye =
    `<g transform="translate(${round(width / 2)} ${round(height / 2)}) scale(${round(eyeSize * side)})" ` +
    `opacity="${eyeAlpha}"><circle r="${eyePupil}" ${fillAttributes(color)}/>` +
    `<path d="M-1 0A${lid} ${lid} 0 0 1 1 0A${lid} ${lid} 0 0 1 -1 0ZM${-eyeSlash} ${-eyeSlash}L${eyeSlash} ${eyeSlash}" ` +
    `fill="none" ${paintAttributes('stroke', color, 1)} stroke-width="${eyeLineWidth}" stroke-linecap="round"/></g>`
  return hasPaper ? glue + eye : eye
}

/** `clip` gives the `url(…)` of the paper's outline. */
export function printMarkup(paper: Paper, round: Rounding, clip: () => string): string {
  const { ruling, faceDown } = paper
  if (!ruling && !faceDown) return ''
  const [red, green, blue, alpha] = parseColor(paper.color)
  const isDark = (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 255 < PAPER_PRINT.darkPaper
  const grey = alpha === 0 ? 128 : isDark ? 255 : 0
  const neutral: Rgba = [grey, grey, grey, 1]
  if (faceDown) return `<g clip-path="${clip()}">${backMarkup(paper, alpha > 0, neutral, round)}</g>`
  if (alpha === 0) return ''
  return `<g clip-path="${clip()}">${rulingMarkup(paper, ruling!, isDark ? neutral : [...RULE_COLOR, 1], round)}</g>`
}
