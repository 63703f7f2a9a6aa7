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
import { addAssets } from '../embedded-pictures.js'
import { addArrow } from '../sketch/add-arrow.js'
import { addImage } from '../sketch/add-image.js'
import { addInk } from '../sketch/add-ink.js'
import { addShape } from '../sketch/add-shape.js'
import { colorOr, paled } from '../sketch/colors.js'
import { arcThrough, boundsOf, centreOf, viaOfArc } from '../sketch/curves.js'
import { dashOf, type ArrowFigure, type ArrowTip, type Look } from '../sketch/figures.js'
import { drawLabel, measureLabel } from '../sketch/label.js'
import {
  apply,
  compose,
  IDENTITY,
  rotation,
  translation,
  type Matrix,
  type Vector,
} from '../sketch/matrix.js'
import { triangle } from '../sketch/outlines.js'
import { drawPaper } from '../sketch/paper.js'
import { withTags } from '../sketch/tags.js'
import { addPages, type Page } from './pages.js'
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

/** How much white a fill has in it. */
const FILL_PALENESS = 0.82

interface Shape extends TreeShape {
  fields: Fields
  /** Of its page: the id that each `bindingKey` is bound to, and the shapes by id. */
  bindings: Map<string, unknown>
  siblings: Map<unknown, Shape>
}

export async function readTldrawVersion1(file: Fields, builder: BoardBuilder): Promise<void> {
  const indexOf = ({ childIndex }: Fields): number => (typeof childIndex === 'number' ? childIndex : 0)
  // What is copied is like one page, with lists in place of its maps.
  const stored = Object.entries(fieldsOrNone(fieldsOrNone(file.document ?? file).pages ?? { copied: file }))
    .map(([id, page]) => ({ id, page, index: indexOf(fieldsOrNone(page)) }))
    .sort(byIndex)
  const pages: Page<Shape>[] = []
  for (const { id, page } of stored) {
    const members = builder.attempt(() => asMembers(asFields(page, 'a page').shapes, 'shapes')) ?? []
    const { name, bindings: listed } = fieldsOrNone(page)
    const bindings = new Map(
      [...byId(listed).values()].map(({ handleId, fromId, toId }) => [bindingKey(handleId, fromId), toId]),
    )
    const siblings = new Map<unknown, Shape>()
    const shapes: Shape[] = []
    await builder.each(members, members.length, 0.05 / stored.length, (member) => {
      const fields = asFields(member, 'a shape')
      const { parentId } = fields
      const shape = {
        fields,
        bindings,
        siblings,
        id: fields.id,
        parentId,
        index: indexOf(fields),
        matrix: IDENTITY,
        opacity: 1,
      }
      shapes.push(shape)
      siblings.set(shape.id, shape)
    })
    pages.push({ name, shapes: (await arrange(shapes, [id], builder))[0] })
  }
  const assets = byId(fieldsOrNone(file.document ?? file).assets)
  const shown = pages
    .flatMap(({ shapes }) => shapes)
    .filter(({ fields }) => fields.type === 'image' && builder.has('image'))
  const assetIds = await addAssets(
    builder,
    shown.map(({ fields }) => fields.assetId),
    (id) => assets.get(id)?.src,
  )
  await addPages(pages, builder, (shape, frame) => {
    const { fields, parent } = shape
    const tags = { key: shape, frame, groups: parent && [parent], locked: fields.isLocked === true }
    return withTags(builder, tags, () => addOldShape(builder, shape, assetIds.get(fields.assetId)))
  })
}

const bindingKey = (end: unknown, arrowId: unknown): string => JSON.stringify([end, arrowId])

/** Records in a list or a map. */
function byId(records: unknown): Map<unknown, Fields> {
  const members = Array.isArray(records) ? records : Object.values(fieldsOrNone(records))
  return new Map(members.map(fieldsOrNone).map((record) => [record.id, record]))
}

function addOldShape(builder: BoardBuilder, shape: Shape, assetId: string | undefined): void {
  const { fields } = shape
  const type = asText(fields.type, 'type')
  const style = fieldsOrNone(fields.style)
  const sizes = lookUp(SIZES, style.size) ?? SIZES.small
  const column = type === 'sticky' ? 1 : 0
  const color = lookUp(COLORS, style.color)?.[column] ?? colorOr(style.color, COLORS.black[column], builder)
  const fill = style.isFilled === true ? paled(color, FILL_PALENESS) : undefined
  const look: Look = { color, size: 1.5 * sizes.line, opacity: 1, dash: dashOf(style.dash), fill }
  const fontSize = sizes.text * asNumber(style.scale, 'scale', 1)
  const label = { text: asText(fields.label, 'label', ''), fontSize, color }
  const turnedAbout = (centre: Vector): Matrix =>
    compose(
      translation(...asPoint(fields.point, 'point')),
      rotation(asNumber(fields.rotation, 'rotation', 0), centre),
    )

  if (type === 'rectangle' || type === 'triangle' || type === 'ellipse') {
    const [width, height] =
      type === 'ellipse'
        ? asPoint(fields.radius, 'radius').map((radius) => 2 * radius)
        : asPoint(fields.size, 'size')
    const matrix = turnedAbout([width / 2, height / 2])
    const [u, v] = asPoint(fields.labelPoint ?? [0.5, 0.5], 'labelPoint')
    const form = type === 'triangle' ? [triangle(width, height)] : type
    const place = { x: u * width, y: (type === 'triangle' ? v + 0.16 : v) * height, matrix }
    addShape(builder, { width, height, matrix, form, look, label: { ...label, ...place } })
  } else if (type === 'draw') {
    const samples = asList(fields.points, 'points').map((point) => {
      return [...asPoint(point, 'a point'), asNumber(asList(point, 'a point')[2], 'pressure', 0.5)]
    })
    // A tap is saved with no points, and shown as a dot.
    if (samples.length === 0) samples.push([0, 0, 0.5])
    const matrix = turnedAbout(centreOf(boundsOf(samples)))
    const ink = {
      size: 1 + look.size,
      points: samples.map((sample) => [...apply(matrix, sample), sample[2]]),
      thinning: (style.dash ?? 'draw') === 'draw' ? 0.65 : 0,
      smoothing: 0.65,
      streamline: 0.65,
      // A mouse reports 0.5 throughout.
      simulatePressure: samples.every((sample) => sample[2] === 0.5),
    }
    addInk(builder, ink, look)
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
  } else if (type === 'image' && builder.has('image')) {
    const [width, height] = asPoint(fields.size, 'size')
    addImage(builder, { width, height, assetId, matrix: turnedAbout([width / 2, height / 2]) })
  } else if (type === 'arrow')
    addArrow(builder, { ...lineOf(shape, turnedAbout), headLength: 5 * look.size, look, label })
  else if (type !== 'group')
    builder.skip(type === 'image' || type === 'video' ? type : `shape of type ${quote(type)}`)
}

/** The handles hold where an arrow is drawn, bound or not. */
function lineOf(
  { fields, bindings, siblings }: Shape,
  turnedAbout: (centre: Vector) => Matrix,
): Omit<ArrowFigure, 'look' | 'headLength'> {
  const handles = asFields(fields.handles, 'handles')
  const handle = (name: string): Vector => asPoint(asFields(handles[name], name).point, name)
  const [from, to] = [handle('start'), handle('end')]
  const route = fields.bend ? arcThrough(from, handle('bend'), to) : [from, to]
  const matrix = turnedAbout(centreOf(boundsOf(route)))
  const shaft = route.map((point) => apply(matrix, point))
  const tip = (name: string): ArrowTip => ({
    head: fieldsOrNone(fields.decorations)[name] ? 'arrow' : 'none',
    target: siblings.get(bindings.get(bindingKey(name, fields.id)) ?? null),
  })
  return { shaft, route: 'curved', via: viaOfArc(shaft), start: tip('start'), end: tip('end') }
}
