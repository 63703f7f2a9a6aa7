import type { Placed } from '../../board/placed.js'
import { parseColor } from '../../fields/color.js'
import { createId } from '../../fields/ids.js'
import { readBoolean, readChoice, readLength, refuseUnknownFields } from '../../fields/readers.js'
import { clamp } from '../../geometry/measure.js'
import type { ItemFields, Stroke } from '../../kinds/item.js'
import { mergeFields } from '../../kinds/item-fields.js'
import type { EditorContext } from '../context.js'
import type { EraserStyle } from '../editor-api.js'
import { isInk } from '../item-traits.js'
import type { ToolDefinition, ToolEvent } from '../tool-api.js'
import { coversOver, erasedStretches, piecesLeft, type Sweep } from './erased.js'
import { ringCursor } from './ring-cursor.js'

const DEFAULT_SIZE = 16
/** A finger hides where it is, so it reaches this many CSS pixels further. */
const FINGER_REACH = 6

const isTranslucent = ({ blend, color, opacity }: Stroke): boolean =>
  blend !== undefined || opacity * parseColor(color)[3] < 1

function erase({ board, index, renderer }: EditorContext, sweep: Sweep, style: EraserStyle): void {
  const hits = board.hitLine(sweep.from, sweep.to, sweep.radius).map(({ id }) => index.get(id)!)
  const isErasable = (placed: Placed): boolean =>
    isInk(placed) &&
    !placed.item.locked &&
    !renderer.conceals(placed.item.id) &&
    (!style.highlightsOnly || isTranslucent(placed.item as Stroke))
  const others = hits.filter((placed) => !isInk(placed))

  for (const placed of hits.filter(isErasable)) {
    const stroke = placed.item as Stroke
    const covers = coversOver(placed, others, renderer.look)
    const isPartial = style.mode === 'part'
    const stretches = isPartial || covers.length > 0 ? erasedStretches(placed, sweep, covers) : undefined
    if (stretches?.every(({ value }) => !value)) continue
    const [first, ...rest] = isPartial ? piecesLeft(stroke, stretches!, isTranslucent(stroke)) : []
    if (first) board.update(stroke.id, { trim: first })
    else board.remove(stroke.id)
    // The same order keeps a piece where the stroke was in the stack.
    for (const trim of rest) board.put(mergeFields(stroke, { id: createId(), trim }) as unknown as ItemFields)
  }
}

/** Takes away strokes, or the parts of them that it touches, and nothing else. */
export function eraserTool(context: EditorContext): ToolDefinition {
  const { overlay, renderer, store } = context
  const radius = (): number => (store.state.styles.eraser?.size ?? DEFAULT_SIZE) / 2
  return {
    name: 'eraser',
    checkStyle(style) {
      refuseUnknownFields('The eraser style', style, new Set(['mode', 'size', 'highlightsOnly']))
      readChoice('mode', style.mode, ['stroke', 'part'], 'stroke')
      readLength('size', style.size, DEFAULT_SIZE)
      readBoolean('highlightsOnly', style.highlightsOnly, false)
    },
    cursor: () => ringCursor(clamp(radius(), 2.5, 60)),
    down(start) {
      const reach = radius() + (start.device === 'touch' ? FINGER_REACH : 0)
      let last = start.point
      const move = ({ samples }: ToolEvent): void => {
        for (const sample of samples) {
          erase(context, { from: last, to: sample, radius: reach / renderer.camera.zoom }, start.style)
          last = sample
        }
        overlay.show({ ring: { centre: last, radius: reach } })
      }
      move(start)
      return { move }
    },
  }
}
