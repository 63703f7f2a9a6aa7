import { Board } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { describe, expect, test } from 'vitest'
import { previewMove } from '../../../src/board/move-preview.ts'
import { marksOf } from '../../../src/board/placed.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { flattenPath } from '../../../src/geometry/path-data.ts'
import { seededRandom } from '../../support/random.ts'

const newBoard = () => new Board({ kinds: allKinds })

/** The pieces of an arrow's shaft, as lists of points. */
function linesOf(placed) {
  const { mark } = marksOf(placed).find(({ markType, mark }) => markType === 'path' && mark.size > 0)
  return flattenPath(mark.data, 0.01).map(({ points }) =>
    Array.from({ length: points.length / 2 }, (_, at) => ({ x: points[2 * at], y: points[2 * at + 1] })),
  )
}
const shaftOf = (board, id) => linesOf(indexOf(board).get(id))[0]
const join = (board, from, to, fields) =>
  board.add({ type: 'arrow', from: { itemId: from }, to: { itemId: to }, endHead: 'none', ...fields })
const near = (x, y, digits = 6) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) })

function twoBoxes(fields = {}) {
  const board = newBoard()
  const a = board.add({ type: 'shape', x: 0, y: 0, width: 100, height: 100, ...fields })
  const b = board.add({ type: 'shape', x: 300, y: 0, width: 100, height: 100, ...fields })
  return { board, a, b, id: join(board, a, b) }
}

describe('an attached end', () => {
  test('stops where its round end touches the outline', () => {
    const { board, id } = twoBoxes({ size: 6 })
    expect(shaftOf(board, id)).toEqual([near(104, 50), near(296, 50)])
  })

  test.each(
    ['ellipse', 'diamond', 'star', 'cylinder'].flatMap((form) =>
      ['straight', 'curved', 'elbow'].map((route) => [form, route]),
    ),
  )('stops at the true edge of a turned %s, when %s', (form, route) => {
    const random = seededRandom(3)
    for (let round = 0; round < 10; round++) {
      const board = newBoard()
      const target = board.add({
        type: 'shape',
        form,
        fill: 'red',
        width: 200,
        height: 120,
        rotation: random() * 7,
      })
      const angle = random() * 7
      const from = { x: 100 + 400 * Math.cos(angle), y: 60 + 400 * Math.sin(angle) }
      const id = board.add({ type: 'arrow', route, from, to: { itemId: target }, endHead: 'none' })
      const tip = shaftOf(board, id).at(-1)
      board.remove(id)
      expect(board.hitPoint(tip, 1.3)?.id).toBe(target)
      expect(board.hitPoint(tip, 0)).toBeUndefined()
    }
  })

  test('reaches into the corner that a note has curled away', () => {
    const board = newBoard()
    const note = board.addNote({ x: 0, y: 0, rotation: 0, fold: 0.3 })
    const id = board.add({ type: 'arrow', from: { x: -100, y: 300 }, to: { itemId: note }, size: 0.001 })
    expect(shaftOf(board, id).at(-1)).toEqual(near(60, 140, 2))
  })

  test('follows a move that writes one record', () => {
    const { board, b, id } = twoBoxes()
    const heard = []
    board.subscribe(({ updated }) => heard.push(...updated.map(({ after }) => after.id)))
    board.update(b, { x: 0, y: 300 })
    expect(heard).toEqual([b])
    expect(shaftOf(board, id)).toEqual([near(50, 102), near(50, 298)])
    expect(board.hitPoint({ x: 50, y: 200 })?.id).toBe(id)
    expect(board.hitPoint({ x: 200, y: 50 })).toBeUndefined()
  })

  test('follows ink when the note under it moves', () => {
    const board = newBoard()
    const noteId = board.addNote({ x: 0, y: 0, rotation: 0 })
    const ink = board.addStroke({ noteId, points: [[100, 100]] })
    const id = board.add({ type: 'arrow', from: { x: 600, y: 100 }, to: { itemId: ink } })
    const before = shaftOf(board, id).at(-1)
    board.update(noteId, { x: 50 })
    expect(shaftOf(board, id).at(-1)).toEqual(near(before.x + 50, before.y, 1))
  })

  test('stays where it was when its item is removed', () => {
    const { board, b, id } = twoBoxes()
    const before = shaftOf(board, id)
    board.remove(b)
    expect(board.get(id).to).toEqual(near(298, 50))
    expect(shaftOf(board, id)).toEqual(before.map(({ x, y }) => near(x, y)))
  })

  test('lies at its own place until its item comes', () => {
    const board = newBoard()
    const id = board.add({ type: 'arrow', from: { x: 0, y: 50 }, to: { x: 7, y: 8, itemId: 'late' } })
    expect(shaftOf(board, id).at(-1)).toEqual({ x: 7, y: 8 })
    board.put({ id: 'late', type: 'shape', order: 'a5', x: 300, y: 0, width: 100, height: 100 })
    expect(shaftOf(board, id).at(-1)).toEqual(near(298, 50))
  })

  test('aims at its anchor, keeps its gap, and can go inside', () => {
    const { board, b, id } = twoBoxes()
    board.update(id, { from: { x: 0, y: 20 }, to: { itemId: b, anchor: { x: 0.5, y: 0.2 }, gap: 10 } })
    expect(shaftOf(board, id).at(-1)).toEqual(near(288, 20))
    board.update(id, { to: { itemId: b, anchor: { x: 0.5, y: 0.2 }, inside: true } })
    expect(shaftOf(board, id).at(-1)).toEqual(near(350, 20))
  })

  test('is previewed during a drag as it will be after it', () => {
    const { board, a, b, id } = twoBoxes()
    const { rigid, followersAt } = previewMove(indexOf(board), [b])
    const [previewed] = followersAt(40, 170)
    expect(rigid.map(({ item }) => item.id)).toEqual([b])
    expect(previewMove(indexOf(board), [a, b, id]).followers).toEqual([])
    board.transform(b, [1, 0, 0, 1, 40, 170])
    expect(linesOf(previewed)).toEqual(linesOf(indexOf(board).get(id)))
  })
})

test('arrows that are attached to each other lie the same, whichever came first', () => {
  const arrows = [
    { id: 'p', type: 'arrow', order: 'a0', from: { x: 0, y: 0 }, to: { x: 200, y: 0, itemId: 'q' } },
    { id: 'q', type: 'arrow', order: 'a1', from: { x: 300, y: 200 }, to: { x: 90, y: -90, itemId: 'p' } },
  ]
  const [first, second] = [arrows, arrows.toReversed()].map((added) => {
    const board = newBoard()
    board.apply({ added })
    return ['p', 'q'].map((id) => shaftOf(board, id))
  })
  expect(first).toEqual(second)
  expect(first[0].at(-1)).not.toEqual({ x: 200, y: 0 })
})

test('an elbow goes round the two items that it joins, from any side to any side', () => {
  const random = seededRandom(5)
  const sides = [undefined, { x: 0, y: 0.5 }, { x: 1, y: 0.5 }, { x: 0.5, y: 0 }, { x: 0.5, y: 1 }]
  let routed = 0
  for (let round = 0; round < 400; round++) {
    const board = newBoard()
    const boxes = [0, 1].map(() => ({
      x: random() * 500,
      y: random() * 500,
      width: 40 + random() * 160,
      height: 40 + random() * 160,
    }))
    const [a, b] = boxes
    if (Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height) < 20)
      continue
    const [from, to] = boxes.map((box, at) => ({
      itemId: board.add({ type: 'shape', ...box }),
      anchor: sides[Math.floor(round / 5 ** at) % 5],
    }))
    const shaft = shaftOf(board, board.add({ type: 'arrow', route: 'elbow', from, to }))
    for (let at = 1; at < shaft.length; at++) {
      const [p, q] = [shaft[at - 1], shaft[at]]
      // All but the rounded corners is level or upright.
      expect(Math.min(Math.abs(p.x - q.x), Math.abs(p.y - q.y))).toBeLessThan(2)
      const crosses = ({ x, y, width, height }) =>
        Math.max(p.x, q.x) > x + 0.01 &&
        Math.min(p.x, q.x) < x + width - 0.01 &&
        Math.max(p.y, q.y) > y + 0.01 &&
        Math.min(p.y, q.y) < y + height - 0.01
      expect(boxes.filter(crosses), `round ${round}`).toEqual([])
    }
    routed++
  }
  expect(routed).toBeGreaterThan(200)
})

test.each(['straight', 'curved', 'elbow'])(
  'a %s arrow from an item to itself makes a loop outside it',
  (route) => {
    const { board, a } = twoBoxes()
    const shaft = shaftOf(board, join(board, a, a, { route }))
    expect(shaft.length).toBeGreaterThan(3)
    expect(shaft.filter(({ x, y }) => x < 100 && y > 0)).toEqual([])
  },
)

test('a label breaks the line, and is part of the arrow', () => {
  const { board, id } = twoBoxes()
  board.update(id, { text: 'yes' })
  const [first, second] = linesOf(indexOf(board).get(id))
  expect(200 - first.at(-1).x).toBeGreaterThan(15)
  expect(second[0].x - 200).toBeCloseTo(200 - first.at(-1).x)
  expect(board.hitPoint({ x: 200, y: 44 })?.id).toBe(id)
})

test('an arrow of no length is kept, and breaks nothing', () => {
  const board = newBoard()
  for (const route of ['straight', 'curved', 'elbow']) {
    board.add({
      type: 'arrow',
      route,
      from: { x: 5, y: 5 },
      to: { x: 5, y: 5 },
      text: 'x',
      endHead: 'triangle',
    })
  }
  expect(Object.values(board.bounds()).every(Number.isFinite)).toBe(true)
  expect(board.size).toBe(3)
})
