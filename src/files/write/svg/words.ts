// The words of paper or of a text mark, in its own space: an element to a line, since SVG does not wrap.
import { parseColor, textColorOf } from '../../../fields/color.js'
import type { Paper } from '../../../marks/paper.js'
import { ALIGNMENT, type TextLine, type TextRun } from '../../../text/layout.js'
import { roundingTo, type Rounding } from '../values.js'
import { escapeXml, fillAttributes, type Page } from './markup.js'

/** No line's ink reaches further above its baseline than this many ems. */
const REACH = 3

const TO_HUNDREDTHS = roundingTo(0.01)

const ANCHORS = {
  ltr: { left: 'start', center: 'middle', right: 'end' },
  rtl: { left: 'end', center: 'middle', right: 'start' },
} as const

/** Anchored as the note is aligned, a line stays in place in a viewer whose font has other widths. */
function runMarkup(run: TextRun, line: TextLine, align: Paper['align'], round: Rounding): string {
  const x = round(run.x + ALIGNMENT[align] * run.width)
  const direction = line.direction === 'rtl' ? ' direction="rtl" unicode-bidi="embed"' : ''
  return (
    `<text x="${x}" y="${round(line.baseline)}" text-anchor="${ANCHORS[line.direction][align]}"${direction}` +
    ` xml:space="preserve">${escapeXml(run.text)}</text>`
  )
}

/** `clip` gives the `url(…)` of the edge at which the words are cut off. */
export function wordsMarkup(note: Paper, { typesetting, background }: Page, clip: () => string): string {
  if (note.text === '') return ''
  const { fontSize, lines } = typesetting.layout(note)
  // Chromium cuts a font's size to hundredths and caps it, so text is written at a size from 10 to 100, and scaled.
  const unit = Number(`1e${Math.floor(Math.log10(fontSize)) - 1}`)
  const round = (length: number): number => TO_HUNDREDTHS(length / unit)
  const runs = lines
    .filter(({ baseline }) => baseline - REACH * fontSize <= note.height)
    .flatMap((line) => line.runs.map((run) => runMarkup(run, line, note.align, round)))
  if (runs.length === 0) return ''
  const fill = fillAttributes(parseColor(textColorOf(note, background)))
  const size = round(fontSize)
  const content = unit === 1 ? runs.join('') : `<g transform="scale(${unit})">${runs.join('')}</g>`
  return `<g clip-path="${clip()}" font-size="${size}" ${fill}>${content}</g>`
}
