import type { BoardBuilder } from '../board-builder.js'
import { asNumber, asText, fieldsOrNone } from '../json/values.js'
import { colorOr, fade } from '../sketch/colors.js'
import type { Label } from '../sketch/label.js'
import { INK, opacityOf, type Element } from './element.js'

/** In ems, for files that do not state the height of a line. */
const TALLEST_LINE = 1.35

/** A container's text: a bound element, or the `label` that programs write in its place. */
export function labelOf(
  builder: BoardBuilder,
  container: Element,
  text: Element | undefined,
  frame: Element | undefined,
): Label | undefined {
  const fields = text?.fields ?? fieldsOrNone(container.fields.label)
  if (!text && typeof fields.text !== 'string') return undefined
  const opacity = opacityOf(fields, frame)
  return builder.attempt(() => {
    if (text && text.width > 0 && text.height > 0) return textLabel(builder, text, opacity)
    const { width, height, matrix } = container
    const label = textLabel(builder, { ...container, fields, width: 0 }, opacity)
    return { ...label, x: width / 2, y: height / 2, align: 'center', vertical: 'middle', matrix }
  })
}

export function textLabel(
  builder: BoardBuilder,
  { fields, width, height, matrix }: Element,
  opacity: number,
): Label {
  // `text` has the line breaks that wrapping put in.
  const shown = asText(fields.text ?? fields.originalText, 'text')
  const original = asText(fields.originalText || shown, 'originalText')
  // A program that edits a file may change only the text that is shown.
  const text = original === shown || lettersOf(original) === lettersOf(shown) ? original : shown
  const align = fields.textAlign === 'center' || fields.textAlign === 'right' ? fields.textAlign : 'left'
  // The oldest files have a CSS font in place of a size.
  const stated = fields.fontSize ?? (typeof fields.font === 'string' ? parseFloat(fields.font) : undefined)
  const fontSize = asNumber(stated, 'fontSize', 20)
  // Programs write boxes that are taller than their text, which starts at the top.
  const lineHeight = typeof fields.lineHeight === 'number' ? fields.lineHeight : TALLEST_LINE
  const filled = Math.min(height, shown.split('\n').length * fontSize * lineHeight)
  return {
    text,
    fontSize,
    color: fade(colorOr(fields.strokeColor, INK, builder), opacity),
    x: width * { left: 0, center: 0.5, right: 1 }[align],
    y: filled / 2,
    align,
    vertical: height > 0 ? 'middle' : 'top',
    room: width > 0 && height > 0 ? { width, height, wraps: text !== shown } : undefined,
    matrix,
  }
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, '')
}

export function verticalAlignOf(container: Element, text: Element | undefined): Label['vertical'] {
  const { verticalAlign } = text?.fields ?? fieldsOrNone(container.fields.label)
  return verticalAlign === 'top' || verticalAlign === 'bottom' ? verticalAlign : 'middle'
}
