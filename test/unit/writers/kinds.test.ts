import { Board, defineKind } from 'inkfold'
import { addBoard, readBoard, toBlob, toSvg, writeBoard } from 'inkfold/files'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'

const marks = ({ x, y }) => [{ mark: 'path', d: `M${x} ${y}h40v40h-40z`, fill: 'red' }]
const pin = defineKind({ type: 'pin', defaults: { x: 0, y: 0 }, marks })
const photo = defineKind({
  type: 'photo',
  defaults: { x: 0, y: 0, assetId: '' },
  marks: ({ x, y, assetId }) => [{ mark: 'picture', x, y, width: 40, height: 40, assetId }],
})
const kinds = [pin, photo]
const picture = new Uint8Array(PNG.sync.write(new PNG({ width: 3, height: 2 })))
const versionOf = (board) => JSON.parse(writeBoard(board)).version

async function fullBoard(options = {}) {
  const board = new Board({ kinds, ...options })
  const meta = { 'odd "key"': [1, null, { deep: '\u2028' }], points: [] }
  board.add({ type: 'pin', x: 5, meta, locked: true, link: 'https://example.com/', groupIds: ['g'] })
  const assetId = await board.assets.add(picture)
  for (const x of [50, 100]) board.add({ type: 'photo', x, assetId })
  return { board, assetId }
}

test('any kind comes back with its common fields, and each picture is written once', async () => {
  const { board, assetId } = await fullBoard()
  const file = writeBoard(board)
  const { board: read, skipped } = await readBoard(file, { kinds })
  expect([read.items(), skipped]).toEqual([board.items(), []])
  expect(await read.assets.get(assetId)).toEqual({ bytes: picture, type: 'image/png' })
  for (const text of [file, await toSvg(board)]) expect(text.match(/data:image\/png/g)).toHaveLength(1)
})

test('only a board that version 1 cannot hold is written in version 2', () => {
  const board = new Board({ kinds })
  const id = board.addNote({ x: 0, y: 0 })
  expect(versionOf(board)).toBe(1)
  board.update(id, { locked: true })
  expect(versionOf(board)).toBe(2)
})

test('in version 1, a link or meta that another program added costs only itself', async () => {
  const items = [{ id: 'a', type: 'note', order: 'a0', x: 0, y: 0, link: 'page 7', meta: 3 }]
  const { board, skipped } = await readBoard(JSON.stringify({ format: 'inkfold', version: 1, items }))
  expect([board.size, skipped.map(({ kind }) => kind)]).toEqual([1, ['field "link"', 'field "meta"']])
})

test('records of unknown kinds are reported, and pass through a board untouched, with their pictures', async () => {
  const file = writeBoard((await fullBoard()).board)
  const { board, skipped } = await readBoard(file)
  expect(board.size).toBe(0)
  expect(skipped).toEqual([
    { kind: 'item of the unknown kind "pin", kept but not shown', count: 1 },
    { kind: 'item of the unknown kind "photo", kept but not shown', count: 2 },
  ])
  const target = new Board()
  addBoard(target, board)
  expect([writeBoard(board), writeBoard(target)]).toEqual([file, file])
})

test('a kind’s records are migrated, and those of a later version are kept', async () => {
  const migrations = [({ x, ...rest }) => ({ ...rest, x: 10 * x })]
  const later = [defineKind({ ...pin, migrations }), photo]
  const { board } = await readBoard(writeBoard((await fullBoard()).board), { kinds: later })
  const file = writeBoard(board)
  expect(JSON.parse(file).items[0]).toMatchObject({ x: 50, kindVersion: 2 })
  expect((await readBoard(file, { kinds: later })).board.items()).toEqual(board.items())
  expect((await readBoard(file, { kinds })).board.unknown).toEqual([JSON.parse(file).items[0]])
})

test('pictures in an embedder’s store are waited for, never left out, and copied by addBoard', async () => {
  const stored = new Map()
  const assets = { get: async (id) => stored.get(id), put: async (id, asset) => void stored.set(id, asset) }
  const { board, assetId } = await fullBoard({ assets })
  expect(() => writeBoard(board)).toThrow(/pictures that are not in memory.*toBlob/)
  expect(Object.keys(JSON.parse(await (await toBlob(board, 'inkfold')).text()).assets)).toEqual([assetId])
  const target = new Board({ kinds })
  addBoard(target, board)
  expect((await target.assets.get(assetId)).bytes).toEqual(picture)
})

test('a frame brings what it holds, and nothing else', async () => {
  const board = new Board({ kinds })
  const frameId = board.add({ type: 'pin' })
  const inside = board.addNote({ x: 0, y: 0, frameId })
  board.addNote({ x: 0, y: 0 })
  const { items } = JSON.parse(writeBoard(board, { ids: frameId }))
  expect(items).toEqual([board.get(frameId), board.get(inside)])
})
