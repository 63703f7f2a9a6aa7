// A bound end of an arrow is stored as an anchor in its shape, so its place has to be worked out.
import { InkfoldError } from '../../../error.js'
import type { Head } from '../../../kinds/arrow/heads.js'
import type { BoardBuilder } from '../board-builder.js'
import { asFields, asNumber, asPoint, lookUp } from '../json/values.js'
import { addArrow } from '../sketch/add-arrow.js'
import {
  arcThrough,
  boundsOf,
  centreOf,
  distance,
  lengthOf,
  mix,
  roundCorners,
  shorten,
  viaOfArc,
} from '../sketch/curves.js'
import type { ArrowTip } from '../sketch/figures.js'
import { apply, type Vector } from '../sketch/matrix.js'
import { rectangle } from '../sketch/outlines.js'
import { geoLines } from './geo.js'
import { lineOf, samplesOf, sizeOf, type Document, type Shape } from './shape.js'
import { textOf } from './rich-text.js'
import { labelColorOf, lookOf, sizesOf } from './styles.js'

/** A closed head is filled if the arrow has a strong fill. */
const HEADS: Record<string, readonly [hollow: Head, filled?: Head]> = {
  arrow: ['arrow'],
  triangle: ['hollowTriangle', 'triangle'],
  square: ['hollowSquare', 'square'],
  dot: ['hollowCircle', 'circle'],
  diamond: ['hollowDiamond', 'diamond'],
  inverted: ['inverted'],
  bar: ['bar'],
}

/** Between a head and the shape it points at, and how far an elbow runs out before it turns back. */
const HEAD_GAP = 10
const ELBOW_LEG = 36

/** A smaller bend is drawn straight. */
const LEAST_BEND = 8

/** In page space. */
interface End extends ArrowTip {
  point: Vector
  /** The outline at which the arrow stops short of `point`. */
  stop?: Vector[]
  /** The direction in which an elbow leaves a precise anchor. */
  side?: Vector
}

export function addArrowShape(builder: BoardBuilder, shape: Shape, document: Document): void {
  const { props, scale } = shape
  const look = lookOf(builder, shape)
  const [start, end] = [endOf(shape, 'start', document), endOf(shape, 'end', document)]
  const isElbow = props.kind === 'elbow'
  const middle = asNumber(props.elbowMidPoint, 'elbowMidPoint', 0.5)
  const bend = asNumber(props.bend, 'bend', 0)
  const route = isElbow
    ? elbow(start, end, middle)
    : bow(start.point, end.point, Math.abs(bend) < LEAST_BEND * scale ? 0 : bend)
  const gap = HEAD_GAP * scale + look.size
  const clipped = clipStart(clipStart(route, start, gap).reverse(), end, gap).reverse()
  const fontSize = sizesOf(props).arrowLabel * scale
  const room = { width: 16 * fontSize, height: Infinity, wraps: true }
  // Unless its middle was dragged, an elbow is left to the board, which routes it round the shapes as tldraw does.
  const isRouted = isElbow && middle === 0.5
  addArrow(builder, {
    shaft: isElbow ? roundCorners(clipped, 3 * look.size) : clipped,
    route: isElbow ? 'elbow' : 'curved',
    via: isRouted ? [] : isElbow ? clipped.slice(1, -1) : viaOfArc(clipped),
    start: { ...start, aim: isRouted ? start.point : undefined },
    end: { ...end, aim: isRouted ? end.point : undefined },
    headLength: 4 * look.size + 4 * scale,
    look,
    label: { text: textOf(props), fontSize, color: labelColorOf(builder, shape), room },
    labelAt: asNumber(props.labelPosition, 'labelPosition', 0.5),
  })
}

function endOf(arrow: Shape, terminal: 'start' | 'end', document: Document): End {
  const { arrowheadStart, arrowheadEnd = 'arrow', fill } = arrow.props
  const stored = asFields(arrow.props[terminal], terminal)
  const [hollow, filled = hollow] = lookUp(HEADS, terminal === 'start' ? arrowheadStart : arrowheadEnd) ?? [
    'none',
  ]
  const head = fill === 'fill' || fill === 'lined-fill' ? filled : hollow
  // Before bindings were records, they were stored in place of the point.
  const binding = document.bindings.get(`${terminal} ${arrow.id}`) ?? stored
  const target = document.shapes.get(binding.boundShapeId)
  const outline = target ? outlineOf(target, document) : []
  if (!target || outline.length === 0)
    return { point: apply(arrow.matrix, asPoint(stored, terminal)), head, target }

  const { minX, minY, maxX, maxY } = boundsOf(outline)
  const [u, v] =
    binding.isPrecise === false ? [0.5, 0.5] : asPoint(binding.normalizedAnchor, 'normalizedAnchor')
  const point = apply(target.matrix, [minX + u * (maxX - minX), minY + v * (maxY - minY)])
  const stop = outline.map((corner) => apply(target.matrix, corner))
  const [a, b, c, d] = target.matrix
  const isOffCentre = Math.max(Math.abs(u - 0.5), Math.abs(v - 0.5)) > 0.25
  const side = isOffCentre ? axisOf(a * (u - 0.5) + c * (v - 0.5), b * (u - 0.5) + d * (v - 0.5)) : undefined
  return { point, head, target, side, stop: binding.isExact === true ? undefined : stop }
}

/** In the shape's own space. Empty where it cannot be known: the arrow then ends at its stored point. */
function outlineOf(shape: Shape, document: Document): Vector[] {
  try {
    if (shape.type === 'line') return lineOf(shape)
    if (shape.type === 'draw' || shape.type === 'highlight') {
      return samplesOf(shape, document)?.map(([x, y]): Vector => [x, y]) ?? []
    }
    const [width, height] = sizeOf(shape)
    return geoLines(shape.props.geo, width, height)?.[0] ?? rectangle(width, height)
  } catch (error) {
    if (error instanceof InkfoldError) return []
    throw error
  }
}

/** `bend` is how far the middle lies off the straight line, to the right of the way it runs. */
function bow(from: Vector, to: Vector, bend: number): Vector[] {
  const share = bend / (distance(from, to) || Infinity)
  const [x, y] = mix(from, to, 0.5)
  return arcThrough(from, [x - (to[1] - from[1]) * share, y + (to[0] - from[0]) * share], to)
}

function axisOf(x: number, y: number): Vector {
  return Math.abs(x) >= Math.abs(y) ? [Math.sign(x) || 1, 0] : [0, Math.sign(y)]
}

/** A route of level and upright legs. The file does not store one, so it may differ from tldraw's own. */
function elbow(start: End, end: End, middle: number): Vector[] {
  const [a, b] = [start, end].map(({ stop, point }) => boundsOf(stop ?? [point]))
  const gaps = [Math.max(b.minX - a.maxX, a.minX - b.maxX), Math.max(b.minY - a.maxY, a.minY - b.maxY)]
  const [here, there] = [centreOf(a), centreOf(b)]
  const facing = gaps[0] >= gaps[1] ? axisOf(there[0] - here[0], 0) : axisOf(0, there[1] - here[1])
  const [out, back] = [start.side ?? facing, end.side ?? ([-facing[0], -facing[1]] as const)]
  const [from, to] = [start.point, end.point]
  const axis = out[0] ? 0 : 1
  const point = (main: number, cross: number): Vector => (axis === 0 ? [main, cross] : [cross, main])
  if (back[axis] === 0) return [from, point(to[axis], from[1 - axis]), to]

  const edge = (bounds: typeof a, side: Vector): number =>
    side[axis] > 0 ? [bounds.maxX, bounds.maxY][axis] : [bounds.minX, bounds.minY][axis]
  const [leave, arrive] = [edge(a, out), edge(b, back)]
  const turn =
    out[axis] === back[axis]
      ? out[axis] * (Math.max(leave * out[axis], arrive * out[axis]) + ELBOW_LEG)
      : leave + (arrive - leave) * middle
  return [from, point(turn, from[1 - axis]), point(turn, to[1 - axis]), to]
}

/** Drops the start of a route, up to where it first crosses the outline of its shape. */
function clipStart(route: Vector[], { stop, head }: End, gap: number): Vector[] {
  for (let index = 1, behind = 0; stop && index < route.length; index++) {
    const [from, to] = [route[index - 1], route[index]]
    const share = firstCrossing(from, to, stop)
    if (share <= 1) {
      const rest = shorten(route, behind + share * distance(from, to))
      const shortened = head !== 'none' && lengthOf(rest) > 3 * gap ? shorten(rest, gap) : rest
      return shortened.length > 1 ? shortened : route
    }
    behind += distance(from, to)
  }
  return route
}

/** As a share of the way from one point to the other, or Infinity. */
function firstCrossing(from: Vector, to: Vector, outline: readonly Vector[]): number {
  const [x, y] = [to[0] - from[0], to[1] - from[1]]
  let first = Infinity
  for (let index = 1; index < outline.length; index++) {
    const [a, b] = [outline[index - 1], outline[index]]
    const [edgeX, edgeY, offX, offY] = [b[0] - a[0], b[1] - a[1], a[0] - from[0], a[1] - from[1]]
    const cross = x * edgeY - y * edgeX
    const [share, onEdge] = [(offX * edgeY - offY * edgeX) / cross, (offX * y - offY * x) / cross]
    if (share >= -1e-9 && onEdge >= -1e-9 && onEdge <= 1 + 1e-9) first = Math.min(first, Math.max(0, share))
  }
  return first
}
