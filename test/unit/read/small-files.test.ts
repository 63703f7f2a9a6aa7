// Each of these files was made to show one fault.
import { readFileSync } from 'node:fs'
import { colord, extend } from 'colord'
import a11y from 'colord/plugins/a11y'
import { describe, expect, test } from 'vitest'
import { outlineOf } from '../../../src/freehand/outline.ts'
import { strokeOptionsOf } from '../../../src/marks/ink.ts'
import { samplesOf } from '../../../src/marks/samples.ts'
import { flattenCurves } from '../../../src/mesh/flatten-curves.ts'
import { distanceTo, read, readAll } from './reading.ts'

extend([a11y])
const bytesOf = (name) => readFileSync(new URL(`../../fixtures/small/${name}`, import.meta.url))
const plain = (name) => read(bytesOf(name), name)
const full = (name) => readAll(bytesOf(name), name)
const wordsOf = ({ items }) => items.flatMap(({ text }) => text || [])
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

describe.each([
  ['without kinds', plain],
  ['with kinds', full],
])('%s', (_, open) => {
  test.each(['compressed.excalidraw.md', 'scene.excalidraw.png', 'scene.excalidraw.svg'])(
    '%s gives its scene',
    async (name) => {
      expect((await open(name)).items).toMatchObject([
        { text: 'Ship\nit', x: 0, y: 0, width: 160, height: 80 },
      ])
    },
  )

  test('words that were edited in Obsidian are the new ones', async () => {
    expect(wordsOf(await open('text-edited-in-markdown.excalidraw.md'))).toEqual(['New words'])
  })

  test('a recorded square keeps its corners and its sides', async () => {
    const [stroke] = (await open('square.inkml')).strokes
    const edge = flattenCurves(outlineOf(samplesOf(stroke), strokeOptionsOf(stroke)), 0.01)
    const points = Array.from({ length: edge.length / 2 }, (_, at) => [edge[2 * at], edge[2 * at + 1]])
    // prettier-ignore
    const square = [[0, 0], [300, 0], [300, 300], [0, 300], [0, 0]]
    expect(Math.max(...points.map((point) => distanceTo({ points: square }, point)))).toBeLessThan(
      stroke.size,
    )
    for (const corner of square) expect(distanceTo({ points }, corner)).toBeLessThan(stroke.size)
  })

  test('a fill still hides the words under it', async () => {
    const { board, labels } = await open('fill-hides-text.excalidraw')
    expect(labels).toMatchObject([{ text: 'Old plan' }])
    expect(Object.values(board.hitPoint({ x: 60, y: 27 }))).toContain('#a5d8ff')
  })

  test('white ink can be seen', async () => {
    const { items, background, board } = await open('dark-board.excalidraw')
    expect(background).toBe('#1e1e1e')
    const behind = board.kinds.length > 2 ? [background] : [background, '#ffffff']
    for (const color of behind) expect(colord(items[0].color).contrast(color)).toBeGreaterThan(3)
  })

  test('a shape that tldraw draws with no border has none', async () => {
    const { board, ...result } = await open('made-in-tldraw-5.tldr')
    expect(wordsOf(result)).toContain('No border')
    expect(board.hitPoint({ x: 100, y: 320 }, 3)?.color ?? 'transparent').toBe('transparent')
  })

  test('Markdown shows none of its signs, and the missing picture is reported', async () => {
    const { notes, skipped } = await open('markdown-and-image.canvas')
    const [{ text, markdown }] = notes
    expect(text).toBe(markdown ? '## Goal\n**Ship** [it](https://example.com/a)' : 'Goal\nShip it')
    expect(Object.keys(skipped).join()).toMatch(/image/)
  })

  test('Mural’s notes have plain text and do not overlap, and Lucid’s rows are notes', async () => {
    const { notes, texts } = await open('mural-shaped.csv')
    expect([texts, overlap(...notes)]).toEqual([['Tea & cake', 'Slow builds'], false])
    expect((await open('lucid-shaped.csv')).texts).toEqual(['Retro', 'Page 1', 'Ship it'])
  })
})

describe('with kinds', () => {
  test('a title stays at the top of its column', async () => {
    expect((await full('title-on-top.excalidraw')).items).toMatchObject([
      { type: 'shape', text: 'Went well', verticalAlign: 'top' },
      { type: 'shape', text: 'Ship it', verticalAlign: 'middle' },
    ])
  })

  test('a picture has its bytes, and one that is only pointed to is a placeholder of its size', async () => {
    const { items, board, skipped } = await full('image.excalidraw')
    expect([items, skipped]).toMatchObject([[{ type: 'image', width: 160, height: 80 }], {}])
    expect((await board.assets.get(items[0].assetId)).type).toBe('image/png')
    const pointed = await readAll(
      `${bytesOf('image.excalidraw')}`.replace(/data:[^"]*/, 'https://example.com/a.png'),
    )
    expect(pointed.items).toMatchObject([{ type: 'image', width: 160, height: 80 }])
    expect([pointed.items[0].assetId, pointed.skipped]).toEqual([
      undefined,
      { 'image that is not in the file': 1 },
    ])
  })

  test('fill, border, dash and hatching are as drawn', async () => {
    expect((await full('filled-ellipse.excalidraw')).items).toMatchObject([
      { form: 'ellipse', fill: '#ffec99', hatch: 'none', color: '#1e1e1e', text: 'Ship it' },
    ])
    expect((await full('card-border.excalidraw')).items).toMatchObject([
      {
        form: 'rectangle',
        fill: '#1971c2',
        hatch: 'lines',
        color: '#e03131',
        size: 4,
        dash: 'dashed',
        text: 'Ship it',
      },
    ])
  })

  test('things stay attached, grouped and locked', async () => {
    const { items, skipped } = await full('bound-grouped-locked.excalidraw')
    const [box, arrow] = items
    expect([box.locked, box.groupIds.length, skipped]).toEqual([true, 1, {}])
    expect(arrow).toMatchObject({ from: { itemId: box.id }, groupIds: box.groupIds })
  })

  test('each page is a frame with its name, around what it holds', async () => {
    const { ofType, board } = await full('pages-and-card.tldr')
    const frames = ofType('frame')
    expect([frames.map(({ text }) => text), overlap(...frames)]).toEqual([['Before', 'After'], false])
    for (const [at, shape] of ofType('shape').entries()) {
      expect(shape).toMatchObject({ frameId: frames[at].id, fill: '#d3e9e3' })
      expect(board.hitRectangle(board.bounds(frames[at].id), 'inside')).toContain(shape)
    }
  })

  test('a file from tldraw 5 is as tldraw draws it', async () => {
    const { ofType, notes, skipped } = await full('made-in-tldraw-5.tldr')
    const [[frame], shapes] = [ofType('frame'), ofType('shape')]
    expect([frame.text, notes.map(({ frameId }) => frameId), skipped]).toEqual([
      'Went well',
      [frame.id, frame.id],
      {},
    ])
    expect(shapes).toMatchObject([
      { color: 'transparent', fill: 'transparent' },
      { fill: '#4465e9', textColor: '#ffffff' },
      { form: 'path', fill: '#f4dadb' },
    ])
    expect(ofType('arrow')).toMatchObject([
      { route: 'elbow', text: 'next', from: { itemId: shapes[1].id }, to: { itemId: shapes[2].id } },
    ])
  })

  test('Mural’s areas are columns', async () => {
    const { ofType, notes } = await full('mural-shaped.csv')
    expect(ofType('frame')).toMatchObject([
      { text: 'Went well', layout: 'column', id: notes[0].frameId },
      { text: 'To improve', layout: 'column', id: notes[1].frameId },
    ])
  })
})

describe('without kinds', () => {
  test('the card does not hide the title of its column', async () => {
    const { labels, papers } = await plain('title-on-top.excalidraw')
    expect([labels[0].text, overlap(labels[0], papers[1])]).toEqual(['Went well', false])
  })

  test.each([
    ['image.excalidraw', { image: 1 }],
    ['filled-ellipse.excalidraw', { fill: 1 }],
    ['card-border.excalidraw', { border: 1, 'dash pattern': 1, hatching: 1 }],
    ['bound-grouped-locked.excalidraw', { 'attachment of an arrow': 1, 'place in a group': 2, lock: 1 }],
    ['pages-and-card.tldr', { 'name of a page': 2, fill: 2 }],
  ])('what %s loses is counted', async (name, skipped) => {
    expect((await plain(name)).skipped).toEqual(skipped)
  })
})
