// A shape for a board that has only notes and ink.
import { indexOf } from '../../../board/spatial-index.js'
import { parseColor } from '../../../fields/color.js'
import { boundsOfBox } from '../../../geometry/box.js'
import type { BoardBuilder } from '../board-builder.js'
import { isClear } from './colors.js'
import { roundCorners } from './curves.js'
import { drawLine } from './draw-line.js'
import type { ShapeFigure } from './figures.js'
import { boxOf, drawLabel } from './label.js'
import type { Vector } from './matrix.js'
import { diamond, ellipse, rectangle } from './outlines.js'

/** A rectangle over more items than this is not searched for words that it hides, which keeps a pile quick. */
const MOST_COVERED = 32

export function traceShape(builder: BoardBuilder, figure: ShapeFigure): void {
  const { matrix, look, label } = figure
  const { dash, fill = 'transparent', hatch, ...pen } = look
  const box = boxOf(figure.width, figure.height, matrix)
  if (dash) builder.skip('dash pattern')
  const isOpaque = !hatch && parseColor(fill)[3] * pen.opacity === 1
  if (figure.form === 'rectangle' && isOpaque && hidesWords(builder, box))
    builder.note({ ...box, color: fill, fold: 0 })
  else if (!isClear(fill)) builder.skip('fill')

  // A shape with no border is outlined in its fill.
  const color = isClear(pen.color) ? fill : pen.color
  const isUnseen = isClear(color) && label?.text.trim()
  for (const line of isUnseen ? [] : linesOf(figure)) drawLine(builder, line, { ...pen, color }, matrix)
  if (label) drawLabel(builder, label)
}

/** Words that were covered up must not come back, so blank paper stands in for that fill. */
function hidesWords({ board, earlierPages }: BoardBuilder, box: ReturnType<typeof boxOf>): boolean {
  const bounds = boundsOfBox(box)
  const index = indexOf(board)
  if (index.holdsMoreThan(bounds, MOST_COVERED)) return false
  return index.search(bounds).some(({ item, minX, minY, maxX, maxY }) => {
    const isInside = minX >= bounds.minX && minY >= bounds.minY && maxX <= bounds.maxX && maxY <= bounds.maxY
    return isInside && item.order > earlierPages && 'text' in item && item.text !== ''
  })
}

/** In the shape's own space. */
function linesOf({ form, width, height, radius = 0 }: ShapeFigure): readonly (readonly Vector[])[] {
  if (typeof form !== 'string') return form
  if (form === 'ellipse') return [ellipse(width, height)]
  return [roundCorners((form === 'diamond' ? diamond : rectangle)(width, height), radius)]
}
