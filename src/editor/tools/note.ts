import { boundsOfCorners } from '../../geometry/bounds.js'
import { boxAround } from '../../geometry/box.js'
import { PAPER_DEFAULTS } from '../../marks/paper.js'
import { cornersOf } from '../box-points.js'
import { noteAround, startNote } from '../commands/new-notes.js'
import type { EditorContext } from '../context.js'
import type { ToolDefinition } from '../tool-api.js'
import { clickOrDrag } from './click-or-drag.js'

/** A rectangle dragged out with a shorter side than this, in CSS pixels, was meant as a click. */
const LEAST_SIDE = 32

/** A click puts a note there, and a drag makes one of that size. Typing starts, with the select tool. */
export function noteTool(context: EditorContext): ToolDefinition {
  const { overlay, renderer } = context
  return {
    name: 'note',
    makes: 'note',
    style: { color: PAPER_DEFAULTS.color },
    down(start) {
      const click = (): void => startNote(context, noteAround(context, start.point))
      let box = boxAround(boundsOfCorners(start.point, start.point))
      return clickOrDrag(start, {
        click,
        drag: () => ({
          move({ point, snap }) {
            box = boxAround(boundsOfCorners(start.point, snap(point)))
            overlay.show({ region: cornersOf(box) })
          },
          up() {
            const { x, y, width, height } = box
            if (Math.min(width, height) * renderer.camera.zoom < LEAST_SIDE) click()
            else startNote(context, { ...noteAround(context, start.point), x, y, width, height })
          },
        }),
      })
    },
  }
}
