import { boardToBox, boxToBoard } from '../../geometry/box.js'
import type { EditorContext } from '../context.js'
import type { Frame } from '../frame.js'
import { cursorOf, type Grip } from '../handles.js'
import type { Gesture, Pointer } from './gesture.js'
import { reframing } from './reframing.js'

/** Nothing is dragged smaller than this many CSS pixels, or through itself. */
const LEAST_SIDE = 16

/** The frame scaled, with the point opposite `grip` held still. */
export function scaleFrame(frame: Frame, { across, down }: Grip, scaleX: number, scaleY: number): Frame {
  const [width, height] = [frame.width * scaleX, frame.height * scaleY]
  const centre = boxToBoard(frame, {
    x: (frame.width + across * (width - frame.width)) / 2,
    y: (frame.height + down * (height - frame.height)) / 2,
  })
  return { x: centre.x - width / 2, y: centre.y - height / 2, width, height, rotation: frame.rotation }
}

/**
 * A corner keeps the proportions. A lone note also stretches, by a side or by a corner with Shift. Several items
 * always scale evenly, since a turned note cannot be stretched along another frame's sides. Alt holds the centre.
 */
export function resize(context: EditorContext, start: Pointer, grip: Grip): Gesture {
  const { renderer, selection } = context
  const frame = selection.frame()!
  const canStretch = selection.soleNote() !== undefined
  const from = boardToBox(frame, start.board)

  return reframing(context, cursorOf(grip, frame.rotation), ({ board: point, shift, alt }) => {
    const to = boardToBox(frame, point)
    const gain = alt ? 2 : 1
    const [width, height] = [frame.width * Math.abs(grip.across), frame.height * Math.abs(grip.down)]
    const wider = (to.x - from.x) * grip.across * gain
    const taller = (to.y - from.y) * grip.down * gain
    const least = (side: number): number => Math.min(1, LEAST_SIDE / renderer.camera.zoom / side)
    let scaleX = Math.max(least(frame.width), 1 + wider / frame.width)
    let scaleY = Math.max(least(frame.height), 1 + taller / frame.height)
    const isCorner = width > 0 && height > 0
    if (!canStretch || (isCorner && !shift)) {
      // The pointer's travel, projected on the diagonal.
      const scale = 1 + (wider * width + taller * height) / (width ** 2 + height ** 2)
      scaleX = scaleY = Math.max(least(Math.max(frame.width, frame.height)), scale)
    }
    return scaleFrame(frame, alt ? { across: 0, down: 0 } : grip, scaleX, scaleY)
  })
}
