import { parseColor, readColor } from '../../fields/color.js'
import { LIMITS } from '../../fields/limits.js'
import { readPath } from '../../fields/path.js'
import { readChoice, readNumber, refuse } from '../../fields/readers.js'
import { boxOnBoard, boxToBoard, type Box } from '../../geometry/box.js'
import { mapPath } from '../../geometry/path-data.js'
import type { Mark } from '../../marks/mark.js'
import { HATCHES } from '../../marks/paint.js'
import { ALIGNMENTS, readFontSize } from '../../marks/paper.js'
import { VERTICAL_ALIGNMENTS } from '../../marks/text.js'
import { defineKind } from '../define-kind.js'
import type { Kind } from '../kind.js'
import { outlineOf, PEN_CHECKS, PEN_DEFAULTS } from '../shared/pen.js'
import { measureWords, paragraphsOf, roomFor, WORDS_CHECKS } from '../shared/words.js'
import { formPath, FORMS, WORDS_AREA } from './forms.js'
import { SHAPE_SIZE, type ShapeFields } from './fields.js'
import { shapeCommands, shapeTool } from './tool.js'

export const shape: Kind<ShapeFields> = /* @__PURE__ */ defineKind<ShapeFields>({
  type: 'shape',
  defaults: {
    x: 0,
    y: 0,
    ...SHAPE_SIZE,
    rotation: 0,
    form: 'rectangle',
    radius: 0,
    fill: 'transparent',
    hatch: 'none',
    ...PEN_DEFAULTS,
    text: '',
    fontSize: 'auto',
    align: 'center',
    verticalAlign: 'middle',
  },
  checks: {
    ...PEN_CHECKS,
    ...WORDS_CHECKS,
    form: (field, value) => readChoice(field, value, FORMS),
    d: (field, value) =>
      typeof value === 'string' && readPath(field, value) ? value : refuse(field, 'SVG path data', value),
    radius: (field, value) => readNumber(field, value, 0, LIMITS.coordinate),
    fill: readColor,
    hatch: (field, value) => readChoice(field, value, HATCHES),
    fontSize: readFontSize,
    align: (field, value) => readChoice(field, value, ALIGNMENTS),
    verticalAlign: (field, value) => readChoice(field, value, VERTICAL_ALIGNMENTS),
  },
  together: [['form', 'd']],
  tools: [shapeTool],
  commands: shapeCommands,
  addFigure: (figure, pen, { editor }) =>
    'box' in figure
      ? editor.board.add({
          type: 'shape',
          form: figure.form,
          ...figure.box,
          ...pen,
          markdown: editor.state.styles.shape.markdown,
        })
      : undefined,
  marks: (item) => (item.text === '' ? [bodyOf(item)] : [bodyOf(item), wordsOf(item)]),
})

function bodyOf(item: ShapeFields): Mark {
  const { x, y, width, height, rotation, form, radius, fill, hatch } = item
  const paint = { fill, hatch, ...outlineOf(item) }
  if (form === 'rectangle' || form === 'ellipse' || form === 'diamond') {
    return { mark: 'box', x, y, width, height, rotation, form, radius, ...paint }
  }
  return { mark: 'path', d: mapPath(formPath(item), (point) => boxToBoard(item, point)), ...paint }
}

/** The margin round the words, in ems, and at most as a share of their area. */
const MARGIN = 0.3
const WIDEST_MARGIN = 0.1
/** Automatic sizes, as shares of the side of a square with the shape's area: 20 in a new shape, and never a poster. */
const LARGEST_AUTO = 0.16
const SMALLEST_AUTO = 1 / 160
const AUTO_STEP = 0.9

function wordsOf(item: ShapeFields): Mark {
  const { text, align, verticalAlign } = item
  const [left, top, right, bottom] = WORDS_AREA[item.form] ?? [0, 0, 1, 1]
  const areaAt = (fontSize: number): Box => {
    const [width, height] = [(right - left) * item.width, (bottom - top) * item.height]
    const margin = Math.min(MARGIN * fontSize, WIDEST_MARGIN * Math.min(width, height))
    return {
      x: left * item.width + margin,
      y: top * item.height + margin,
      width: width - 2 * margin,
      height: height - 2 * margin,
      rotation: 0,
    }
  }
  const fontSize = item.fontSize === 'auto' ? autoSize(item, areaAt) : item.fontSize
  const area = areaAt(fontSize)
  // Words that do not fit run on past the shape, and are not cut off.
  const height = Math.max(area.height, roomFor(measureWords(item, fontSize, area.width).height, fontSize))
  const y = area.y - (height - area.height) * { top: 0, middle: 0.5, bottom: 1 }[verticalAlign]
  const isSolid = item.hatch === 'none' && parseColor(item.fill)[3] * item.opacity >= 0.5
  const backdrop = isSolid ? item.fill : undefined
  return {
    mark: 'text',
    ...boxOnBoard({ ...area, y, height }, item),
    text,
    markdown: item.markdown,
    color: item.textColor,
    backdrop,
    fontSize,
    align,
    verticalAlign,
  }
}

function autoSize(item: ShapeFields, areaAt: (fontSize: number) => Box): number {
  const side = Math.sqrt(item.width * item.height)
  const paragraphs = paragraphsOf(item)
  // To keep a word whole, it shrinks to half at most, and others with it to two thirds. A longer word is broken.
  const isAlone = paragraphs.length === 1 && paragraphs[0].words.length === 1
  const leastForWord = LARGEST_AUTO * side * (isAlone ? 1 / 2 : 2 / 3)
  const longest = areaAt(leastForWord).width / leastForWord
  const widestWord = paragraphs
    .flatMap(({ words, scale = 1, indent = 0 }) => words.map(({ width }) => width * scale + indent))
    .reduce((widest, width) => (width > widest && width <= longest ? width : widest), 0)
  const fits = (size: number): boolean => {
    const area = areaAt(size)
    return (
      widestWord * size <= area.width &&
      measureWords(item, size, area.width, paragraphs).height <= area.height
    )
  }
  let size = LARGEST_AUTO * side
  while (size > SMALLEST_AUTO * side && !fits(size)) size *= AUTO_STEP
  return size
}
