// The handles of the selection: those of its box, which resize and turn it, and those that kinds give.
import type { Point } from '../../geometry/bounds.js'
import { boardToBox, type Box } from '../../geometry/box.js'
import { distance } from '../../geometry/measure.js'
import type { Camera } from '../../render/camera.js'
import type { BaseContext } from '../base-context.js'
import { pointOn, type Grip } from '../box-points.js'
import { isInk } from '../item-traits.js'
import type { Handle, ToolEvent } from '../tool-api.js'

export type BoxHandle = Grip | 'rotate'

// In CSS pixels.
const KNOB_DISTANCE = 26
const REACH = { mouse: 8, pen: 11, touch: 20 } as const
/** A box is drawn at least this large, so that its handles stay apart and there is a middle to drag by. */
const LEAST_SIDE = 20

/** A board-space box in CSS pixels. */
export function boxOnScreen(box: Box, { x, y, zoom }: Camera): Box {
  const width = Math.max(LEAST_SIDE, box.width * zoom)
  const height = Math.max(LEAST_SIDE, box.height * zoom)
  return {
    x: (box.x + box.width / 2 - x) * zoom - width / 2,
    y: (box.y + box.height / 2 - y) * zoom - height / 2,
    width,
    height,
    rotation: box.rotation,
  }
}

/** The middle of the knob that rotates. */
export function knobOf(screenBox: Box): Point {
  return pointOn(screenBox, 0, -1 - (2 * KNOB_DISTANCE) / screenBox.height)
}

function showsHandles({ selection, store }: BaseContext): boolean {
  const { editing, readOnly, tool } = store.state
  return (
    !readOnly &&
    editing === undefined &&
    (tool === 'select' || tool === 'lasso') &&
    selection.unlocked.length > 0
  )
}

/** Whether the selection can be scaled and turned. A lone item that is only a point cannot. */
export function isResizable({ index, selection }: BaseContext): boolean {
  const sole = selection.sole()
  if (!sole) return true
  const { resizable, transform } = index.kinds.of(sole.item).kind
  return resizable ?? (isInk(sole) || transform !== undefined || selection.ownBox() !== undefined)
}

export function hasBoxHandles(context: BaseContext): boolean {
  return showsHandles(context) && !context.selection.isOpen && isResizable(context)
}

/** The handles that kinds give the one selected item, each with its place on screen. */
export function kindHandles(context: BaseContext): { handle: Handle; screen: Point }[] {
  const { board, editor, index, renderer, selection } = context
  const item = showsHandles(context) && selection.sole()?.item
  if (!item) return []
  const own = index.kinds.of(item).kind
  const handles = selection.isOpen
    ? own.openHandles!(item, editor)
    : board.kinds.flatMap(
        (kind) => (kind === own ? kind.handles?.(item, editor) : kind.handlesOnOthers?.(item, editor)) ?? [],
      )
  return handles.map((handle) => {
    const { x, y } = renderer.toScreen(handle.point)
    return { handle, screen: { x: x + (handle.offset?.x ?? 0), y: y + (handle.offset?.y ?? 0) } }
  })
}

/** The nearest one within reach. */
export function kindHandleAt(context: BaseContext, { device, screen }: ToolEvent): Handle | undefined {
  const [nearest] = kindHandles(context).sort(
    (a, b) => distance(a.screen, screen) - distance(b.screen, screen),
  )
  return nearest && distance(nearest.screen, screen) <= REACH[device] ? nearest.handle : undefined
}

export function boxHandleAt(context: BaseContext, { device, screen }: ToolEvent): BoxHandle | undefined {
  const box = hasBoxHandles(context) && context.selection.box()
  if (!box) return undefined
  const screenBox = boxOnScreen(box, context.renderer.camera)
  const reach = REACH[device]
  const { width, height } = screenBox
  const { x, y } = boardToBox(screenBox, screen)
  /** −1 or 1 near that side. Inward the reach is short, since the middle is for dragging. */
  const side = (position: number, length: number, outward: number): number => {
    const inward = Math.min(outward * 0.6, length / 6)
    if (position >= -outward && position <= inward) return -1
    return position >= length - inward && position <= length + outward ? 1 : 0
  }
  const corner = { across: side(x, width, reach), down: side(y, height, reach) }
  if (corner.across !== 0 && corner.down !== 0) return corner
  if (distance(screen, knobOf(screenBox)) <= reach + 3) return 'rotate'
  const edge = { across: side(x, width, reach / 2), down: side(y, height, reach / 2) }
  const isAlongside = edge.across !== 0 ? y >= 0 && y <= height : edge.down !== 0 && x >= 0 && x <= width
  return isAlongside ? edge : undefined
}

export function cursorOf(handle: BoxHandle, rotation: number): string {
  if (handle === 'rotate') return 'grab'
  const eighths = Math.round((Math.atan2(handle.down, handle.across) + rotation) / (Math.PI / 4))
  return `${['ew', 'nwse', 'ns', 'nesw'][((eighths % 4) + 4) % 4]}-resize`
}
