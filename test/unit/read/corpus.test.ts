import { describe, expect, test } from 'vitest'
import { approximateFont } from '../../../src/text/approximate-font.ts'
import { layoutText } from '../../../src/text/layout.ts'
import { corpusFiles, hasCorpus } from '../../support/corpus.ts'
import { boxOf, centreOf, read, rounded } from './reading.ts'

const [END, GROUP, FRAME] = ['attachment of an arrow', 'place in a group', 'place in a frame']

/** Sticky notes, labels and strokes, then what is skipped. */
const EXPECTED = {
  '2021-jetbrains-icon.excalidraw': [0, 0, 6, { fill: 3, [GROUP]: 4 }],
  '2024-kurtosis.excalidraw': [15, 32, 141, { fill: 67, border: 12, hatching: 15, [END]: 32, [GROUP]: 101 }],
  '2025-converter.excalidraw': [0, 11, 27, { fill: 7, image: 1 }],
  'despair.excalidrawlib': [0, 0, 232, { fill: 64, [GROUP]: 232 }],
  'microsoft-ink1.inkml': [0, 0, 13, { annotation: 10 }],
  'schema1-draw1-cli.tldr': [0, 0, 5, {}],
  'schema2-draw2-aloud.tldr': [0, 28, 41, { 'dash pattern': 13, [END]: 12 }],
  'schema2-draw4-base64-cli.tldr': [0, 3, 13, { image: 1, bookmark: 1, link: 1 }],
  'schema2-draw5-richtext.tldr': [
    1,
    9,
    15,
    { 'shape of type "eval-badge"': 2, fill: 4, image: 1, [END]: 6, [FRAME]: 8, [GROUP]: 2 },
  ],
  'simple-sticky-notes.excalidrawlib': [7, 0, 0, {}],
  'snapshot-richtext-notes.json': [2, 0, 2, {}],
  'spec-sample.canvas': [4, 1, 3, { image: 1, link: 3, [END]: 2 }],
  'stardust-overview.canvas': [52, 13, 17, { image: 9, [END]: 4 }],
  'stardust-roadmap.canvas': [163, 27, 411, { link: 8, [END]: 384 }],
  'v1-doc13-example.tldr': [1, 1, 11, { [END]: 2, [GROUP]: 5 }],
}

describe.skipIf(!hasCorpus)("other people's boards", () => {
  const files = new Map(corpusFiles('boards').map(({ name, bytes }) => [name, bytes]))
  const open = (name) => read(files.get(name), name)
  const json = (name) => JSON.parse(files.get(name))
  const countPoints = (strokes) => strokes.reduce((sum, { points }) => sum + points.length, 0)

  test.each([...files.keys()])('%s opens, and each text fits its note', async (name) => {
    const { notes, papers, labels, strokes, skipped } = await open(name)
    expect([papers.length, labels.length, strokes.length, skipped]).toEqual(EXPECTED[name])
    for (const note of notes) {
      const { lines, lineHeight, box } = layoutText(note, approximateFont)
      expect(lines.length * lineHeight, note.text).toBeLessThanOrEqual(box.maxY - box.minY + 1e-6)
    }
  })

  test.each([...files.keys()].filter((name) => /excalidraw/.test(name)))(
    '%s has its ink and text in place',
    async (name) => {
      const file = json(name)
      const elements = (file.elements ?? file.libraryItems.flatMap((item) => item.elements)).filter(
        ({ isDeleted }) => !isDeleted,
      )
      const { strokes, texts } = await open(name)
      const ink = strokes.filter(({ thinning }) => thinning === 0.6)
      const freehand = elements.filter(({ type }) => type === 'freedraw')
      expect(ink).toHaveLength(freehand.length)
      freehand.forEach(({ x, y, angle, points, pressures, simulatePressure, strokeColor }, index) => {
        const [left, top, right, bottom] = boxOf({ points }, 9)
        const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2]
        const [reach, turn] = [
          Math.hypot(points[0][0] - middleX, points[0][1] - middleY),
          Math.atan2(points[0][1] - middleY, points[0][0] - middleX),
        ]
        const first = [
          x + middleX + reach * Math.cos(turn + angle),
          y + middleY + reach * Math.sin(turn + angle),
        ]
        expect(ink[index].points[0]).toEqual(
          [...first, ...(simulatePressure ? [] : [pressures[0]])].map((value) => expect.closeTo(value)),
        )
        expect(ink[index].color).toBe(strokeColor)
      })
      const written = elements.filter(({ type }) => type === 'text').map(({ originalText }) => originalText)
      expect(texts.toSorted()).toEqual(written.toSorted())
    },
  )

  test.each([
    ['schema1-draw1-cli.tldr', 2213],
    ['schema2-draw2-aloud.tldr', 2143],
    ['schema2-draw4-base64-cli.tldr', 7006],
  ])('%s has every sample, and each stroke starts at its shape', async (name, count) => {
    const ink = (await open(name)).strokes.filter(({ streamline }) => streamline > 0)
    expect(countPoints(ink)).toBe(count)
    const origins = json(name)
      .records.filter(({ type }) => type === 'draw')
      .map(({ x, y }) => rounded([x, y], 0))
    expect(ink.map(({ points }) => rounded(points[0].slice(0, 2), 0)).toSorted()).toEqual(origins.toSorted())
  })

  test('cards and stickies lie where their files put them', async () => {
    const cards = json('stardust-roadmap.canvas').nodes.filter(({ type }) => type === 'text')
    expect((await open('stardust-roadmap.canvas')).papers).toMatchObject(
      cards.map(({ x, y, width, height, text }) => ({
        x,
        y,
        width,
        height,
        ...(!/[*#`[]/.test(text) && { text }),
      })),
    )
    const { point, text } = Object.values(json('v1-doc13-example.tldr').document.pages.page.shapes).find(
      ({ type }) => type === 'sticky',
    )
    expect((await open('v1-doc13-example.tldr')).papers).toMatchObject([{ x: point[0], y: point[1], text }])
    expect(centreOf((await open('schema2-draw5-richtext.tldr')).papers[0])).toEqual([220, 380])
  })

  test('Office ink has the size of the box that Office recorded for it', async () => {
    const { strokes } = await open('microsoft-ink1.inkml')
    const corners = /rotatedBoundingBox="([^"]*)"/.exec(files.get('microsoft-ink1.inkml'))[1].split(' ')
    const recorded = boxOf({
      points: corners.map((corner) => corner.split(',').map((himetric) => (himetric * 96) / 2540)),
    })
    const drawn = boxOf({ points: strokes.flatMap(({ points }) => points) })
    expect(countPoints(strokes)).toBe(623)
    for (const axis of [0, 1])
      expect((drawn[axis + 2] - drawn[axis]) / (recorded[axis + 2] - recorded[axis])).toBeCloseTo(1, 1)
  })

  test('lists of strokes come back as they are', async () => {
    for (const { name, bytes } of corpusFiles('strokes')) {
      const { strokes } = await read(bytes, name)
      const plain = ({ size, simulatePressure, points }) => JSON.stringify([size, simulatePressure, points])
      expect(strokes.map(plain)).toEqual(JSON.parse(bytes).map(plain))
    }
  })
})
