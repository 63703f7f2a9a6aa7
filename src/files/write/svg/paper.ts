// Paper with its light, shadow and words, in its own space.
import { parseColor, type Rgba } from '../../../fields/color.js'
import type { Box } from '../../../geometry/box.js'
import type { Paper } from '../../../marks/paper.js'
import { PAPER_SHAPE, paperPath, shadowPath } from '../../../marks/paper-shape.js'
import { isLabel } from '../../../text/text-box.js'
import { hexOf, roundingTo, type Rounding } from '../values.js'
import { fillAttributes, type Definitions, type Page } from './markup.js'
import { printMarkup } from './print.js'
import { realPath, realSheet } from './real-paper.js'
import { wordsMarkup } from './words.js'

/** Fine enough for a note shown 10,000 pixels wide. */
export function roundingFor({ width, height }: Box): Rounding {
  return roundingTo(Math.min(width, height) / 20_000)
}

function pathData(path: string, round: Rounding): string {
  return `d="${path.replace(/-?[\d.]+(e[+-]\d+)?/g, (number) => String(round(Number(number))))}"`
}

function mirror(note: Paper): string {
  return note.foldSide === 'right' ? ` transform="matrix(-1 0 0 1 ${roundingFor(note)(note.width)} 0)"` : ''
}

function blur({ width, height }: Paper, round: Rounding, definitions: Definitions): string {
  const sigma = PAPER_SHAPE.shadowSigma * Math.min(width, height)
  const margin = 3 * sigma
  return definitions.url(
    'filter',
    `filterUnits="userSpaceOnUse" x="${round(-margin)}" y="${round(-margin)}" ` +
      `width="${round(width + 2 * margin)}" height="${round(height + 2 * margin)}" ` +
      'color-interpolation-filters="sRGB"',
    `<feGaussianBlur stdDeviation="${round(sigma)}"/>`,
  )
}

function light({ width, height }: Paper, color: Rgba, round: Rounding, definitions: Definitions): string {
  const lit = (channel: number): number => channel + PAPER_SHAPE.lightStrength * (255 - channel)
  const bright: Rgba = [lit(color[0]), lit(color[1]), lit(color[2]), color[3]]
  return definitions.url(
    'radialGradient',
    `gradientUnits="userSpaceOnUse" cx="0" cy="${round(height)}" r="${round(Math.min(width, height))}"`,
    `<stop offset="${PAPER_SHAPE.lightCore}" stop-color="${hexOf(bright)}"/>` +
      `<stop offset="1" stop-color="${hexOf(color)}"/>`,
  )
}

function sheetMarkup(note: Paper, page: Page): string {
  if (isLabel(note)) return ''
  if (page.look === 'real') return `<g${mirror(note)}>${realSheet(note, roundingFor(note), page)}</g>`
  const { definitions } = page
  const { width, height, fold } = note
  const color = parseColor(note.color)
  const round = roundingFor(note)
  // The shadow is blurred at full strength and then faded: a filter has only 8 bits, and would band at 16%.
  const shadow =
    `<path ${pathData(shadowPath(width, height), round)} ${fillAttributes([0, 0, 0, 1])} ` +
    `opacity="${Number((PAPER_SHAPE.shadowAlpha * color[3]).toFixed(4))}" ` +
    `filter="${blur(note, round, definitions)}"${mirror(note)}/>`
  const paper =
    `<path ${pathData(paperPath(width, height, fold), round)} fill="${light(note, color, round, definitions)}"` +
    `${color[3] < 1 ? ` fill-opacity="${color[3]}"` : ''}${mirror(note)}/>`
  return shadow + paper
}

/** The `url(…)` of a clip to the paper. A label has no fold. */
function paperClip(note: Paper, { definitions, look }: Page): string {
  const path = paperPath(note.width, note.height, isLabel(note) ? 0 : note.fold)
  const content =
    look === 'real' && !isLabel(note)
      ? `<path d="${realPath(note, roundingFor(note))}"/>`
      : `<path ${pathData(path, roundingFor(note))}${mirror(note)}/>`
  return definitions.url('clipPath', 'clipPathUnits="userSpaceOnUse"', content)
}

export function paperMarkup(paper: Paper, page: Page): string {
  const clip = (): string => paperClip(paper, page)
  const words = paper.faceDown ? '' : wordsMarkup(paper, page, clip)
  return sheetMarkup(paper, page) + printMarkup(paper, roundingFor(paper), clip) + words
}
