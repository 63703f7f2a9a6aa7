import type { StoreNames } from 'idb'
import { quote } from '../../fields/readers.js'
import { databaseName } from '../names.js'
import { Connection, type ConnectionOptions } from './connection.js'
import { MIGRATIONS, type Database, type Schema, type Transaction } from './schema.js'

export type BoardConnection = Connection<Schema>

/** All the stores but `assets`, so that reading a picture and saving an edit never wait for each other. */
export const RECORD_STORES: StoreNames<Schema>[] = ['pages', 'items', 'log', 'writers', 'meta']

export function connectToBoard(
  name: string,
  events: Pick<ConnectionOptions, 'onClosed' | 'onTakenAway'> = {},
): BoardConnection {
  const subject = `The board ${quote(name)}`
  return new Connection({ name: databaseName(name), migrations: MIGRATIONS, subject, ...events })
}

/**
 * Runs `work` in a transaction that stores all of it or none, and gives its result once that is certain. A read is
 * certain as soon as it has its answers: Chromium aborts one at the very end if it met a lost value.
 */
export async function transact<Mode extends 'readonly' | 'readwrite', Result>(
  database: Database,
  stores: StoreNames<Schema>[],
  mode: Mode,
  work: (transaction: Transaction<Mode>) => Promise<Result>,
): Promise<Result> {
  // Strict, so that "saved" holds through a power cut too.
  const transaction = database.transaction(stores, mode, { durability: 'strict' })
  const done = mode === 'readonly' ? void transaction.done.catch(() => {}) : transaction.done
  try {
    const [result] = await Promise.all([work(transaction), done])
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
