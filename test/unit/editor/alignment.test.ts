import { expect, test } from 'vitest'
import { align } from '../../../src/editor/snapping/alignment.ts'

const box = (minX, minY, width = 40) => ({ minX, minY, maxX: minX + width, maxY: minY + 40 })

test.each([
  ['an edge to an edge', box(103, 300), [box(100, 0, 70)], -3],
  ['a centre to a centre', box(128, 300), [box(100, 0, 100)], 2],
  ['the nearer of two', box(103, 300), [box(100, 0, 70), box(104, 0, 70)], 1],
  ['the same gap after a pair', box(144, 0), [box(0, 0), box(70, 0)], -4],
  ['the same gap before a pair', box(-66, 0), [box(0, 0), box(70, 0)], -4],
  ['halfway between a pair', box(103, 0), [box(0, 0), box(200, 0)], -3],
  ['no gap in another row', box(144, 300), [box(0, 0), box(70, 0)], 0],
  ['nothing out of reach', box(107, 300), [box(100, 0, 200)], 0],
])('%s', (_, moving, others, x) => {
  const { shift, guides } = align(moving, others, 6, ['x'])
  expect([shift, guides.length > 0]).toEqual([{ x, y: 0 }, x !== 0])
})
