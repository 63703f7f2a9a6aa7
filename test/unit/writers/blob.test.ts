import { Board, InkfoldError } from 'inkfold'
import { toBlob, toCsv, toExcalidraw, toJsonCanvas, toPng, toSvg, writeBoard } from 'inkfold/files'
import { afterEach, expect, test, vi } from 'vitest'
import { boardOfTexts } from './arbitraries.ts'

const FORMATS = [
  ['inkfold', writeBoard, 'application/json'],
  ['svg', toSvg, 'image/svg+xml'],
  ['csv', toCsv, 'text/csv;charset=utf-8'],
  ['canvas', toJsonCanvas, 'application/json'],
  ['excalidraw', toExcalidraw, 'application/vnd.excalidraw+json'],
]

/** Makes every item seem to take a millisecond or more, whatever the machine. */
function slowClock() {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => now++)
}

afterEach(() => vi.restoreAllMocks())

const manyNotes = () => boardOfTexts(Array.from({ length: 100 }, (_, at) => `Note ${at}`))

test.each(FORMATS)('%s comes in slices, of the board as it was at the start', async (format, write, type) => {
  const board = manyNotes()
  const expected = await write(board)
  const shares = []
  slowClock()
  const onProgress = (share) => {
    shares.push(share)
    board.remove(board.items().at(-1).id)
  }
  const blob = await toBlob(board, format, { onProgress })
  expect(blob.type).toBe(type)
  expect(Buffer.from(await blob.arrayBuffer()).toString()).toBe(expected)
  expect(shares.length).toBeGreaterThan(5)
  expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  expect(shares.at(-1)).toBe(1)
})

test.each(FORMATS)('%s stops at a cancel', async (format) => {
  const controller = new AbortController()
  const reason = new Error('Cancelled')
  const onProgress = vi.fn(() => controller.abort(reason))
  const options = { signal: controller.signal, onProgress }
  slowClock()
  await expect(toBlob(manyNotes(), format, options)).rejects.toBe(reason)
  await expect(toBlob(new Board(), format, options)).rejects.toBe(reason)
  expect(onProgress).toHaveBeenCalledTimes(1)
})

test('a file of several pieces is whole', async () => {
  const texts = Array.from({ length: 300 }, (_, at) => `${at}😀`.padEnd(9000, 'é'))
  const board = boardOfTexts(texts)
  for (const file of [writeBoard(board), await (await toBlob(board, 'inkfold')).text()]) {
    expect(JSON.parse(file).items.map(({ text }) => text)).toEqual(texts)
  }
})

const board = boardOfTexts(['Ship it'])

test.each([
  [() => writeBoard({ items: [] }), /^board must be a Board/],
  [() => toCsv(board, null), /^options must be an object, not null/],
  [() => toExcalidraw(board, { ids: ['gone'] }), /^ids must be .*"gone"/],
  [() => toJsonCanvas(board, { ids: 7 }), /^ids must be .*7/],
  [() => toBlob(board, 'tiff'), /^format must be one of .*"tiff"/],
  [() => toSvg(board, { scale: 0 }), /^scale must be above 0, not 0/],
  [() => toSvg(board, { scale: 1e308 }), /^scale must be .*1e\+308/],
  [() => toSvg(board, { padding: -1 }), /^padding must be .*-1/],
  [() => toSvg(board, { background: 'url(#a)' }), /^background must be a CSS colour/],
  [() => toSvg(board, { fontFamily: 3 }), /^fontFamily must be .*3/],
  [() => toSvg(board, { signal: {} }), /^signal must be an AbortSignal/],
  [() => toSvg(board, { onProgress: 1 }), /^onProgress must be a function/],
  [() => toPng(board, { scale: NaN }), /^scale must be a finite number, not NaN/],
  [() => toPng(board, { scale: 1000 }), /over the limit .* A scale of 2[23]0 fits/],
  [() => toPng(board), /in a browser page/],
])('a bad call is refused by name: %s', async (call, message) => {
  const result = (async () => call())()
  await expect(result).rejects.toThrow(InkfoldError)
  await expect(result).rejects.toThrow(message)
})
