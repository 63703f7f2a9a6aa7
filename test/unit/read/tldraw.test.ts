import { describe, expect, test } from 'vitest'
import { boxOf, centreOf, distanceTo, endsOf, fixture, pointsOf, read, refusal } from './reading.ts'

const shape = (id, type, props, more = {}) => ({
  typeName: 'shape',
  id,
  type,
  props,
  x: 0,
  y: 0,
  parentId: 'page',
  index: 'a1',
  ...more,
})
const schemaOf = (type, version) => ({
  schemaVersion: 2,
  sequences: { [`com.tldraw.shape.${type}`]: version },
})
const open = (records, schema = schemaOf('draw', 2)) =>
  read({ tldrawFileFormatVersion: 1, schema, records: [{ typeName: 'page', id: 'page' }, ...records] })
const QUARTER = Math.PI / 2

/** Little-endian binary32 numbers, then binary16 ones given by their bits. */
const base64 = (floats, halves) =>
  Buffer.concat(
    [Float32Array.from(floats), Uint16Array.from(halves)].map(({ buffer }) => Buffer.from(buffer)),
  ).toString('base64')
const HALF = { 0.25: 0x3400, 0.5: 0x3800, 1: 0x3c00, 2: 0x4000, 3: 0x4200, '-2': 0xc000 }

describe('points', () => {
  const list = {
    points: [
      { x: 1, y: 2, z: 0.25 },
      { x: 3, y: 0, z: 0.5 },
    ],
  }
  const halves = { points: base64([], [HALF[1], HALF[2], HALF[0.25], HALF[3], 0, HALF[0.5]]) }
  const deltas = { path: base64([1, 2, 0.25], [HALF[2], HALF[-2], HALF[0.25]]) }
  const ink = (type, segment, props) =>
    shape('a', type, { segments: [{ type: 'free', ...segment }], ...props })

  test.each([
    ['draw', 1, list],
    ['draw', 2, list],
    ['draw', 3, halves],
    ['draw', 4, deltas],
    ['draw', 5, deltas],
    ['draw', 3, deltas],
    ['draw', 4, list],
    ['highlight', 0, list],
    ['highlight', 2, halves],
    ['highlight', 3, deltas],
    ['highlight', 4, deltas],
  ])('of a %s shape of version %d', async (type, version, segment) => {
    const schema1 = { schemaVersion: 1, recordVersions: { shape: { subTypeVersions: { [type]: version } } } }
    for (const schema of [schemaOf(type, version), schema1]) {
      const { strokes } = await open([ink(type, segment)], schema)
      expect(strokes[0].points).toEqual([
        [1, 2, 0.25],
        [3, 0, 0.5],
      ])
    }
  })

  test('in two dimensions, scaled and mirrored', async () => {
    const flat = { dim: 2, path: base64([1, 2], [HALF[2], HALF[-2]]) }
    const { strokes } = await open(
      [ink('draw', flat, { scaleX: -10, scaleY: 2, scale: 2, isPen: true })],
      schemaOf('draw', 5),
    )
    expect(pointsOf(strokes[0])).toEqual([
      [-10, 4, 0.5],
      [-30, 0, 0.5],
    ])
    expect(strokes[0]).toMatchObject({ simulatePressure: false, size: expect.closeTo(11.8) })
  })

  test('keep their pressure in a file from before pens were marked', async () => {
    const pressed = (z) =>
      ink('draw', {
        points: [
          { x: 0, y: 0, z },
          { x: 9, y: 0, z },
        ],
      })
    const { strokes } = await open([pressed(0.8), pressed(0.5)], schemaOf('draw', 0))
    expect(strokes.map(({ simulatePressure }) => simulatePressure)).toEqual([false, true])
  })

  test('of an unknown version are reported, never guessed', async () => {
    expect(await open([ink('draw', deltas)], schemaOf('draw', 6))).toMatchObject({
      items: [],
      skipped: { 'draw shape of unknown version 6': 1 },
    })
    expect((await open([ink('draw', deltas)], {})).items).toEqual([])
    expect(await refusal({ tldrawFileFormatVersion: 2, records: [] })).toMatch(/file format version 2/)
    expect(await refusal({ schema: { schemaVersion: 3 }, store: {} })).toMatch(/schema version 3/)
  })

  test('that are cut off or infinite damage only their stroke', async () => {
    const paths = [base64([1, 2, 0], [0]), base64([1, 2, 0], [0x7c00, 0, 0]), '!', deltas.path]
    const { strokes, skipped } = await open(
      paths.map((path) => ink('draw', { path })),
      schemaOf('draw', 4),
    )
    expect([strokes.length, skipped]).toEqual([1, { 'damaged item': 3 }])
  })
})

describe('placement', () => {
  test('follows parents, turning about the corner and fading with them', async () => {
    const { papers } = await open([
      shape(
        'note',
        'note',
        { color: 'green', growY: 50, scale: 2 },
        { parentId: 'group', x: 10, opacity: 0.5 },
      ),
      shape('group', 'group', {}, { x: 1000, rotation: QUARTER, opacity: 0.5 }),
    ])
    expect(papers).toMatchObject([
      { width: 400, height: 500, rotation: QUARTER, color: 'rgba(111, 200, 150, 0.25)' },
    ])
    expect(centreOf(papers[0])).toEqual([750, 210])
  })

  test('stacks by index, with children just above their parent', async () => {
    const note = (text, index, parentId = 'page') => shape(text, 'note', { text }, { index, parentId })
    const { texts } = await open([note('d', 'aa'), note('c', 'a9', 'b'), note('b', 'aZ'), note('a', 'a1V')])
    expect(texts).toEqual(['a', 'b', 'c', 'd'])
  })

  test('a cycle of parents, or a missing one, loses nothing', async () => {
    const note = (text, parentId) => shape(text, 'note', { text }, { parentId })
    const { texts } = await open([note('a', 'b'), note('b', 'a'), note('c', 'c'), note('d', '__proto__')])
    expect(texts.toSorted()).toEqual(['a', 'b', 'c', 'd'])
  })

  test('parents more than 200 deep are refused', async () => {
    const records = Array.from({ length: 201 }, (_, depth) =>
      shape(`${depth}`, 'group', {}, { parentId: `${depth - 1}` }),
    )
    expect(await refusal({ tldrawFileFormatVersion: 1, records })).toMatch(/limit of 200 levels/)
  })

  test('pages go side by side, in their order', async () => {
    const { board, items, texts } = await read(fixture('pages.tldr'))
    expect(texts).toEqual(['Plan', 'Café ideas', 'Cloud', 'feeds', 'Second page'])
    const [first, second] = [items.slice(0, -4), items.slice(-4)].map((page) =>
      board.bounds(page.map(({ id }) => id)),
    )
    expect(boxOf(items[0])).toEqual([0, 0, 800, 500])
    expect(second.minX - first.maxX).toBeCloseTo(400, 0)
  })

  test('snapshots and the clipboard are read like files', async () => {
    const { records, schema } = JSON.parse(fixture('pages.tldr'))
    const store = Object.fromEntries(records.map((record) => [record.id, record]))
    for (const file of [
      { store, schema },
      { document: { store, schema }, session: {} },
      { documents: records.map((state) => ({ state })), schema },
      { type: 'application/tldraw', data: { shapes: records, schema } },
    ]) {
      expect((await read(file)).items).toHaveLength(15)
    }
  })
})

describe('shapes', () => {
  test('every geo kind fills its box, and differs from the others', async () => {
    const kinds =
      `rectangle ellipse triangle diamond pentagon hexagon octagon star rhombus rhombus-2 oval trapezoid
      arrow-right arrow-left arrow-up arrow-down x-box check-box heart cloud`.split(/\s+/)
    const looks = new Set()
    for (const geo of kinds) {
      const { strokes, skipped } = await open([shape('a', 'geo', { geo, w: 300, h: 180, growY: 20 })])
      const [left, top, right, bottom] = boxOf(strokes[0], 0)
      expect([geo, left, top <= 2, right, bottom, skipped]).toEqual([geo, 0, true, 300, 200, {}])
      looks.add(JSON.stringify(strokes.map(pointsOf)))
    }
    expect(looks.size).toBe(20)
    const unknown = await open([shape('a', 'geo', { geo: 'blob', w: 99, h: 99, text: 'kept' })])
    expect(unknown).toMatchObject({ texts: ['kept'], skipped: { 'geo shape of kind "blob"': 1 } })
  })

  test('a line is read in each form that it has been stored in', async () => {
    const [a, b] = [
      { x: 1, y: 2 },
      { x: 30, y: 40 },
    ]
    for (const props of [
      { points: [a, b] },
      { points: { p: { ...b, index: 'a2' }, q: { ...a, index: 'a1' } } },
      { handles: { a2: b, a1: a } },
      {
        handles: { end: { ...b, index: 'a2', type: 'vertex' }, start: { ...a, index: 'a1', type: 'vertex' } },
      },
    ]) {
      expect(pointsOf((await open([shape('a', 'line', props)])).strokes[0])).toEqual([
        [1, 2],
        [30, 40],
      ])
    }
  })

  test('rich text keeps its paragraphs, breaks and lists', async () => {
    const node = (type, ...content) => ({ type, content })
    const words = (text) => ({ type: 'text', text })
    const item = (text) => node('listItem', node('paragraph', words(text)))
    const richText = node(
      'doc',
      node('heading', words('<b>'), words('A'), { type: 'hardBreak' }, words('B')),
      { type: 'paragraph' },
      node('bulletList', item('C')),
      node('orderedList', item('D'), item('E')),
    )
    expect((await open([shape('a', 'note', { richText })])).texts).toEqual(['<b>A\nB\n\n• C\n1. D\n2. E'])
  })

  test('what cannot be drawn is counted', async () => {
    const { skipped } = await open(
      ['image', 'video', 'bookmark', 'embed', 'custom'].map((type) => shape(type, type, {})),
    )
    expect(skipped).toEqual({
      image: 1,
      video: 1,
      bookmark: 1,
      'embedded page': 1,
      'shape of type "custom"': 1,
    })
  })
})

describe('arrows', () => {
  const boxes = [
    shape('a', 'geo', { w: 100, h: 100 }),
    shape('b', 'geo', { geo: 'ellipse', w: 100, h: 100 }, { x: 400 }),
  ]
  const anchor = { normalizedAnchor: { x: 0.5, y: 0.1 }, isPrecise: false, isExact: false }
  const bind = (terminal, toId, props) => ({
    typeName: 'binding',
    type: 'arrow',
    fromId: 'arrow',
    toId,
    props: { terminal, ...anchor, ...props },
  })
  const arrow = (props) =>
    shape('arrow', 'arrow', { start: { x: 0, y: 0 }, end: { x: 200, y: 0 }, ...props }, { index: 'a2' })

  test('run between the outlines that they are bound to, in either form of binding', async () => {
    const inline = (boundShapeId) => ({ type: 'binding', boundShapeId, ...anchor })
    for (const records of [
      [arrow(), bind('start', 'a'), bind('end', 'b')],
      [arrow({ start: inline('a'), end: inline('b') })],
    ]) {
      expect(endsOf((await open([...boxes, ...records])).strokes[2])).toEqual([
        [100, 50],
        [386.5, 50],
      ])
    }
  })

  test('end on an exact anchor, and at their own point if the shape is gone', async () => {
    const { strokes } = await open([
      ...boxes,
      arrow(),
      bind('start', 'gone'),
      bind('end', 'b', { isPrecise: true, isExact: true }),
    ])
    expect(endsOf(strokes[2])).toEqual([
      [0, 0],
      [450, 10],
    ])
  })

  test('bend along a circle', async () => {
    const [shaft] = (await open([arrow({ bend: 100 })])).strokes
    expect(boxOf(shaft)).toEqual([0, 0, 200, 100])
    for (const [x, y] of shaft.points) expect(Math.hypot(x - 100, y)).toBeCloseTo(100, 1)
  })

  test('with elbows turn where the file says', async () => {
    const [shaft] = (await open([arrow({ kind: 'elbow', elbowMidPoint: 0.25, end: { x: 200, y: 100 } })]))
      .strokes
    for (const point of [
      [20, 0],
      [50, 50],
      [150, 100],
    ])
      expect(distanceTo(shaft, point)).toBeCloseTo(0)
  })
})

test('version 1 places every shape on the page, turned about its centre', async () => {
  const { items, papers, strokes, texts, skipped } = await read(fixture('version-1.tldr'))
  expect(texts).toEqual(['Café', 'Ring', 'Hello'])
  expect(items[0]).toMatchObject({ color: '#8ed29b', rotation: expect.closeTo(0.5), width: 200, height: 220 })
  expect(centreOf(papers[0])).toEqual([110, 130])
  expect(strokes[0]).toMatchObject({
    color: '#ff2133',
    simulatePressure: false,
    points: [
      [300, 0, 0.2],
      [340, 30, 0.6],
      [400, 0, 0.9],
    ],
  })
  expect(strokes.slice(1, 3).map((stroke) => boxOf(stroke))).toEqual([
    [300, 100, 460, 180],
    [300, 250, 500, 290],
  ])
  expect(skipped).toEqual({ 'place in a group': 1 })
})
