// What the readers give a board that has every kind.
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { defineKind } from '../../../src/index.ts'
import { allKinds, arrow, shape } from '../../../src/kinds.ts'
import { fixture, read, readAll, refusal } from './reading.ts'

const picture = PNG.sync.write(new PNG({ width: 40, height: 20 }))

describe('Excalidraw', () => {
  test('gives shapes, arrows, frames, groups, pictures, locks, links, custom data and its background', async () => {
    const { items, skipped, background } = await readAll(fixture('diagram.excalidraw'))
    const [frame, box, diamond, , , image] = items
    expect(items).toMatchObject([
      { type: 'frame', text: 'Plan' },
      { form: 'rectangle', radius: 20, hatch: 'cross', text: 'Café', align: 'left', verticalAlign: 'top' },
      {
        form: 'diamond',
        rotation: expect.closeTo(0.2),
        dash: 'dotted',
        locked: true,
        groupIds: [box.groupIds[1]],
      },
      { route: 'elbow', from: { itemId: box.id }, to: { itemId: diamond.id }, endHead: 'hollowTriangle' },
      {
        route: 'curved',
        from: { itemId: box.id },
        to: { itemId: image.id },
        startHead: 'circle',
        text: 'shows',
      },
      { type: 'image', flipX: true, crop: { x: 0.25, y: 0, width: 0.5, height: 0.5 } },
      { form: 'path', d: 'M0 0 1 0 0.5 1Z', x: 250, y: 300, fill: '#ffc9c9' },
      { form: 'path', fill: '#b2f2bb', color: 'transparent' },
      { type: 'stroke' },
      { type: 'note', text: 'Sticky' },
    ])
    expect(box).toMatchObject({ frameId: frame.id, link: 'https://example.com/', meta: { ticket: 7 } })
    expect([background, skipped]).toEqual(['#fffce8', { link: 1 }])
  })

  test('custom data that is too large, and a damaged picture, cost only themselves', async () => {
    const element = {
      type: 'image',
      x: 0,
      y: 0,
      width: 9,
      height: 9,
      fileId: 'p',
      customData: { a: 'a'.repeat(70_000) },
    }
    const { items, skipped } = await readAll({
      type: 'excalidraw',
      elements: [element],
      files: { p: { dataURL: 'data:image/png;base64,AAAA' } },
    })
    expect([items.length, skipped]).toEqual([1, { 'custom data': 1, 'damaged image': 1 }])
  })

  test('a kind that the board lacks is traced, and so is one that only has the same name', async () => {
    const other = defineKind({ type: 'shape', defaults: { x: 0, y: 0 }, marks: () => [] })
    const typesWith = async (kinds) =>
      new Set((await read(fixture('diagram.excalidraw'), undefined, kinds)).items.map(({ type }) => type))
    expect(await typesWith([shape])).toEqual(new Set(['shape', 'stroke', 'note']))
    expect(await typesWith([other, arrow])).toEqual(new Set(['arrow', 'stroke', 'note']))
  })
})

test('tldraw gives pages as frames, with pictures, groups and arrows that went along', async () => {
  const { items, board, skipped } = await readAll(fixture('diagram.tldr'))
  const [first, , , second, star, goal, line] = items
  expect(items).toMatchObject([
    { type: 'frame', text: 'Café' },
    { text: 'dot.png', flipX: true, crop: { x: 0.75, width: 0.25 }, meta: { ticket: 7 }, frameId: first.id },
    { type: 'shape', link: 'https://example.com/' },
    { type: 'frame', text: 'Second' },
    {
      form: 'path',
      hatch: 'lines',
      dash: 'dashed',
      locked: true,
      groupIds: goal.groupIds,
      frameId: second.id,
    },
    { form: 'ellipse', fill: '#fcfffe', text: 'Goal' },
    { route: 'curved', from: { itemId: star.id }, to: { itemId: goal.id }, endHead: 'hollowCircle' },
  ])
  expect(board.hitPoint({ x: star.x + 250, y: star.y + 110 }, 2)).toBe(line)
  expect(skipped).toEqual({ bookmark: 1 })
})

test('JSON Canvas gives groups as frames that hold what lies in them, and edges that follow their cards', async () => {
  const node = (id, x, side, type = 'text') => ({
    id,
    type,
    text: id,
    label: id,
    x,
    y: 0,
    width: side,
    height: side,
  })
  const nodes = [
    node('a', 10, 50),
    node('inner', 0, 100, 'group'),
    node('outer', 0, 300, 'group'),
    node('b', 500, 50),
  ]
  const { items, board } = await readAll({
    nodes,
    edges: [{ fromNode: 'a', toNode: 'b', fromSide: 'right' }],
  })
  const [outer, inner, edge, a, b] = items
  expect([outer, inner, a, b].map(({ frameId }) => frameId)).toEqual([
    undefined,
    outer.id,
    inner.id,
    undefined,
  ])
  board.update(b.id, { x: 900 })
  expect(board.bounds(edge.id).maxX).toBeCloseTo(900, -1)
})

test.each([
  ['### Goal', 'Goal'],
  ['**a *b* c** and ~~d~~, `**e**`', 'a b c and d, **e**'],
  ['> [[Page|Alias]] [site](https://example.com/)', 'Alias site'],
  ['```js\nlet a\n```\n', 'let a\n'],
  ['snake_case_name, 2 * 3 * 4, #tag, \\*kept\\*', 'snake_case_name, 2 * 3 * 4, #tag, *kept*'],
])('without kinds, the Markdown %j shows as %j', async (text, shown) => {
  expect((await read({ nodes: [{ type: 'text', text, x: 0, y: 0, width: 99, height: 99 }] })).texts).toEqual([
    shown,
  ])
})

describe('SVG', () => {
  const svg = (inside) => readAll(`<svg xmlns="http://www.w3.org/2000/svg">${inside}</svg>`)

  test('gives filled shapes, groups and links', async () => {
    const { items, skipped } = await svg(`<g transform="scale(2 3)"><rect width="10" height="10" fill="red"/>
      <a href="https://example.com/"><circle r="5" fill="none" stroke="blue" stroke-dasharray="4"/></a></g><path d="M0 0H8V8z"/>`)
    expect(items).toMatchObject([
      { form: 'rectangle', x: 0, y: 0, width: 20, height: 30, fill: 'red', color: 'transparent' },
      {
        form: 'ellipse',
        x: -10,
        y: -15,
        dash: 'dashed',
        link: 'https://example.com/',
        groupIds: items[0].groupIds,
      },
      { form: 'path', d: 'M0 0 1 0 1 1Z', width: 8 },
    ])
    expect([items[0].groupIds.length, items[2].groupIds, skipped]).toEqual([1, undefined, {}])
  })

  test.each([
    ['evenodd', false],
    ['nonzero', true],
  ])('fills by the %s rule', async (rule, isFilled) => {
    const { board } = await svg(`<path fill-rule="${rule}" d="M0 0H90V90H0zM30 30H60V60H30z"/>`)
    expect([10, 45].map((x) => Boolean(board.hitPoint({ x, y: 45 })))).toEqual([true, isFilled])
  })

  test('fits or crops a picture to its box', async () => {
    const image = (fit) =>
      `<image width="80" height="80" preserveAspectRatio="${fit}" href="data:image/png;base64,${picture.toString('base64')}"/>`
    expect((await svg(image('xMidYMid') + image('xMaxYMid slice'))).items).toMatchObject([
      { y: 20, width: 80, height: 40, crop: { x: 0, width: 1 } },
      { y: 0, width: 80, height: 80, crop: { x: 0.5, width: 0.5 } },
    ])
  })
})

test('a PNG with no scene is a picture', async () => {
  expect((await readAll(picture)).items).toMatchObject([{ type: 'image', width: 40, height: 20 }])
  expect(await refusal(picture)).toMatch(/a PNG image, not a board/)
  await expect(read(picture.subarray(0, 9), 'a.png', allKinds)).rejects.toThrow(/"a.png".*damaged/)
})

test.each([fixture('columns.csv'), fixture('columns.csv').replace(/.*/, 'Idea,Paper,Column')])(
  'a table with a heading for frames comes as columns',
  async (text) => {
    const { ofType, notes, board } = await readAll(text, 'a.csv')
    const titleOf = ({ frameId }) => frameId && board.get(frameId).text
    expect(notes.map((note) => [note.text, titleOf(note)])).toEqual([
      ['Café, often', 'Went well'],
      ['Pairing', 'Went well'],
      ['Slow builds', 'To improve'],
      ['Unsorted', undefined],
    ])
    for (const frame of ofType('frame')) {
      const held = board.hitRectangle(board.bounds(frame.id)).filter(({ type }) => type === 'note')
      expect([frame.layout, held]).toEqual(['column', notes.filter(({ frameId }) => frameId === frame.id)])
    }
  },
)
