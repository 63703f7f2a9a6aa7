// Random edits on a board and on a naive model of it: an array of items, which is sorted and scanned for each answer.
import { expect, test } from 'vitest'
import { Board } from '../../../src/board/board.ts'
import { intersects, union } from '../../../src/geometry/bounds.ts'
import { place } from '../../../src/board/place.ts'
import { compareStacking, indexOf } from '../../../src/board/spatial-index.ts'
import { seededRandom } from '../../support/random.ts'

const byKey = (a, b) => (a.order === b.order ? (a.id < b.id ? -1 : 1) : a.order < b.order ? -1 : 1)

function paintersOrder(items) {
  const sorted = [...items].sort(byKey)
  const ink = sorted.filter(({ noteId }) => noteId)
  return sorted.flatMap((item) =>
    item.noteId ? [] : [item, ...ink.filter(({ noteId }) => noteId === item.id)],
  )
}

function expectSameList(actual, expected) {
  expect(actual.length).toBe(expected.length)
  expect(actual.findIndex((entry, at) => entry !== expected[at])).toBe(-1)
}

function randomEditor(board, random) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const somewhere = () => ({ x: Math.floor(random() * 8) * 400, y: random() * 3000 })
  const graveyard = []
  const edits = [
    () => board.addNote({ ...somewhere(), rotation: random() * 7, width: 5 + random() * 300 }),
    () => board.addStroke({ points: [somewhere(), somewhere()] }),
    ({ note }) => board.addStroke({ noteId: note.id, points: [[random() * 200, 5]] }),
    ({ note }) => board.update(note.id, somewhere()),
    ({ note }) => board.update(note.id, { text: pick(['a', 'b']) }),
    ({ item }) => board.update(item.id, { color: pick(['red', 'blue']) }),
    ({ item, note }) =>
      item.type === 'stroke' && board.update(item.id, { noteId: pick([note.id, undefined]) }),
    ({ item, note }) => board.update(item.id, { order: note.order }),
    ({ item }) => graveyard.push(item) && board.remove(item.id),
    () => {
      const item = graveyard.pop()
      if (item && (!item.noteId || board.get(item.noteId))) board.put(item)
    },
    ({ item, note }) =>
      board[pick(['bringToFront', 'sendToBack', 'bringForward', 'sendBackward'])]([item.id, note.id]),
    () => board.transact(several),
    ({ note }) =>
      board.transact(() => {
        board.update(note.id, { x: note.x + 1, text: 'for a moment' })
        if (random() < 0.5) edit()
        board.put(random() < 0.5 ? note : { ...note, text: 'for good' })
      }),
    () => {
      const before = indexOf(board).stack.all()
      const failing = () => {
        several()
        throw new Error('rolled back')
      }
      expect(() => board.transact(failing)).toThrow('rolled back')
      expectSameList(indexOf(board).stack.all(), before)
    },
  ]
  function several() {
    for (let left = 1 + random() * 3; left > 0; left--) edit()
  }
  function edit() {
    const items = board.items()
    const note = pick(items.filter(({ type }) => type === 'note'))
    ;(note ? pick(edits) : edits[0])({ note, item: pick(items) })
  }
  return edit
}

test.each([
  { seed: 1, start: 0, steps: 500, checkEvery: 1 },
  { seed: 2, start: 3, steps: 500, checkEvery: 1 },
  { seed: 3, start: 1100, steps: 600, checkEvery: 20 },
  { seed: 4, start: 600, steps: 600, checkEvery: 200 },
])(
  'a board agrees with a model fed by its change sets: $steps edits on $start notes',
  ({ seed, start, steps, checkEvery }) => {
    const random = seededRandom(seed)
    const board = new Board()
    const index = indexOf(board)
    const model = new Map()
    const watched = new Set()
    // A listener's exceptions are only reported, so they note their complaints here.
    const faults = []
    board.subscribe(({ added, updated, removed }) => {
      for (const item of added) if (model.has(item.id)) faults.push('added twice')
      for (const item of [...removed, ...updated.map(({ before }) => before)]) {
        if (model.get(item.id) !== item) faults.push('not the item that was there')
        model.delete(item.id)
      }
      for (const item of [...added, ...updated.map(({ after }) => after)]) model.set(item.id, item)
    })
    index.watch((gone, come) => {
      for (const placed of gone) if (!watched.delete(placed)) faults.push('gone, but never come')
      for (const placed of come) watched.add(placed)
    })
    for (let count = 0; count < start; count++) board.addNote({ x: random() * 3000, y: random() * 3000 })

    const edit = randomEditor(board, random)
    for (let step = 1; step <= steps; step++) {
      edit()
      if (step % checkEvery !== 0) continue
      expect(faults).toEqual([])
      const items = paintersOrder(model.values())
      expectSameList(board.items(), items)
      expect(board.size).toBe(model.size)

      const placed = items.map(({ id }) => index.get(id))
      expectSameList([...watched].sort(compareStacking), placed)
      const isStale = ({ item, note, minX }) =>
        note !== model.get(item.noteId) || minX !== place(item, index).minX
      expect(placed.filter(isStale)).toEqual([])
      expect(index.extent()).toEqual(placed.length > 0 ? placed.reduce(union, placed[0]) : undefined)

      const [minX, minY, side] = [random() * 2000, random() * 2000, random() * 3000]
      const view = { minX, minY, maxX: minX + side, maxY: minY + side }
      const inView = placed.filter((entry) => intersects(view, entry))
      expectSameList(index.search(view).sort(compareStacking), inView)
      expect([-1, 0].map((more) => index.holdsMoreThan(view, inView.length + more))).toEqual([true, false])
    }
  },
)
