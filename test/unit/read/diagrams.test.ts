import { describe, expect, test } from 'vitest'
import { contextOf } from '../../../src/board/place.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { toExcalidraw, toJsonCanvas } from '../../../src/files.ts'
import { routeOf } from '../../../src/kinds/arrow/route.ts'
import { corpusFiles, hasCorpus } from '../../support/corpus.ts'
import { readAll } from './reading.ts'
import { countBoard, countSource, scenesOf, sourceOf } from './source-counts.ts'

const files = [...corpusFiles('boards'), ...corpusFiles('diagrams')].filter(
  ({ name }) => !name.endsWith('.inkml'),
)
const named = (pattern) => files.filter(({ name }) => pattern.test(name))
const typesOf = (elements) => elements.map(({ type }) => type).sort()

describe.skipIf(!hasCorpus)("other people's files, with every kind", () => {
  test.each(files)(
    '$name keeps its texts, fills, dashes, pictures, attached ends, groups and frames',
    async (file) => {
      const { board, ofType, skipped } = await readAll(file.bytes, file.name)
      const { texts, ...counts } = countBoard(board)
      const { texts: written, ...wanted } = countSource(sourceOf(file))
      expect(counts).toEqual(wanted)
      // The names of pictures and the titles of bookmarks come on top.
      const missing = written.filter((text) => !texts.includes(text) || !texts.splice(texts.indexOf(text), 1))
      expect(missing).toEqual([])
      const placeholders = ofType('image').filter(({ assetId }) => !assetId)
      expect(placeholders.length).toBe(skipped['image that is not in the file'] ?? 0)
    },
  )

  test.each(named(/excalidraw(\.\w+)?$/))(
    'the attached arrows of $name end where Excalidraw draws them',
    async (file) => {
      const { board, ofType } = await readAll(file.bytes, file.name)
      for (const arrow of ofType('arrow')) {
        const { track, start, end } = routeOf(arrow, contextOf(indexOf(board), arrow))
        for (const [tip, drawn] of [
          [track.pointAt(start), arrow.from],
          [track.pointAt(end), arrow.to],
        ]) {
          expect(Math.hypot(tip.x - drawn.x, tip.y - drawn.y)).toBeLessThanOrEqual(3 + arrow.size)
        }
      }
    },
  )

  test.each(named(/excalidraw/))(
    '$name goes back to Excalidraw with as many elements of each type',
    async (file) => {
      const source = sourceOf(file)
      const written = JSON.parse(toExcalidraw((await readAll(file.bytes, file.name)).board))
      expect(typesOf(written.elements)).toEqual(typesOf(scenesOf(source).flat()))
      expect(countSource(written)).toEqual(countSource(source))
    },
  )

  test.each(named(/canvas$/))('$name goes back to JSON Canvas with its nodes and edges', async (file) => {
    const written = JSON.parse(toJsonCanvas((await readAll(file.bytes, file.name)).board))
    expect(countSource(written)).toEqual(countSource(sourceOf(file)))
  })
})
