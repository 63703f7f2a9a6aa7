import type { DBSchema, IDBPDatabase } from 'idb'
import { openDB } from 'idb'
import { quote } from '../fields/readers.js'
import { createId } from '../fields/ids.js'
import { InkfoldError } from '../error.js'
import type { ItemRecord } from './records.js'

/** The database's own version number, so that the browser itself keeps an older release out of newer data. */
export const FORMAT_VERSION = 1

/** What one write touched, so that other tabs read only that. */
export interface LogEntry {
  writer: string
  /** Null when there were so many that reading the whole board is quicker. */
  ids: string[] | null
}

export interface Schema extends DBSchema {
  items: { key: IDBValidKey; value: ItemRecord; indexes: { noteId: string } }
  log: { key: number; value: LogEntry }
  /** The number of the last transaction of each writer that is stored. */
  writers: { key: string; value: number }
  meta: { key: 'identity'; value: string }
}

export type Database = IDBPDatabase<Schema>

export interface Connection {
  database: Database
  isNew: boolean
  /** Differs if the database was deleted and made again. */
  identity: string | undefined
}

/** How many requests to make, or records to take, in one task: a few milliseconds' worth. */
export const SLICE = 250

export function databaseName(name: string): string {
  return `inkfold:${name}`
}

/** `onLost` is called if the browser or another tab closes the connection. */
export async function connect(name: string, onLost: () => void): Promise<Connection> {
  let isNew = false
  let database: Database | undefined
  try {
    database = await openDB<Schema>(databaseName(name), FORMAT_VERSION, {
      upgrade(created, _from, _to, transaction) {
        isNew = true
        // A failure here fails the opening too, and is reported there.
        transaction.done.catch(() => {})
        created.createObjectStore('items', { keyPath: 'id' }).createIndex('noteId', 'noteId')
        created.createObjectStore('log', { autoIncrement: true })
        created.createObjectStore('writers')
        const identity = created.createObjectStore('meta').put(createId(), 'identity')
        identity.catch(() => {})
      },
      blocking() {
        database?.close()
        onLost()
      },
      terminated: onLost,
    })
    return { database, isNew, identity: await database.get('meta', 'identity') }
  } catch (cause) {
    database?.close()
    throw (cause as Error).name === 'VersionError' ? await newerFormat(name) : failure('opened', name, cause)
  }
}

async function newerFormat(name: string): Promise<InkfoldError> {
  const database = await openDB(databaseName(name)).catch(() => undefined)
  database?.close()
  return new InkfoldError(
    `The board ${quote(name)} was saved by a newer inkfold, in format version ${database?.version ?? 'unknown'}. ` +
      `This one reads version ${FORMAT_VERSION}, and has left it untouched`,
  )
}

export function failure(action: 'opened' | 'saved', name: string, cause: unknown): InkfoldError {
  if (cause instanceof InkfoldError) return cause
  const isFull = (cause as Error | undefined)?.name === 'QuotaExceededError'
  const reason = isFull
    ? "there is no space left in the browser's storage"
    : `IndexedDB failed (${String(cause)})`
  return new InkfoldError(`The board ${quote(name)} could not be ${action}: ${reason}`, { cause })
}

/**
 * Runs `work` in a transaction that stores all of it or none, and gives its result once that is certain. A read is
 * certain as soon as it has its answers: Chromium aborts one at the very end if it met a lost record.
 */
export async function complete<Result>(
  transaction: Pick<IDBTransaction, 'abort' | 'error' | 'mode'> & { done: Promise<void> },
  work: () => Promise<Result>,
): Promise<Result> {
  const done = transaction.mode === 'readonly' ? void transaction.done.catch(() => {}) : transaction.done
  try {
    const [result] = await Promise.all([work(), done])
    return result
  } catch (error) {
    try {
      transaction.abort()
    } catch {
      // The browser has aborted it already.
    }
    // Requests of an aborted transaction all say "aborted". The transaction knows why.
    throw transaction.error ?? error
  }
}

/** Runs `request` for each entry, a slice at a time, so that the page keeps drawing between slices. */
export async function inSlices<Entry>(
  entries: Entry[],
  request: (entry: Entry) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < entries.length; start += SLICE) {
    await Promise.all(entries.slice(start, start + SLICE).map(async (entry) => request(entry)))
  }
}
