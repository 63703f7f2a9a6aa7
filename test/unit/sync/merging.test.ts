import { Board, defineKind, LIMITS } from 'inkfold'
import { bindDoc } from 'inkfold/sync'
import { expect, test } from 'vitest'
import * as Y from 'yjs'
import { packFields } from '../../../src/sync/document/pack-fields.ts'
import { contentsOf, historyOf, newBoard, pin } from './random-edits.ts'

const POINTS = Array.from({ length: 200 }, (_, at) => [at / 3, Math.sin(at), 0.5])

/** Two boards whose edits stay apart until `merge`. The second has the higher client id. */
function pair(boards = [newBoard(), newBoard()]) {
  const docs = [1, 2].map((clientID) => Object.assign(new Y.Doc(), { clientID }))
  const bindings = boards.map((board, at) => bindDoc(board, docs[at]))
  function merge() {
    const updates = docs.map((doc) => Y.encodeStateAsUpdate(doc))
    docs.forEach((doc, at) => Y.applyUpdate(doc, updates[1 - at]))
  }
  const same = () => (merge(), expect(contentsOf(boards[1])).toEqual(contentsOf(boards[0])))
  return { a: boards[0], b: boards[1], docs, bindings, merge, same }
}

test('what a program gives comes back exactly', () => {
  const { a, same } = pair()
  a.addNote({ x: -0, y: 0.1 + 0.2, meta: JSON.parse('{ "__proto__": 1, "half": "\\ud83d" }') })
  a.addStroke({
    points: [
      [1 / 3, -0],
      [2, 3, 0.25],
    ],
  })
  a.addStroke({
    points: [
      [1.5, 2],
      [2, 3, 0.25],
    ],
  })
  a.add({ type: 'pin', tags: ['a', { b: null }] })
  same()
})

test('edits of different fields merge, and a position is never half of each', () => {
  const { a, b, same } = pair()
  const id = a.addNote({ x: 0, y: 0, link: 'https://example.com/' })
  same()
  a.update(id, { x: 5, color: 'red', link: undefined })
  b.update(id, { y: 7, fold: 0.2 })
  same()
  expect(a.get(id)).toMatchObject({ x: 0, y: 7, color: 'red', fold: 0.2 })
  expect(a.get(id)).not.toHaveProperty('link')
})

test('of two edits at once, the higher client id wins, and an edit made after seeing another always does', () => {
  const { a, b, same } = pair()
  const id = a.addNote({ x: 0, y: 0 })
  same()
  b.update(id, { color: 'blue' })
  a.update(id, { color: 'red' })
  same()
  expect(a.get(id).color).toBe('blue')
  a.update(id, { color: 'red' })
  same()
  expect(b.get(id).color).toBe('red')
})

test('two people type in one empty note, and no emoji is split', () => {
  const { a, b, same } = pair()
  const id = a.addNote({ x: 0, y: 0 })
  same()
  a.update(id, { text: '😀' })
  b.update(id, { text: 'hello' })
  same()
  expect(a.get(id).text).toBe('😀hello')
  // The first pair shares its first unit with the old one, and the second its last.
  for (const emoji of ['😁', '🈁']) {
    a.update(id, { text: a.get(id).text.replace(/^./u, emoji) })
    b.update(id, { text: `${b.get(id).text}!` })
    same()
  }
  expect(b.get(id).text).toBe('🈁hello!!')
  a.update(id, { text: 'half \ud83d' })
  same()
})

test('a move of a note or a stroke takes under 200 bytes, also after it was scaled', () => {
  const { a, b, docs, same } = pair()
  const [note, stroke] = [a.addNote({ x: 0, y: 0 }), a.addStroke({ points: POINTS })]
  const whole = a.addStroke({ points: POINTS.map(([x, y]) => [Math.round(x), Math.round(y)]) })
  const sizes = []
  docs[0].on('update', ({ length }) => sizes.push(length))
  const move = (id) => a.transform(id, [1, 0, 0, 1, Math.PI, Math.E])
  ;[note, stroke, stroke].forEach(move)
  a.update(whole, { points: a.get(whole).points.map(([x, y]) => [x + 5, y - 2]) })
  a.transform(stroke, [2, 0, 0, 2, 0, 0])
  move(stroke)
  expect(sizes.map((size) => size < 200)).toEqual([true, true, true, true, false, true])
  same()
  a.transform(stroke, [1, 0, 0, 1, 1000, 0])
  b.transform(stroke, [0.5, 0, 0, 0.5, 0, 0])
  const { points } = b.get(stroke)
  same()
  expect(a.get(stroke).points).toEqual(points)
})

test('a deletion beats an edit and hides new ink, and its undo brings both back', () => {
  const { a, b, docs, bindings, same } = pair()
  const history = historyOf(a)
  const noteId = a.addNote({ x: 0, y: 0 })
  a.update(noteId, { x: 1 })
  same()
  history.record(() => a.remove(noteId))
  expect([docs[0].getMap('overrides').size, docs[0].getMap('texts').size]).toEqual([0, 0])
  b.update(noteId, { color: 'red' })
  b.addStroke({ noteId, points: POINTS })
  same()
  expect([a.size, bindings[0].unreadable]).toEqual([0, []])
  history.undo()
  same()
  expect(a.strokesOn(noteId)).toHaveLength(1)
})

test('words that together pass the limit are cut on the board, and kept in the document', () => {
  const { a, b, bindings, same } = pair()
  const id = a.addNote({ x: 0, y: 0 })
  same()
  a.update(id, { text: 'a'.repeat(6000) })
  b.update(id, { text: 'b'.repeat(6000) })
  same()
  expect(a.get(id).text).toHaveLength(LIMITS.noteCharacters)
  expect(bindings[0].unreadable).toEqual([{ id, reason: expect.stringContaining('limit') }])
  a.update(id, { text: a.get(id).text.slice(3000) })
  same()
  expect(b.get(id).text).toBe('a'.repeat(3000) + 'b'.repeat(6000))
  expect(bindings[0].unreadable).toEqual([])
})

test('bad records and overrides stop nothing else, and an edit mends its item', () => {
  const { a, b, docs, bindings, same } = pair()
  const [good, spoilt] = [0, 1].map((x) => a.addNote({ x, y: 0 }))
  const items = docs[0].getMap('items')
  items.set('number', 5)
  items.set('map', new Y.Map())
  items.set('noise', new Uint8Array([200, 1, 2]))
  items.set('wrong', packFields({ type: 'note', order: 'a0', x: 'left', y: 0 }))
  docs[0].getMap('overrides').set(`color ${spoilt}`, packFields({ color: 12 }))
  docs[0].getMap('overrides').set('%', 1)
  docs[0].getMap('texts').set(good, 7)
  same()
  expect(b.items().map(({ id }) => id)).toEqual([good, spoilt])
  expect(bindings[1].unreadable.map(({ id }) => id).sort()).toEqual(
    ['map', 'noise', 'number', spoilt, 'wrong'].sort(),
  )
  b.update(spoilt, { x: 9 })
  same()
  expect([a.get(spoilt).x, bindings[0].unreadable.length]).toEqual([9, 4])
})

test('kinds that a board lacks are kept, and an older version of a kind is migrated', () => {
  const migrations = [({ color, ...rest }) => ({ ...rest, paint: color })]
  const newer = defineKind({
    type: 'pin',
    defaults: { x: 0, y: 0, paint: '', tags: [] },
    migrations,
    marks: () => [],
  })
  const { a, b, merge } = pair([new Board({ kinds: [pin] }), new Board({ kinds: [newer] })])
  const id = a.add({ type: 'pin' })
  a.update(id, { color: 'blue' })
  merge()
  b.update(id, { x: 4 })
  merge()
  expect(b.get(id)).toMatchObject({ x: 4, paint: 'blue' })
  expect([a.size, a.unknown]).toMatchObject([0, [{ id, x: 4, paint: 'blue', kindVersion: 2 }]])
})

test("undoing everything leaves the other's work, and their words in the same note", () => {
  const { a, b, same } = pair()
  const history = historyOf(a)
  const id = history.record(() => a.addNote({ x: 0, y: 0, text: 'mine' }))
  const alone = history.record(() => a.addNote({ x: 500, y: 0 }))
  same()
  const theirs = b.addStroke({ points: POINTS })
  b.update(id, { text: 'mine and theirs' })
  same()
  history.record(() => a.update(id, { text: `all ${a.get(id).text}` }))
  while (history.undo());
  same()
  expect([b.get(id).text, b.get(alone), b.get(theirs)?.id]).toEqual(['mine and theirs', undefined, theirs])
})

test('two items with one order key stack alike for all, and can be restacked', () => {
  const { a, b, same } = pair()
  for (const board of [a, b, a, b]) board.addNote({ x: 0, y: 0 })
  same()
  const [first, second, ...rest] = a.items()
  expect(first.order).toBe(second.order)
  b.bringForward(first.id)
  same()
  expect(a.items().map(({ id }) => id)).toEqual([second, first, ...rest].map(({ id }) => id))
})

test('a later format is refused, at once or when it comes', () => {
  const { a, docs, bindings } = pair()
  docs[0].getMap('about').set('format', 2)
  expect(bindings[0].error.message).toMatch(/format 2/)
  expect(() => bindDoc(a, docs[0])).toThrow(/format 2/)
})

test("a document of the host's own copy of Yjs is used with that copy", async () => {
  const { createRequire } = await import('node:module')
  const { error } = console
  // Yjs complains of being loaded twice, which is what this test does.
  console.error = () => {}
  const OtherY = createRequire(import.meta.url)('yjs')
  console.error = error
  const [board, doc] = [new Board(), new OtherY.Doc()]
  bindDoc(board, doc)
  const id = board.addNote({ x: 0, y: 0, text: 'hello' })
  expect(OtherY.Text).not.toBe(Y.Text)
  expect(doc.getMap('texts').get(id)).toBeInstanceOf(OtherY.Text)
})
