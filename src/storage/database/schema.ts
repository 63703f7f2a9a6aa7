// A board's database is a log. Each write appends pages with the records that it changed, and the newest record of
// an id counts. A page holds many records, since IndexedDB takes far longer over a request than over its bytes.
import type { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from 'idb'
import type { Asset } from '../../board/assets.js'
import { createId } from '../../fields/ids.js'
import type { Fields } from '../../fields/readers.js'

/** What comes out of the database may hold anything beside its key. */
export type ItemRecord = Fields & { readonly id: IDBValidKey }

/** Records by their id. `undefined` stands for a removal. */
export type Records = Map<IDBValidKey, ItemRecord | undefined>

export interface Page {
  records: ItemRecord[]
  removed: IDBValidKey[]
}

/** A page with one record is named after it, so that we know what is missing if the browser loses the page. */
export type PageKey = [write: number, partOrId: number | string]

export interface LogState {
  /** Writes count up from 1. */
  lastWrite: number
  /** The writes up to this one have been merged, and no longer tell what each changed. */
  compactedThrough: number
  /** Estimates of the size of all pages, and of the part that compaction would free. */
  bytes: number
  garbage: number
}

export interface Schema extends DBSchema {
  pages: { key: PageKey; value: Page }
  /** The records that format 1 wrote. They count as older than any page, and compaction moves them into pages. */
  items: { key: IDBValidKey; value: ItemRecord }
  log: { key: 'state'; value: LogState }
  /** The number of the last batch of each writer that is stored. */
  writers: { key: string; value: number }
  assets: { key: string; value: Asset & { storedAt: number }; indexes: { storedAt: number } }
  /** The identity differs if the database was deleted and made again. */
  meta: { key: 'identity'; value: string }
}

export type Database = IDBPDatabase<Schema>
export type Transaction<Mode extends IDBTransactionMode = 'readonly' | 'readwrite'> = IDBPTransaction<
  Schema,
  StoreNames<Schema>[],
  Mode
>

/** Takes a database from one version to the next. It sees plain IndexedDB, since `Schema` is only the last version. */
export type Migration = (database: IDBDatabase, transaction: IDBTransaction) => void

/**
 * The first makes version 1 from nothing, and a new database goes through them all. Their number is the database's
 * own version, so the browser itself keeps an older release out of newer data. Never change one that was released.
 */
export const MIGRATIONS: readonly Migration[] = [
  (database) => {
    database.createObjectStore('items', { keyPath: 'id' }).createIndex('noteId', 'noteId')
    database.createObjectStore('log', { autoIncrement: true })
    database.createObjectStore('writers')
    database.createObjectStore('meta').put(createId(), 'identity')
  },
  // No record is copied, so this is quick on a large board and needs no room on a full disk.
  (database, transaction) => {
    transaction.objectStore('items').deleteIndex('noteId')
    database.deleteObjectStore('log')
    database
      .createObjectStore('log')
      .put({ lastWrite: 0, compactedThrough: 0, bytes: 0, garbage: 0 }, 'state')
    database.createObjectStore('pages')
    database.createObjectStore('assets').createIndex('storedAt', 'storedAt')
  },
]
