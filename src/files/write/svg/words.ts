// The words of paper or of a text mark, in its own space: an element to a line, since SVG does not wrap.
import { parseColor, textColorOf, type Rgba } from '../../../fields/color.js'
import type { Paper } from '../../../marks/paper.js'
import type { TextRule } from '../../../text/decorations.js'
import { CODE_FONT_FAMILY, CODE_SCALE } from '../../../text/font-metrics.js'
import { ALIGNMENT, type TextLine, type TextRun } from '../../../text/layout.js'
import { hexOf, roundingTo, type Rounding } from '../values.js'
import { escapeXml, fillAttributes, type Page } from './markup.js'

/** No line's ink reaches further above its baseline than this many ems. */
const REACH = 3

const TO_HUNDREDTHS = roundingTo(0.01)

const ANCHORS = {
  ltr: { left: 'start', center: 'middle', right: 'end' },
  rtl: { left: 'end', center: 'middle', right: 'start' },
} as const

/** Anchored as the note is aligned, a line stays in place in a viewer whose font has other widths. */
function runMarkup(
  run: TextRun,
  line: TextLine,
  fontSize: number,
  align: Paper['align'],
  round: Rounding,
): string {
  const { direction = line.direction, style: { bold, italic, code, link } = {} } = run
  const size = (line.fontSize ?? fontSize) * (code ? CODE_SCALE : 1)
  const attributes = [
    `x="${round(run.x + ALIGNMENT[align] * run.width)}" y="${round(line.baseline)}"`,
    `text-anchor="${ANCHORS[direction][align]}"`,
    direction === 'rtl' && 'direction="rtl" unicode-bidi="embed"',
    size !== fontSize && `font-size="${round(size)}"`,
    code && `font-family="${CODE_FONT_FAMILY}"`,
    bold && 'font-weight="bold"',
    italic && 'font-style="italic"',
    'xml:space="preserve"',
  ]
  const text = `<text ${attributes.filter(Boolean).join(' ')}>${escapeXml(run.text)}</text>`
  return link ? `<a href="${escapeXml(link)}" target="_blank" rel="noopener noreferrer">${text}</a>` : text
}

function ruleMarkup({ points, width, opacity }: TextRule, color: Rgba, round: Rounding): string {
  return (
    `<polyline points="${points.map(round).join(' ')}" fill="none" stroke="${hexOf(color)}" ` +
    `stroke-opacity="${opacity * color[3]}" stroke-width="${round(width)}" stroke-linejoin="round"/>`
  )
}

/** `clip` gives the `url(…)` of the edge at which the words are cut off. */
export function wordsMarkup(note: Paper, { typesetting, background }: Page, clip: () => string): string {
  if (note.text === '') return ''
  const { fontSize, lines, rules } = typesetting.layout(note)
  // Chromium cuts a font's size to hundredths and caps it, so text is written at a size from 10 to 100, and scaled.
  const unit = Number(`1e${Math.floor(Math.log10(fontSize)) - 1}`)
  const round = (length: number): number => TO_HUNDREDTHS(length / unit)
  const runs = lines
    .filter(({ baseline }) => baseline - REACH * fontSize <= note.height)
    .flatMap((line) => line.runs.map((run) => runMarkup(run, line, fontSize, note.align, round)))
  const color = parseColor(textColorOf(note, background))
  runs.unshift(...rules.map((rule) => ruleMarkup(rule, color, round)))
  if (runs.length === 0) return ''
  const fill = fillAttributes(color)
  const size = round(fontSize)
  const content = unit === 1 ? runs.join('') : `<g transform="scale(${unit})">${runs.join('')}</g>`
  return `<g clip-path="${clip()}" font-size="${size}" ${fill}>${content}</g>`
}
