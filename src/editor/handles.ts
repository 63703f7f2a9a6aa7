import type { Point } from '../geometry/bounds.js'
import { boardToBox } from '../geometry/box.js'
import type { Camera } from '../render/camera.js'
import { distance, pointOn, type Frame } from './frame.js'

/** A corner or side of a frame, where −1 and 1 are its sides and 0 is its middle. */
export interface Grip {
  across: number
  down: number
}

export type Handle = Grip | 'rotate'

// In CSS pixels.
const KNOB_DISTANCE = 26
const REACH = { mouse: 8, pen: 11, touch: 20 } as const
/** A frame is drawn at least this large, so that its handles stay apart and there is a middle to drag by. */
const LEAST_SIDE = 20

/** A board-space frame in CSS pixels. */
export function frameOnScreen(frame: Frame, { x, y, zoom }: Camera): Frame {
  const width = Math.max(LEAST_SIDE, frame.width * zoom)
  const height = Math.max(LEAST_SIDE, frame.height * zoom)
  return {
    x: (frame.x + frame.width / 2 - x) * zoom - width / 2,
    y: (frame.y + frame.height / 2 - y) * zoom - height / 2,
    width,
    height,
    rotation: frame.rotation,
  }
}

/** The middle of the knob that rotates. */
export function knobOf(screenFrame: Frame): Point {
  return pointOn(screenFrame, 0, -1 - (2 * KNOB_DISTANCE) / screenFrame.height)
}

export function handleAt(screenFrame: Frame, screen: Point, device: keyof typeof REACH): Handle | undefined {
  const reach = REACH[device]
  const { width, height } = screenFrame
  const { x, y } = boardToBox(screenFrame, screen)
  /** −1 or 1 near that side. Inward the reach is short, since the middle is for dragging. */
  const side = (position: number, length: number, outward: number): number => {
    const inward = Math.min(outward * 0.6, length / 6)
    if (position >= -outward && position <= inward) return -1
    return position >= length - inward && position <= length + outward ? 1 : 0
  }
  const corner = { across: side(x, width, reach), down: side(y, height, reach) }
  if (corner.across !== 0 && corner.down !== 0) return corner
  if (distance(screen, knobOf(screenFrame)) <= reach + 3) return 'rotate'
  const edge = { across: side(x, width, reach / 2), down: side(y, height, reach / 2) }
  const isAlongside = edge.across !== 0 ? y >= 0 && y <= height : edge.down !== 0 && x >= 0 && x <= width
  return isAlongside ? edge : undefined
}

export function cursorOf(handle: Handle, rotation: number): string {
  if (handle === 'rotate') return 'grab'
  const eighths = Math.round((Math.atan2(handle.down, handle.across) + rotation) / (Math.PI / 4))
  return `${['ew', 'nwse', 'ns', 'nesw'][((eighths % 4) + 4) % 4]}-resize`
}
