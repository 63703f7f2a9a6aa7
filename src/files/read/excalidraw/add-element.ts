import type { BoardBuilder } from '../board-builder.js'
import { asNumber, asText, fieldsOrNone, isFields, lookUp, type Fields } from '../json/values.js'
import { quote } from '../refusals.js'
import { addFrame } from '../sketch/add-frame.js'
import { addImage, cropBetween } from '../sketch/add-image.js'
import { addInk } from '../sketch/add-ink.js'
import { addShape } from '../sketch/add-shape.js'
import { colorOr } from '../sketch/colors.js'
import { distance } from '../sketch/curves.js'
import { dashOf, type Look } from '../sketch/figures.js'
import { drawLabel } from '../sketch/label.js'
import { apply, type Vector } from '../sketch/matrix.js'
import { addArrowElement } from './arrow.js'
import { addCard, isCard } from './card.js'
import { cornerRadius, INK, opacityOf, type Element } from './element.js'
import type { Scene } from './scene.js'
import { labelOf, textLabel, verticalAlignOf } from './text.js'

const HATCHES: Record<string, Look['hatch']> = { hachure: 'lines', zigzag: 'lines', 'cross-hatch': 'cross' }

/** A line that ends this near its start is filled. */
const LOOP_GAP = 8

/** Adds an element and the text that is bound to it. */
export function addElement(builder: BoardBuilder, element: Element, scene: Scene): void {
  const { fields, width, height, matrix, points, path } = element
  const type = asText(fields.type, 'type')
  const frame = scene.frameOf(element)
  const opacity = opacityOf(fields, frame)
  if (type === 'text') return drawLabel(builder, textLabel(builder, element, opacity))

  const look = lookOf(builder, fields, opacity)
  const text = scene.texts.get(element)
  const label = labelOf(builder, element, text, frame)
  const box = { width, height, matrix }
  const verticalAlign = verticalAlignOf(element, text)
  if (isCard(builder, element, look, label, verticalAlign))
    return addCard(builder, element, look, label, verticalAlign)
  switch (type) {
    case 'rectangle':
    case 'diamond':
    case 'ellipse': {
      const radius = radiusOf(element, builder.has('shape'))
      return addShape(builder, { ...box, form: type, radius, look, label, verticalAlign })
    }
    case 'line':
    case 'draw': {
      const fill = isLoop(points) ? look.fill : undefined
      return addShape(builder, {
        width: 0,
        height: 0,
        matrix,
        form: [points.length > 0 ? path : []],
        look: { ...look, fill },
        label,
      })
    }
    case 'freedraw':
      return addFreehand(builder, element, look)
    case 'arrow':
      return addArrowElement(builder, element, scene, look, label)
    case 'frame':
    case 'magicframe': {
      const border = { color: '#bbbbbb', size: 2, opacity, radius: 8 }
      return addFrame(builder, {
        ...box,
        title: asText(fields.name, 'name', ''),
        fontSize: 14,
        titleColor: '#777777',
        border,
      })
    }
    case 'image':
      return addPicture(builder, element, scene.assetIds.get(fields.fileId), opacity)
    case 'embeddable':
    case 'iframe': {
      // Its box and its address stand in for it.
      const address = { text: asText(fields.link, 'link', ''), fontSize: 16, x: 0, y: 0 }
      if (builder.has('shape'))
        addShape(builder, { ...box, form: 'rectangle', look: { ...look, color: INK }, label: address })
      return builder.skip('embedded page')
    }
    default:
      builder.skip(`element of type ${quote(type)}`)
  }
}

function lookOf(builder: BoardBuilder, fields: Fields, opacity: number): Look {
  return {
    fill: colorOr(fields.backgroundColor, 'transparent', builder),
    hatch: lookUp(HATCHES, fields.fillStyle),
    color: colorOr(fields.strokeColor, INK, builder),
    size: asNumber(fields.strokeWidth, 'strokeWidth', 2) || 1,
    dash: dashOf(fields.strokeStyle),
    opacity,
  }
}

/** How far before a corner its rounding starts or, with `isCircular`, the radius of a circle that starts there. */
function radiusOf({ fields, width, height }: Element, isCircular: boolean): number {
  const [shorter, longer] = [Math.abs(width), Math.abs(height)].sort((a, b) => a - b)
  if (fields.type !== 'diamond') return fields.type === 'ellipse' ? 0 : cornerRadius(fields, shorter)
  return cornerRadius(fields, shorter * Math.SQRT1_2) * (isCircular ? shorter / longer || 0 : 1)
}

function isLoop(points: readonly Vector[]): boolean {
  return points.length > 2 && distance(points[0], points[points.length - 1]) <= LOOP_GAP
}

function addFreehand(builder: BoardBuilder, { fields, points, matrix }: Element, look: Look): void {
  const pressures: unknown[] = Array.isArray(fields.pressures) ? fields.pressures : []
  const simulatePressure = (fields.simulatePressure ?? pressures.length === 0) !== false
  const options = fieldsOrNone(fields.strokeOptions)
  const isConstant = options.variability === 'constant'
  // Excalidraw shows ink with no points as a dot.
  const samples = (points.length > 0 ? points : [[0, 0]]).map((point, index) => {
    const pressure = simulatePressure ? undefined : pressures[index]
    return typeof pressure === 'number' ? [...apply(matrix, point), pressure] : apply(matrix, point)
  })
  const ink = {
    points: samples,
    size: look.size * (isConstant ? 2.8 : 4.25),
    thinning: isConstant ? 0 : 0.6,
    smoothing: 0.5,
    streamline: asNumber(options.streamline, 'streamline', 0.5),
    easing: isConstant ? 'linear' : 'easeOutSine',
    simulatePressure,
  } as const
  // Excalidraw draws no dashes on ink.
  addInk(builder, ink, { ...look, dash: undefined, fill: isLoop(points) ? look.fill : undefined })
}

/** A crop is in the picture's own pixels, and a scale of −1 flips it. */
function addPicture(
  builder: BoardBuilder,
  element: Element,
  assetId: string | undefined,
  opacity: number,
): void {
  const { fields, width, height, matrix } = element
  const [flipX, flipY] = [0, 1].map((axis) => Array.isArray(fields.scale) && fields.scale[axis] === -1)
  const stored = isFields(fields.crop) ? fields.crop : undefined
  const [x, y, across, down, wide, tall] = ['x', 'y', 'width', 'height', 'naturalWidth', 'naturalHeight'].map(
    (name) => asNumber(stored?.[name], `crop.${name}`, 0),
  )
  const crop = cropBetween(x / wide, y / tall, (x + across) / wide, (y + down) / tall)
  addImage(builder, {
    width,
    height,
    matrix,
    assetId,
    crop,
    flipX,
    flipY,
    opacity,
    text: asText(fields.name, 'name', ''),
  })
}
