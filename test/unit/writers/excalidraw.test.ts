import fc from 'fast-check'
import { Board } from 'inkfold'
import { readBoard, toExcalidraw } from 'inkfold/files'
import { getStroke } from 'inkfold/freehand'
import { getStroke as getExcalidrawStroke } from 'perfect-freehand'
import { expect, test } from 'vitest'
import { anyBoard, anyText, boardOfTexts, textsOf } from './arbitraries.ts'

const elementsOf = (board) => JSON.parse(toExcalidraw(board)).elements

test('a note is a rectangle with bound text, grouped with its ink', () => {
  const board = new Board()
  const text = 'A text that is long enough to wrap'
  const noteId = board.addNote({
    x: 10,
    y: 20,
    rotation: -Math.PI / 2,
    color: '#ff000080',
    text,
    fontSize: 20,
  })
  board.addStroke({ noteId, points: [[0, 0]], color: 'rgba(0, 0, 255, 0.5)', opacity: 0.5 })
  board.addNote({ x: 0, y: 0, color: 'transparent', text: 'Label', textColor: 'teal', align: 'right' })
  board.addNote({ x: 0, y: 0, color: 'transparent' })

  const file = JSON.parse(toExcalidraw(board))
  expect(file).toMatchObject({ type: 'excalidraw', version: 2, appState: {}, files: {} })
  expect(file.elements.map(({ type }) => type)).toEqual(['rectangle', 'text', 'freedraw', 'text'])
  const [paper, words, ink, label] = file.elements
  const angle = expect.closeTo(1.5 * Math.PI)
  expect(paper).toMatchObject({ x: 10, y: 20, width: 200, height: 200, angle, backgroundColor: '#ff000080' })
  expect(paper.boundElements).toEqual([{ type: 'text', id: words.id }])
  expect(words).toMatchObject({ containerId: paper.id, originalText: text, fontSize: 20, angle })
  expect(words.text.split('\n').length).toBeGreaterThan(1)
  expect(words.text.replaceAll('\n', ' ')).toBe(text)
  expect(Math.hypot(words.x + words.width / 2 - 110, words.y + words.height / 2 - 120)).toBeLessThan(10)
  expect(ink).toMatchObject({
    x: expect.closeTo(10),
    y: expect.closeTo(220),
    strokeColor: '#0000ff',
    opacity: 25,
  })
  expect(paper.groupIds).toHaveLength(1)
  expect([words.groupIds, ink.groupIds, label.groupIds]).toEqual([paper.groupIds, paper.groupIds, []])
  expect(label).toMatchObject({
    containerId: null,
    text: 'Label',
    strokeColor: '#008080',
    textAlign: 'right',
  })
})

test('text that is too long for its note shrinks to fit', () => {
  const board = new Board()
  board.addNote({ x: 0, y: 0, fontSize: 34, text: 'Too much text for this paper. '.repeat(4) })
  expect(elementsOf(board)[1].height).toBeLessThan(200)
})

/** The outline that Excalidraw draws for a freedraw element of a file. */
function excalidrawOutline({ x, y, points, pressures, simulatePressure, strokeWidth }) {
  const samples = points.map((point, at) => [x + point[0], y + point[1], pressures[at]])
  const easing = (t) => Math.sin((t * Math.PI) / 2)
  return getExcalidrawStroke(samples, { simulatePressure, size: 4.25 * strokeWidth, thinning: 0.6, easing })
}

/** The whole-numbered points inside an outline's curves, by the nonzero rule. */
function pixelsOf(outline) {
  const polygon = outline.flatMap((control, at) => {
    const [before, after] = [outline.at(at - 1), outline[(at + 1) % outline.length]]
    const along = (t, axis) =>
      control[axis] +
      ((1 - t) ** 2 * (before[axis] - control[axis]) + t ** 2 * (after[axis] - control[axis])) / 2
    return [0, 0.2, 0.4, 0.6, 0.8].map((t) => [along(t, 0), along(t, 1)])
  })
  const pixels = new Set()
  for (let y = -50; y < 350; y++) {
    const crossings = polygon.flatMap(([x1, y1], at) => {
      const [x0, y0] = polygon.at(at - 1)
      return y0 <= y === y1 <= y ? [] : [[x0 + ((y - y0) * (x1 - x0)) / (y1 - y0), Math.sign(y1 - y0)]]
    })
    let winding = 0
    crossings.sort((a, b) => a[0] - b[0])
    crossings.forEach(([from, turn], at) => {
      winding += turn
      for (let x = Math.ceil(from); winding !== 0 && x < crossings[at + 1][0]; x++) pixels.add(`${x} ${y}`)
    })
  }
  return pixels
}

const wave = Array.from({ length: 60 }, (_, at) => [5 * at, 150 + 80 * Math.sin(at / 6), 0.2 + at / 80])
// prettier-ignore
const zigzag = [[0, 0], [100, 300], [200, 0], [300, 300]]

test.each([
  ['simulated pressure', { points: wave }],
  ['real pressure', { points: wave, simulatePressure: false, thinning: 0.7, streamline: 0.2 }],
  ['a dot', { points: [[50, 50]], size: 60 }],
  ['a highlighter', { points: wave, size: 30, thinning: 0, streamline: 0.8 }],
  ['a steady line of few samples', { points: zigzag, size: 8, thinning: 0, streamline: 0 }],
])('Excalidraw’s own stroke options draw the same shape for %s', (_, { points, ...options }) => {
  const board = new Board()
  board.addStroke({ points, ...options })
  const ours = pixelsOf(getStroke(points, { ...options, last: true }))
  const [element] = elementsOf(board)
  // Excalidraw deletes ink of one point when it opens a file.
  expect(element.points.length).toBeGreaterThan(1)
  const theirs = pixelsOf(excalidrawOutline(element))
  const shared = [...ours].filter((pixel) => theirs.has(pixel)).length
  expect((ours.size + theirs.size - 2 * shared) / ours.size).toBeLessThan(0.1)
})

test('ink that came from Excalidraw goes back with its own samples', async () => {
  // prettier-ignore
  const shape = { x: 5, y: 6, strokeWidth: 2, simulatePressure: false, points: [[0, 0], [10, 4], [30, -2]], pressures: [0.1, 0.5, 0.9] }
  const file = { type: 'excalidraw', version: 2, elements: [{ id: 'a', type: 'freedraw', ...shape }] }
  expect(elementsOf((await readBoard(JSON.stringify(file))).board)).toMatchObject([shape])
})

test('reading it gives back each note, with markup and formulas as text', async () => {
  const texts = ['</text><script>', '=1+1', '', 'Two\n\nparagraphs, of which the second is wrapped']
  expect(textsOf((await readBoard(toExcalidraw(boardOfTexts(texts)))).board)).toEqual(texts)
})

test('reading it gives the same texts, whatever the characters', async () => {
  await fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      expect(textsOf((await readBoard(toExcalidraw(boardOfTexts([text])))).board)).toEqual([text])
    }),
    { seed: 8, numRuns: 100 },
  )
})

test('any board gives elements with ids of their own and finite numbers', () => {
  fc.assert(
    fc.property(anyBoard, (board) => {
      const elements = elementsOf(board)
      expect(new Set(elements.map(({ id }) => id)).size).toBe(elements.length)
      for (const { x, y, width, height, angle, strokeWidth, points = [], pressures = [] } of elements) {
        const numbers = [x, y, width, height, angle, strokeWidth, ...points.flat(), ...pressures]
        expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([])
      }
    }),
    { seed: 5, numRuns: 40 },
  )
})

test('a long hairline takes a bounded number of samples', () => {
  const board = new Board()
  board.addStroke({ points: wave, size: 1e-16 })
  expect(elementsOf(board)[0].points.length).toBeLessThan(50_000)
})
