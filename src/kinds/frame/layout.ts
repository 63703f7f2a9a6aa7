// Keeps columns and grids arranged, and sorts them.
import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { ownBoxOf } from '../../board/place.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Editor } from '../../editor/editor-api.js'
import type { CommandDefinition } from '../../editor/tool-api.js'
import { parseColor } from '../../fields/color.js'
import { centreOf } from '../../geometry/box.js'
import { translation } from '../../geometry/transform.js'
import type { Item } from '../item.js'
import { changedFields } from '../item-fields.js'
import { votesFor } from '../sticker/votes.js'
import { arrange, inOrder, type Member } from './arrange.js'
import { isFrame, type Frame } from './fields.js'
import { framesOn, isInFrame, membersOf } from './membership.js'

export function arrangedFrame(board: Board, id: string | undefined): Frame | undefined {
  const item = id === undefined ? undefined : board.get(id)
  return isFrame(item) && item.layout !== 'free' ? item : undefined
}

/** The item as a member, if it takes a place: ink, arrows and what is locked lie where they were put. */
export function memberOf(board: Board, id: string): Member | undefined {
  const placed = indexOf(board).get(id)
  const box = placed && !placed.note && !placed.item.locked ? ownBoxOf(placed) : undefined
  return box && { id, box }
}

export function arrangedMembers(board: Board, frame: Frame): Member[] {
  return membersOf(indexOf(board), frame.id).flatMap(({ item }) => memberOf(board, item.id) ?? [])
}

export function layOut(
  board: Board,
  frame: Frame,
  ordered = inOrder(frame, arrangedMembers(board, frame)),
): void {
  const { moves, box } = arrange(frame, ordered)
  for (const [id, { x, y }] of moves) board.transform(id, translation(x, y))
  if (box !== frame) board.update(frame.id, box)
}

/** Arranges the columns and grids that a change set touches, and those in `frameIds`. */
export function arrangeChanged(
  board: Board,
  { added, updated, removed }: ChangeSet,
  frameIds = new Set<string>(),
): void {
  const note = (item: Item): void => {
    if (item.frameId !== undefined) frameIds.add(item.frameId)
    if (isFrame(item)) frameIds.add(item.id)
  }
  for (const list of [added, removed]) list.forEach(note)
  for (const { before, after } of updated) {
    if (!isFrame(before) && !isFrame(after) && (before.frameId ?? after.frameId) === undefined) continue
    if (changedFields(before, after).some((name) => name !== 'text')) [before, after].forEach(note)
  }
  for (const id of frameIds) {
    const frame = arrangedFrame(board, id)
    if (frame) layOut(board, frame)
  }
}

/**
 * One person may take an item out of a column while another's drop moves it along in there. If that move wins, the item
 * lies in the column and is no member. It becomes one again, or others would be put on top of it.
 */
function takeBackStrays(board: Board, { updated }: ChangeSet): void {
  for (const { before, after } of updated) {
    const frame = after.frameId === undefined && arrangedFrame(board, before.frameId)
    const member = frame && memberOf(board, after.id)
    if (member && isInFrame(frame, centreOf(member.box))) board.update(after.id, { frameId: frame.id })
  }
}

/** Edits from elsewhere can leave a gap or an overlap: another person's, a program's, or an undo after those. */
export function keepArranged(editor: Editor<string>): () => void {
  const { board } = editor
  const origin = {}
  return board.subscribe((changes) => {
    if (changes.origin === origin || editor.state.readOnly || framesOn(board).length === 0) return
    board.transact(() => {
      takeBackStrays(board, changes)
      arrangeChanged(board, changes)
    }, origin)
  })
}

/** Sorts the selected columns and grids, or those of the selected items, by a key. Equal ones keep their order. */
function sortCommand(name: string, keyOf: (item: Item, board: Board) => number): CommandDefinition {
  const framesOf = ({ board, state }: Editor<string>): Set<Frame> =>
    new Set(
      state.selection.flatMap(
        (id) => arrangedFrame(board, id) ?? arrangedFrame(board, board.get(id)?.frameId) ?? [],
      ),
    )
  return {
    name,
    canRun: (editor) =>
      framesOn(editor.board).some(({ layout }) => layout !== 'free') && framesOf(editor).size > 0,
    run(editor) {
      const { board } = editor
      for (const frame of framesOf(editor)) {
        const keyed = inOrder(frame, arrangedMembers(board, frame)).map((member) => ({
          member,
          key: keyOf(board.get(member.id)!, board),
        }))
        layOut(
          board,
          frame,
          keyed.sort((a, b) => a.key - b.key).map(({ member }) => member),
        )
      }
    },
  }
}

/** Round the colour wheel from red, and then the greys. Each colour has its own key, so that equal ones come together. */
function colorKey(item: Item): number {
  const [red, green, blue] = parseColor(
    ('fill' in item ? item.fill : 'color' in item && item.color) || 'transparent',
  )
  const hue =
    (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) + 2 * Math.PI) % (2 * Math.PI)
  const step = red === green && green === blue ? 360 : Math.floor((hue * 180) / Math.PI)
  return ((step * 256 + red) * 256 + green) * 256 + blue
}

export const sortCommands: readonly CommandDefinition[] = [
  sortCommand('sortByColor', colorKey),
  sortCommand('sortByVotes', ({ id }, board) => -votesFor(board, id).length),
]
