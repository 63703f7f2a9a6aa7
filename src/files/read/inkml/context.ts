// What a trace is drawn with: its channels, its brush and the transform of its canvas.
import { LIMITS } from '../../../fields/limits.js'
import type { BoardBuilder } from '../board-builder.js'
import { lookUp } from '../json/values.js'
import { colorOr } from '../sketch/colors.js'
import { IDENTITY, type Matrix } from '../sketch/matrix.js'
import { childrenOf, textIn, type XmlDocument, type XmlElement } from '../xml/parse-xml.js'

/** In CSS pixels, which become board units. */
const UNITS: Record<string, number> = {
  m: 9600 / 2.54,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  himetric: 96 / 2540,
  in: 96,
  pt: 4 / 3,
  pc: 16,
}

export interface Context {
  format?: XmlElement | undefined
  source?: XmlElement | undefined
  brush?: XmlElement | undefined
  canvas?: XmlElement | undefined
  transform?: XmlElement | undefined
}

export interface Brush {
  color: string
  opacity: number
  /** In board units. */
  size: number | undefined
  usesPressure: boolean
}

export interface Channel {
  /** Its place in a point. */
  column: number
  /** Board units for each of its own. Negative where it counts backwards. */
  scale: number
  min: number
  max: number | undefined
}

/** An element and those it builds on through `attribute`, the most basic first. A cycle is cut. */
function lineage(element: XmlElement | undefined, attribute: string, document: XmlDocument): XmlElement[] {
  const line = new Set<XmlElement>()
  for (
    let at = element;
    at && !line.has(at) && line.size < LIMITS.nesting;
    at = document.find(at.attributes[attribute])
  ) {
    line.add(at)
  }
  return [...line].reverse()
}

/** `base`, changed by what a `context` element sets or refers to. */
export function contextOf(element: XmlElement, base: Context, document: XmlDocument): Context {
  const line = lineage(element, 'contextRef', document)
  let context = line[0].attributes.contextRef === '#DefaultContext' ? {} : base
  for (const layer of line) {
    const part = (name: string, current: XmlElement | undefined): XmlElement | undefined => {
      const reference = layer.attributes[`${name}Ref`]
      return childrenOf(layer, name)[0] ?? (reference === undefined ? current : document.find(reference))
    }
    const source = part('inkSource', context.source)
    const sourceFormat = source === context.source ? undefined : childrenOf(source, 'traceFormat')[0]
    context = {
      source,
      format: part('traceFormat', sourceFormat ?? context.format),
      brush: part('brush', context.brush),
      canvas: part('canvas', context.canvas),
      transform: part('canvasTransform', context.transform),
    }
  }
  return context
}

/** The channels of a context's canvas, as a context, if it states any. */
export function canvasOf({ canvas }: Context, document: XmlDocument): Context | undefined {
  const format = childrenOf(canvas, 'traceFormat')[0] ?? document.find(canvas?.attributes.traceFormatRef)
  return format && { format }
}

/** By column, the value that each intermittent channel has until a point gives it one. */
export function defaultsOf({ format }: Context): (number | undefined)[] {
  const intermittent = childrenOf(childrenOf(format, 'intermittentChannels')[0], 'channel')
  return [
    ...childrenOf(format, 'channel').map(() => undefined),
    ...intermittent.map(({ attributes }) => Number(attributes.default)),
  ]
}

export function channelOf({ format, source }: Context, name: 'X' | 'Y' | 'F'): Channel | undefined {
  if (!format)
    return name === 'F' ? undefined : { column: Number(name === 'Y'), scale: 1, min: 0, max: undefined }
  const channels = [
    ...childrenOf(format, 'channel'),
    ...childrenOf(childrenOf(format, 'intermittentChannels')[0], 'channel'),
  ]
  const column = channels.findIndex(({ attributes }) => attributes.name?.toUpperCase() === name)
  if (column < 0) return undefined
  const { units, orientation, min, max } = channels[column].attributes
  const resolution = childrenOf(childrenOf(source, 'channelProperties')[0]).find(
    ({ attributes }) => attributes.channel === name && attributes.name === 'resolution',
  )?.attributes
  const perUnit = Number(resolution?.value)
  const resolved =
    perUnit > 0 ? (lookUp(UNITS, resolution?.units?.replace('1/', '') ?? units) ?? NaN) / perUnit : NaN
  // Office, known by the ids it gives, writes hundredths of a millimetre. Its resolution describes the digitizer.
  const isOffice = /^inkSrc\d+$/.test(source?.attributes['xml:id'] ?? '') && resolved > 0
  const scale = isOffice ? UNITS.himetric : resolved || (lookUp(UNITS, units) ?? 1)
  return {
    column,
    scale: orientation === '-ve' ? -scale : scale,
    min: Number(min) || 0,
    max: Number(max) || undefined,
  }
}

export function brushOf(
  element: XmlElement | undefined,
  scale: number,
  document: XmlDocument,
  builder: BoardBuilder,
): Brush {
  const properties = new Map(
    lineage(element, 'brushRef', document)
      .flatMap((brush) => childrenOf(brush, 'brushProperty'))
      .map(({ attributes }) => [attributes.name, attributes]),
  )
  const valueOf = (name: string): string | undefined => properties.get(name)?.value
  const [width, height] = ['width', 'height'].map(
    (name) => (Number(valueOf(name)) || 0) * (lookUp(UNITS, properties.get(name)?.units) ?? scale),
  )
  // A highlighter masks the page, which shows through it.
  const transparency = Number(valueOf('transparency')) || (valueOf('rasterOp') === 'maskPen' ? 128 : 0)
  return {
    color: colorOr(valueOf('color'), '#000000', builder),
    opacity: Math.min(1, Math.max(0, 1 - transparency / 255)),
    size: Math.max(width, height) > 0 ? Math.max(width, height) : undefined,
    usesPressure: !['1', 'true'].includes(valueOf('ignorePressure') ?? ''),
  }
}

/** The canvas transform on X and Y, in their own units. Undefined for a mapping that is not affine. */
export function transformOf({ transform }: Context, x: Channel, y: Channel): Matrix | undefined {
  const mapping = childrenOf(transform, 'mapping')[0]
  if (!mapping || mapping.attributes.type === 'identity') return IDENTITY
  const table = childrenOf(mapping, 'affine')[0] ?? childrenOf(mapping, 'matrix')[0]
  // A row for each channel that comes out, with a column for each that goes in and then the shift.
  const rows = table
    ? textIn(table)
        .split(',')
        .map((row) => row.trim().split(/\s+/).map(Number))
    : []
  const [across = [], down = []] = [rows[x.column], rows[y.column]]
  const matrix = [
    across[x.column],
    down[x.column],
    across[y.column],
    down[y.column],
    across.at(-1),
    down.at(-1),
  ]
  return across.length > 2 && matrix.every(Number.isFinite) ? (matrix as unknown as Matrix) : undefined
}
