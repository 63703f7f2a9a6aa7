import type { Head } from '../../../kinds/arrow/heads.js'
import { EXCALIDRAW_HEADS } from '../../excalidraw-heads.js'
import type { BoardBuilder } from '../board-builder.js'
import { fieldsOrNone, lookUp } from '../json/values.js'
import { addArrow } from '../sketch/add-arrow.js'
import { along, lengthOf } from '../sketch/curves.js'
import type { Look } from '../sketch/figures.js'
import type { Label } from '../sketch/label.js'
import { apply, type Vector } from '../sketch/matrix.js'
import { isRounded, ownPartOf, type Element } from './element.js'
import type { Scene } from './scene.js'

const HEADS: Record<string, Head> = {
  ...Object.fromEntries(
    Object.entries(EXCALIDRAW_HEADS)
      .map(([head, name]) => [name, head])
      .reverse(),
  ),
  // Names from before and after release 0.18.
  dot: 'circle',
  cardinality_one: 'one',
  cardinality_many: 'many',
  cardinality_one_or_many: 'oneOrMany',
  cardinality_exactly_one: 'exactlyOne',
  cardinality_zero_or_one: 'zeroOrOne',
  cardinality_zero_or_many: 'zeroOrMany',
}

const HEAD_LENGTH = 22

const headOf = (name: unknown): Head => (typeof name === 'string' ? (lookUp(HEADS, name) ?? 'arrow') : 'none')

export function addArrowElement(
  builder: BoardBuilder,
  element: Element,
  scene: Scene,
  look: Look,
  label: Label | undefined,
): void {
  const { fields, points, path, matrix } = element
  // Programs write `start` and `end` in place of the bindings.
  const targetOf = (binding: unknown, short: unknown): Element | undefined =>
    scene.targetOf(fieldsOrNone(binding).elementId ?? fieldsOrNone(short).id)
  addArrow(builder, {
    shaft: points.length > 0 ? path.map((point) => apply(matrix, point)) : [],
    route: fields.elbowed === true ? 'elbow' : isRounded(fields) ? 'curved' : 'straight',
    via: viaOf(element).map((point) => apply(matrix, point)),
    start: { head: headOf(fields.startArrowhead), target: targetOf(fields.startBinding, fields.start) },
    // Arrows from before heads could be chosen have one at the end.
    end: {
      head: fields.endArrowhead === undefined ? 'arrow' : headOf(fields.endArrowhead),
      target: targetOf(fields.endBinding, fields.end),
    },
    headLength: HEAD_LENGTH,
    look,
    label,
    labelAt: label && labelShareOf(element, scene.texts.get(element)?.fields.labelPosition),
  })
}

/** Excalidraw's curves straighten toward their ends, where a board's bend on. A point in each end stretch holds them. */
function viaOf({ fields, points, path }: Element): Vector[] {
  const via = points.slice(1, -1)
  if (via.length === 0 || !isRounded(fields) || fields.elbowed === true || ownPartOf(fields)) return via
  const ends = [path.slice(0, path.indexOf(via[0]) + 1), path.slice(path.indexOf(via[via.length - 1]))]
  const [first, last] = ends.map((stretch) => along(stretch, lengthOf(stretch) / 2))
  return [first, ...via, last]
}

/**
 * The `x` and `y` of an arrow's text go stale. It belongs at its `position`, a share of the arrow's length, or else
 * at the middle point or the middle segment's middle.
 */
function labelShareOf({ points, path }: Element, position: unknown): number {
  if (typeof position === 'number') return Math.max(0, position)
  const lengthTo = (index: number): number => {
    // A rounded corner is not on the path.
    const at = path.indexOf(points[index])
    return at < 0
      ? (lengthOf(points.slice(0, index + 1)) * lengthOf(path)) / lengthOf(points)
      : lengthOf(path.slice(0, at + 1))
  }
  const share = (lengthTo((points.length - 1) >> 1) + lengthTo(points.length >> 1)) / 2 / lengthOf(path)
  return Number.isFinite(share) ? share : 0.5
}
