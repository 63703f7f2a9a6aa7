import { describe, expect, test } from 'vitest'
import { Board } from '../../../src/board/board.ts'
import { parseColor, textColorOf } from '../../../src/fields/color.ts'
import { LIMITS } from '../../../src/fields/limits.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { sameShape, strokeOptionsOf } from '../../../src/marks/ink.ts'
import { samplesOf } from '../../../src/marks/samples.ts'
import { InkfoldError } from '../../../src/error.ts'
import { easings } from '../../../src/freehand/easings.ts'
import { defaultStrokeOptions } from '../../../src/freehand/options.ts'

const points = [
  [0, 0],
  [10, 5, 0.7],
]

describe('items', () => {
  test('a note has every default filled in, and is frozen', () => {
    const board = new Board()
    const id = board.addNote({ x: 1, y: 2 })
    // prettier-ignore
    expect(board.get(id)).toStrictEqual({
      id, type: 'note', order: 'a0', x: 1, y: 2, width: 200, height: 200, rotation: 0.01 * Math.PI,
      color: '#ffff00', fold: 0.12, foldSide: 'left', text: '', fontSize: 'auto', align: 'center',
    })
    expect(() => (board.get(id).x = 5)).toThrow(TypeError)
  })

  test("a stroke has getStroke's defaults, and reads back as plain, frozen data", () => {
    const board = new Board()
    const given = [{ x: 0, y: 1 }, { x: 2, y: 3, pressure: 1.25 }, [4, 5, 0], [6, 7]]
    const id = board.addStroke({ points: given })
    given[2][0] = 99
    const stroke = board.get(id)
    const { last, ...options } = defaultStrokeOptions
    const expected = {
      id,
      type: 'stroke',
      order: 'a0',
      color: '#000000',
      opacity: 1,
      ...options,
      points: [
        [0, 1],
        [2, 3, 1.25],
        [4, 5, 0],
        [6, 7],
      ],
    }
    for (const copy of [{ ...stroke }, structuredClone(stroke), JSON.parse(JSON.stringify(stroke))])
      expect(copy).toStrictEqual(expected)
    expect(strokeOptionsOf(stroke)).toEqual({ ...options, last: !last })
    expect(stroke.points).toBe(stroke.points)
    expect([stroke, stroke.points, stroke.points[0], stroke.start].every(Object.isFrozen)).toBe(true)
  })

  test('one options object serves getStroke and the board', () => {
    const board = new Board()
    const id = board.addStroke({
      ...defaultStrokeOptions,
      easing: easings.easeOutSine,
      end: { taper: true },
      points,
    })
    expect(board.get(id)).toMatchObject({
      easing: 'easeOutSine',
      end: { cap: true, taper: true, easing: 'easeOutCubic' },
    })
    expect(board.get(id)).not.toHaveProperty('last')
  })

  test('undefined resets a field', () => {
    const board = new Board()
    const noteId = board.addNote({ x: 0, y: 0, textColor: 'red', fold: 0 })
    const id = board.addStroke({ noteId, points })
    board.update(noteId, { textColor: undefined, fold: undefined })
    board.update(id, { noteId: undefined })
    expect(board.get(noteId)).not.toHaveProperty('textColor')
    expect(board.get(noteId).fold).toBe(0.12)
    expect(board.get(id)).not.toHaveProperty('noteId')
    expect(board.items().at(-1).id).toBe(id)
  })

  test('a whole item can be added as a copy, and put on another board as it is', () => {
    const [board, other] = [new Board(), new Board()]
    const note = board.get(board.addNote({ x: -0, y: 8.7e-17, text: 'a' }))
    const stroke = board.get(board.addStroke({ noteId: note.id, points }))
    for (const item of board.items()) other.put(item)
    expect(other.items()).toEqual([note, stroke])
    expect(board.get(board.addNote({ ...note, x: 9 }))).toMatchObject({ x: 9, text: 'a', order: 'a1' })
    expect(board.get(board.addStroke(stroke)).points).toEqual(points)
    expect(board.size).toBe(4)
  })

  test('a stroke keeps its shape through every edit that leaves its outline alone', () => {
    const board = new Board()
    const id = board.addStroke({ points, start: { taper: 5 } })
    const original = board.get(id)
    board.addNote({ x: 0, y: 0 })
    board.update(id, { color: 'red' })
    board.bringToFront(id)
    board.put({ ...board.get(id), opacity: 0.5 })
    board.put({ ...JSON.parse(JSON.stringify(board.get(id))), color: 'blue' })
    expect(sameShape(original, board.get(id))).toBe(true)
    expect([...samplesOf(original)]).toEqual([0, 0, NaN, 10, 5, 0.7])
    for (const patch of [{ size: 3 }, { start: {} }, { points: [[0, 0]] }, { easing: 'easeInQuad' }]) {
      board.put(original)
      board.update(id, patch)
      expect(sameShape(original, board.get(id))).toBe(false)
    }
  })
})

describe('bad input is refused by field and value, and changes nothing', () => {
  function expectRefusal(act, message) {
    const board = new Board()
    const ids = { note: board.addNote({ x: 0, y: 0 }), stroke: board.addStroke({ points }) }
    const before = board.items()
    const heard = []
    board.subscribe((changes) => heard.push(changes))
    expect(() => act(board, ids)).toThrow(InkfoldError)
    expect(() => act(board, ids)).toThrow(message)
    expect(board.items()).toEqual(before)
    expect(heard).toEqual([])
  }

  test.each([
    [{ x: NaN }, /^x .*NaN/],
    [{ x: undefined }, /^x .*undefined/],
    [{ y: '5' }, /^y .*"5"/],
    [{ y: 5n }, /^y .*5n/],
    [{ x: 2e9 + 1 }, /^x .*2000000000.*2000000001/],
    [{ width: 0 }, /^width .*above 0, not 0/],
    [{ height: null }, /^height .*null/],
    [{ rotation: Infinity }, /^rotation .*Infinity/],
    [{ fold: 0.31 }, /^fold .*0\.31/],
    [{ foldSide: 'top' }, /^foldSide .*"top"/],
    [{ color: 'yelow' }, /^color .*"yelow"/],
    [{ textColor: 0xff }, /^textColor .*255/],
    [{ text: 7 }, /^text .*7/],
    [{ text: 'x'.repeat(10_001) }, /^text .*10,000 characters: "x+…$/],
    [{ fontSize: '12px' }, /^fontSize .*"12px"/],
    [{ align: 'centre' }, /^align .*"centre"/],
    [{ colour: 'red' }, /"colour".*"red"/],
    [{ points }, /note has no field "points"/],
    [JSON.parse('{"__proto__":{"x":1}}'), /"__proto__"/],
  ])('note %#', (fields, message) => {
    expectRefusal((board) => board.addNote({ x: 0, y: 0, ...fields }), message)
    expectRefusal((board, { note }) => board.update(note, fields), message)
    expectRefusal((board, { note }) => board.put({ ...board.get(note), ...fields }), message)
  })

  test.each([
    [{ points: undefined }, /^points .*undefined/],
    [{ points: [] }, /^points .*\[\]/],
    [
      {
        points: [
          [0, 0],
          [1, NaN],
        ],
      },
      /points\[1\]\.y .*NaN/,
    ],
    [{ points: [[0, 0], null] }, /points\[1\] .*null/],
    [{ points: [[-3e9, 0]] }, /points\[0\]\.x .*-3000000000/],
    [{ points: [[0, 0, 'hard']] }, /points\[0\]\.pressure .*hard/],
    [{ points: new Array(100_001) }, /100,001 samples.*100,000/],
    [{ opacity: 1.5 }, /^opacity .*1\.5/],
    [{ size: -1 }, /^size .*-1/],
    [{ thinning: 2 }, /^thinning .*2/],
    [{ smoothing: -1 }, /^smoothing .*-1/],
    [{ streamline: 1.1 }, /^streamline .*1\.1/],
    [{ simulatePressure: 1 }, /^simulatePressure .*1/],
    [{ easing: (t) => t }, /^easing .*a function/],
    [{ easing: 'constructor' }, /^easing .*"constructor"/],
    [{ start: 5 }, /^start .*5/],
    [{ start: { taper: 'long' } }, /^start\.taper .*"long"/],
    [{ end: { round: true } }, /^end has no field "round"/],
    [{ noteId: 'nobody' }, /^noteId .*"nobody"/],
    [{ x: 5 }, /stroke has no field "x"/],
  ])('stroke %#', (fields, message) => {
    expectRefusal((board) => board.addStroke({ points, ...fields }), message)
    expectRefusal((board, { stroke }) => board.update(stroke, fields), message)
  })

  test.each([
    [(board) => board.addNote(), /^fields .*undefined/],
    [(board) => board.addNote({ x: 0, y: 0, id: 'mine' }), /^id .*put.*"mine"/],
    [(board, { stroke }) => board.addNote(board.get(stroke)), /^type .*"stroke"/],
    [(board, { stroke }) => board.addStroke({ points, noteId: stroke }), /^noteId .*note/],
    [(board) => board.update('nobody', { x: 1 }), /^id .*"nobody"/],
    [(board, { note }) => board.update(note, { id: 'other' }), /^id .*"other"/],
    [(board, { note, stroke }) => board.put({ ...board.get(note), id: stroke }), /^type .*"note"/],
    [(board, { note }) => board.put({ ...board.get(note), id: '' }), /^id .*""/],
    ...['', 'a', 'a10', 'b1', 'a1 ', 5].map((order) => [
      (board, { note }) => board.update(note, { order }),
      /^order /,
    ]),
    [(board, { note }) => board.remove(board.get(note)), /^id must be a string/],
    [(board, { note }) => board.bringToFront([note, 'nobody']), /"nobody"/],
    [(board) => board.sendToBack(), /^ids /],
    [(board) => board.subscribe(), /^listener /],
    [(board) => board.transact(async () => board.addNote({ x: 0, y: 0 })), /synchronous/],
    [(board) => board.hitPoint({ x: NaN, y: 0 }), /^point\.x .*NaN/],
    [(board) => board.hitPoint({ x: 0, y: 0 }, -1), /^tolerance .*-1/],
    [(board) => board.hitRectangle({ x: 0, y: 0 }), /^bounds\.minX /],
    [(board) => board.hitLasso([], 'near'), /^mode .*"near"/],
  ])('call %#', expectRefusal)

  test('what is just at a limit is taken', () => {
    const board = new Board()
    board.addNote({ x: 2e9, y: -2e9, text: '😀'.repeat(10_000) })
    board.addStroke({ points: Array.from({ length: 100_000 }, (_, x) => [x, 0]) })
    expect(board.size).toBe(2)
  })

  test('a full board takes edits, but no more items', () => {
    const board = new Board()
    const id = board.addNote({ x: 0, y: 0 })
    // Two million real notes would take half a minute.
    Object.defineProperty(indexOf(board), 'size', { value: LIMITS.items })
    expect(() => board.addNote({ x: 0, y: 0 })).toThrow(/limit of 2,000,000 items/)
    board.update(id, { x: 1 })
    expect(board.items()).toMatchObject([{ x: 1 }])
  })
})

describe('the default text colour', () => {
  const luminance = (css) => {
    const [r, g, b] = parseColor(css).map((byte) =>
      byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    )
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
  }

  test('has a contrast of 4.5 on any paper', () => {
    let lowest = Infinity
    for (let paper = 0; paper < 4096; paper++) {
      const color = `#${paper.toString(16).padStart(3, '0')}`
      const ratio = luminance(color) / luminance(textColorOf({ color }))
      lowest = Math.min(lowest, Math.max(ratio, 1 / ratio))
    }
    expect(lowest).toBeGreaterThanOrEqual(4.5)
  })

  test('suits the background where there is no paper, and yields to textColor', () => {
    expect(textColorOf({ color: 'transparent' })).toBe('#1c1c1c')
    expect(textColorOf({ color: 'transparent' }, '#111')).toBe('#ffffff')
    expect(textColorOf({ color: 'black', textColor: 'navy' })).toBe('navy')
  })
})
