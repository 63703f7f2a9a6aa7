import { Board } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { expect, test } from 'vitest'
import { addCopies, extractItems } from '../../../src/board/copies.ts'
import { place } from '../../../src/board/place.ts'
import { marksOf } from '../../../src/board/placed.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { transformer } from '../../../src/board/transformer.ts'
import { boxToBox } from '../../../src/geometry/transform.ts'
import { shiftedSamplesOf } from '../../../src/marks/samples.ts'
import { seededRandom } from '../../support/random.ts'

const newBoard = () => new Board({ kinds: allKinds })
const move = (dx, dy) => [1, 0, 0, 1, dx, dy]
const close = (bounds, digits = 6) =>
  Object.fromEntries(Object.entries(bounds).map(([name, value]) => [name, expect.closeTo(value, digits)]))

test('moving ink rewrites no sample', () => {
  const board = newBoard()
  const id = board.addStroke({
    points: [
      [0.1, 0.2, 0.5],
      [30, 40],
    ],
  })
  const before = board.get(id)
  board.transform(id, move(1e9, 2))
  expect(board.get(id).points).toEqual([
    [1e9 + 0.1, 2.2, 0.5],
    [1e9 + 30, 42],
  ])
  expect(shiftedSamplesOf(board.get(id)).base).toBe(shiftedSamplesOf(before).base)
  expect(() => board.transform(id, move(1.5e9, 0))).toThrow('points[0].x must be from')
  board.transform(id, move(-1e9, -2))
  expect(board.get(id).points).toEqual(before.points)
})

test('turning a note about its middle changes its rotation alone', () => {
  const board = newBoard()
  const id = board.addNote({ x: 1234.567, y: -89.1, width: 123.4, fontSize: 20 })
  board.addStroke({ noteId: id, points: [[5, 5]] })
  const note = board.get(id)
  expect(transformer(indexOf(board), [id])(boxToBox(note, { ...note, rotation: 1 }))).toEqual([
    [id, { rotation: expect.closeTo(1, 12) }],
  ])
})

test('scaling a note scales its letters and its ink, and stretching it only its ink', () => {
  const board = newBoard()
  const id = board.addNote({ x: 0, y: 0, rotation: 0, fontSize: 20 })
  const ink = board.addStroke({ noteId: id, points: [[10, 20]], size: 4 })
  board.transform(id, [2, 0, 0, 2, 0, 0])
  board.transform(id, [4, 0, 0, 1, 0, 0])
  expect(board.get(id)).toMatchObject({ x: 0, y: 0, width: 1600, height: 400, fontSize: 40 })
  expect(board.get(ink)).toMatchObject({ points: [[80, 40]], size: 16 })
})

test('a gesture that comes back to its start restores what it changed', () => {
  const board = newBoard()
  const id = board.addNote({ x: 3, y: 4, fontSize: 20 })
  board.addStroke({ noteId: id, points: [[10, 20]] })
  const before = board.snapshot()
  const carry = transformer(indexOf(board), [id])
  for (const matrix of [[0, 2, -2, 0, 5, 5], move(0, 0)])
    for (const [one, patch] of carry(matrix)) board.update(one, patch)
  expect(board.snapshot()).toEqual(before)
})

test('a frame carries what it holds when it moves, and not when it is resized', () => {
  const board = newBoard()
  const outer = board.add({ type: 'frame' })
  const inner = board.add({ type: 'frame', frameId: outer })
  const note = board.addNote({ x: 10, y: 10, frameId: inner })
  board.transform(outer, move(5, 6))
  board.transform(outer, [2, 0, 0, 1, 0, 0])
  expect(board.get(note)).toMatchObject({ x: 15, y: 16, width: 200 })
  board.remove(inner)
  expect(board.get(note).frameId).toBeUndefined()
})

test.each([[[1, 0, 0, -1, 0, 0]], [[0, 0, 0, 0, 0, 0]], [[1, 0, 0, 1, NaN, 0]], [undefined]])(
  'the matrix %j is refused',
  (matrix) => {
    expect(() => newBoard().transform([], matrix)).toThrow('matrix must be six numbers')
  },
)

test('copies name each other, and what loses its note or its item stays where it looks', () => {
  const board = newBoard()
  const frameId = board.add({ type: 'frame' })
  const a = board.addNote({ x: 0, y: 0, frameId, groupIds: ['g'], meta: { n: 1 } })
  const b = board.addNote({ x: 500, y: 0, rotation: 1 })
  const arrow = board.add({ type: 'arrow', from: { itemId: a }, to: { itemId: b }, groupIds: ['g'] })
  const image = board.add({ type: 'image', noteId: b, x: 20, y: 30, width: 50, height: 40 })
  const ids = addCopies(board, extractItems(board, [frameId, arrow, image]))
  const [frameCopy, noteCopy, imageCopy, arrowCopy] = ids.map((id) => board.get(id))
  expect(noteCopy).toMatchObject({ frameId: frameCopy.id, meta: { n: 1 }, groupIds: arrowCopy.groupIds })
  expect(noteCopy.groupIds).not.toEqual(['g'])
  expect([arrowCopy.from.itemId, arrowCopy.to.itemId, imageCopy.noteId]).toEqual([
    noteCopy.id,
    undefined,
    undefined,
  ])
  expect(board.bounds(arrowCopy.id)).toEqual(close(board.bounds(arrow)))
  expect(board.bounds(imageCopy.id)).toEqual(close(board.bounds(image)))
})

test.each([1, 2, 3])(
  'after random edits of every kind, all is placed as if afresh, also on a replica (seed %i)',
  (seed) => {
    const random = seededRandom(seed)
    const pick = (list) => list[Math.floor(random() * list.length)]
    const point = () => ({ x: Math.round(random() * 900), y: Math.round(random() * 900) })
    const [board, replica] = [newBoard(), newBoard()]
    const index = indexOf(board)
    board.subscribe((changes) => replica.apply(JSON.parse(JSON.stringify(changes))))
    const watched = new Set()
    index.watch((gone, come) => {
      for (const placed of gone) watched.delete(placed)
      for (const placed of come) watched.add(placed)
    })
    const any = (type) => pick(board.items().filter((item) => !type || item.type === type))?.id
    const some = () => [any(), any()].filter(Boolean)
    const edits = [
      () => board.addNote({ ...point(), frameId: any('frame') }),
      () => board.add({ type: pick(['shape', 'frame']), ...point(), frameId: any('frame') }),
      () => board.add({ type: pick(['image', 'sticker']), noteId: any('note') }),
      () => board.addStroke({ noteId: any('note'), points: [point(), point()] }),
      () =>
        board.add({
          type: 'arrow',
          route: pick(['straight', 'curved', 'elbow']),
          from: { ...point(), itemId: any() },
          to: { ...point(), itemId: any() },
        }),
      () => any('arrow') && board.update(any('arrow'), { to: { ...point(), itemId: any() } }),
      () => board.transform(some(), pick([move(30, -20), [0, 1, -1, 0, 900, 0], [1.1, 0, 0, 1.1, 0, 0]])),
      () => some().forEach((id) => board.remove(id)),
      () => board.size < 40 && board.transact(() => addCopies(board, extractItems(board, some()), 10, 10)),
      () => board.transact(() => [1, 2, 3].forEach(() => pick(edits)())),
      () =>
        expect(() =>
          board.transact(() => {
            pick(edits)()
            throw new Error('rolled back')
          }),
        ).toThrow('rolled back'),
    ]
    const looks = (placed) => JSON.stringify(marksOf(placed).map(({ mark, minX }) => [mark, minX]))
    for (let step = 1; step <= 250; step++) {
      pick(edits)()
      if (step % 5 !== 0) continue
      for (const item of board.items()) {
        const named = [item.noteId, item.frameId, item.from?.itemId, item.to?.itemId].filter(Boolean)
        expect(named.filter((id) => !board.get(id))).toEqual([])
        expect(looks(index.get(item.id))).toBe(looks(place(item, index)))
        expect(looks(indexOf(replica).get(item.id))).toBe(looks(index.get(item.id)))
      }
      expect(index.stack.all().filter((placed) => !watched.has(placed))).toEqual([])
      expect([watched.size, replica.size]).toEqual([board.size, board.size])
    }
  },
)
