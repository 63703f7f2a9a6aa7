import { InkfoldError } from '../../../error.js'
import { WORDS_AREA } from '../../../kinds/shape/forms.js'
import type { BoardBuilder } from '../board-builder.js'
import { isClear } from './colors.js'
import { boundsOf, distance } from './curves.js'
import type { ShapeFigure } from './figures.js'
import { boxOf, shrinkToFit, type Label } from './label.js'
import { compose, scaleOf, translation } from './matrix.js'
import { traceShape } from './trace-shape.js'

/** A level or upright line has no area, and a box must have some. In board units. */
const THINNEST = 1e-3

/** What a shape keeps free on each side of its words, in ems. */
const MARGIN = 0.3

export function addShape(builder: BoardBuilder, figure: ShapeFigure): void {
  if (!builder.has('shape')) return traceShape(builder, figure)
  const { form, radius = 0, look, label } = figure
  if (typeof form !== 'string') for (const line of form) builder.countPoints(line.length)
  const body = typeof form === 'string' ? { ...solidBoxOf(figure), form } : pathOf(figure, form)
  const shape = { type: 'shape', ...body, radius: radius * scaleOf(figure.matrix), ...look }
  if (!label?.text.trim()) return void builder.item(shape)
  // Words that the board refuses are counted by themselves, and their shape stays.
  if (
    !builder.attempt(() =>
      builder.item({ ...shape, ...wordsIn(body, label), verticalAlign: figure.verticalAlign }),
    )
  ) {
    builder.item(shape)
  }
}

type Body = ReturnType<typeof boxOf> & { form: 'rectangle' | 'ellipse' | 'diamond' | 'path'; d?: string }

function solidBoxOf({ width, height, matrix }: ShapeFigure): ReturnType<typeof boxOf> {
  return boxOf(width || THINNEST, height || THINNEST, matrix)
}

/** The box is the figure's own, or else, if that has no size, the one around its lines. */
function pathOf(figure: ShapeFigure, lines: Exclude<ShapeFigure['form'], string>): Body {
  if (!lines.some(({ length }) => length > 0)) throw new InkfoldError('a line must have points')
  const hasBox = figure.width > 0 && figure.height > 0
  const { minX, minY, maxX, maxY } = hasBox
    ? { minX: 0, minY: 0, maxX: figure.width, maxY: figure.height }
    : boundsOf(lines.flat())
  const [width, height] = [Math.max(THINNEST, maxX - minX), Math.max(THINNEST, maxY - minY)]
  const share = (length: number, whole: number): number => Number((length / whole).toFixed(6))
  const subpaths = lines.map((line) => {
    const isClosed = line.length > 2 && distance(line[0], line[line.length - 1]) === 0
    const points = isClosed ? line.slice(0, -1) : line.length === 1 ? [line[0], line[0]] : line
    const shares = points.map(([x, y]) => `${share(x - minX, width)} ${share(y - minY, height)}`)
    return `M${shares.join(' ')}${isClosed ? 'Z' : ''}`
  })
  const matrix = compose(figure.matrix, translation(minX, minY))
  return { ...boxOf(width, height, matrix), form: 'path', d: subpaths.join('') }
}

function wordsIn({ form, width, height }: Body, label: Label): object {
  const { text, color, align, room } = label
  const [left, top, right, bottom] = WORDS_AREA[form] ?? [0, 0, 1, 1]
  const fontSize = shrinkToFit(text, label.fontSize, {
    width: (right - left) * width - 2 * MARGIN * label.fontSize,
    height: Math.max((bottom - top) * height, room?.height ?? 0),
    wraps: true,
  })
  return { text, fontSize, align, textColor: color && !isClear(color) ? color : undefined }
}
