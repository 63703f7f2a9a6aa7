import { boxOf } from '../../board/place.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Editor } from '../../editor/editor-api.js'
import type { CommandDefinition, Gesture, ToolDefinition, ToolEvent } from '../../editor/tool-api.js'
import { clickOrDrag } from '../../editor/tools/click-or-drag.js'
import { centreOf } from '../../geometry/box.js'
import type { Kind } from '../kind.js'
import { endAt } from './attach.js'
import type { ArrowEnd } from './fields.js'

export function addArrow({ board, state }: Editor<string>, from: ArrowEnd, to: ArrowEnd): string {
  return board.add({ type: 'arrow', ...state.styles.arrow, from, to })
}

export function middleOf({ board }: Editor<string>, itemId: string): ArrowEnd {
  return { ...centreOf(boxOf(indexOf(board).get(itemId)!)), itemId }
}

/** Makes an arrow from `from`, whose other end follows the pointer. */
export function drawArrow(
  start: ToolEvent,
  from: (event: ToolEvent) => ArrowEnd,
  finish: (id: string, to: ArrowEnd, event: ToolEvent) => void,
): Gesture {
  const { editor } = start
  let id: string | undefined
  let to: ArrowEnd
  return {
    scrolls: true,
    move(event) {
      to = endAt(event, id, start.point)
      if (id === undefined) id = addArrow(editor, from(event), to)
      // Someone else may have removed it.
      else if (editor.board.get(id)) editor.board.update(id, { from: from(event), to })
    },
    up: (event) => editor.board.get(id!) && finish(id!, to, event),
  }
}

export const arrowTool: ToolDefinition = {
  name: 'arrow',
  keys: ['A'],
  style: { route: 'straight' },
  down(start) {
    const { editor } = start
    const [attached, loose] = [endAt(start), { ...start.point }]
    // An arrow that is drawn wholly on one item is a mark on it, and is not attached to it.
    const from = (event: ToolEvent): ArrowEnd =>
      attached.itemId !== undefined && attached.itemId === endAt({ ...start, point: event.point }).itemId
        ? loose
        : attached
    return clickOrDrag(start, { drag: () => drawArrow(start, from, (id) => editor.select([id])) })
  },
}

/** A drawn arrow attaches as the tool's do. A drawn line stays loose, since it is mostly there to divide or underline. */
export const addFigure: Kind['addFigure'] = (figure, pen, event) => {
  if ('box' in figure) return undefined
  const ends = [figure.from, figure.to].map(({ x, y }) => ({ x, y }))
  const attached = ends.map((point, at) =>
    endAt({ ...event, point, snap: () => point }, undefined, ends[1 - at]),
  )
  const isArrow = figure.form === 'arrow'
  const [from, to] = isArrow && attached[0].itemId !== attached[1].itemId ? attached : ends
  return event.editor.board.add({
    type: 'arrow',
    from,
    to,
    endHead: isArrow ? 'arrow' : 'none',
    ...pen,
    markdown: event.editor.state.styles.arrow.markdown,
  })
}

/** Joins the selected items, in the order in which they were selected. */
export const connectCommand: CommandDefinition = {
  name: 'connect',
  keys: ['Shift A'],
  canRun: ({ state }) => state.selection.length >= 2,
  run(editor) {
    const ends = editor.state.selection.map((id) => middleOf(editor, id))
    editor.select(ends.slice(1).map((to, at) => addArrow(editor, ends[at], to)))
  },
}
