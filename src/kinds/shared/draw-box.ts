import type { Editor } from '../../editor/editor-api.js'
import type { Gesture, ToolEvent } from '../../editor/tool-api.js'
import { clickOrDrag } from '../../editor/tools/click-or-drag.js'
import type { Point } from '../../geometry/bounds.js'
import type { BoxFields } from '../../marks/box-fields.js'

/** Nothing is dragged out thinner than this many CSS pixels. */
const LEAST_SIDE = 8

export function boxAt({ x, y }: Point, { width, height }: { width: number; height: number }): BoxFields {
  return { x: x - width / 2, y: y - height / 2, width, height }
}

export function middleOfView({ renderer }: Editor<string>): Point {
  return renderer.toBoard({ x: renderer.viewport.width / 2, y: renderer.viewport.height / 2 })
}

/**
 * A drag makes an item of that size, and a click one of the usual size. Shift keeps it square, and Alt draws it from
 * the middle. `add` puts it on the board, and it is selected in the end.
 */
export function drawBox(
  start: ToolEvent,
  usualSize: { width: number; height: number },
  add: (box: BoxFields) => string,
): Gesture {
  const { editor } = start
  let id: string | undefined
  return clickOrDrag(start, {
    click: () => editor.select([add(boxAt(start.point, { ...usualSize, ...start.style }))]),
    drag() {
      const origin = start.snap(start.point)
      return {
        scrolls: true,
        move({ point, snap, shift, alt }) {
          const corner = snap(point, id === undefined ? [] : [id])
          const [dx, dy] = [corner.x - origin.x, corner.y - origin.y]
          const least = Math.max(
            LEAST_SIDE / editor.renderer.camera.zoom,
            shift ? Math.max(Math.abs(dx), Math.abs(dy)) : 0,
          )
          const [width, height] = [Math.max(least, Math.abs(dx)), Math.max(least, Math.abs(dy))]
          const box = alt
            ? boxAt(origin, { width: 2 * width, height: 2 * height })
            : {
                x: dx < 0 ? origin.x - width : origin.x,
                y: dy < 0 ? origin.y - height : origin.y,
                width,
                height,
              }
          if (id === undefined) id = add(box)
          // Someone else may have removed it.
          else if (editor.board.get(id)) editor.board.update(id, box)
        },
        up: () => editor.select([id!]),
      }
    },
  })
}
