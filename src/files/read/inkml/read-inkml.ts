// InkML 1.0, https://www.w3.org/TR/InkML/
import { LIMITS } from '../../../fields/limits.js'
import { InkfoldError } from '../../../error.js'
import type { BoardBuilder } from '../board-builder.js'
import { quote, tooDeep } from '../refusals.js'
import { boundsOf } from '../sketch/curves.js'
import { cornerAt, pinCorners } from '../sketch/draw-line.js'
import { apply, compose, IDENTITY, scaling } from '../sketch/matrix.js'
import { childrenOf, textIn, type XmlDocument, type XmlElement } from '../xml/parse-xml.js'
import {
  brushOf,
  canvasOf,
  channelOf,
  contextOf,
  defaultsOf,
  transformOf,
  type Brush,
  type Context,
} from './context.js'
import { decodeTrace } from './trace-data.js'

/** Elements that describe the ink and draw nothing. */
const SILENT = ['definitions', 'inkSource', 'timestamp', 'canvas', 'canvasTransform', 'mapping']

/** The width of ink whose brush gives none, in board units. */
const DEFAULT_SIZE = 2

/** A trace is a polyline, not handwriting, if smoothing would miss one of its corners by this many pen widths, and a pixel. */
const SPARSE_CUT = 3

interface Visit {
  element: XmlElement
  /** Undefined for the context that is current in the file at that point. */
  context: Context | undefined
  depth: number
}

interface Trace {
  /** x and y in board space, then the force, if any, as a share of its channel's range or else as written. */
  points: number[][]
  isForceRaw: boolean
  brush: Brush
}

export async function readInkml(document: XmlDocument, builder: BoardBuilder): Promise<void> {
  const traces = new Map<XmlElement, Trace>()
  const seen = new Set<XmlElement>()
  const formats = document.elements.filter(({ name }) => name === 'traceFormat')
  let current: Context = {}
  const stack: Visit[] = [{ element: document.root, context: undefined, depth: 1 }]
  function* visits(): Iterable<Visit> {
    while (stack.length > 0) yield stack.pop()!
  }

  await builder.each(visits(), document.elements.length, 0.6, ({ element, context: outer, depth }) => {
    const { name, attributes } = element
    // A view shows traces from the definitions, or groups ones that are drawn anyway. Each is drawn once.
    if (seen.has(element) || SILENT.includes(name)) return
    seen.add(element)
    if (depth > LIMITS.nesting) throw tooDeep()
    if (name === 'context') return void (current = contextOf(element, current, document))
    if (name === 'traceFormat') return void (current = { ...current, format: element })
    if (name === 'brush') return void (current = { ...current, brush: element })
    if (name === 'annotation' || name === 'annotationXML') return builder.skip('annotation')
    if (!['ink', 'trace', 'traceGroup', 'traceView'].includes(name))
      return builder.skip(`element ${quote(name)}`)

    for (const part of ['context', 'brush']) {
      const reference = attributes[`${part}Ref`]
      if (reference && !document.find(reference) && !reference.startsWith('#Default'))
        builder.skip(`reference to a missing ${part}`)
    }
    let context = outer
    const named = document.find(attributes.contextRef)
    if (attributes.contextRef) context = named ? contextOf(named, {}, document) : {}
    if (attributes.brushRef) context = { ...(context ?? current), brush: document.find(attributes.brushRef) }
    if (name === 'trace') {
      if (attributes.type === 'penUp') return builder.skip('pen-up trace')
      const trace = readTrace(element, context ?? current, formats, document, builder)
      const prior = traces.get(document.find(attributes.priorRef)!)
      if (prior) trace.points.unshift(prior.points[prior.points.length - 1])
      return void traces.set(element, trace)
    }
    const children = childrenOf(element)
    if (attributes.traceDataRef) {
      const target = document.find(attributes.traceDataRef)
      if (!target) builder.skip('view of a missing trace')
      else if (isDefinition(target)) {
        if (attributes.from || attributes.to) builder.skip('range of a view')
        children.push(target)
      }
    }
    for (const child of children.reverse()) stack.push({ element: child, context, depth: depth + 1 })
  })

  const isUnused = (element: XmlElement): boolean => element.name === 'trace' && !seen.has(element)
  builder.skip('trace that nothing shows', document.elements.filter(isUnused).length)

  let hardest = 1
  const extents: number[] = []
  await builder.each(traces.values(), traces.size, 0.1, ({ points, isForceRaw }) => {
    if (isForceRaw) for (const [, , force = 0] of points) hardest = Math.max(hardest, force)
    const { minX, minY, maxX, maxY } = boundsOf(points)
    extents.push(Math.max(maxX - minX, maxY - minY))
  })
  const defaultSize = sizeToSuit(extents)
  await builder.each(traces.values(), traces.size, 1, ({ points, isForceRaw, brush }) => {
    const hasForce = points.some(({ length }) => length > 2)
    if (isForceRaw) for (const point of points) if (point.length > 2) point[2] /= hardest
    const size = brush.size ?? defaultSize
    const isSparse = points.some((_, index) => cornerAt(points, index).cut > Math.max(SPARSE_CUT * size, 1))
    builder.stroke({
      points,
      color: brush.color,
      opacity: brush.opacity,
      size,
      thinning: hasForce && brush.usesPressure ? 0.5 : 0,
      streamline: 0.2,
      simulatePressure: false,
      ...(isSparse && { points: pinCorners(points, size), smoothing: 0, streamline: 0 }),
    })
  })
}

function isDefinition({ parent }: XmlElement): boolean {
  return parent !== undefined && (parent.name === 'definitions' || isDefinition(parent))
}

/** Files without units count in anything from inches to tablet steps, so the pen follows the size of the writing. */
function sizeToSuit(extents: number[]): number {
  const usual = Float64Array.from(extents).sort()[Math.floor(extents.length * 0.75)]
  return usual > 0 && (usual < 10 || usual > 400) ? Math.min(usual / 40, 1000) : DEFAULT_SIZE
}

function readTrace(
  element: XmlElement,
  stated: Context,
  formats: readonly XmlElement[],
  document: XmlDocument,
  builder: BoardBuilder,
): Trace {
  const decoded = decodeTrace(textIn(element), defaultsOf(stated))
  const width = decoded[0]?.length ?? 0
  // Some programs define their one format and never refer to it. The default has only X and Y.
  const isImplied =
    !stated.format && formats.length === 1 && width > 2 && childrenOf(formats[0], 'channel').length === width
  const context = isImplied ? { ...stated, format: formats[0], source: formats[0].parent } : stated
  if (
    decoded.length === 1 &&
    width >= 2 * Math.max(3, childrenOf(context.format, 'channel').length) &&
    !childrenOf(context.format, 'intermittentChannels')[0]
  ) {
    throw new InkfoldError('a trace has no commas between its points')
  }
  const [x, y, force] = [channelOf(context, 'X'), channelOf(context, 'Y'), channelOf(context, 'F')]
  if (!x || !y) throw new InkfoldError('a trace format must have X and Y channels')
  const transform = transformOf(context, x, y)
  if (!transform) builder.skip('canvas transform')
  // What a transform gives is in the units of its canvas.
  const canvas = transform && transform !== IDENTITY ? canvasOf(context, document) : undefined
  const [across, down] = [(canvas && channelOf(canvas, 'X')) ?? x, (canvas && channelOf(canvas, 'Y')) ?? y]
  const matrix = compose(scaling(across.scale, down.scale), transform ?? IDENTITY)
  const range = force?.max !== undefined && force.max > force.min ? force.max - force.min : undefined

  const points = decoded.flatMap((values) => {
    if (values.length <= Math.max(x.column, y.column))
      throw new InkfoldError('a trace has a point without X and Y')
    const point: number[] = apply(matrix, [values[x.column], values[y.column]])
    const pressed = force ? values[force.column] : NaN
    if (force && Number.isFinite(pressed)) point.push(range ? (pressed - force.min) / range : pressed)
    return point.some(Number.isNaN) ? [] : [point]
  })
  if (points.length === 0) throw new InkfoldError('a trace must have points')
  return { points, isForceRaw: !range, brush: brushOf(context.brush, Math.abs(x.scale), document, builder) }
}
