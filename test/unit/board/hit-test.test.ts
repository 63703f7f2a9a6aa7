import { describe, expect, test } from 'vitest'
import { Board } from '../../../src/board/board.ts'
import { contains, expand, union } from '../../../src/geometry/bounds.ts'
import { boardToBox, boxMatrix, boxToBoard } from '../../../src/geometry/box.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { seededRandom } from '../../support/random.ts'

const STEADY = { size: 10, thinning: 0, streamline: 0, simulatePressure: false }
const ids = (items) => items.map(({ id }) => id)
const box = (minX, minY, maxX, maxY) => ({ minX, minY, maxX, maxY })
const path = (...pairs) => pairs.map(([x, y]) => ({ x, y }))
const circle = (radius, turns = 1) =>
  Array.from({ length: 64 * turns + 1 }, (_, step) => ({
    x: radius * Math.cos((step * Math.PI) / 32),
    y: radius * Math.sin((step * Math.PI) / 32),
  }))

describe.each([0, 1e9])('true shapes, at %d', (offset) => {
  const at = (x, y) => ({ x: offset + x, y: y - offset })
  const boxAt = (minX, minY, maxX, maxY) => box(offset + minX, minY - offset, offset + maxX, maxY - offset)

  test('the curled corner and the shadow are not the note', () => {
    const board = new Board()
    const below = board.addNote({ ...at(-100, 100), rotation: 0 })
    const id = board.addNote({ ...at(0, 0), rotation: 0, fold: 0.25 })
    expect(board.hitPoint(at(10, 190)).id).toBe(below)
    expect(board.hitPoint(at(50.1, 149.9)).id).toBe(id)
    expect(board.hitPoint(at(49.9, 150.1)).id).toBe(below)
    expect(board.hitPoint(at(203, 100))).toBeUndefined()
    expect(board.hitPoint(at(203, 100), 3.1).id).toBe(id)
    expect(ids(board.hitRectangle(boxAt(1, 180, 20, 199)))).toEqual([below])
    expect(ids(board.hitLine(at(0, 170), at(30, 200), 2))).toEqual([below])
    board.update(id, { foldSide: 'right' })
    expect(board.hitPoint(at(10, 190)).id).toBe(id)
    expect(board.hitPoint(at(190, 190))).toBeUndefined()
    board.update(id, { color: 'transparent' })
    expect(board.hitPoint(at(190, 190)).id).toBe(id)
  })

  test("a loop's hole is not the stroke", () => {
    const board = new Board()
    const id = board.addStroke({ ...STEADY, points: circle(100, 1.25).map(({ x, y }) => at(x, y)) })
    expect(board.hitPoint(at(0, 0), 90)).toBeUndefined()
    expect(board.hitPoint(at(0, 0), 97).id).toBe(id)
    expect(board.hitPoint(at(70.7, 70.7)).id).toBe(id)
    expect(board.hitRectangle(boxAt(-60, -60, 60, 60))).toEqual([])
    expect(board.hitLasso(circle(90).map(({ x, y }) => at(x, y)))).toEqual([])
    expect(board.hitLine(at(-80, 0), at(80, 0), 5)).toEqual([])
    expect(ids(board.hitLine(at(0, 0), at(0, 500)))).toEqual([id])
    expect(ids(board.hitRectangle(boxAt(106, 106, -106, -106), 'inside'))).toEqual([id])
    expect(board.hitRectangle(boxAt(-103, -106, 106, 106), 'inside')).toEqual([])
  })

  test('ink turns with its note, and counts in its bounds', () => {
    const board = new Board()
    const note = board.addNote({ ...at(0, 0), width: 200, height: 100, rotation: Math.PI / 2 })
    const ink = board.addStroke({
      ...STEADY,
      noteId: note,
      points: [
        [20, 10],
        [300, 10],
      ],
    })
    expect(board.hitPoint(at(140, 0)).id).toBe(ink)
    expect(board.hitPoint(at(140, 240)).id).toBe(ink)
    expect(board.hitPoint(at(100, 0)).id).toBe(note)
    expect(board.hitPoint(at(20, 10))).toBeUndefined()
    const bounds = board.bounds(note)
    for (const [edge, value] of Object.entries(boxAt(50, -50, 150, 255)))
      expect(bounds[edge]).toBeCloseTo(value, 0)
  })
})

test('a lasso holds what its fill holds, wherever its line runs', () => {
  const board = new Board()
  const id = board.addNote({ x: 0, y: 0, rotation: 0 })
  const hit = (points) => ['touch', 'inside'].map((mode) => ids(board.hitLasso(points, mode)).includes(id))
  const around = [
    [-9, -9],
    [209, -9],
    [209, 209],
    [-9, 209],
  ]
  expect(hit(path(...around))).toEqual([true, true])
  // A notch cuts through the middle of an edge, and leaves every corner inside.
  expect(hit(path([-9, -9], [90, -9], [100, 50], [110, -9], ...around.slice(1)))).toEqual([true, false])
  // The line overshoots its start and curls over the note.
  expect(hit(path(...around, [-9, -9], [150, 50], [50, 150]))).toEqual([true, true])
  expect(hit(path([90, 90], [110, 90], [100, 110]))).toEqual([true, false])
  expect(hit(path([-50, 100], [250, 100]))).toEqual([true, false])
  expect(hit(path([-50, -50], [250, -50], [250, -9], [-9, -9], [-9, 250]))).toEqual([false, false])
  expect(hit([])).toEqual([false, false])
})

test('note space and its matrix agree', () => {
  const note = { x: 5, y: -7, width: 30, height: 80, rotation: 0.7 }
  const [a, b, c, d, e, f] = boxMatrix(note)
  const point = boxToBoard(note, { x: 3, y: 4 })
  expect(point).toEqual({ x: expect.closeTo(3 * a + 4 * c + e), y: expect.closeTo(3 * b + 4 * d + f) })
  expect(boardToBox(note, point)).toEqual({ x: expect.closeTo(3), y: expect.closeTo(4) })
})

test('on a random board, each test finds what it finds with every item on a board of its own', () => {
  const random = seededRandom(5)
  const point = () => ({ x: random() * 1500, y: random() * 1500 })
  const near = ({ x, y }) => ({
    x: x + random() * 400 - 200,
    y: y + random() * 400 - 200,
    pressure: random() * 1.25,
  })
  const board = new Board()
  const singles = Array.from({ length: 100 }, () => {
    const start = point()
    const id =
      random() < 0.5
        ? board.addNote({ ...start, width: 5 + random() * 200, rotation: random() * 7, fold: random() * 0.3 })
        : board.addStroke({
            points: [start, near(start), near(start)],
            size: 1 + random() * 40,
            thinning: random() * 2 - 1,
            simulatePressure: false,
          })
    const single = new Board()
    single.put(board.get(id))
    expect(contains(indexOf(board).get(id), single.bounds())).toBe(true)
    return single
  })
  expect(board.bounds()).toEqual(singles.map((single) => single.bounds()).reduce(union))

  let found = 0
  for (let round = 0; round < 60; round++) {
    const from = point()
    const to = near(from)
    const bounds = expand(box(from.x, from.y, from.x, from.y), random() * 300)
    const corners = path(
      [bounds.minX, bounds.minY],
      [bounds.maxX, bounds.minY],
      [bounds.maxX, bounds.maxY],
      [bounds.minX, bounds.maxY],
    )
    expect(board.hitPoint(from, 9)?.id).toBe(
      ids(singles.flatMap((single) => single.hitPoint(from, 9) ?? [])).at(-1),
    )
    for (const mode of ['touch', 'inside']) {
      const hits = ids(board.hitRectangle(bounds, mode))
      expect(hits).toEqual(ids(singles.flatMap((single) => single.hitRectangle(bounds, mode))))
      expect(ids(board.hitLasso(corners, mode))).toEqual(hits)
      found += hits.length
    }
    // A line is a row of points, one unit apart at most.
    const row = Array.from({ length: 301 }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / 300,
      y: from.y + ((to.y - from.y) * step) / 300,
    }))
    const alongRow = (radius) => [...new Set(row.flatMap((spot) => ids(board.hitLine(spot, spot, radius))))]
    if (round % 6 > 0) continue
    expect(ids(board.hitLine(from, to, 20))).toEqual(expect.arrayContaining(alongRow(20)))
    expect(alongRow(20.1)).toEqual(expect.arrayContaining(ids(board.hitLine(from, to, 20))))
  }
  expect(found).toBeGreaterThan(300)
})
