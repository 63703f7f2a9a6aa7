import type { Point } from '../../geometry/bounds.js'
import type { PathData } from '../../geometry/path-data.js'
import type { Mark } from '../../marks/mark.js'
import { defineKind } from '../define-kind.js'
import type { Kind, KindContext } from '../kind.js'
import { outlineOf } from '../shared/pen.js'
import { measureWords, roomFor } from '../shared/words.js'
import { ARROW_CHECKS, ARROW_DEFAULTS, type ArrowEnd, type ArrowFields } from './fields.js'
import { arrowHandles } from './handles.js'
import { sideHandles } from './side-handles.js'
import { addFigure, arrowTool, connectCommand } from './tool.js'
import { headPath, HEADS, type Head } from './heads.js'
import { headLengthOf, routeOf, type Route } from './route.js'

export const arrow: Kind<ArrowFields> = /* @__PURE__ */ defineKind<ArrowFields>({
  type: 'arrow',
  defaults: ARROW_DEFAULTS,
  checks: ARROW_CHECKS,
  marks: marksOf,
  tools: [arrowTool],
  addFigure,
  commands: [connectCommand],
  handles: arrowHandles,
  handlesOnOthers: sideHandles,
  resizable: false,
  dependsOn: ({ from, to }) => [from.itemId, to.itemId].filter((id) => id !== undefined),
  transform: ({ from, to, via, fontSize }, { point, scale }) => ({
    from: { ...from, ...point(from) },
    to: { ...to, ...point(to) },
    via: via.map(point),
    fontSize: fontSize * scale,
  }),
  relink(item, newId, context) {
    const relinkEnd = (end: ArrowEnd, side: 'start' | 'end'): ArrowEnd => {
      if (end.itemId === undefined) return end
      const itemId = newId(end.itemId)
      if (itemId !== undefined) return { ...end, itemId }
      const route = routeOf(item, context)
      return route.track.pointAt(route[side])
    }
    return { from: relinkEnd(item.from, 'start'), to: relinkEnd(item.to, 'end') }
  },
})

/** A label wraps at this many ems, and the line stops this many short of it. */
const WIDEST_LABEL = 12
const LABEL_MARGIN = 0.3
/** A head points along this share of its length, which suits it to a curve better than the tangent at the tip does. */
const HEAD_CHORD = 0.8

function marksOf(item: ArrowFields, context: KindContext): Mark[] {
  const route = routeOf(item, context)
  const { track, start, end } = route
  const headLength = Math.min(headLengthOf(item.size), (end - start) / 2)
  const depthOf = (head: Head): number => (HEADS[head].depth ?? 0) * headLength
  const [from, to] = [start + depthOf(item.startHead), end - depthOf(item.endHead)]
  const label = item.text === '' ? undefined : labelOf(item, route)
  const shaft = label
    ? [...track.slice(from, Math.min(to, label.from)), ...track.slice(Math.max(from, label.to), to)]
    : track.slice(from, to)

  const heads = (isFilled: boolean): PathData =>
    (
      [
        [item.startHead, start, 1],
        [item.endHead, end, -1],
      ] as const
    ).flatMap(([head, tip, inward]) =>
      head === 'none' || (isFilled && !HEADS[head].isFilled)
        ? []
        : headPath(
            head,
            track.pointAt(tip),
            track.pointAt(tip + inward * HEAD_CHORD * headLength),
            headLength,
          ),
    )
  const pen = outlineOf(item)
  // One path keeps one tone where a translucent head meets its shaft. A dashed arrow's heads stay solid, so they need their own.
  const lines: Mark[] = pen.dash
    ? [
        { mark: 'path', d: shaft, ...pen },
        { mark: 'path', d: heads(false), ...pen, dash: undefined },
      ]
    : [{ mark: 'path', d: [...shaft, ...heads(false)], ...pen }]
  const filled = heads(true)
  if (filled.length > 0) lines.unshift({ mark: 'path', d: filled, fill: item.color, opacity: item.opacity })
  return label ? [...lines, label.mark] : lines
}

/** The words, and the distances between which they break the line. */
function labelOf(
  { text, markdown, textColor, fontSize, textAt }: ArrowFields,
  { track, start, end }: Route,
): { mark: Mark; from: number; to: number } {
  const distance = start + textAt * (end - start)
  const { x, y }: Point = track.pointAt(distance)
  const size = measureWords({ text, markdown }, fontSize, WIDEST_LABEL * fontSize)
  const [across, down] = [size.width / 2 + LABEL_MARGIN * fontSize, size.height / 2]
  const bounds = { minX: x - across, minY: y - down, maxX: x + across, maxY: y + down }
  // The mark is wider than the estimate, so that a wider font does not wrap where this one would not.
  const width = Math.min(WIDEST_LABEL * fontSize, 1.25 * size.width + fontSize)
  const height = roomFor(size.height, fontSize)
  return {
    mark: {
      mark: 'text',
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
      text,
      markdown,
      color: textColor,
      fontSize,
    },
    from: track.exitFrom(bounds, distance, -1),
    to: track.exitFrom(bounds, distance, 1),
  }
}
