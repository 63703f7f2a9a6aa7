import { Board } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { expect, test } from 'vitest'
import { outerFramesOf } from '../../../src/app/board-contents.ts'

test('a frame is outermost unless its frameId names one of the items, as for the pages of a PDF', () => {
  const board = new Board({ kinds: allKinds })
  const addFrame = (frameId) => board.add({ type: 'frame', x: 0, y: 0, frameId })
  const outer = addFrame()
  const inner = addFrame(outer)
  const orphan = addFrame('gone')
  addFrame(board.addNote({ x: 0, y: 0 }))

  const idsIn = (items) => outerFramesOf(items).map(({ id }) => id)
  expect(idsIn(board.items())).toEqual([outer, orphan])
  expect(idsIn([board.get(inner)])).toEqual([inner])
})
