import { contextOf } from '../../../board/place.js'
import { indexOf } from '../../../board/spatial-index.js'
import { InkfoldError } from '../../../error.js'
import type { Point } from '../../../geometry/bounds.js'
import { boardToBox, centreOf } from '../../../geometry/box.js'
import type { Arrow, ArrowEnd } from '../../../kinds/arrow/fields.js'
import { routeOf } from '../../../kinds/arrow/route.js'
import type { KindContext } from '../../../kinds/kind.js'
import type { BoardBuilder } from '../board-builder.js'
import { isClear } from './colors.js'
import { along, distance, toward } from './curves.js'
import type { ArrowFigure, ArrowTip } from './figures.js'
import type { Vector } from './matrix.js'
import { traceArrow } from './trace-arrow.js'

/** In board units: how far ahead of a tip its item's edge is looked for, and how far past that edge a curve aims. */
const LONGEST_GAP = 60
const DEPTH = 2

/** How far an attached tip may lie from where the file drew it, beyond the line's width. */
const TOLERANCE = 3

const pointOf = ([x, y]: Vector): Point => ({ x, y })
const vectorOf = ({ x, y }: Point): Vector => [x, y]

export function addArrow(builder: BoardBuilder, figure: ArrowFigure): void {
  const { shaft, route, via, start, end, look, label, labelAt = 0.5 } = figure
  if (shaft.length === 0) throw new InkfoldError('a line must have points')
  const attached = [start, end].filter(({ target }) => target !== undefined).length
  if (!builder.has('arrow')) {
    traceArrow(builder, figure)
    return builder.skip('attachment of an arrow', attached)
  }
  const { color, size, opacity, dash } = look
  const id = builder.item({
    type: 'arrow',
    from: pointOf(shaft[0]),
    to: pointOf(shaft[shaft.length - 1]),
    // A curve with no points on its way would bow.
    route: route === 'curved' && via.length === 0 ? 'straight' : route,
    via: via.map(pointOf),
    ...{ startHead: start.head, endHead: end.head, color, size, opacity, dash },
    ...(label?.text.trim() && {
      text: label.text,
      fontSize: label.fontSize,
      textColor: label.color && !isClear(label.color) ? label.color : undefined,
      textAt: Math.min(1, Math.max(0, labelAt)),
    }),
  })
  if (attached > 0) builder.postponed.push(() => attach(builder, id, figure))
}

/** Attaches the ends, once all items are there, so that the arrow runs where the file drew it. */
function attach(builder: BoardBuilder, id: string, figure: ArrowFigure): void {
  const index = indexOf(builder.board)
  const loose = index.item(id) as Arrow
  const tips = { from: figure.start, to: figure.end }
  const shafts = { from: figure.shaft, to: figure.shaft.toReversed() }
  let arrow = loose
  for (const side of ['from', 'to'] as const) {
    const itemId = builder.ids.get(tips[side].target)
    if (itemId !== undefined && itemId !== id && index.get(itemId))
      arrow = { ...arrow, [side]: { ...loose[side], itemId } }
    else if (tips[side].target !== undefined) builder.skip('attachment of an arrow')
  }
  const context = contextOf(index, arrow)
  const sides = (['from', 'to'] as const).filter((side) => context.box(arrow[side].itemId ?? ''))
  for (const side of sides) {
    const isCurved = arrow.route === 'curved'
    // The page of the arrow may have been moved since.
    const [shiftX, shiftY] = [loose[side].x - shafts[side][0][0], loose[side].y - shafts[side][0][1]]
    const shifted = ([x, y]: Vector): Vector => [x + shiftX, y + shiftY]
    const before = loose.via.at(side === 'from' ? 0 : -1) ?? loose[side === 'from' ? 'to' : 'from']
    const behind = isCurved ? shifted(along(shafts[side], figure.headLength)) : vectorOf(before)
    const aim = tips[side].aim && shifted(tips[side].aim)
    arrow = { ...arrow, [side]: aimedEnd(arrow, arrow[side], { ...tips[side], aim }, behind, context) }
  }
  // An end that the edge would stop somewhere else keeps its very place on the item.
  const route = routeOf(arrow, context)
  for (const side of sides) {
    const tip = vectorOf(loose[side])
    const stop = vectorOf(route.track.pointAt(side === 'from' ? route.start : route.end))
    if (tips[side].aim || distance(stop, tip) <= TOLERANCE + arrow.size) continue
    const { x, y, itemId } = arrow[side]
    arrow = { ...arrow, [side]: { x, y, itemId, anchor: anchorAt(tip, itemId!, context), inside: true } }
  }
  builder.board.update(id, { from: arrow.from, to: arrow.to })
}

/** An end that goes on from `behind`, through its tip, into its item. */
function aimedEnd(
  arrow: Arrow,
  end: ArrowEnd,
  { aim, head }: ArrowTip,
  behind: Vector,
  context: KindContext,
): ArrowEnd {
  const itemId = end.itemId!
  if (aim)
    return {
      ...end,
      anchor: anchorAt(aim, itemId, context),
      gap: head === 'none' ? undefined : 2 * arrow.size,
    }
  const tip = vectorOf(end)
  const ahead = (length: number): Vector => toward(tip, behind, -length)
  const contact = context.edge(itemId, pointOf(behind), pointOf(ahead(LONGEST_GAP)))
  const gap = contact ? distance(behind, vectorOf(contact)) - distance(behind, tip) : 0
  // A straight arrow aims as near the middle as its line comes, so that it still looks right when the item is moved.
  const [middle, step] = [centreOf(context.box(itemId)!), ahead(1)]
  const nearest = (middle.x - tip[0]) * (step[0] - tip[0]) + (middle.y - tip[1]) * (step[1] - tip[1])
  const reach = Math.max(gap + DEPTH, arrow.route === 'straight' ? nearest : 0)
  return { ...end, anchor: anchorAt(ahead(reach), itemId, context), gap: Math.max(0, gap - arrow.size / 2) }
}

function anchorAt(point: Vector, itemId: string, context: KindContext): Point {
  const box = context.box(itemId)!
  const { x, y } = boardToBox(box, pointOf(point))
  return { x: box.width > 0 ? x / box.width : 0.5, y: box.height > 0 ? y / box.height : 0.5 }
}
