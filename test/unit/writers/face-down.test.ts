import { Board } from 'inkfold'
import { readBoard, toBlob, writeBoard } from 'inkfold/files'
import { allKinds } from 'inkfold/kinds'
import { expect, test } from 'vitest'

function boardOf(faceDown) {
  const board = new Board({ kinds: allKinds })
  const noteId = board.addNote({ x: 0, y: 0, text: 'Secret', faceDown })
  // prettier-ignore
  const inkId = board.addStroke({ noteId, color: '#123456', points: [[10, 10], [90, 90]] })
  board.add({ type: 'image', noteId, x: 0, y: 0, width: 50, height: 50, text: 'Secret picture' })
  return { board, inkId }
}

const textOf = async (board, format, options) => (await toBlob(board, format, options)).text()

test.each(['svg', 'csv', 'canvas', 'excalidraw', 'md'])(
  '%s has nothing of a face-down note’s face',
  async (format) => {
    expect(await textOf(boardOf(false).board, format)).toMatch('Secret')
    const { board, inkId } = boardOf(true)
    expect(await textOf(board, format)).not.toMatch(/Secret|#123456/)
    expect(await textOf(board, format, { ids: [inkId] })).not.toMatch('#123456')
  },
)

test('an .inkfold file has all of it', async () => {
  const { board } = boardOf(true)
  const text = await textOf(board, 'inkfold')
  expect(text).toBe(writeBoard(board))
  const read = await readBoard(new TextEncoder().encode(text), { kinds: allKinds })
  expect(read.board.items()).toEqual(board.items())
})
