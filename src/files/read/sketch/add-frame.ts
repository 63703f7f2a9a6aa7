import type { BoardBuilder } from '../board-builder.js'
import { roundCorners } from './curves.js'
import { drawLine } from './draw-line.js'
import type { FrameFigure } from './figures.js'
import { boxOf, drawLabel } from './label.js'
import { rectangle } from './outlines.js'

/** Between a traced frame and its title, in board units. */
const TITLE_GAP = 4

export function addFrame(builder: BoardBuilder, figure: FrameFigure): void {
  const { width, height, matrix, title: text, fontSize, color } = figure
  if (builder.has('frame')) {
    return void builder.item({ type: 'frame', ...boxOf(width, height, matrix), text, fontSize, color })
  }
  const { radius, ...pen } = figure.border
  drawLine(
    builder,
    roundCorners(rectangle(width, height), radius),
    { ...pen, color: color ?? pen.color },
    matrix,
  )
  const place = { x: 0, y: -TITLE_GAP, align: 'left', vertical: 'bottom', matrix } as const
  drawLabel(builder, { text, fontSize, color: figure.titleColor, ...place })
}
