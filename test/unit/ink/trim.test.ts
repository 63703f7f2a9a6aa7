import { expect, test } from 'vitest'
import { Board } from 'inkfold'
import { readBoard, toSvg, writeBoard } from 'inkfold/files'

const LINE = {
  points: [
    [0, 0],
    [100, 0],
  ],
  size: 10,
  thinning: 0,
  streamline: 0,
}
const near = (bounds) =>
  Object.fromEntries(Object.entries(bounds).map(([side, at]) => [side, expect.closeTo(at, 0)]))

test('a trimmed stroke has the bounds and the hits of its part, and keeps them when moved and scaled', () => {
  const board = new Board()
  const id = board.addStroke({ ...LINE, trim: [0.2, 0.6] })
  expect(board.bounds(id)).toEqual(near({ minX: 15, minY: -5, maxX: 65, maxY: 5 }))
  expect([10, 17, 63, 70].map((x) => board.hitPoint({ x, y: 0 })?.id)).toEqual([undefined, id, id, undefined])
  board.transform(id, [0, 2, -2, 0, 500, 0])
  expect(board.bounds(id)).toEqual(near({ minX: 490, minY: 30, maxX: 510, maxY: 130 }))
})

test('a cut is flat where the stroke has no cap', () => {
  const board = new Board()
  const id = board.addStroke({ ...LINE, start: { cap: false }, trim: [0.2, 0.6] })
  expect(board.bounds(id)).toEqual(near({ minX: 20, minY: -5, maxX: 65, maxY: 5 }))
})

test.each([[[]], [[0.5]], [[0.5, 0.5]], [[0.6, 0.2]], [[0, 2]], [[0, NaN]], ['all']])(
  'trim %j is refused',
  (trim) => {
    expect(() => new Board().addStroke({ ...LINE, trim })).toThrow(/^trim/)
  },
)

test('a part and a blend survive a file, and the SVG holds the part alone', async () => {
  const board = new Board()
  board.addStroke({ ...LINE, trim: [0.2, 0.6], blend: 'multiply' })
  const { board: read } = await readBoard(new TextEncoder().encode(writeBoard(board)))
  expect(read.items()).toEqual(board.items())
  const svg = await toSvg(board)
  const across = /<path d="([^"]+)"/
    .exec(svg)[1]
    .match(/-?[\d.]+/g)
    .filter((_, at) => at % 2 === 0)
  expect([Math.min(...across), Math.max(...across)]).toEqual([expect.closeTo(15, 0), expect.closeTo(65, 0)])
  expect(svg).toContain('mix-blend-mode:multiply')
})
