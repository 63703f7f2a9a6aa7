import type { BaseContext } from '../base-context.js'
import type { Gesture, ToolDefinition, ToolEvent } from '../tool-api.js'

export function pan({ renderer, view }: BaseContext, start: ToolEvent): Gesture {
  const { camera } = renderer
  let last = start.screen
  return {
    cursor: 'grabbing',
    move({ screen }) {
      const [dx, dy] = [screen.x - last.x, screen.y - last.y]
      last = screen
      if (dx !== 0 || dy !== 0) view.panBy(dx, dy)
    },
    cancel() {
      // A finger's pan is cancelled by a second finger, which goes on from here.
      if (start.device !== 'touch') view.jumpTo(camera)
    },
  }
}

export function handTool(context: BaseContext): ToolDefinition {
  return { name: 'hand', readOnly: true, cursor: 'grab', down: (start) => pan(context, start) }
}
