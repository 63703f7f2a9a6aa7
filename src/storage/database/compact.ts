// Compaction rewrites the log without the records that later ones have replaced. It works from the database and
// not from a board, so records that no board can read go through it untouched.
import { RECORD_STORES, transact } from './board-database.js'
import { isLost, pageRange, readAll, readLogState, readSince } from './read.js'
import type { Database, ItemRecord, LogState, Transaction } from './schema.js'
import { sizeOf, writePages } from './write.js'

/** With this share, compaction writes at most two bytes for each that it frees. */
const GARBAGE_SHARE = 1 / 3
/** About 120 small edits. Less is not worth a transaction. */
const LEAST_GARBAGE_BYTES = 500_000

export function isWorthCompacting({ bytes, garbage }: LogState): boolean {
  return garbage > Math.max(LEAST_GARBAGE_BYTES, GARBAGE_SHARE * bytes)
}

/** The last write is left as it is, so that tabs that have yet to read it need not read the whole board. */
export async function compact(database: Database): Promise<void> {
  // A transaction that meets a lost value cannot commit in Chromium, so the reading has one of its own.
  const read = await transact(database, RECORD_STORES, 'readonly', async (transaction) => {
    const state = await readLogState(transaction)
    const identity = await transaction.objectStore('meta').get('identity')
    const older = await readAll(transaction, state.lastWrite - 1)
    return { state, identity, older, last: await readSince(transaction, state.lastWrite - 1) }
  })
  const through = read.state.lastWrite - 1
  const current = [...read.older.values()].filter(
    (record): record is ItemRecord => !read.last.has(record!.id),
  )

  await transact(database, RECORD_STORES, 'readwrite', async (transaction) => {
    const state = await readLogState(transaction)
    const identity = await transaction.objectStore('meta').get('identity')
    // Other tabs may have written since, which does no harm. Only one may compact.
    if (state.compactedThrough !== read.state.compactedThrough || identity !== read.identity) return
    const lostKeys = current.filter(isLost).map(({ key }) => key)
    await deleteThrough(transaction, through, lostKeys)
    const changes = current.filter((record) => !isLost(record)).map((record) => ({ id: record.id, record }))
    let { bytes } = await writePages(transaction, through, changes)
    for (const record of read.last.values()) bytes += sizeOf(record)
    const compacted = {
      lastWrite: state.lastWrite,
      compactedThrough: through,
      bytes: bytes + state.bytes - read.state.bytes,
      garbage: state.garbage - read.state.garbage,
    }
    await transaction.objectStore('log').put(compacted, 'state')
  })
}

/** Values that could not be read are spared, since another day they may be. */
async function deleteThrough(
  transaction: Transaction<'readwrite'>,
  write: number,
  spared: IDBValidKey[],
): Promise<void> {
  const ranges = { items: IDBKeyRange.lowerBound(-Infinity), pages: pageRange(-1, write) }
  for (const name of ['items', 'pages'] as const) {
    const store = transaction.objectStore(name)
    const isSpared = (key: IDBValidKey): boolean => spared.some((other) => indexedDB.cmp(key, other) === 0)
    const keys =
      spared.length > 0
        ? (await store.getAllKeys(ranges[name])).filter((key) => !isSpared(key))
        : [ranges[name]]
    await Promise.all(keys.map((key) => store.delete(key)))
  }
}
