import { readLogState } from './read.js'
import type { ItemRecord, LogState, Page, PageKey, Transaction } from './schema.js'

/**
 * Chromium moves a value of over 64 KB to a file of its own, which is slower and can go missing. So only a record
 * that is larger than this by itself, and is then alone on its page, runs that risk.
 */
const PAGE_BYTES = 48_000
/** Making or reading a page of this many takes a millisecond or two. */
const PAGE_RECORDS = 250
/** The browser stores these while the next are made. Waiting for them then lets the page draw. */
const PAGES_A_TASK = 4
/** Opening a board takes about as long over one more page as over this many more bytes. */
const WRITE_OVERHEAD_BYTES = 4000

/** What a write does to one id. */
export interface Change {
  id: IDBValidKey
  /** Absent for a removal. */
  record?: ItemRecord | undefined
  /** The record that it makes obsolete, if that is known. */
  replaced?: ItemRecord | undefined
}

/** About how many bytes a value takes in the database. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string') return 2 + 2 * value.length
  if (typeof value !== 'object' || value === null) return 9
  if (ArrayBuffer.isView(value)) return 16 + value.byteLength
  let size = 4
  for (const name in value) size += 2 + name.length + sizeOf((value as ItemRecord)[name])
  return size
}

/** Adds one write to the log, and gives the state after it. No id may come twice. */
export async function append(
  transaction: Transaction<'readwrite'>,
  changes: Iterable<Change>,
): Promise<LogState> {
  const before = await readLogState(transaction)
  const lastWrite = before.lastWrite + 1
  const { bytes, garbage } = await writePages(transaction, lastWrite, changes)
  const state = {
    ...before,
    lastWrite,
    bytes: before.bytes + bytes + WRITE_OVERHEAD_BYTES,
    garbage: before.garbage + garbage + WRITE_OVERHEAD_BYTES,
  }
  await transaction.objectStore('log').put(state, 'state')
  return state
}

/** Takes `changes` one by one, over many tasks. Gives the bytes that it wrote, and those that it made obsolete. */
export async function writePages(
  transaction: Transaction<'readwrite'>,
  write: number,
  changes: Iterable<Change>,
): Promise<{ bytes: number; garbage: number }> {
  const pages = transaction.objectStore('pages')
  const totals = { bytes: 0, garbage: 0 }
  let part = 0
  for (const page of paginate(changes, totals)) {
    const onlyId = page.records.length === 1 && page.removed.length === 0 && page.records[0].id
    const key: PageKey = [write, typeof onlyId === 'string' ? onlyId : part]
    const added = pages.add(page, key)
    // A request that fails aborts the transaction, and that fails the next one that is waited for.
    if (++part % PAGES_A_TASK === 0) await added
    else added.catch(() => {})
  }
  return totals
}

function* paginate(changes: Iterable<Change>, totals: { bytes: number; garbage: number }): Generator<Page> {
  let page: Page = { records: [], removed: [] }
  let pageBytes = 0
  for (const { id, record, replaced } of changes) {
    const size = sizeOf(record ?? id)
    const count = page.records.length + page.removed.length
    if (count === PAGE_RECORDS || (count > 0 && pageBytes + size > PAGE_BYTES)) {
      yield page
      page = { records: [], removed: [] }
      pageBytes = 0
    }
    if (record) page.records.push(record)
    else page.removed.push(id)
    pageBytes += size
    totals.bytes += size
    if (replaced) totals.garbage += sizeOf(replaced)
  }
  if (pageBytes > 0) yield page
}
