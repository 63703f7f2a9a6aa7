// Giving votes and taking them back, with the pointer and with keys.
import type { Editor } from '../../editor/editor-api.js'
import type { CommandDefinition, ToolDefinition, ToolEvent } from '../../editor/tool-api.js'
import { clickOrDrag } from '../../editor/tools/click-or-drag.js'
import type { Point } from '../../geometry/bounds.js'
import type { Note } from '../item.js'
import { isNote } from '../note/note.js'
import { isSticker, type Sticker } from './fields.js'
import { stickersOn, votesFor } from './votes.js'

/** A vote's width, as a share of its note's shorter side. */
const SIZE = 0.11
/** From one vote to the next, in those widths. */
const PITCH = 1.2
/** How far a vote may lie off its place, in widths, so that two which are given at once both show. */
const SCATTER = 0.3

const isOwn = ({ state }: Editor<string>, { by, locked }: Sticker): boolean =>
  by === state.styles.voting.by && !locked

function votesLeft({ board, state }: Editor<string>): number {
  const { by, limit } = state.styles.voting
  if (limit === undefined) return Infinity
  return limit - stickersOn(board).filter((one) => one.noteId !== undefined && one.by === by).length
}

/** The first free place in rows along the note's top, clear of its words and of its count. In the note's space. */
function freePlace(note: Note, taken: readonly Point[], size: number): Point {
  const pitch = PITCH * size
  const [columns, rows] = [note.width, note.height].map((side) => Math.floor(side / pitch) - 1)
  const at = (slot: number): Point => ({
    x: ((slot % columns) + 0.75) * pitch,
    y: ((Math.floor(slot / columns) % rows) + 0.7) * pitch,
  })
  const isTaken = ({ x, y }: Point): boolean =>
    taken.some((one) => Math.hypot(one.x - x, one.y - y) < pitch / 2)
  let slot = 0
  while (slot < taken.length && isTaken(at(slot))) slot++
  const scatter = (): number => (Math.random() - 0.5) * SCATTER * size
  return { x: at(slot).x + scatter(), y: at(slot).y + scatter() }
}

function vote({ board, state }: Editor<string>, note: Note): void {
  const { emoji: text, color, by } = state.styles.voting
  const size = SIZE * Math.min(note.width, note.height)
  const place = freePlace(note, votesFor(board, note.id), size)
  board.add({ type: 'sticker', noteId: note.id, ...place, size, text, color, by })
}

const lastOwnVote = (editor: Editor<string>, noteId: string): Sticker | undefined =>
  votesFor(editor.board, noteId).findLast((one) => isOwn(editor, one))

/** What a click there would do, if anything. */
function actionAt({ editor, item, shift }: ToolEvent): (() => void) | undefined {
  const { board } = editor
  const note = board.get((item as Sticker | undefined)?.noteId ?? item?.id ?? '')
  if (!isNote(note)) return undefined
  const own = isSticker(item) && isOwn(editor, item) ? item : shift && lastOwnVote(editor, note.id)
  if (own) return () => board.remove(own.id)
  return !shift && votesLeft(editor) > 0 ? () => vote(editor, note) : undefined
}

/** A click on a note votes for it. One on a vote of one's own, or with Shift, takes a vote back. */
export const votingTool: ToolDefinition = {
  name: 'voting',
  keys: ['Shift V'],
  style: { emoji: '', limit: undefined },
  cursor: (event) => (!event?.item ? 'default' : actionAt(event) ? 'pointer' : 'not-allowed'),
  down: (start) => clickOrDrag(start, { click: (event) => actionAt(event)?.(), drag: () => ({}) }),
}

const selectedNotes = ({ board, state }: Editor<string>): Note[] =>
  state.selection.map((id) => board.get(id)).filter(isNote)

export const votingCommands: readonly CommandDefinition[] = [
  {
    name: 'vote',
    keys: ['Y'],
    canRun: (editor) =>
      editor.state.selection.some((id) => isNote(editor.board.get(id))) && votesLeft(editor) > 0,
    run(editor) {
      for (const note of selectedNotes(editor).slice(0, votesLeft(editor))) vote(editor, note)
    },
  },
  {
    name: 'takeVoteBack',
    keys: ['Shift Y'],
    canRun: (editor) => editor.state.selection.some((id) => lastOwnVote(editor, id)),
    run(editor) {
      for (const own of editor.state.selection.map((id) => lastOwnVote(editor, id)))
        if (own) editor.board.remove(own.id)
    },
  },
]
