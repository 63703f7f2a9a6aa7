// Dragging the handles of the selection's box.
import { boundsOfCorners, type Point } from '../../geometry/bounds.js'
import { boardToBox, centreOf, type Box } from '../../geometry/box.js'
import { pointOn, resizeBox, type Grip } from '../box-points.js'
import type { EditorContext } from '../context.js'
import { selectionCarrier } from '../selection/edits.js'
import { cursorOf } from '../selection/handles.js'
import type { Axis } from '../snapping/alignment.js'
import { isUpright, snapper } from '../snapping/snapper.js'
import type { Gesture, ToolEvent } from '../tool-api.js'

/** With more items selected than this, only their box follows the pointer, and they change on release. */
const MOST_LIVE = 2000
/** Nothing is dragged smaller than this many CSS pixels, or through itself. */
const LEAST_SIDE = 16
/** What Shift snaps to, and what a key turns by. */
export const TURN_STEP = Math.PI / 12

/** A gesture that carries the selection from its box to the one that `boxAt` gives for the pointer. */
function carrySelection(context: EditorContext, cursor: string, boxAt: (event: ToolEvent) => Box): Gesture {
  const { history, overlay, selection } = context
  const from = selection.box()!
  const carry = selection.ids.length <= MOST_LIVE ? selectionCarrier(context) : undefined
  let to = from
  return {
    cursor,
    move(event) {
      to = boxAt(event)
      if (carry) history.record(() => carry(to))
      // A lone item shows its own box, which its kind may have amended.
      overlay.show({ box: selection.ownBox() ?? to })
    },
    up() {
      if (!carry) history.record(() => selectionCarrier(context, from)(to))
    },
  }
}

/**
 * A corner keeps the proportions. A lone item with a box also stretches, by a side or by a corner with Shift. Alt
 * holds the centre.
 */
export function resize(context: EditorContext, start: ToolEvent, grip: Grip): Gesture {
  const { renderer, selection } = context
  const box = selection.box()!
  const canStretch = selection.ownBox() !== undefined
  const from = boardToBox(box, start.point)
  const snap = snapper(context, selection.ids)
  const [width, height] = [box.width * Math.abs(grip.across), box.height * Math.abs(grip.down)]
  const least = (side: number): number => Math.min(1, LEAST_SIDE / renderer.camera.zoom / side)

  return carrySelection(context, cursorOf(grip, box.rotation), (event) => {
    const to = boardToBox(box, event.point)
    const gain = event.alt ? 2 : 1
    const isEven = !canStretch || (width > 0 && height > 0 && !event.shift)
    const sized = (wider: number, taller: number): Box => {
      // For an even scale, the pointer's travel is projected on the diagonal.
      const even = 1 + (wider * width + taller * height) / (width ** 2 + height ** 2)
      const scale = (side: number, more: number): number =>
        isEven
          ? Math.max(least(Math.max(box.width, box.height)), even)
          : Math.max(least(side), 1 + more / side)
      const held = event.alt ? { across: 0, down: 0 } : grip
      return resizeBox(box, held, box.width * scale(box.width, wider), box.height * scale(box.height, taller))
    }
    const free = sized((to.x - from.x) * grip.across * gain, (to.y - from.y) * grip.down * gain)
    if (!isUpright(box)) return free
    // An even scale can line up on one axis only.
    const axes = (['x', 'y'] as Axis[]).filter((_, at) => [width, height][at] > 0).slice(0, isEven ? 1 : 2)
    const corner = pointOn({ ...free, rotation: 0 }, grip.across, grip.down)
    const pull = snap(boundsOfCorners(corner, corner), event, axes)
    if (pull.x === 0 && pull.y === 0) return free
    const wider = free.width - box.width + pull.x * grip.across * gain
    const taller = free.height - box.height + pull.y * grip.down * gain
    return sized(wider, isEven && width > 0 ? (wider * height) / width : taller)
  })
}

/** Turns the selection about its centre. */
export function rotate(context: EditorContext, start: ToolEvent): Gesture {
  const box = context.selection.box()!
  const centre = centreOf(box)
  const angleOf = (point: Point): number => Math.atan2(point.y - centre.y, point.x - centre.x)

  return carrySelection(context, 'grabbing', ({ point, shift }) => {
    const free = box.rotation + angleOf(point) - angleOf(start.point)
    return { ...box, rotation: shift ? Math.round(free / TURN_STEP) * TURN_STEP : free }
  })
}
