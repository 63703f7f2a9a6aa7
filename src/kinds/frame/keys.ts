// The keyboard's way to do in a frame what the pointer does by dragging and by double-clicking.
import type { Board } from '../../board/board.js'
import { nextTilt } from '../../editor/commands/new-notes.js'
import type { Editor } from '../../editor/editor-api.js'
import type { CommandDefinition } from '../../editor/tool-api.js'
import type { Point } from '../../geometry/bounds.js'
import { boardToBox, boxToBoard, centreOf } from '../../geometry/box.js'
import { translation } from '../../geometry/transform.js'
import { PAPER_DEFAULTS } from '../../marks/paper.js'
import { boxAt } from '../shared/draw-box.js'
import { gridOf, inOrder, type Member } from './arrange.js'
import type { Frame } from './fields.js'
import { arrangedFrame, arrangedMembers, layOut, memberOf } from './layout.js'
import { framesOn } from './membership.js'

/** The column or grid in which every selected item has a place. A nudge there would only spring back. */
function frameOfSelection({ board, state: { selection } }: Editor<string>): Frame | undefined {
  const frame = arrangedFrame(board, board.get(selection[0])?.frameId)
  return frame && selection.every((id) => board.get(id)?.frameId === frame.id && memberOf(board, id))
    ? frame
    : undefined
}

/** The nearest frame that lies beyond that side of this one, and faces it. */
function nextFrame(board: Board, frame: Frame, direction: Point): Frame | undefined {
  const [along, across] = direction.x === 0 ? (['y', 'x'] as const) : (['x', 'y'] as const)
  const half = ({ width, height }: Frame): Point => ({ x: width / 2, y: height / 2 })
  const offset = (other: Frame, axis: 'x' | 'y'): number =>
    boardToBox(frame, centreOf(other))[axis] - half(frame)[axis]
  const ahead = (other: Frame): number => offset(other, along) * direction[along]
  return framesOn(board)
    .filter((other) => other.frameId === frame.frameId && ahead(other) > half(frame)[along])
    .filter((other) => Math.abs(offset(other, across)) < half(frame)[across] + half(other)[across])
    .sort((a, b) => ahead(a) - ahead(b))[0]
}

/** Puts members in the next frame that way, level with where they were. With none to the side, they leave their own. */
function moveOut({ board }: Editor<string>, frame: Frame, moved: Member[], direction: Point): void {
  const next = nextFrame(board, frame, direction)
  if (!next && direction.x === 0) return
  for (const { id, box } of moved) {
    const from = centreOf(box)
    // A little higher, so that it comes before the one that it is level with.
    const level = Math.min(Math.max(1, boardToBox(next ?? frame, from).y - 1), (next ?? frame).height - 1)
    const to = next
      ? boxToBoard(next, { x: next.width / 2, y: level })
      : boxToBoard(frame, {
          x: frame.width / 2 + direction.x * (frame.width / 2 + 0.6 * box.width),
          y: level,
        })
    board.transform(id, translation(to.x - from.x, to.y - from.y))
  }
}

function moveCommand(name: string, key: string, direction: Point): CommandDefinition {
  return {
    name,
    keys: [key, `Shift ${key}`],
    canRun: (editor) => frameOfSelection(editor) !== undefined,
    run(editor) {
      const frame = frameOfSelection(editor)!
      const selected = new Set(editor.state.selection)
      const members = inOrder(frame, arrangedMembers(editor.board, frame))
      const [moved, staying] = [true, false].map((is) => members.filter(({ id }) => selected.has(id) === is))
      const { columns } = gridOf(frame, members)
      const from = members.indexOf(moved[0])
      const to = from + direction.x + direction.y * columns
      const column = (from % columns) + direction.x
      if (to < 0 || to > staying.length || column < 0 || column >= columns)
        moveOut(editor, frame, moved, direction)
      else layOut(editor.board, frame, staying.toSpliced(to, 0, ...moved))
    },
  }
}

const selectedFrame = ({ board, state: { selection } }: Editor<string>): Frame | undefined =>
  selection.length === 1 ? arrangedFrame(board, selection[0]) : undefined

export const keyCommands: readonly CommandDefinition[] = [
  moveCommand('moveUp', 'ArrowUp', { x: 0, y: -1 }),
  moveCommand('moveDown', 'ArrowDown', { x: 0, y: 1 }),
  moveCommand('moveLeft', 'ArrowLeft', { x: -1, y: 0 }),
  moveCommand('moveRight', 'ArrowRight', { x: 1, y: 0 }),
  {
    name: 'addToFrame',
    keys: ['Mod Enter'],
    canRun: (editor) => selectedFrame(editor) !== undefined,
    run(editor) {
      const { board, state } = editor
      const frame = selectedFrame(editor)!
      const members = inOrder(frame, arrangedMembers(board, frame))
      const { width, height } = members.at(-1)?.box ?? { ...PAPER_DEFAULTS, ...state.styles.note }
      const box = boxAt(centreOf(frame), { width, height })
      const id = board.addNote({ rotation: nextTilt(), ...state.styles.note, ...box, frameId: frame.id })
      layOut(board, frame, [...members, memberOf(board, id)!])
      editor.select([id])
      editor.run('editText')
    },
  },
]
