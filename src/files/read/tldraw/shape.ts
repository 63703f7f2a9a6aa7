import { asList, asNumber, asPoint, fieldsOrNone, isFields, type Fields } from '../json/values.js'
import { spline } from '../sketch/curves.js'
import { measureLabel } from '../sketch/label.js'
import type { Vector } from '../sketch/matrix.js'
import { decodeSegment, isKnown, shapeVersion, type Sample } from './segments.js'
import { byIndex, type TreeShape } from './shape-tree.js'
import { textOf } from './rich-text.js'
import { sizesOf } from './styles.js'

const NOTE_SIDE = 200

/** A shape's own space has its origin at its `x`, `y`, about which it turns. */
export interface Shape extends TreeShape {
  id: string
  type: string
  props: Fields
  isLocked: boolean
  meta: unknown
  /** Of its lines and letters. Points, and the sides of all but text and notes, are stored already scaled. */
  scale: number
}

export interface Document {
  schema: unknown
  shapes: Map<unknown, Shape>
  /** By `start <arrow id>` and `end <arrow id>`. */
  bindings: Map<string, Fields>
  /** By the id of each of the file's assets, its props, and the asset that it became. */
  assets: Map<unknown, Fields>
  assetIds: ReadonlyMap<unknown, string>
}

/** The width and height of a shape that fills a box. */
export function sizeOf({ type, props, scale }: Shape): Vector {
  const growth = asNumber(props.growY, 'growY', 0)
  if (type === 'note') return [NOTE_SIDE * scale, (NOTE_SIDE + growth) * scale]
  if (type !== 'text') return [asNumber(props.w, 'w'), asNumber(props.h, 'h') + growth]
  const stored = asNumber(props.w, 'w', 0)
  const fontSize = sizesOf(props).text
  const measured = measureLabel(textOf(props), fontSize, props.autoSize === false ? stored : undefined)
  // Programs leave a placeholder width on text that sizes itself.
  const width = props.autoSize === false || stored > measured.width / 2 ? stored : measured.width
  return [width * scale, measured.lines * fontSize * 1.35 * scale]
}

/** The samples of a draw or highlight shape. Undefined if its version is unknown. */
export function samplesOf({ type, props }: Shape, { schema }: Document): Sample[] | undefined {
  if (!isKnown(type === 'draw' ? 'draw' : 'highlight', shapeVersion(schema, type), props.segments))
    return undefined
  const [scaleX, scaleY] = [asNumber(props.scaleX, 'scaleX', 1), asNumber(props.scaleY, 'scaleY', 1)]
  return asList(props.segments, 'segments').flatMap((segment) => {
    const samples = decodeSegment(segment).map(([x, y, z]): Sample => [x * scaleX, y * scaleY, z])
    return fieldsOrNone(segment).type === 'straight' && samples.length === 2 ? straight(samples) : samples
  })
}

/** Streamlining would cut the corners of a ruled segment, which is stored as its two ends. */
function straight([from, to]: Sample[]): Sample[] {
  const steps = Math.min(200, Math.max(4, Math.floor(Math.hypot(to[0] - from[0], to[1] - from[1]) / 8)))
  return Array.from(
    { length: steps + 1 },
    (_, step) => from.map((value, axis) => value + ((to[axis] - value) * step) / steps) as Sample,
  )
}

/** A line shape. Its points have been a list, a map by id, and a map by index, under two names. */
export function lineOf({ props }: Shape): Vector[] {
  const stored = props.points ?? props.handles
  const points = Object.entries(isFields(stored) ? stored : asList(stored, 'points'))
    .map(([key, point]) => {
      const { index, type } = fieldsOrNone(point)
      const fallback = Array.isArray(stored) ? Number(key) : key
      return { index: typeof index === 'string' ? index : fallback, type, at: asPoint(point, 'a point') }
    })
    .filter(({ type }) => type === undefined || type === 'vertex')
    .sort(byIndex)
    .map(({ at }) => at)
  return props.spline === 'cubic' ? spline(points) : points
}
