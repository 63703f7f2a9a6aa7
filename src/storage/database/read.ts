import { unwrap, type IDBPObjectStore } from 'idb'
import type { ItemRecord, LogState, Page, PageKey, Records, Transaction } from './schema.js'

/** How many values to take in one task. Either is at most 1,000 records: a few milliseconds' worth. */
const SLICE = { pages: 4, items: 1000 }

/** Stands for a value that the browser cannot read. Chromium keeps a large one in a file, which can go missing. */
export interface LostRecord extends ItemRecord {
  readonly key: IDBValidKey
  readonly failure: DOMException
}

export function isLost(record: ItemRecord | undefined): record is LostRecord {
  return record?.failure instanceof DOMException
}

export async function readLogState(transaction: Transaction): Promise<LogState> {
  return (await transaction.objectStore('log').get('state'))!
}

/** The keys of the pages of the writes after one, up to and including another. */
export function pageRange(after: number, through = Infinity): IDBKeyRange {
  // An array sorts after every number and string.
  return IDBKeyRange.bound([after, []], [through, []])
}

/** The whole board, as it was after the write `through`. */
export async function readAll(transaction: Transaction, through = Infinity): Promise<Records> {
  const records: Records = new Map()
  await scan(transaction, 'items', undefined, (id, value) => {
    records.set(id, value instanceof DOMException ? { id, key: id, failure: value } : (value as ItemRecord))
  })
  await readPages(transaction, pageRange(-1, through), records)
  for (const [id, record] of records) if (!record) records.delete(id)
  return records
}

/** What the writes after `seen` have changed. */
export async function readSince(transaction: Transaction, seen: number): Promise<Records> {
  const records: Records = new Map()
  await readPages(transaction, pageRange(seen), records)
  return records
}

function readPages(transaction: Transaction, range: IDBKeyRange, records: Records): Promise<void> {
  return scan(transaction, 'pages', range, (key, page) => {
    if (isPage(page)) {
      for (const record of page.records) records.set(record.id, record)
      for (const id of page.removed) records.set(id, undefined)
    } else {
      const [, partOrId] = key as PageKey
      const id = typeof partOrId === 'string' ? partOrId : key
      records.set(id, page instanceof DOMException ? { id, key, failure: page } : { id, record: page })
    }
  })
}

function isPage(value: unknown): value is Page {
  const { records, removed } = Object(value) as Page
  return (
    Array.isArray(removed) && Array.isArray(records) && records.every((record) => record?.id !== undefined)
  )
}

/** Hands over each value in the order of its key, a slice in each task. One that is lost comes as the error. */
async function scan(
  transaction: Transaction,
  name: keyof typeof SLICE,
  range: IDBKeyRange | undefined,
  take: (key: IDBValidKey, value: unknown) => void,
): Promise<void> {
  const values = unwrap(transaction.objectStore(name) as unknown as IDBPObjectStore)
  const allKeys: IDBValidKey[] = await transaction.objectStore(name).getAllKeys(range)
  for (let start = 0; start < allKeys.length; start += SLICE[name]) {
    const keys = allKeys.slice(start, start + SLICE[name])
    const together = await resultOrError(values.getAll(IDBKeyRange.bound(keys[0], keys.at(-1))))
    const isWhole = Array.isArray(together) && together.every(Boolean)
    const slice = isWhole ? together : await Promise.all(keys.map((key) => resultOrError(values.get(key))))
    // On a dead connection every request fails, also one that reads no value. Then nothing is lost.
    const count = isWhole ? undefined : await resultOrError(values.count(keys[0]))
    if (count instanceof DOMException) throw count
    keys.forEach((key, at) => take(key, slice[at]))
  }
}

/** Gives a request's error as its result, and keeps that error from aborting the transaction. */
function resultOrError(request: IDBRequest): Promise<unknown> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = (event) => {
      event.preventDefault()
      event.stopPropagation()
      if (request.error!.name === 'AbortError') reject(request.error)
      else resolve(request.error)
    }
  })
}
