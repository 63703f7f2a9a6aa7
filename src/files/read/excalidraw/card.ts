// The filled rectangles that become notes.
import type { BoardBuilder } from '../board-builder.js'
import { fade, isClear } from '../sketch/colors.js'
import type { Look } from '../sketch/figures.js'
import { drawLabel, type Label } from '../sketch/label.js'
import { drawPaper } from '../sketch/paper.js'
import { INK, ownPartOf, type Element } from './element.js'

const STICKY_YELLOW = '#ffec99'

/** A sticky note's longer side is at most this many times its shorter. */
const SQUARISH = 1.35

type VerticalAlign = Label['vertical']

/** Where shapes can be had, only what plainly is a sticky note. Elsewhere, any filled box with words. */
export function isCard(
  builder: BoardBuilder,
  { fields, width, height }: Element,
  { fill = 'transparent', color, hatch }: Look,
  label: Label | undefined,
  verticalAlign: VerticalAlign,
): boolean {
  if (fields.type === 'stickynote') return true
  if (fields.type !== 'rectangle' || isClear(fill) || width * height === 0) return false
  const isBare = isClear(color) && !hatch
  if (!builder.has('shape'))
    return Boolean(label) || (isBare && fields.fillStyle === 'solid' && fields.roughness === 0)
  if (ownPartOf(fields) === 'paper') return isBare
  if (ownPartOf(fields) === 'body') return false
  const isSquarish = Math.max(width / height, height / width) <= SQUARISH
  return isBare && isSquarish && !fields.roundness && Boolean(label) && verticalAlign === 'middle'
}

export function addCard(
  builder: BoardBuilder,
  { fields, width, height, matrix }: Element,
  { fill = 'transparent', color, hatch, dash, opacity }: Look,
  label: Label | undefined,
  verticalAlign: VerticalAlign,
): void {
  const paper = { width, height, matrix, color: fade(isClear(fill) ? STICKY_YELLOW : fill, opacity) }
  const isRectangle = fields.type === 'rectangle'
  // A note has its words in its middle, where the cards in a column would hide that column's title.
  const isTitle = isRectangle && verticalAlign !== 'middle' && (label?.room?.height ?? height) < height / 2
  drawPaper(builder, paper, isTitle ? undefined : label)
  if (isTitle && label) drawLabel(builder, label)
  if (!isRectangle) return
  // The paper's edge stands for a plain dark border.
  if (!isClear(color) && ![INK, '#000', '#000000', fill].includes(color)) builder.skip('border')
  if (!isClear(color) && dash) builder.skip('dash pattern')
  if (hatch) builder.skip('hatching')
}
