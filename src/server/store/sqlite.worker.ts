import { workerData } from 'node:worker_threads'
import Sqlite from 'better-sqlite3'
import { answerJobs } from '../thread.js'
import type { Row, Statement } from './database.js'

export type SqliteJob = { statements: Statement[]; isTransaction?: boolean } | 'close'

let database: Sqlite.Database | undefined
const prepared = new Map<string, Sqlite.Statement<[object], Row>>()

function open(): Sqlite.Database {
  const opened = new Sqlite(workerData as string)
  opened.pragma('journal_mode = WAL')
  // The default for WAL can lose the last commits when the power fails.
  opened.pragma('synchronous = FULL')
  opened.pragma('foreign_keys = ON')
  return opened
}

function run([sql, ...values]: Statement): Row[] {
  const statement = prepared.get(sql) ?? database!.prepare<[object], Row>(sql)
  prepared.set(sql, statement)
  // A number would be bound as a float, and integers would then divide as floats.
  const named = Object.fromEntries(
    values.map((value, at) => [at + 1, typeof value === 'number' ? BigInt(value) : value]),
  )
  if (statement.reader) return statement.all(named)
  statement.run(named)
  return []
}

answerJobs((job: SqliteJob): Row[][] => {
  if (job === 'close') {
    database?.close()
    return []
  }
  database ??= open()
  const runAll = (): Row[][] => job.statements.map(run)
  return job.isTransaction ? database.transaction(runAll).immediate() : runAll()
})
