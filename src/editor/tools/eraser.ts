import { marksOf, type Placed, type PlacedMark } from '../../board/placed.js'
import { localSilhouette, spaceOf, toLocal } from '../../board/silhouettes.js'
import { parseColor } from '../../fields/color.js'
import type { Point } from '../../geometry/bounds.js'
import { silhouetteNearSegment } from '../../geometry/silhouette.js'
import { clamp, distance } from '../box-points.js'
import type { EditorContext } from '../context.js'
import { isInk } from '../item-traits.js'
import type { ToolDefinition, ToolEvent } from '../tool-api.js'
import { ringCursor } from './ring-cursor.js'

/** In CSS pixels. */
const RADIUS = { mouse: 8, pen: 8, touch: 14 } as const
/** A sweep past the edge of a note is looked at in no more pieces than this. */
const MOST_PIECES = 200
/** Under marks that let less than this share of light through, black ink changes no colour by 3/255. */
const LEAST_SEEN = 0.01
/** Where ink may be hidden, the eraser is tested at points this share of its radius apart. */
const PROBE_SPACING = 1 / 3

/** The share of what lies under a mark that it hides. Lines and letters hide too little to count. */
function coverOf({ markType, mark }: PlacedMark): number {
  if (markType === 'paper') return parseColor(mark.color)[3]
  if (markType === 'box') return mark.hatch === 'none' ? parseColor(mark.fill)[3] * mark.opacity : 0
  if (markType === 'path') return mark.size === 0 ? parseColor(mark.color)[3] * mark.opacity : 0
  return markType === 'picture' ? mark.opacity : 0
}

function reaches(mark: PlacedMark, point: Point, radius: number): boolean {
  const local = toLocal(spaceOf(mark), point)
  return silhouetteNearSegment(localSilhouette(mark), local, local, radius)
}

/** Those of the marks, which are listed front first, that are ink within `radius` of a point and can be seen there. */
function inkSeenAt(marks: readonly PlacedMark[], point: Point, radius: number): PlacedMark[] {
  let light = 1
  return marks.filter((mark) => {
    if (mark.markType === 'ink') return light > LEAST_SEEN && reaches(mark, point, radius)
    if (reaches(mark, point, 0)) light *= 1 - coverOf(mark)
  })
}

/** The ids of the strokes that can be seen along a segment. */
function inkAlong(context: EditorContext, from: Point, to: Point, radius: number, pieces: number): string[] {
  const hits = context.board.hitLine(from, to, radius).map(({ id }) => context.index.get(id)!)
  const isErasable = (placed: Placed): boolean => isInk(placed) && !placed.item.locked
  const ink = hits.filter(isErasable).map(({ item }) => item.id)
  if (ink.length === 0 || hits.slice(hits.findIndex(isErasable)).every(isInk)) return ink
  // Something lies above the ink. A fast sweep can cross its edge, so the sweep is halved until the pieces are short.
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }
  if (pieces > 1) return [from, to].flatMap((end) => inkAlong(context, end, middle, radius, pieces / 2))
  const marks = hits.flatMap(marksOf).reverse()
  const seen = new Set<string>()
  for (let across = -1; across <= 1; across += PROBE_SPACING) {
    for (let down = -1; down <= 1; down += PROBE_SPACING) {
      if (Math.hypot(across, down) > 1) continue
      const probe = { x: middle.x + across * radius, y: middle.y + down * radius }
      for (const { item } of inkSeenAt(marks, probe, PROBE_SPACING * radius * Math.SQRT1_2)) seen.add(item.id)
    }
  }
  return ink.filter((id) => seen.has(id))
}

/** Takes away whole strokes, and nothing else. */
export function eraserTool(context: EditorContext): ToolDefinition {
  const { board, overlay, renderer } = context
  return {
    name: 'eraser',
    cursor: ringCursor(RADIUS.mouse),
    down(start) {
      let last = start.point
      const move = ({ samples }: ToolEvent): void => {
        const radius = RADIUS[start.device] / renderer.camera.zoom
        for (const sample of samples) {
          const pieces = clamp(distance(last, sample) / radius, 1, MOST_PIECES)
          for (const id of inkAlong(context, last, sample, radius, pieces)) board.remove(id)
          last = sample
        }
        overlay.show({ ring: { centre: last, radius: RADIUS[start.device] } })
      }
      move(start)
      return { move }
    },
  }
}
