import type { BoardBuilder } from '../board-builder.js'
import { asPoint, asText, fieldsOrNone, isFields } from '../json/values.js'
import { quote } from '../refusals.js'
import { addFrame } from '../sketch/add-frame.js'
import { addImage, cropBetween } from '../sketch/add-image.js'
import { addShape } from '../sketch/add-shape.js'
import { fade } from '../sketch/colors.js'
import { drawLabel } from '../sketch/label.js'
import { drawPaper } from '../sketch/paper.js'
import { addArrowShape } from './arrow.js'
import { addGeo } from './geo-shape.js'
import { addInkShape } from './ink.js'
import { lineOf, sizeOf, type Document, type Shape } from './shape.js'
import { alignOf, colorOf, labelColorOf, lookOf, sizesOf } from './styles.js'
import { textOf } from './rich-text.js'

type AddShape = (builder: BoardBuilder, shape: Shape, document: Document) => void

/** By the type of shape. */
export const ADDERS: Record<string, AddShape> = {
  group: () => {},
  draw: addInkShape,
  highlight: addInkShape,
  arrow: addArrowShape,
  geo: addGeo,
  line(builder, shape) {
    const look = { ...lookOf(builder, shape), fill: undefined }
    addShape(builder, { width: 0, height: 0, matrix: shape.matrix, form: [lineOf(shape)], look })
  },
  frame(builder, shape) {
    const { props, matrix, opacity } = shape
    const [width, height] = sizeOf(shape)
    const border = { color: colorOf(props.color, 'ink', builder), size: 1, opacity, radius: 0 }
    const color = (props.color ?? 'black') === 'black' ? undefined : border.color
    addFrame(builder, {
      width,
      height,
      matrix,
      title: asText(props.name, 'name', ''),
      fontSize: 14,
      color,
      border,
    })
  },
  note: addNote,
  text: addText,
  image: addPicture,
  video: standIn('video'),
  bookmark: standIn('bookmark'),
  embed: standIn('embedded page'),
}

export function skipUnknown(builder: BoardBuilder, { type }: Shape): void {
  builder.skip(`shape of type ${quote(type)}`)
}

function addNote(builder: BoardBuilder, shape: Shape): void {
  const { props, matrix, opacity, scale } = shape
  const [width, height] = sizeOf(shape)
  const color = props.labelColor && props.labelColor !== 'black' ? labelColorOf(builder, shape) : undefined
  const words = {
    text: textOf(props),
    fontSize: sizesOf(props).label * scale,
    align: alignOf(props.align, 'center'),
    color,
  }
  drawPaper(
    builder,
    { width, height, matrix, color: fade(colorOf(props.color, 'paper', builder), opacity) },
    words,
  )
}

function addText(builder: BoardBuilder, shape: Shape): void {
  const { props, matrix, opacity, scale } = shape
  const [width, height] = sizeOf(shape)
  const align = alignOf(props.textAlign ?? props.align, 'left')
  drawLabel(builder, {
    text: textOf(props),
    fontSize: sizesOf(props).text * scale,
    color: fade(colorOf(props.color, 'ink', builder), opacity),
    x: width * { left: 0, center: 0.5, right: 1 }[align],
    y: height / 2,
    align,
    room: { width, height, wraps: props.autoSize === false },
    matrix,
  })
}

function addPicture(builder: BoardBuilder, shape: Shape, { assets, assetIds }: Document): void {
  if (!builder.has('image')) return builder.skip('image')
  const { props, matrix, opacity } = shape
  const [width, height] = sizeOf(shape)
  const stored = isFields(props.crop) ? props.crop : undefined
  if (stored?.isCircle) builder.skip('round crop')
  const [flipX, flipY] = [props.flipX === true, props.flipY === true]
  const crop =
    stored && cropBetween(...asPoint(stored.topLeft, 'crop'), ...asPoint(stored.bottomRight, 'crop'))
  addImage(builder, {
    ...{ width, height, matrix, opacity, flipX, flipY },
    assetId: assetIds.get(props.assetId),
    text: asText(props.altText || assets.get(props.assetId)?.name, 'altText', ''),
    // tldraw crops the picture once it is flipped, and a board before.
    crop: crop && {
      ...crop,
      ...(flipX && { x: Math.max(0, 1 - crop.x - crop.width) }),
      ...(flipY && { y: Math.max(0, 1 - crop.y - crop.height) }),
    },
  })
}

/** What a board cannot show is counted, and a card with its title and address keeps its place and its arrows. */
function standIn(what: string): AddShape {
  return (builder, shape, { assets }) => {
    builder.skip(what)
    if (!builder.has('shape')) return
    const { title, name } = fieldsOrNone(assets.get(shape.props.assetId))
    const text = [title ?? name, shape.props.url]
      .filter((part) => part && typeof part === 'string')
      .join('\n')
    const [width, height] = sizeOf(shape)
    const look = { color: '#9fa8b2', size: 1, opacity: shape.opacity }
    const label = { text, fontSize: 16, x: 0, y: 0 }
    addShape(builder, { width, height, matrix: shape.matrix, form: 'rectangle', radius: 6, look, label })
  }
}
