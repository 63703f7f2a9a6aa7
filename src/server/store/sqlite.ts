import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Thread } from '../thread.js'
import { startThread } from '../thread.js'
import type { Database, Row } from './database.js'
import type { SqliteJob } from './sqlite.worker.js'

export const DEFAULT_FOLDER = 'inkfold-data'
export const DATABASE_FILE = 'inkfold.sqlite'

/** SQLite's calls block, so they are made on other threads: one that writes, and one so that long reads delay no write. */
export function openSqlite(folder: string): Database {
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  const open = (): Thread<SqliteJob, Row[][]> => startThread('sqlite.worker.js', join(folder, DATABASE_FILE))
  const [writer, reader] = [open(), open()]
  return {
    write: (...statements) => writer.run({ statements, isTransaction: true }),
    read: async (...statement) => (await reader.run({ statements: [statement] }))[0],
    backUp: async (file) => void (await reader.run({ statements: [['VACUUM INTO $1', file]] })),
    async close() {
      await reader.run('close').finally(reader.stop)
      await writer.run('close').finally(writer.stop)
    },
  }
}
