// An arrow for a board that has only notes and ink.
import type { Bounds } from '../../../geometry/bounds.js'
import { flattenPath } from '../../../geometry/path-data.js'
import { HEADS, type Head } from '../../../kinds/arrow/heads.js'
import type { BoardBuilder } from '../board-builder.js'
import { along, close, distance, lengthOf, mix } from './curves.js'
import { drawLine, type Pen } from './draw-line.js'
import type { ArrowFigure } from './figures.js'
import { drawLabel, placeLabel } from './label.js'
import type { Matrix, Vector } from './matrix.js'
import { pairs } from './outlines.js'

/** How closely a head's curves are followed, as a share of its length. */
const TOLERANCE = 1 / 500

export function traceArrow(builder: BoardBuilder, figure: ArrowFigure): void {
  const { shaft, start, end, label: words, labelAt = 0.5 } = figure
  const { color, size, opacity, dash } = figure.look
  const pen = { color, size, opacity }
  if (dash) builder.skip('dash pattern')
  const [x, y] = along(shaft, lengthOf(shaft) * labelAt)
  const label = words?.text.trim()
    ? { text: words.text, fontSize: words.fontSize, color: words.color, room: words.room, x, y }
    : undefined
  // The shaft is broken at the label, so that it does not strike the words out.
  const pieces = label ? outside(shaft, placeLabel(label).bounds) : []
  for (const piece of pieces.length > 0 ? pieces : [shaft]) drawLine(builder, piece, pen)
  const length = Math.min(figure.headLength, lengthOf(shaft) / 2)
  traceHead(builder, start.head, shaft, length, pen)
  traceHead(builder, end.head, shaft.toReversed(), length, pen)
  if (label) drawLabel(builder, label)
}

function traceHead(
  builder: BoardBuilder,
  head: Head,
  fromTip: readonly Vector[],
  length: number,
  pen: Pen,
): void {
  const [tip, base] = [fromTip[0], along(fromTip, length * 0.7)]
  const scale = length / distance(tip, base)
  if (!Number.isFinite(scale)) return
  const [x, y] = [(tip[0] - base[0]) * scale, (tip[1] - base[1]) * scale]
  const matrix: Matrix = [x, y, -y, x, ...tip]
  for (const { points, isClosed } of flattenPath(HEADS[head].d, TOLERANCE)) {
    const line = pairs(points)
    // A traced shaft runs up to the tip, so a head needs no line along it.
    if (line.some(([, across]) => across !== 0)) drawLine(builder, isClosed ? close(line) : line, pen, matrix)
  }
}

/** The parts of a polyline that lie outside a box. */
function outside(points: readonly Vector[], box: Bounds): Vector[][] {
  const pieces: Vector[][] = [[]]
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]]
    const spanIn = (axis: number, min: number, max: number): number[] =>
      [min, max].map((side) => (side - from[axis]) / (to[axis] - from[axis])).sort((a, b) => a - b)
    const [across, down] = [spanIn(0, box.minX, box.maxX), spanIn(1, box.minY, box.maxY)]
    const [enter, leave] = [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])]
    const piece = pieces[pieces.length - 1]
    const crosses = enter < leave
    if (piece.length === 0 && (!crosses || enter > 0)) piece.push(from)
    if (!crosses) piece.push(to)
    else {
      if (enter > 0) piece.push(mix(from, to, enter))
      pieces.push(leave < 1 ? [mix(from, to, leave), to] : [])
    }
  }
  return pieces.filter((piece) => piece.length > 1)
}
