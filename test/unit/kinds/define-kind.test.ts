import { Board, defineKind, InkfoldError, LIMITS } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { describe, expect, test } from 'vitest'

const pin = defineKind({
  type: 'pin',
  defaults: { x: 0, y: 0, color: 'red' },
  marks: ({ x, y, color }) => [{ mark: 'path', d: `M${x} ${y}h40v40h-40z`, fill: color }],
})
const boardOf = (...kinds) => new Board({ kinds: kinds.map((kind) => defineKind(kind)) })
const throughJson = (value) => JSON.parse(JSON.stringify(value))

describe('a kind', () => {
  test('gives frozen items with their defaults, which are hit, bounded and moved', () => {
    const board = boardOf(pin)
    const id = board.add({ type: 'pin', x: 100 })
    expect(board.get(id)).toEqual({ id, type: 'pin', order: 'a0', x: 100, y: 0, color: 'red' })
    expect(Object.isFrozen(board.get(id))).toBe(true)
    board.transform(id, [1, 0, 0, 1, 5, 7])
    expect(board.bounds()).toEqual({ minX: 105, minY: 7, maxX: 145, maxY: 47 })
    expect(board.hitPoint({ x: 140, y: 40 })?.id).toBe(id)
    expect(board.hitPoint({ x: 146, y: 40 })).toBeUndefined()
  })

  test('is opt-in', () => {
    expect(() => new Board().add({ type: 'shape' })).toThrow(
      'type must be one of "note", "stroke", not "shape"',
    )
  })

  test.each([
    [{ x: '1' }, 'x must be a finite number, not "1"'],
    [{ x: 3e9 }, 'x must be from'],
    [{ color: 'reddish' }, 'fill must be a CSS colour in sRGB, not "reddish"'],
    [{ colour: 'red' }, 'A pin has no field "colour"'],
    [{ id: 'mine' }, 'use put to choose one'],
    [{ noteId: 'n' }, 'A pin has no field "noteId"'],
  ])('refuses %j, and changes nothing', (fields, message) => {
    const board = boardOf(pin)
    expect(() => board.add({ type: 'pin', ...fields })).toThrow(message)
    expect(board.size).toBe(0)
  })

  test.each([
    [{ type: '', marks: () => [] }, 'a short name'],
    [{ type: 'a', marks: 'box' }, 'a function, "paper" or "ink"'],
    [{ type: 'a', marks: () => [], defaults: { meta: {} } }, 'cannot define "meta"'],
    [{ type: 'a', marks: () => [], defaults: { width: -1 } }, 'width must be above 0'],
    [{ type: 'a', marks: () => [], sticks: true, dependsOn: () => [] }, 'cannot stick'],
  ])('that is badly defined is refused: %j', (kind, message) => {
    expect(() => defineKind(kind)).toThrow(message)
  })

  test('cannot take the type of another', () => {
    expect(() => boardOf({ type: 'note', marks: 'paper' })).toThrow('two kinds of type "note"')
  })

  test('can be paper with fields of its own', () => {
    const board = boardOf(
      defineKind({ type: 'card', marks: 'paper', defaults: { color: 'pink', points: 3 } }),
    )
    const id = board.add({ type: 'card', x: 0, y: 0, text: 'Ship' })
    board.update(id, { points: 5 })
    expect(board.get(id)).toMatchObject({ color: 'pink', points: 5, width: 200, text: 'Ship' })
    expect(board.hitPoint({ x: 100, y: 100 })?.id).toBe(id)
  })

  test('that sticks is in its note’s space, and stacks and goes with it', () => {
    const board = boardOf({ ...pin, sticks: true })
    const noteId = board.addNote({ x: 1000, y: 0, rotation: Math.PI })
    const above = board.addNote({ x: 5000, y: 0 })
    const id = board.add({ type: 'pin', noteId })
    expect(board.items().map((item) => item.id)).toEqual([noteId, id, above])
    expect(board.hitPoint({ x: 1190, y: 190 })?.id).toBe(id)
    expect(board.strokesOn(noteId)).toEqual([])
    board.remove(noteId)
    expect(board.get(id)).toBeUndefined()
  })
})

describe('marks are hit by what they paint', () => {
  const hits = (mark, ...points) => {
    const board = boardOf({ type: 'it', marks: () => [mark] })
    board.add({ type: 'it' })
    return points.map(([x, y]) => board.hitPoint({ x, y }) !== undefined)
  }
  const box = { mark: 'box', x: 0, y: 0, width: 100, height: 100 }

  test.each([
    ['a hole', { mark: 'path', d: 'M0 0h100v100H0zM25 25v50h50V25z', fill: 'red' }, [10, 50], [50, 50]],
    ['an outline', { mark: 'path', d: 'M0 0Q50 100 100 0', color: 'red', size: 10 }, [50, 54], [50, 40]],
    ['an arc', { mark: 'path', d: 'M0 50a50 50 0 0 1 100 0z', fill: 'red' }, [50, 1], [10, 10]],
    ['hatching', { mark: 'path', d: 'M0 0h100v100z', fill: 'red', hatch: 'lines' }, [71, 13], [10, 90]],
    ['an unfilled box', { ...box, color: 'red' }, [-0.9, 50], [50, 50]],
    ['a round corner', { ...box, fill: 'red', radius: 30 }, [10, 10], [8, 8]],
    ['an ellipse', { ...box, form: 'ellipse', fill: 'red' }, [15, 15], [14, 14]],
    ['a turned box', { ...box, fill: 'red', rotation: Math.PI / 4 }, [50, -20], [5, 5]],
    ['words', { ...box, mark: 'text', text: 'Hi', fontSize: 20 }, [50, 50], [10, 10]],
  ])('%s', (_, mark, inside, outside) => expect(hits(mark, inside, outside)).toEqual([true, false]))

  test('unless they let the pointer through', () =>
    expect(hits({ ...box, fill: 'red', hit: false }, [50, 50])).toEqual([false]))

  test('a marquee or lasso inside an unfilled shape takes what lies there, and not the shape', () => {
    const board = boardOf(pin, ...allKinds)
    const id = board.add({ type: 'pin', x: 100, y: 100 })
    const shape = board.add({ type: 'shape', width: 400, height: 400, size: 10 })
    const ids = (items) => items.map((item) => item.id)
    expect(ids(board.hitRectangle({ minX: 90, minY: 90, maxX: 150, maxY: 150 }))).toEqual([id])
    expect(ids(board.hitRectangle({ minX: 4, minY: 90, maxX: 150, maxY: 150 }))).toEqual([id, shape])
    expect(
      ids(
        board.hitLasso([
          { x: 50, y: 50 },
          { x: 300, y: 50 },
          { x: 50, y: 300 },
        ]),
      ),
    ).toEqual([id])
  })
})

describe('the fields of any item', () => {
  const common = {
    meta: { ticket: 'A-1', tags: [1, null] },
    locked: true,
    link: 'https://example.com/a',
    groupIds: ['g'],
    frameId: 'f',
  }

  test('are absent unless set, survive other edits, and can be taken off', () => {
    const board = boardOf(pin)
    const plain = [{ type: 'note', x: 0, y: 0 }, { type: 'stroke', points: [[0, 0]] }, { type: 'pin' }]
    for (const fields of plain) {
      const id = board.add({ ...fields, ...common })
      board.update(id, { color: 'blue' })
      expect(board.get(id)).toMatchObject(common)
      board.update(id, { meta: undefined, locked: false, link: undefined, groupIds: [], frameId: undefined })
      expect(Object.keys(board.get(id))).toEqual(Object.keys(board.get(board.add(fields))))
    }
  })

  test('meta is a frozen copy, and an equal one is no change', () => {
    const board = new Board()
    const meta = { list: [1], ...JSON.parse('{"__proto__": {"a": 1}}') }
    const id = board.addNote({ x: 0, y: 0, meta })
    const before = board.get(id)
    board.update(id, { meta: throughJson(meta) })
    meta.list.push(2)
    expect(board.get(id)).toBe(before)
    expect(JSON.stringify(before.meta)).toBe('{"list":[1],"__proto__":{"a":1}}')
    expect(() => before.meta.list.push(3)).toThrow(TypeError)
  })

  test('meta may be as long as its limit', () => {
    const add = (length) => new Board().addNote({ x: 0, y: 0, meta: { a: ['x'.repeat(length - 12), 1] } })
    expect(JSON.stringify({ a: ['', 1] })).toHaveLength(12)
    add(LIMITS.metaCharacters)
    expect(() => add(LIMITS.metaCharacters + 1)).toThrow('meta is over the limit of 65,536 characters')
  })

  const circle = {}
  circle.self = circle
  test.each([
    [{ meta: [] }, 'meta must be an object'],
    [{ meta: { when: new Date(0) } }, 'meta.when must be a JSON value'],
    [{ meta: { list: [NaN] } }, 'meta.list[0] must be a JSON value'],
    [{ meta: circle }, 'meta contains itself'],
    [{ link: 'javascript:alert(1)' }, 'link must be an http, https or mailto URL'],
    [{ link: ' java\nscript:alert(1)' }, 'link must be'],
    [{ link: '/relative' }, 'link must be'],
    [{ locked: 1 }, 'locked must be true or false'],
    [{ groupIds: [''] }, 'groupIds[0] must be'],
  ])('a bad one is refused (%#)', (fields, message) => {
    const add = () => new Board().addNote({ x: 0, y: 0, ...fields })
    expect(add).toThrow(InkfoldError)
    expect(add).toThrow(message)
  })
})

describe('snapshots and change sets', () => {
  const secondPin = {
    ...pin,
    defaults: { x: 0, y: 0, fill: 'red' },
    migrations: [({ color, ...rest }) => ({ ...rest, fill: color })],
    marks: () => [],
  }

  test('a record is migrated to its kind’s version once', () => {
    const old = boardOf(pin)
    const id = old.add({ type: 'pin', color: 'blue' })
    const board = boardOf(secondPin)
    board.load(throughJson(old.snapshot()))
    expect(board.snapshot().items).toEqual([
      { id, type: 'pin', order: 'a0', x: 0, y: 0, fill: 'blue', kindVersion: 2 },
    ])
    board.load(throughJson(board.snapshot()))
    expect(board.get(id).fill).toBe('blue')
  })

  test.each([[[]], [[pin]]])(
    'a record of a missing or later kind is kept untouched, and reported (%#)',
    (kinds) => {
      const source = boardOf(secondPin)
      source.addNote({ x: 0, y: 0 })
      source.add({ type: 'pin', fill: 'blue' })
      const board = boardOf(...kinds)
      board.load(throughJson(source.snapshot()))
      expect(board.size).toBe(1)
      expect(board.unknown).toEqual([source.snapshot().items[1]])
      expect(board.snapshot()).toEqual(source.snapshot())
    },
  )

  test('a bad snapshot changes nothing', () => {
    const board = new Board()
    board.addNote({ x: 0, y: 0 })
    const before = board.snapshot()
    expect(() => board.load({ version: 2, items: [] })).toThrow("The snapshot's version must be 1")
    expect(() => board.load({ version: 1, items: [{ id: 'a', type: 'note', order: 'a0' }] })).toThrow(
      'x must be',
    )
    expect(board.snapshot()).toEqual(before)
  })

  test('a change of an id’s type can be replayed', () => {
    const [board, replica] = [new Board(), new Board()]
    board.subscribe((changes) => replica.apply(throughJson(changes)))
    board.put({ id: 'k', type: 'note', order: 'a0', x: 0, y: 0 })
    board.addStroke({ noteId: 'k', points: [[1, 1]] })
    board.transact(() => {
      board.remove('k')
      board.put({ id: 'k', type: 'stroke', order: 'a0', points: [[2, 2]] })
    })
    expect(replica.items().map(({ type }) => type)).toEqual(['stroke'])
    expect(replica.snapshot()).toEqual(board.snapshot())
  })
})
