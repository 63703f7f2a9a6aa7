// Runs in the page. It reaches the database with plain IndexedDB, apart from the code under test.
import { Board } from '../../../src/board/board.ts'
import { autosave, storedBoards } from '../../../src/storage.ts'

export { autosave, Board, storedBoards }
export { defineKind } from '../../../src/kinds/define-kind.ts'
export { seededRandom } from '../../support/random.ts'

export const settle = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result)
    request.onerror = request.onabort = () => reject(request.error)
  })

/** Opens a stored board as the page's `board` and `saved`, and closes the one before. */
export async function start(name, kinds) {
  await window.saved?.destroy()
  window.board = new Board({ kinds })
  window.saved = await autosave(window.board, { name })
}

/** Strings, since Puppeteer would lose the difference between what is absent and what is undefined. */
export const snapshot = (board = window.board) => board.items().map((item) => JSON.stringify(item))

/** What a page that opened now would show. */
export async function reopen(name, kinds) {
  const board = new Board({ kinds })
  await (await autosave(board, { name })).destroy()
  return board
}

export async function withStore(name, store, mode, use) {
  const database = await settle(indexedDB.open(`inkfold:${name}`))
  const transaction = database.transaction(store, mode)
  const request = use(transaction.objectStore(store))
  await settle(transaction)
  database.close()
  return request?.result
}

export const valuesIn = (name, store) => withStore(name, store, 'readonly', (values) => values.getAll())

/** The records that count, worked out as the manual describes the format, and sorted by id. */
export async function storedRecords(name) {
  const byId = new Map()
  for (const { records, removed } of [
    { records: await valuesIn(name, 'items'), removed: [] },
    ...(await valuesIn(name, 'pages')),
  ]) {
    for (const record of records) byId.set(record.id, record)
    for (const id of removed) byId.delete(id)
  }
  return [...byId.values()].sort((a, b) => indexedDB.cmp(a.id, b.id))
}

/** Makes small edits, each in a write of its own, until the log has been compacted. */
export async function editUntilCompacted(name, edited = board, editedSaved = saved) {
  const compactedThrough = async () => (await valuesIn(name, 'log'))[0].compactedThrough
  const before = await compactedThrough()
  const id = edited.addNote({ x: 0, y: 0, text: 'x'.repeat(10_000) })
  for (let x = 1; (await compactedThrough()) === before; x++) {
    if (x > 200) throw new Error('The log was never compacted')
    edited.update(id, { x })
    await editedSaved.flush()
    // Compaction follows a write, and the next flush waits for it.
    await editedSaved.flush()
  }
  edited.remove(id)
  await editedSaved.flush()
}

/** Keeps every tab from reading or writing until `unlock()`, as a slow disk would. */
export function lock(name) {
  let isLocked = true
  window.unlock = () => (isLocked = false)
  return new Promise((resolve) =>
    withStore(name, 'pages', 'readwrite', (items) => {
      const spin = () => {
        resolve()
        if (isLocked) items.get('').onsuccess = spin
      }
      items.get('').onsuccess = spin
    }),
  )
}

/** Calls `listener(method, store, argument)` before each request. Returns the function that stops it. */
export function spyOnRequests(listener) {
  const { prototype } = IDBObjectStore
  const originals = ['get', 'getAll', 'add', 'put', 'delete', 'clear'].map((method) => [
    method,
    prototype[method],
  ])
  for (const [method, original] of originals) {
    prototype[method] = function (...parameters) {
      listener(method, this.name, parameters[0])
      return original.apply(this, parameters)
    }
  }
  return () => Object.assign(prototype, Object.fromEntries(originals))
}

/** Samples that do not compress. */
export const noise = (count) =>
  Array.from({ length: count }, () => [Math.random(), Math.random(), Math.random()])

const connections = new Set()
const { transaction } = IDBDatabase.prototype
IDBDatabase.prototype.transaction = function (...parameters) {
  const begun = transaction.apply(this, parameters)
  connections.add(Object.assign(this, { latest: begun }))
  return begun
}

/** Closes the page's connections behind its back, as iOS does. `abort` also fails the transaction under way. */
export function dropConnections({ event = false, abort = false } = {}) {
  for (const connection of [...connections]) {
    connections.delete(connection)
    try {
      if (abort) connection.latest.abort()
    } catch {
      // It had finished.
    }
    connection.close()
    if (event) connection.dispatchEvent(new Event('close'))
  }
}
