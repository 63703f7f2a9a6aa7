import fc from 'fast-check'
import { expect, test } from 'vitest'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { History } from '../../../src/editor/history/history.ts'
import { duplicate, moveItems, removeSelection } from '../../../src/editor/selection/edits.ts'
import * as groups from '../../../src/editor/selection/groups.ts'
import { Selection } from '../../../src/editor/selection/selection.ts'
import { StateStore } from '../../../src/editor/state-store.ts'
import { Board } from '../../../src/index.ts'
import { allKinds } from '../../../src/kinds.ts'

/** A frame with two notes in it, two more outside, ink on one, and arrows from each note to the next. */
function setUp() {
  const board = new Board({ kinds: allKinds })
  const frameId = board.add({ type: 'frame', x: 0, y: 0, width: 600, height: 300 })
  const notes = [0, 1, 2, 3].map((at) =>
    board.addNote({ x: 300 * at, y: 50, frameId: at < 2 ? frameId : undefined }),
  )
  board.addStroke({ noteId: notes[0], points: [[50, 50]] })
  const end = (itemId) => ({ x: 0, y: 0, itemId })
  notes.slice(1).forEach((id, at) => board.add({ type: 'arrow', from: end(notes[at]), to: end(id) }))
  const index = indexOf(board)
  const selection = new Selection(board, new StateStore({ selection: [] }))
  const history = new History(
    board,
    () => selection.ids,
    () => {},
  )
  index.watch((gone) => selection.forgetIfAmong(gone))
  board.subscribe((changes) => selection.follow(changes))
  return { board, index, selection, history, select: (ids) => selection.set(ids) }
}

const click = ({ selection }, item) => groups.withGroups(selection, [item], groups.enteredGroup(selection))
const edit = (change) => (context) =>
  context.selection.ids.length > 0 && context.history.record(() => change(context))
const ACTIONS = {
  click: (context, item) => context.select(click(context, item)),
  shiftClick: (context, item) => context.select([...context.selection.ids, ...click(context, item)]),
  selectByProgram: (context, item) => context.select([...context.selection.ids, item.id]),
  enter: ({ board, selection }) => groups.enterGroup(selection, board.get(selection.ids[0])),
  leave: ({ selection }) => groups.leaveGroup(selection),
  group: edit(({ board, selection }) => groups.canGroup(selection) && groups.group(board, selection)),
  ungroup: edit(({ board, selection }) => groups.canUngroup(selection) && groups.ungroup(board, selection)),
  duplicate: edit((context) => duplicate(context, context.selection.ids, { x: 20, y: 20 })),
  move: edit((context) => moveItems(context, context.selection.ids, { x: 130, y: 0 })),
  delete: edit(removeSelection),
  undo: ({ history }) => history.undo(),
  redo: ({ history }) => history.redo(),
}

test('through any edits, undos and redos, groups nest, and arrows and frame members name items that are there', () => {
  const names = [...Object.keys(ACTIONS), 'shiftClick', 'shiftClick', 'group', 'group']
  const action = fc.tuple(fc.constantFrom(...names), fc.nat(60))
  let deepest = 0
  const property = fc.property(fc.array(action, { minLength: 25, maxLength: 40 }), (actions) => {
    const context = setUp()
    const { board, history } = context
    const first = board.snapshot()
    for (const [name, pick] of actions) {
      if (board.size > 0) ACTIONS[name](context, board.items()[pick % board.size])
      const parents = new Map()
      for (const { groupIds = [], frameId, from, to } of board.items()) {
        deepest = Math.max(deepest, groupIds.length)
        groupIds.forEach((groupId, at) => {
          if (!parents.has(groupId)) parents.set(groupId, groupIds[at + 1])
          else if (parents.get(groupId) !== groupIds[at + 1])
            expect.fail(`A group lies in two others after ${name}`)
        })
        const missing = [frameId, from?.itemId, to?.itemId].filter((id) => id && !board.get(id))
        if (missing.length > 0) expect.fail(`An item names one that is gone after ${name}`)
      }
    }
    while (history.undo());
    expect(board.snapshot()).toEqual(first)
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
  expect(deepest).toBeGreaterThan(2)
})
