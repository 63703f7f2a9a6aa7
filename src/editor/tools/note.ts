import { boundsOfCorners } from '../../geometry/bounds.js'
import { frameOf } from '../frame.js'
import { noteAround, startNote } from '../new-notes.js'
import { clickOrDrag, type ToolBehaviour } from './gesture.js'

/** A rectangle dragged out with a shorter side than this, in CSS pixels, was meant as a click. */
const LEAST_SIDE = 32

/** A click puts a note there, and a drag makes one of that size. Typing starts, with the select tool. */
export const noteTool: ToolBehaviour = {
  cursor: () => 'crosshair',
  press(context, start) {
    const { overlay, renderer } = context
    const click = (): void => startNote(context, noteAround(context, start.board))
    return clickOrDrag(start, {
      click,
      drag: () => ({
        move: ({ board }) =>
          overlay.setMark({ kind: 'marquee', bounds: boundsOfCorners(start.board, board) }),
        end({ board }) {
          overlay.setMark(undefined)
          const { x, y, width, height } = frameOf(boundsOfCorners(start.board, board))
          if (Math.min(width, height) * renderer.camera.zoom < LEAST_SIDE) click()
          else startNote(context, { ...noteAround(context, start.board), x, y, width, height })
        },
        cancel: () => overlay.setMark(undefined),
      }),
    })
  },
}
