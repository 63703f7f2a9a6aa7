import { expect, test } from 'vitest'
import { flattenCurves } from '../../../src/mesh/flatten-curves.ts'
import { outlineOf } from '../../../src/freehand/outline.ts'
import { samplesOf } from '../../../src/marks/samples.ts'
import { strokeOptionsOf } from '../../../src/marks/ink.ts'
import { approximateFont } from '../../../src/text/approximate-font.ts'
import { layoutText } from '../../../src/text/layout.ts'
import { boxOf, centreOf, distanceTo, endsOf, fixture, pointsOf, read, refusal } from './reading.ts'

const draw = (...elements) =>
  read({ type: 'excalidraw', elements: elements.map((more) => ({ x: 0, y: 0, ...more })) })
const box = { width: 200, height: 100 }
const QUARTER = Math.PI / 2

test('a drawing gives notes, labels and strokes, and counts the rest', async () => {
  const { papers, labels, strokes, skipped } = await read(fixture('drawing.excalidraw'))
  expect(papers).toMatchObject([
    {
      text: 'Café ideas',
      color: '#ffec99',
      width: 200,
      height: 160,
      rotation: expect.closeTo(0.1),
      fontSize: 20,
    },
  ])
  expect(centreOf(papers[0])).toEqual([100, 80])
  expect(labels.map(({ text }) => text)).toEqual(['Sprint', 'then', 'Loose text'])
  expect(strokes).toHaveLength(10)
  expect(skipped).toEqual({ fill: 1, 'dash pattern': 1, image: 1, 'place in a frame': 1 })
})

test('freehand ink keeps its pressure, colour and opacity, and turns about the middle of its points', async () => {
  const ink = {
    type: 'freedraw',
    x: 100,
    y: 100,
    angle: QUARTER,
    strokeWidth: 2,
    strokeColor: '#f00',
    opacity: 40,
  }
  const { strokes } = await draw({
    ...ink,
    points: [
      [0, 0],
      [-40, 0],
      [-40, 20],
    ],
    pressures: [0.1, 0.5, 0.9],
    simulatePressure: false,
  })
  expect(pointsOf(strokes[0])).toEqual([
    [90, 130, 0.1],
    [90, 90, 0.5],
    [70, 90, 0.9],
  ])
  expect(strokes[0]).toMatchObject({
    size: 8.5,
    thinning: 0.6,
    easing: 'easeOutSine',
    simulatePressure: false,
    color: '#f00',
    opacity: 0.4,
  })
})

test('mouse ink has simulated pressure, and constant ink has none', async () => {
  const ink = { type: 'freedraw', points: [[0, 0]], pressures: [], simulatePressure: true }
  const { strokes } = await draw(ink, { ...ink, strokeOptions: { variability: 'constant', streamline: 0.2 } })
  expect(strokes).toMatchObject([
    { simulatePressure: true, thinning: 0.6 },
    { thinning: 0, streamline: 0.2 },
  ])
})

test('shapes are outlined where they lie', async () => {
  const { strokes } = await draw(
    { type: 'rectangle', ...box, angle: QUARTER },
    { type: 'ellipse', ...box },
    { type: 'diamond', ...box },
    { type: 'rectangle', width: 400, height: 400, roundness: { type: 3 } },
  )
  expect(boxOf(strokes[0])).toEqual([50, -50, 150, 150])
  for (const [x, y] of strokes[1].points) expect(Math.hypot(x / 100 - 1, y / 50 - 1)).toBeCloseTo(1)
  for (const [x, y] of strokes[2].points) expect(Math.abs(x / 100 - 1) + Math.abs(y / 50 - 1)).toBeCloseTo(1)
  expect(distanceTo(strokes[3], [8, 8])).toBeLessThan(0.1)
})

test('the ink of an outline keeps to its corners and sides', async () => {
  const [stroke] = (await draw({ type: 'diamond', width: 600, height: 200, strokeWidth: 2 })).strokes
  const edge = flattenCurves(outlineOf(samplesOf(stroke), strokeOptionsOf(stroke)), 0.01)
  const points = Array.from({ length: edge.length / 2 }, (_, at) => [edge[2 * at], edge[2 * at + 1]])
  expect(Math.max(...points.map((point) => distanceTo(stroke, point)))).toBeLessThan(1.2)
  expect(boxOf({ points }, 0)).toEqual([-1, -1, 601, 201])
})

test('a round line curves through its points, and a sharp one does not', async () => {
  const line = {
    type: 'line',
    points: [
      [0, 0],
      [100, 100],
      [200, 0],
    ],
  }
  const { strokes } = await draw(
    { ...line, roundness: { type: 2 } },
    { ...line, strokeSharpness: 'round' },
    line,
  )
  for (const stroke of strokes) expect(distanceTo(stroke, [100, 100])).toBeCloseTo(0)
  expect(strokes.map((stroke) => distanceTo(stroke, [75, 75]) > 5)).toEqual([true, true, false])
})

test('an arrow has the heads it names, and its label breaks it in the middle', async () => {
  const arrow = {
    id: 'a',
    type: 'arrow',
    y: 50,
    points: [
      [0, 0],
      [300, 0],
    ],
  }
  expect((await draw({ ...arrow, endArrowhead: null })).strokes).toHaveLength(1)
  expect((await draw({ ...arrow, startArrowhead: 'cardinality_zero_or_many' })).strokes).toHaveLength(4)
  const { strokes, labels } = await draw(arrow, {
    type: 'text',
    width: 40,
    height: 25,
    text: 'yes',
    containerId: 'a',
  })
  expect(centreOf(labels[0])).toEqual([150, 50])
  expect([endsOf(strokes[0])[0], endsOf(strokes[1])[1]]).toEqual([
    [0, 50],
    [300, 50],
  ])
  expect(endsOf(strokes[0])[1][0]).toBeLessThan(labels[0].x)
  expect(distanceTo(strokes[2], [300, 50])).toBeCloseTo(0)
})

test('only a sticky note, or a filled rectangle with text, is paper', async () => {
  const text = (containerId) => ({ type: 'text', width: 50, height: 25, text: containerId, containerId })
  const { papers, labels } = await draw(
    { id: 'sticky', type: 'stickynote', ...box, backgroundColor: '#ff0000', opacity: 50 },
    { id: 'clear', type: 'rectangle', ...box, backgroundColor: 'transparent' },
    { id: 'round', type: 'ellipse', ...box, backgroundColor: '#000' },
    { id: 'gone', type: 'rectangle', ...box, backgroundColor: '#000', isDeleted: true },
    { type: 'rectangle', ...box, backgroundColor: '#eee', label: { text: 'written by a program' } },
    ...['sticky', 'clear', 'round', 'gone'].map(text),
  )
  expect(papers).toMatchObject([
    { text: 'sticky', color: 'rgba(255, 0, 0, 0.5)' },
    { text: 'written by a program' },
  ])
  expect(labels.map(({ text }) => text)).toEqual(['clear', 'round', 'gone'])
})

test('text stays readable: it fits, keeps its lines, and never has the colour of what is behind it', async () => {
  const words = { type: 'text', width: 180, height: 50, fontSize: 20 }
  const { notes } = await draw(
    { id: 'a', type: 'rectangle', ...box, backgroundColor: '#111111', fillStyle: 'hachure' },
    { ...words, text: 'A great many words. '.repeat(8), strokeColor: '#000000', containerId: 'a' },
    { ...words, text: 'WIDE WORDS, MMM\nand more', strokeColor: '#ffffff' },
  )
  expect(notes.map(({ textColor }) => textColor)).toEqual([undefined, undefined])
  const layouts = notes.map((note) => layoutText(note, approximateFont))
  for (const { lines, lineHeight, box } of layouts)
    expect(lines.length * lineHeight).toBeLessThanOrEqual(box.maxY - box.minY)
  expect(layouts[1].lines.map(({ text }) => text)).toEqual(['WIDE WORDS, MMM', 'and more'])
  expect(layouts[1].lines[0].x + notes[1].x).toBeCloseTo(0, -1)
})

test('a frame fades what it holds', async () => {
  const { strokes } = await draw(
    { id: 'f', type: 'frame', ...box, opacity: 50 },
    { type: 'ellipse', ...box, opacity: 50, frameId: 'f' },
  )
  expect(strokes.map(({ opacity }) => opacity)).toEqual([0.5, 0.25])
})

test('library items have their own ids, and are moved only where they collide', async () => {
  const library = JSON.parse(fixture('library.excalidrawlib'))
  const version1 = { type: 'excalidrawlib', library: library.libraryItems.map(({ elements }) => elements) }
  for (const file of [library, version1]) {
    expect((await read(file)).papers).toMatchObject([
      { text: 'Première', x: 0, y: 0 },
      { text: 'Second', x: 0, y: 140 },
    ])
  }
})

test('the clipboard is read like a file', async () => {
  const { elements } = JSON.parse(fixture('drawing.excalidraw'))
  expect((await read({ type: 'excalidraw/clipboard', elements })).items).toHaveLength(14)
})

test('bad, unknown and self-referring elements cost only themselves', async () => {
  const { items, skipped } = await draw(
    { type: 'freedraw', points: [[0, 'a']] },
    { type: 'constructor' },
    { type: 'embeddable', link: 'https://example.com/' },
    {
      id: '__proto__',
      type: 'text',
      text: 'me',
      containerId: '__proto__',
      frameId: '__proto__',
      strokeColor: 'shiny',
    },
  )
  expect(items).toMatchObject([{ text: 'me' }])
  expect(skipped).toEqual({
    'damaged item': 1,
    'element of type "constructor"': 1,
    'embedded page': 1,
    'unknown colour': 1,
  })
  expect(await refusal({ type: 'excalidraw' })).toMatch(/Excalidraw drawing whose elements are missing/)
})

test('an arrow’s label lies at the share of its length that the file gives', async () => {
  const arrow = {
    id: 'a',
    type: 'arrow',
    points: [
      [0, 0],
      [400, 0],
      [400, 400],
    ],
  }
  const { labels } = await draw(arrow, { type: 'text', text: 'here', containerId: 'a', labelPosition: 0.75 })
  expect(centreOf(labels[0])).toEqual([400, 200])
})

test('text is what Excalidraw shows, where a program left the original stale or its box with no size', async () => {
  expect((await draw({ type: 'text', text: 'New', originalText: 'Old' })).texts).toEqual(['New'])
  const flat = { id: 'a', type: 'rectangle', backgroundColor: 'red', width: 0, height: 0 }
  expect((await draw(flat, { type: 'text', text: 'Kept', containerId: 'a' })).texts).toEqual(['Kept'])
})

test.each([
  ['#121212', { 'background colour': 1 }],
  ['#ffffff', {}],
  ['transparent', {}],
])('a background of %s is counted if it would show', async (viewBackgroundColor, skipped) => {
  const file = { type: 'excalidraw', elements: [], appState: { viewBackgroundColor } }
  expect((await read(file)).skipped).toEqual(skipped)
})
