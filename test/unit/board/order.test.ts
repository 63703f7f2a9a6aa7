import { generateKeyBetween } from 'fractional-indexing'
import { expect, test, vi } from 'vitest'
import { Board } from '../../../src/board/board.ts'
import { keyAbove, rankOf } from '../../../src/fields/order.ts'

/** A note for each letter, all in one place unless `spacing` sets them apart. */
function boardOf(letters, { spacing = 0, order } = {}) {
  const board = new Board()
  let key
  for (const [at, id] of [...letters].entries()) {
    key = order ?? keyAbove(key)
    board.put({ id, type: 'note', order: key, x: at * spacing, y: 0 })
  }
  return board
}
const stackOf = (board) => board.items().reduce((text, { id }) => text + id, '')

const MOVES = [
  ['bringToFront', 'db', 'acebd'],
  ['bringToFront', 'be', 'acdbe'],
  ['sendToBack', 'db', 'bdace'],
  ['sendToBack', 'ad', 'adbce'],
  ['bringForward', 'b', 'acbde'],
  ['bringForward', 'ab', 'cabde'],
  ['bringForward', 'ac', 'badce'],
  ['bringForward', 'bde', 'acbde'],
  ['sendBackward', 'd', 'abdce'],
  ['sendBackward', 'de', 'abdec'],
  ['sendBackward', 'abd', 'abdce'],
]

test.each(MOVES)(
  '%s(%s) gives %s: piled, apart, or with the tied keys of several tabs',
  (move, ids, expected) => {
    for (const options of [{}, { spacing: 1000 }, { order: 'a5' }]) {
      const board = boardOf('abcde', options)
      board[move]([...ids])
      expect(stackOf(board)).toBe(expected)
    }
  },
)

test('a step passes the nearest item that overlaps, so that it can be seen', () => {
  const board = boardOf('abcde', { spacing: 1000 })
  board.update('d', { x: 50 })
  board.bringForward('a')
  expect(stackOf(board)).toBe('bcdae')
  board.sendBackward('a')
  expect(stackOf(board)).toBe('bcade')
})

test('a reorder changes only the items that move', () => {
  const board = boardOf('abcde')
  const changed = []
  board.subscribe(({ updated }) => changed.push(updated.map(({ after }) => after.id)))
  board.bringForward('b')
  board.sendToBack(new Set('de'))
  expect(changed).toEqual([['b'], ['d', 'e']])
})

test('ink stacks with its note, and is reordered only among the ink on it', () => {
  const board = boardOf('ab')
  for (const [id, order] of [
    ['1', 'b00'],
    ['2', 'b01'],
  ])
    board.put({ id, type: 'stroke', order, noteId: 'a', points: [[9, 9]] })
  expect(stackOf(board)).toBe('a12b')
  board.bringToFront('1')
  expect(stackOf(board)).toBe('a21b')
  board.bringForward(['a', '2'])
  expect(stackOf(board)).toBe('ba21')
  board.bringForward('b')
  expect(stackOf(board)).toBe('a21b')
  expect(board.strokesOn('a').map(({ id }) => id)).toEqual(['2', '1'])
})

test('keys stay short when one gap is split again and again', () => {
  const board = boardOf('abcd')
  for (let round = 0; round < 1000; round++) {
    board.bringForward(round % 2 ? 'b' : 'a')
    expect(stackOf(board)).toBe(round % 2 ? 'abcd' : 'bacd')
    expect(Math.max(...board.items().map(({ order }) => order.length))).toBeLessThanOrEqual(24)
  }
})

test('ranks never fall as keys rise', () => {
  const keys = ['A00000000000000000000000001', 'zzzzzzzzzzzzzzzzzzzzzzzzzzz']
  for (let digits = 1; digits <= 6; digits++) {
    for (const head of [String.fromCharCode(91 - digits), String.fromCharCode(96 + digits)]) {
      for (const digit of '09AZaz') keys.push(head + digit.repeat(digits), head + digit.repeat(digits) + 'V')
    }
  }
  const ranks = keys.sort().map(rankOf)
  expect(ranks).toEqual(ranks.toSorted((a, b) => a - b))
  expect(rankOf(generateKeyBetween(null, 'a0'))).toBe(-1)
})

test('two pages that add at once make different ids, and agree on the stack', async () => {
  vi.resetModules()
  const other = await import('../../../src/board/board.ts')
  const boards = [new Board(), new other.Board()]
  for (const board of boards) for (let x = 0; x < 50; x++) board.addNote({ x, y: 0 })
  const [first, second] = boards.map((board) => board.items())
  for (const item of second) boards[0].put(item)
  for (const item of first) boards[1].put(item)
  expect(boards[0].size).toBe(100)
  expect(stackOf(boards[0])).toBe(stackOf(boards[1]))
  expect(first[0].id.slice(0, 11)).not.toBe(second[0].id.slice(0, 11))
})
