import { InkfoldError } from '../../error.js'
import type { Database, Statement } from './database.js'

const ROOM = 'room TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE'

/**
 * Entry n takes the schema from version n to n + 1. Add entries, and never change one. SQLite knows no BYTEA, but keeps
 * bytes as they are in a column of any type. Times are milliseconds since 1970.
 */
export const MIGRATIONS: readonly (readonly string[])[] = [
  [
    // `head` is the number of the last log entry, and `compacted` that of the latest snapshot. `bytes` counts the two
    // things that a load reads: that snapshot, and the log after it.
    `CREATE TABLE rooms (
      id TEXT PRIMARY KEY, key_hashes TEXT NOT NULL, created BIGINT NOT NULL, changed BIGINT NOT NULL,
      head BIGINT NOT NULL DEFAULT 0, compacted BIGINT NOT NULL DEFAULT 0,
      bytes BIGINT NOT NULL DEFAULT 0, snapshot_bytes BIGINT NOT NULL DEFAULT 0)`,
    `CREATE TABLE log (
      ${ROOM}, number BIGINT NOT NULL, time BIGINT NOT NULL, removed BIGINT NOT NULL, data BYTEA NOT NULL,
      PRIMARY KEY (room, number))`,
    // Lists the versions without reading the updates.
    'CREATE INDEX log_times ON log (room, time, number, removed)',
    // A snapshot stands for the log up to `number`.
    `CREATE TABLE snapshots (
      ${ROOM}, number BIGINT NOT NULL, part BIGINT NOT NULL, data BYTEA NOT NULL,
      PRIMARY KEY (room, number, part))`,
    `CREATE TABLE assets (${ROOM}, id TEXT NOT NULL, bytes BIGINT NOT NULL, data BYTEA NOT NULL, PRIMARY KEY (room, id))`,
  ],
]

/** Brings the schema up to date, each step whole or not at all. Several servers may do so at once. */
export async function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  const create: Statement = ['CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)']
  // In PostgreSQL, one of two servers that make the table at once gets an error.
  await database.write(create).catch(() => database.write(create))
  const current = async (): Promise<number> => (await database.read('SELECT version FROM migrations')).length

  for (let version = await current(); version !== migrations.length; version = await current()) {
    if (version > migrations.length) {
      throw new InkfoldError(
        `The database has schema ${version}, and this inkfold knows only up to ${migrations.length}. Upgrade inkfold`,
      )
    }
    try {
      // The first statement waits for another server that is taking the same step, and then fails.
      await database.write(
        ['INSERT INTO migrations VALUES ($1)', version + 1],
        ...migrations[version].map((sql): Statement => [sql]),
      )
    } catch (error) {
      if ((await current()) === version) throw error
    }
  }
}
