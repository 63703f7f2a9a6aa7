import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { Board } from '../../../src/board/board.ts'
import { keyAbove } from '../../../src/fields/order.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'

function usedBytes() {
  setFlagsFromString('--expose-gc')
  // The first collection only starts to free array buffers.
  runInNewContext('gc(), gc()')
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

test('a blank note takes at most 380 bytes, with the index', () => {
  const count = 125_000
  const before = usedBytes()
  const board = new Board()
  for (let at = 0; at < count; at++) board.addNote({ x: (at % 400) * 250.5, y: Math.floor(at / 400) * 250.5 })
  expect(indexOf(board).search({ minX: 90, minY: 90, maxX: 400, maxY: 100 })).toHaveLength(2)
  expect((usedBytes() - before) / board.size).toBeLessThanOrEqual(380)
})

test('the millionth key has five characters', () => {
  let key
  for (let count = 0; count < 1_000_000; count++) key = keyAbove(key)
  expect(key).toHaveLength(5)
})
