import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Board } from '../../../src/board/board.ts'
import { LIMITS } from '../../../src/fields/limits.ts'
import { History } from '../../../src/editor/history/history.ts'

function setUp() {
  const board = new Board()
  const note = board.addNote({ x: 0, y: 0 })
  const history = new History(
    board,
    () => [],
    () => {},
  )
  return {
    board,
    history,
    note,
    edit: (id, patch, key) => history.record(() => board.update(id, patch), key),
  }
}

describe("undo never takes back someone else's work", () => {
  test('not even a value that happens to equal what the user once set', () => {
    const { board, history, note, edit } = setUp()
    edit(note, { color: 'red' })
    edit(note, { color: 'lime' })
    board.update(note, { color: 'red' })
    expect(history.canUndo).toBe(false)
    history.undo()
    expect(board.get(note).color).toBe('red')
  })

  test('a note that the user made stays once another has written or drawn on it, and undo goes on past it', () => {
    const { board, history, note, edit } = setUp()
    edit(note, { x: 5 })
    const [written, drawnOn] = [1, 2].map((x) => history.record(() => board.addNote({ x, y: 0 })))
    board.update(written, { text: 'theirs' })
    board.addStroke({ noteId: drawnOn, points: [[0, 0]] })
    history.undo()
    expect([board.size, board.get(note).x, history.canUndo]).toEqual([4, 0, false])
  })

  test('what another removed does not come back, nor ink without its note', () => {
    const { board, history, note, edit } = setUp()
    const ink = board.addStroke({ noteId: note, points: [[0, 0]] })
    edit(note, { x: 5 })
    history.record(() => board.remove(ink))
    board.remove(note)
    expect([history.undo(), board.size]).toEqual([undefined, 0])
  })

  test('redo does not delete a note that another changed after it was brought back', () => {
    const { board, history, note } = setUp()
    history.record(() => board.remove(note))
    history.undo()
    board.update(note, { text: 'theirs' })
    history.redo()
    expect(board.get(note).text).toBe('theirs')
  })

  test('what another has locked since is not changed', () => {
    const { board, history, note, edit } = setUp()
    edit(note, { x: 5 })
    board.update(note, { locked: true })
    expect([history.undo(), board.get(note).x]).toEqual([undefined, 5])
  })

  test('points are not put back into a space that another has changed', () => {
    const { board, history, note, edit } = setUp()
    const ink = board.addStroke({ points: [[0, 0]] })
    edit(ink, { points: [[500, 500]], color: 'red' })
    board.update(ink, { noteId: note })
    history.undo()
    expect(board.get(ink)).toMatchObject({ noteId: note, points: [[500, 500]], color: '#000000' })
  })

  test("a listener's answer to the user's edit is not a part of it", () => {
    const { board, history, note, edit } = setUp()
    board.subscribe(() => board.update(note, { text: 'seen' }))
    edit(note, { x: 5 })
    history.undo()
    expect(board.get(note)).toMatchObject({ x: 0, text: 'seen' })
  })

  test('in any interleaving, undoing all leaves each field as the other last set it, or else as it began', () => {
    const action = fc.tuple(
      fc.constantFrom('user', 'user', 'gesture', 'cancel', 'other', 'undo', 'redo'),
      fc.constantFrom('x', 'y', 'rotation'),
      fc.integer({ min: 0, max: 3 }),
    )
    const property = fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      const { board, history, note, edit } = setUp()
      const expected = { ...board.get(note) }
      let gesture = {}
      for (const [who, field, value] of actions) {
        if (who === 'other') {
          if (board.get(note)[field] !== value) expected[field] = value
          board.update(note, { [field]: value })
        } else if (who === 'gesture') edit(note, { [field]: value }, gesture)
        else {
          if (who === 'user') edit(note, { [field]: value })
          else history[who](gesture)
          gesture = {}
        }
      }
      while (history.canUndo) history.undo()
      expect(board.get(note)).toEqual(expected)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})

test('a gesture that comes back to its start is no step', () => {
  const { history, note, edit } = setUp()
  const gesture = {}
  edit(note, { x: 5 }, gesture)
  edit(note, { x: 0 }, gesture)
  expect(history.canUndo).toBe(false)
})

test('an optional field that a step set is taken out again', () => {
  const { board, history, note, edit } = setUp()
  edit(note, { textColor: 'red' })
  history.undo()
  expect(board.get(note)).not.toHaveProperty('textColor')
})

test('an undo that the board refuses can be tried again', () => {
  const { board, history, note } = setUp()
  history.record(() => board.remove(note))
  const other = board.addNote({ x: 0, y: 0 })
  const limit = LIMITS.items
  onTestFinished(() => void (LIMITS.items = limit))
  LIMITS.items = 1
  expect(() => history.undo()).toThrow(/limit/)
  board.remove(other)
  history.undo()
  expect(board.get(note)).toBeDefined()
})

test('the last 1,000 steps are kept', () => {
  const { board, history, note, edit } = setUp()
  for (let x = 1; x <= 1005; x++) edit(note, { x })
  while (history.canUndo) history.undo()
  expect(board.get(note).x).toBe(5)
})

describe('typing with someone else in the same note', () => {
  test("undoing everything leaves exactly the other's letters, and redoing brings back the user's", () => {
    const action = fc.tuple(fc.constantFrom('type', 'delete', 'join', 'undo', 'other', 'other'), fc.nat(40))
    const property = fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      const { board, history, note } = setUp()
      const text = () => board.get(note).text
      const splice = (at, count, letter) =>
        board.update(note, { text: [...text()].toSpliced(at, count, letter).join('') })
      // Each letter is used once. The other's are emoji, which take two UTF-16 units.
      const theirs = []
      let spell = {}
      actions.forEach(([what, place], turn) => {
        const at = place % ([...text()].length + 1)
        if (what === 'type')
          history.record(() => splice(at, 0, String.fromCodePoint(0x430 + turn)), {}, spell)
        else if (what === 'delete') history.record(() => splice(at, 1, ''), {}, spell)
        else if (what === 'other')
          splice(at, 0, (theirs[theirs.length] = String.fromCodePoint(0x1f600 + turn)))
        else history[what](spell)
        if (what === 'join') spell = {}
      })
      const last = text()
      let undone = 0
      while (history.undo()) undone++
      expect([...text()].sort()).toEqual(theirs)
      for (; undone > 0; undone--) history.redo()
      expect(text()).toBe(last)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })

  test('words that a program has written over are left whole', () => {
    const { board, history, note } = setUp()
    history.record(() => board.update(note, { text: 'Tea' }), {}, {})
    board.update(note, { text: 'Toast' })
    expect([history.undo(), board.get(note).text]).toEqual([undefined, 'Toast'])
  })
})
