import { Board } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { expect, test } from 'vitest'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { withCarried, withoutStuck } from '../../../src/board/transformer.ts'

const POINTS = [
  [10, 10],
  [30, 40],
]
const idsOf = (list) => list.map(({ item }) => item.id)
const put = (board, fields) => board.put({ order: `a${board.size}`, ...fields })

function newBoard() {
  const board = new Board({ kinds: allKinds })
  return { board, index: indexOf(board) }
}

test('the items of a type are right inside a transaction, and after it is rolled back', () => {
  const { board, index } = newBoard()
  const notes = () => index.ofType('note').map(({ id, x }) => `${id} ${x}`)
  put(board, { type: 'note', id: 'a', x: 0, y: 0 })
  put(board, { type: 'stroke', id: 'ink', points: POINTS })
  expect(notes()).toEqual(['a 0'])

  const seen = []
  expect(() =>
    board.transact(() => {
      board.update('a', { x: 5 })
      put(board, { type: 'note', id: 'b', x: 9, y: 0 })
      seen.push(notes().sort())
      board.remove('a')
      seen.push(notes())
      throw new Error('called off')
    }),
  ).toThrow('called off')
  expect(seen).toEqual([['a 5', 'b 9'], ['b 9']])
  expect(notes()).toEqual(['a 0'])
})

test('an item that comes back as another type is listed under that one alone', () => {
  const { board, index } = newBoard()
  const counts = () => ['note', 'stroke'].map((type) => index.ofType(type).length)
  put(board, { type: 'note', id: 'a', x: 0, y: 0 })
  expect(counts()).toEqual([1, 0])
  const other = newBoard().board
  put(other, { type: 'stroke', id: 'a', points: POINTS })
  board.load(other.snapshot())
  expect(counts()).toEqual([0, 1])
})

test('a frozen list of ids is looked up once between edits, and any other list every time', () => {
  const { board, index } = newBoard()
  const [a, b] = [0, 300].map((x) => board.addNote({ x, y: 0 }))
  const frozen = Object.freeze([a, b])
  expect(index.getAll(frozen)).toBe(index.getAll(frozen))
  board.update(a, { x: 7 })
  board.remove(b)
  expect(index.getAll(frozen).map(({ item }) => item.x)).toEqual([7])

  const changing = []
  expect(index.getAll(changing)).toEqual([])
  changing.push(a)
  expect(idsOf(index.getAll(changing))).toEqual([a])
})

test('what is carried comes once each and back to front, however it is named', () => {
  const { board, index } = newBoard()
  put(board, { type: 'frame', id: 'frame', x: 0, y: 0, width: 900, height: 500 })
  put(board, { type: 'note', id: 'held', x: 20, y: 20, frameId: 'frame' })
  put(board, { type: 'note', id: 'left', x: 2000, y: 0 })
  put(board, { type: 'stroke', id: 'on held', noteId: 'held', points: POINTS })
  put(board, { type: 'stroke', id: 'on left', noteId: 'left', points: POINTS })

  const carried = withCarried(index, index.getAll(['on left', 'on held', 'frame', 'held', 'frame']))
  expect(idsOf(carried)).toEqual(['frame', 'held', 'on held', 'on left'])
  expect(idsOf(withoutStuck(carried))).toEqual(['frame', 'held', 'on left'])
})

test('frames that hold each other move once', () => {
  const { board } = newBoard()
  put(board, { type: 'frame', id: 'a', x: 0, y: 0, frameId: 'b' })
  put(board, { type: 'frame', id: 'b', x: 10, y: 0, frameId: 'a' })
  board.transform('a', [1, 0, 0, 1, 5, 0])
  expect(board.items().map(({ x }) => x)).toEqual([5, 15])
})
