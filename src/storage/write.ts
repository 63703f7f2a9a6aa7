import { createId } from '../fields/ids.js'
import type { Database } from './database.js'
import { complete, inSlices } from './database.js'
import type { Batch } from './edits.js'
import { applyEdit, editsById } from './edits.js'
import type { ItemRecord } from './records.js'
import { isReadable } from './records.js'

/** A tab that has slept through more writes than this reads the whole board again. */
const LOG_LENGTH = 1000
const TRIM_EVERY = 100
const MOST_LOGGED_IDS = 5000

interface Damage {
  isUnreadable(id: string): boolean
  /** Records whose content the browser has lost. Reading one fails the write, so the next try replaces it unread. */
  lost: Set<string>
}

/** The batches that the database does not have yet. Another tab may have rescued and written some. */
export async function unwritten(
  batches: Batch[],
  lastNumberOf: (writer: string) => Promise<number | undefined>,
): Promise<Batch[]> {
  const lastNumbers = new Map<string, number>()
  for (const { writer } of batches) {
    if (!lastNumbers.has(writer)) lastNumbers.set(writer, (await lastNumberOf(writer)) ?? 0)
  }
  return batches.filter(({ writer, number }) => number > lastNumbers.get(writer)!)
}

/**
 * Stores whole batches in one transaction, and gives the key of its log entry. Records are read, merged and written
 * under one lock, so two tabs cannot overwrite each other. An unreadable record is never overwritten.
 */
export function writeBatches(
  database: Database,
  writer: string,
  batches: Batch[],
  { isUnreadable, lost }: Damage,
): Promise<number | undefined> {
  // Strict, so that "saved" holds through a power cut too.
  const transaction = database.transaction(['items', 'log', 'writers'], 'readwrite', { durability: 'strict' })
  const items = transaction.objectStore('items')
  const log = transaction.objectStore('log')
  const writers = transaction.objectStore('writers')

  const read = (id: string): Promise<ItemRecord | undefined> =>
    items.get(id).catch((error: DOMException) => {
      if (error.name === 'NotReadableError') lost.add(id)
      throw error
    })

  return complete(transaction, async () => {
    const fresh = await unwritten(batches, (id) => writers.get(id))
    if (fresh.length === 0) return undefined
    const written: string[] = []
    const removed: string[] = []
    const byId = editsById(fresh)

    await inSlices([...byId.keys()], async (id) => {
      const edits = byId.get(id)!
      let stored = (edits[0].fields || isUnreadable(id)) && !lost.has(id) ? await read(id) : undefined
      if (stored && !isReadable(stored)) {
        await items.put({ id: [id, createId()], record: stored })
        stored = undefined
      }
      const record = edits.reduce(applyEdit, stored)
      if (record && record === stored) return
      written.push(id)
      if (!record) removed.push(id)
      await (record ? items.put(record) : items.delete(id))
    })

    // Ink that another tab has just put on a removed note goes with it.
    await inSlices(removed, async (noteId) => {
      for (const id of (await items.index('noteId').getAllKeys(noteId)) as string[]) {
        if (isUnreadable(id)) continue
        written.push(id)
        await items.delete(id)
      }
    })

    const lastNumbers = new Map(fresh.map((batch) => [batch.writer, batch.number]))
    const [key] = await Promise.all([
      log.add({ writer, ids: written.length > MOST_LOGGED_IDS ? null : written }),
      inSlices([...lastNumbers], ([id, number]) => writers.put(number, id)),
    ])
    if (key % TRIM_EVERY === 0) await log.delete(IDBKeyRange.upperBound(key - LOG_LENGTH))
    return key
  })
}
