import { InkfoldError } from '../../../error.js'
import type { BoardBuilder } from '../board-builder.js'
import { asText, lookUp, type Fields } from '../json/values.js'
import { addArrow } from '../sketch/add-arrow.js'
import { along, cubic, distance, lengthOf } from '../sketch/curves.js'
import type { Vector } from '../sketch/matrix.js'
import { withTags } from '../sketch/tags.js'
import { colorOf, isLooseEnd, type Node } from './node.js'

/** Each side's outward direction. */
const SIDES: Record<string, Vector> = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] }

/** A curve that is at most this much longer than the straight line needs no points on its way. */
const NEARLY_STRAIGHT = 1.003

export function addEdge(builder: BoardBuilder, edge: Fields, nodes: ReadonlyMap<unknown, Node>): void {
  if (edge.fromNode === undefined) throw new InkfoldError('an edge must have a fromNode')
  const [source, target] = [nodes.get(edge.fromNode), nodes.get(edge.toNode)]
  if (!source || !target) return builder.skip('edge to a missing node')

  const fromSide = lookUp(SIDES, edge.fromSide) ?? sideFacing(source, target)
  const toSide = lookUp(SIDES, edge.toSide) ?? sideFacing(target, source)
  const [from, to] = [middleOf(source, fromSide), middleOf(target, toSide)]
  const reach = Math.min(150, distance(from, to) / 2 || 60)
  const out = ([x, y]: Vector, side: Vector): Vector => [x + side[0] * reach, y + side[1] * reach]
  const isLoose = isLooseEnd(source) || isLooseEnd(target)
  const shaft = isLoose ? [from, to] : [from, ...cubic(from, out(from, fromSide), out(to, toSide), to)]
  const length = lengthOf(shaft)
  const shares = length <= NEARLY_STRAIGHT * distance(from, to) ? [] : [0.2, 0.5, 0.8]

  const frame = builder.has('frame') && source.group === target.group ? source.group : undefined
  const text = asText(edge.label, 'label', '')
  const ids = withTags(builder, { frame }, () =>
    addArrow(builder, {
      shaft,
      route: 'curved',
      via: shares.map((share) => along(shaft, share * length)),
      start: {
        head: edge.fromEnd === 'arrow' ? 'arrow' : 'none',
        target: isLooseEnd(source) ? undefined : source,
      },
      end: {
        head: edge.toEnd === 'none' ? 'none' : 'arrow',
        target: isLooseEnd(target) ? undefined : target,
      },
      headLength: 14,
      look: { color: colorOf(edge, 'line', builder), size: 2, opacity: 1 },
      label: { text, fontSize: 18 },
    }),
  )
  // A traced label is an item of its own, which no card need hide.
  if (ids.length > 1 && text.trim())
    builder.postponed.push(() => builder.board.bringToFront(ids[ids.length - 1]))
}

function middleOf({ x, y, width, height }: Node, side: Vector): Vector {
  return [x + (width * (1 + side[0])) / 2, y + (height * (1 + side[1])) / 2]
}

/** The side across the wider gap between two nodes. */
function sideFacing(node: Node, other: Node): Vector {
  const [from, to] = [middleOf(node, [0, 0]), middleOf(other, [0, 0])]
  const [x, y] = [to[0] - from[0], to[1] - from[1]]
  const sideways =
    Math.abs(x) - (node.width + other.width) / 2 > Math.abs(y) - (node.height + other.height) / 2
  return sideways ? [Math.sign(x) || 1, 0] : [0, Math.sign(y) || 1]
}
