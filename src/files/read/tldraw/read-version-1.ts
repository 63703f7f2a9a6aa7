// tldraw 1. Every shape is placed in page space, in a group or not, and turns about its centre.
import type { BoardBuilder } from '../board-builder.js'
import {
  asFields,
  asList,
  asMembers,
  asNumber,
  asPoint,
  asText,
  fieldsOrNone,
  lookUp,
  type Fields,
} from '../json/values.js'
import { quote } from '../refusals.js'
import { colorOr } from '../sketch/colors.js'
import { along, arcThrough, boundsOf, centreOf, lengthOf } from '../sketch/curves.js'
import { drawArrow } from '../sketch/draw-arrow.js'
import { drawLine, type Pen } from '../sketch/draw-line.js'
import { drawLabel, measureLabel, placeLabel, type Label } from '../sketch/label.js'
import {
  apply,
  compose,
  IDENTITY,
  rotation,
  translation,
  type Matrix,
  type Vector,
} from '../sketch/matrix.js'
import { ellipse, rectangle, triangle } from '../sketch/outlines.js'
import { drawPaper } from '../sketch/paper.js'
import { drawPages } from './draw-pages.js'
import { arrange, byIndex, type TreeShape } from './shape-tree.js'
import { alignOf } from './styles.js'

const COLORS: Record<string, readonly [ink: string, paper: string]> = {
  white: ['#f0f1f3', '#fddf8e'],
  lightGray: ['#c6cbd1', '#dde0e3'],
  gray: ['#788492', '#b3b9c1'],
  black: ['#1d1d1d', '#fddf8e'],
  green: ['#36b24d', '#8ed29b'],
  cyan: ['#0e98ad', '#78c4d0'],
  blue: ['#1c7ed6', '#80b6e6'],
  indigo: ['#4263eb', '#95a7f2'],
  violet: ['#7746f1', '#b297f5'],
  red: ['#ff2133', '#fd838d'],
  orange: ['#ff9433', '#fdc28d'],
  yellow: ['#ffc936', '#fddf8e'],
}

const SIZES: Record<string, { line: number; text: number; sticky: number }> = {
  small: { line: 2, text: 28, sticky: 24 },
  medium: { line: 3.5, text: 48, sticky: 36 },
  large: { line: 5, text: 96, sticky: 48 },
}

const OUTLINES = { rectangle, triangle, ellipse }

interface Shape extends TreeShape {
  fields: Fields
}

export async function readTldrawVersion1(file: Fields, builder: BoardBuilder): Promise<void> {
  const indexOf = ({ childIndex }: Fields): number => (typeof childIndex === 'number' ? childIndex : 0)
  // What is copied is like one page, with lists in place of its maps.
  const stored = Object.entries(fieldsOrNone(fieldsOrNone(file.document ?? file).pages ?? { copied: file }))
    .map(([id, page]) => ({ id, page, index: indexOf(fieldsOrNone(page)) }))
    .sort(byIndex)
  const pages: Shape[][] = []
  for (const { id, page } of stored) {
    const members = builder.attempt(() => asMembers(asFields(page, 'a page').shapes, 'shapes')) ?? []
    const shapes: Shape[] = []
    await builder.each(members, members.length, 0.05 / stored.length, (member) => {
      const fields = asFields(member, 'a shape')
      const { parentId } = fields
      shapes.push({ fields, id: fields.id, parentId, index: indexOf(fields), matrix: IDENTITY, opacity: 1 })
    })
    pages.push(...(await arrange(shapes, [id], builder)))
  }
  await drawPages(pages, builder, drawShape)
}

function drawShape(builder: BoardBuilder, { fields, matrix: pageMatrix }: Shape): void {
  const type = asText(fields.type, 'type')
  const style = fieldsOrNone(fields.style)
  const sizes = lookUp(SIZES, style.size) ?? SIZES.small
  const column = type === 'sticky' ? 1 : 0
  const color = lookUp(COLORS, style.color)?.[column] ?? colorOr(style.color, COLORS.black[column], builder)
  const pen = { color, size: 1 + 1.5 * sizes.line, opacity: 1 }
  const fontSize = sizes.text * asNumber(style.scale, 'scale', 1)
  const label = { text: asText(fields.label, 'label', ''), fontSize, color }
  const turnedAbout = (centre: Vector): Matrix =>
    compose(
      pageMatrix,
      translation(...asPoint(fields.point, 'point')),
      rotation(asNumber(fields.rotation, 'rotation', 0), centre),
    )
  const outline = lookUp(OUTLINES, type)
  if (outline || type === 'draw' || type === 'arrow') {
    if (style.dash === 'dashed' || style.dash === 'dotted') builder.skip('dash pattern')
    if (style.isFilled === true && type !== 'arrow') builder.skip('fill')
  }

  if (outline) {
    const [width, height] =
      type === 'ellipse'
        ? asPoint(fields.radius, 'radius').map((radius) => 2 * radius)
        : asPoint(fields.size, 'size')
    const matrix = turnedAbout([width / 2, height / 2])
    const [u, v] = asPoint(fields.labelPoint ?? [0.5, 0.5], 'labelPoint')
    drawLine(builder, outline(width, height), { ...pen, size: 1.5 * sizes.line }, matrix)
    drawLabel(builder, { ...label, x: u * width, y: (type === 'triangle' ? v + 0.16 : v) * height, matrix })
  } else if (type === 'draw') {
    const samples = asList(fields.points, 'points').map((point) => {
      return [...asPoint(point, 'a point'), asNumber(asList(point, 'a point')[2], 'pressure', 0.5)]
    })
    // A tap is saved with no points, and shown as a dot.
    if (samples.length === 0) samples.push([0, 0, 0.5])
    const matrix = turnedAbout(centreOf(boundsOf(samples)))
    builder.stroke({
      ...pen,
      points: samples.map((sample) => [...apply(matrix, sample), sample[2]]),
      thinning: (style.dash ?? 'draw') === 'draw' ? 0.65 : 0,
      smoothing: 0.65,
      streamline: 0.65,
      // A mouse reports 0.5 throughout.
      simulatePressure: samples.every((sample) => sample[2] === 0.5),
    })
  } else if (type === 'sticky') {
    const [width, height] = asPoint(fields.size, 'size')
    const words = {
      text: asText(fields.text, 'text', ''),
      fontSize: sizes.sticky,
      align: alignOf(style.textAlign, 'left'),
    }
    drawPaper(builder, { width, height, color, matrix: turnedAbout([width / 2, height / 2]) }, words)
  } else if (type === 'text') {
    const text = asText(fields.text, 'text')
    const { width, height } = measureLabel(text, fontSize)
    const align = alignOf(style.textAlign, 'left')
    const x = width * { left: 0, center: 0.5, right: 1 }[align]
    drawLabel(builder, {
      text,
      fontSize,
      color,
      align,
      x,
      y: height / 2,
      matrix: turnedAbout([width / 2, height / 2]),
    })
  } else if (type === 'arrow')
    drawArrowShape(builder, fields, turnedAbout, { ...pen, size: 1.5 * sizes.line }, label)
  else if (type !== 'group')
    builder.skip(type === 'image' || type === 'video' ? type : `shape of type ${quote(type)}`)
}

/** The handles hold where the arrow is drawn, bound or not. */
function drawArrowShape(
  builder: BoardBuilder,
  fields: Fields,
  turnedAbout: (centre: Vector) => Matrix,
  pen: Pen,
  words: Omit<Label, 'x' | 'y'>,
): void {
  const handles = asFields(fields.handles, 'handles')
  const handle = (name: string): Vector => asPoint(asFields(handles[name], name).point, name)
  const [from, to] = [handle('start'), handle('end')]
  const route = fields.bend ? arcThrough(from, handle('bend'), to) : [from, to]
  const matrix = turnedAbout(centreOf(boundsOf(route)))
  const shaft = route.map((point) => apply(matrix, point))
  const [x, y] = along(shaft, lengthOf(shaft) / 2)
  const label = { ...words, x, y }
  const { start, end } = fieldsOrNone(fields.decorations)
  const heads = { start: start ? 'arrow' : undefined, end: end ? 'arrow' : undefined } as const
  const gap = label.text.trim() ? placeLabel(label).bounds : undefined
  drawArrow(builder, { shaft, ...heads, headLength: 5 * pen.size, gap }, pen)
  drawLabel(builder, label)
}
