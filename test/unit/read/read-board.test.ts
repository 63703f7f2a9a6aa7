import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { Board } from '../../../src/board/board.ts'
import { InkfoldError } from '../../../src/error.ts'
import { addBoard, readBoard, writeBoard } from '../../../src/files.ts'
import { BoardBuilder } from '../../../src/files/read/board-builder.ts'
import { Pacer } from '../../../src/files/read/pacer.ts'
import { contentOf, fixture, FIXTURES, read, refusal } from './reading.ts'

const inkfold = (items, version = 1) => ({ format: 'inkfold', version, items })
const note = (id, fields = {}) => ({ id, type: 'note', order: 'a0', x: 0, y: 0, ...fields })
const stroke = (id, fields = {}) => ({ id, type: 'stroke', order: 'a1', points: [[1, 2]], ...fields })

describe('.inkfold', () => {
  test('keeps ids, order keys and ink on notes', async () => {
    const { items, skipped } = await read(fixture('board.inkfold'))
    expect(items).toMatchObject(JSON.parse(fixture('board.inkfold')).items)
    expect(skipped).toEqual({})
  })

  test('opens when reformatted, with its keys and items in any order', async () => {
    const { items, ...head } = JSON.parse(fixture('board.inkfold'))
    const expected = (await read(fixture('board.inkfold'))).items
    for (const indent of [0, 2, '\t']) {
      const text = JSON.stringify({ items: items.toReversed(), ...head }, null, indent)
      expect((await read(text)).items).toEqual(expected)
    }
  })

  test('refuses a newer version by name', async () => {
    expect(await refusal(inkfold([], 3), 'a.inkfold')).toMatch(
      /"a.inkfold".*inkfold board of version 3, newer/,
    )
    expect(await refusal({ format: 'inkfold', items: [] })).toMatch(/version is undefined/)
    expect(await refusal(inkfold({}))).toMatch(/no list of items/)
  })

  test('skips and counts each bad item of a good file', async () => {
    const items = [
      note('a'),
      note('b', { x: 'left' }),
      null,
      note('a'),
      stroke('c', { noteId: 'b' }),
      stroke('d'),
      'BROKEN',
    ]
    const { board, skipped } = await read(JSON.stringify(inkfold(items)).replace('"BROKEN"', '{"x":NaN}'))
    expect(board.items().map(({ id }) => id)).toEqual(['a', 'd'])
    expect(skipped).toEqual({
      'damaged item': 3,
      'item with a repeated id': 1,
      'stroke on a missing note': 1,
    })
  })

  test('a key or an id named __proto__ does no harm', async () => {
    const item = '{"id":"__proto__","type":"note","order":"a0","x":1,"y":2,"__proto__":{"text":"inherited"}}'
    const { items, skipped } = await read(
      `{"__proto__":{"version":9},"format":"inkfold","version":1,"items":[${item}]}`,
    )
    expect(items).toMatchObject([{ id: '__proto__', x: 1, text: '' }])
    expect(skipped).toEqual({ 'field "__proto__"': 1 })
    expect({}.text).toBeUndefined()
  })

  test('one stroke 300,000 units wide is saved and reopened', async () => {
    const points = Array.from({ length: 301 }, (_, step) => [step * 1000 + 0.125, (step % 2) * 40])
    const board = new Board()
    board.addStroke({ points })
    expect((await read(writeBoard(board))).strokes[0].points).toEqual(points)
    const drawing = { type: 'excalidraw', elements: [{ type: 'freedraw', x: 0, y: 0, points }] }
    expect((await read(drawing)).strokes[0].points).toEqual(points)
  })
})

test('a list of strokes keeps its samples and options', async () => {
  const { strokes } = await read(fixture('strokes.json'))
  expect(strokes).toMatchObject([
    { size: 3, simulatePressure: false, points: JSON.parse(fixture('strokes.json'))[0].points },
    {
      size: 8,
      color: 'teal',
      simulatePressure: true,
      points: [
        [0, 40],
        [50, 60],
      ],
    },
  ])
})

describe('telling formats apart', () => {
  const structured = FIXTURES.filter((name) => !/\.(txt|tsv)$/.test(name))

  test.each(structured)('%s goes by its content, whatever its name', async (name) => {
    const expected = contentOf((await read(fixture(name), name)).items)
    for (const other of [undefined, name.toUpperCase(), 'a.svg', 'a.json', 'a.bin']) {
      expect(contentOf((await read(fixture(name), other)).items)).toEqual(expected)
    }
  })

  test.each(['[x] done', '[[a link]]', '{name} says hi', '<b>bold</b>', '<3', '[1] a source', '42'])(
    'pasted %s is text',
    async (text) => expect((await read(text)).texts).toEqual([text]),
  )

  test('a fenced block is read as what it holds', async () => {
    expect((await read(`\`\`\`json\n${fixture('map.canvas')}\`\`\`\n`)).papers).toHaveLength(3)
  })

  test('a drawing that Obsidian keeps in Markdown is read as the drawing', async () => {
    const mark = (end) => `!!!_${end}_OF_TLDRAW_DATA__DO_NOT_CHANGE_THIS_PHRASE_!!!`
    const wrappers = {
      'drawing.excalidraw': (json) =>
        `---\n\nexcalidraw-plugin: parsed\n---\n# Text Elements\n%%\n## Drawing\n\`\`\`json\n${json}\`\`\`\n%%`,
      'pages.tldr': (json) =>
        `---\ntldraw-file: true\n---\n\`\`\`json ${mark('START')}\n{"meta":{},"raw":${json}}\n${mark('END')}\n\`\`\``,
    }
    for (const [name, wrap] of Object.entries(wrappers)) {
      const [clean, text] = [await read(fixture(name)), wrap(fixture(name))]
      const { items, skipped } = await read(text.replaceAll('\n', '\r\n'), 'a.md')
      expect(contentOf(items)).toEqual(contentOf(clean.items))
      expect(skipped).toEqual({ ...clean.skipped, 'Markdown around the drawing': 1 })
      for (const end of [40, 400]) expect(await refusal(text.slice(0, end), 'a.md')).toMatch(/cut short/)
    }
    const compressed = wrappers['drawing.excalidraw']('N4Ig\n').replace('json', 'compressed-json')
    expect(await refusal(compressed, 'a.md')).toMatch(/compressed data is damaged or cut short/)
  })

  test('a large file gives the same board as its parts', async () => {
    const nodes = Array.from({ length: 900 }, (_, x) => ({
      type: 'text',
      x,
      y: 0,
      width: 9,
      height: 9,
      text: `"]}\\${x}\\`,
    }))
    expect((await read({ nodes })).texts).toEqual(nodes.map(({ text }) => text))
  })
})

describe('bad files', () => {
  const bytes = (text) => Buffer.from(text, 'latin1')

  test.each([
    ['', 'a.inkfold', /empty/],
    [new Uint8Array(), 'a.csv', /empty/],
    ['\ufeff \r\n', 'a.txt', /empty/],
    [',,\n,,\n', 'a.csv', /cells are all empty/],
    [bytes('\x89PNG\r\n\x1a\n'), 'a.excalidraw', /a PNG image/],
    [bytes('%PDF-1.7\nplain'), undefined, /a PDF/],
    [bytes('PK\x03\x04..'), 'a.csv', /ZIP archive or an Office document/],
    [gzipSync('<svg/>'), 'a.svgz', /gzip/],
    [new Uint8Array(500), 'a.txt', /binary/],
    [Uint8Array.from({ length: 500 }, (_, at) => (at * at * 31 + at) % 251), undefined, /binary/],
    ['{"name":"a-package"}', 'package.json', /JSON, but not .*"name"/],
    ['[1, 2]', 'a.json', /JSON list/],
    ['<!DOCTYPE html><p>Not found', 'a.svg', /HTML page/],
    ['<?xml version="1.0"?><feed/>', undefined, /not SVG or InkML.*"feed"/],
    ['Not found', 'a.tldr', /named as a tldraw document, but starts with "Not found"/],
    ['print(1)', 'a.py', /format \(\.py\) is unknown/],
    [
      '{"type":"excalidraw",\n"elements":[\n{"x":1,}]}',
      undefined,
      /Excalidraw drawing with invalid JSON at line 3/,
    ],
    ['\n<svg>\n<g></svg>', undefined, /SVG image with invalid XML at line 3/],
    [inkfold([note('a', { x: 'left' })]), undefined, /none of its items.*x must be .*"left"/],
  ])('case %# says what it is and what is wrong', async (content, name, message) => {
    expect(await refusal(content, name)).toMatch(message)
  })

  test.each(FIXTURES.filter((name) => !/\.(txt|[ct]sv)$/.test(name)))(
    '%s cut anywhere is refused',
    async (name) => {
      const text = fixture(name).trimEnd()
      for (let end = 1; end < text.length; end += 1 + (text.length >> 5)) {
        expect(await refusal(text.slice(0, end), name)).toMatch(/cut short/)
      }
    },
  )

  test('what is not a file is named', async () => {
    await expect(readBoard(42)).rejects.toThrow(/Uint8Array.*not 42/)
    await expect(readBoard(new Blob(['a']))).rejects.toThrow(/not a Blob.*arrayBuffer/)
    await expect(readBoard('a', 'a.txt')).rejects.toThrow(/options must be an object/)
    await expect(readBoard('a', { signal: new AbortController() })).rejects.toThrow(/signal must be/)
    await expect(readBoard('a', { onProgress: 1 })).rejects.toThrow(/onProgress must be/)
    await expect(readBoard('a', { name: 7 })).rejects.toThrow(/name must be a string/)
    expect((await readBoard(new TextEncoder().encode('a').buffer)).board.size).toBe(1)
  })
})

describe('limits', () => {
  test('a file past 256 MB, 2,000,000 items or 200 levels is refused by name', async () => {
    expect(await refusal(new Uint8Array(2 ** 28 + 1))).toMatch(/limit of 256 MB/)
    expect(await refusal(`{"format":"inkfold","version":1,"items":[${'0,'.repeat(2e6)}0]}`)).toMatch(
      /2,000,000 items/,
    )
    expect(await refusal(`${'a\t'.repeat(1000)}\n`.repeat(2001), 'a.tsv')).toMatch(/2,000,000 items/)
    const nested = (depth) => `{"nodes":[],"more":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`
    expect((await read(nested(200))).items).toEqual([])
    for (const depth of [201, 1e5]) expect(await refusal(nested(depth))).toMatch(/limit of 200 levels/)
    expect(await refusal(`<svg>${'<g>'.repeat(1e5)}`)).toMatch(/limit of 200 levels/)
  })

  test.each([
    [note('b', { text: 'a'.repeat(10_001) }), 'note past the limit of 10,000 characters'],
    [note('b', { x: 2.1e9 }), 'coordinate past the limit of ±2,000,000,000'],
    [stroke('b', { points: [[0, -3e9]] }), 'coordinate past the limit of ±2,000,000,000'],
    [stroke('b', { points: Array(100_001).fill([0, 0]) }), 'stroke past the limit of 100,000 points'],
  ])(
    'item %# past a limit is counted by name, or refuses a file that holds nothing else',
    async (item, kind) => {
      const { items, skipped } = await read(inkfold([note('a', { x: 2e9, text: '😀'.repeat(10_000) }), item]))
      expect([items.length, skipped]).toEqual([1, { [kind]: 1 }])
      expect(await refusal(inkfold([item]))).toContain(kind)
    },
  )

  test('a stroke of exactly 100,000 points is read', async () => {
    const { strokes } = await read(inkfold([stroke('a', { points: Array(100_000).fill([0, 0]) })]))
    expect(strokes[0].points).toHaveLength(100_000)
  })

  test('more than 50,000,000 points in all are refused by name', () => {
    const builder = new BoardBuilder(new Pacer({}))
    builder.stroke({ points: [[0, 0]] })
    expect(() => builder.stroke({ points: { length: 50e6 } })).toThrow(/limit of 50,000,000 points in all/)
  })

  test('a file cannot make the list of skipped kinds long', async () => {
    const elements = Array.from({ length: 300 }, (_, kind) => ({ type: `kind ${kind}`, x: 0, y: 0 }))
    const counts = Object.values((await read({ type: 'excalidraw', elements })).skipped)
    expect([counts.length, counts.reduce((sum, count) => sum + count)]).toEqual([51, 300])
  })
})

describe('long work', () => {
  const text = JSON.stringify(inkfold(Array.from({ length: 20_000 }, (_, x) => note(`n${x}`, { x }))))

  test('reports rising progress, and lets other tasks run', async () => {
    const shares = []
    let turns = 0
    const onProgress = (share) => {
      shares.push(share)
      setImmediate(() => turns++)
    }
    const { board } = await readBoard(Buffer.from(text), { onProgress })
    expect(board.size).toBe(20_000)
    expect(shares).toEqual(shares.toSorted((a, b) => a - b))
    expect([shares[0] >= 0, shares[0] < 1, shares.at(-1), turns > 0]).toEqual([true, true, 1, true])
  })

  test('stops when cancelled, with the reason given', async () => {
    const controller = new AbortController()
    let calls = 0
    const onProgress = () => controller.abort(`stopped ${++calls}`)
    await expect(readBoard(text, { signal: controller.signal, onProgress })).rejects.toBe('stopped 1')
    expect(calls).toBe(1)
    await expect(readBoard('a', { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    })
  })
})

describe('addBoard', () => {
  test('copies on top under new ids, in one change set, with ink still on its note', async () => {
    const { board: source } = await read(fixture('board.inkfold'))
    const target = new Board()
    const first = target.addNote({ x: 0, y: 0 })
    const origins = []
    target.subscribe(({ origin }) => origins.push(origin))
    const ids = addBoard(target, source, { origin: 'open' })
    expect(origins).toEqual(['open'])
    expect(target.items().map(({ id }) => id)).toEqual([first, ...ids])
    expect(ids.some((id) => source.get(id))).toBe(false)
    expect(contentOf(target.items().slice(1))).toEqual(contentOf(source.items()))
    expect(target.get(ids[1]).noteId).toBe(ids[0])
  })

  test('centres the copies on a point, also of a board on itself', async () => {
    const { board, items } = await read(fixture('board.inkfold'))
    const ids = addBoard(board, board, { at: { x: 5000, y: -300 } })
    const { minX, minY, maxX, maxY } = board.bounds(ids)
    expect((minX + maxX) / 2).toBeCloseTo(5000, 1)
    expect((minY + maxY) / 2).toBeCloseTo(-300, 1)
    expect(board.get(ids[1]).points).toEqual(items[1].points)
    expect(board.items().slice(0, 3)).toEqual(items)
  })

  test('names what is not a board', async () => {
    const result = await readBoard('a')
    expect(() => addBoard(new Board(), result)).toThrow(/source must be a Board/)
    expect(() => addBoard(undefined, result.board)).toThrow(/target must be a Board/)
  })

  test('adds nothing if one copy would lie past the edge', async () => {
    const { board: source } = await read(fixture('board.inkfold'))
    const target = new Board()
    expect(() => addBoard(target, source, { at: { x: 2e9, y: 0 } })).toThrow(InkfoldError)
    expect(target.size).toBe(0)
  })
})
