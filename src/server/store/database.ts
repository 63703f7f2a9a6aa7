export type Value = string | number | Uint8Array
/** SQL that both databases understand, with `$1`, `$2`… for its values. */
export type Statement = readonly [sql: string, ...values: Value[]]
export type Row = Record<string, unknown>

/** All that differs between SQLite and PostgreSQL. Neither keeps the main thread waiting. */
export interface Database {
  /** Runs statements in one transaction, and gives each one's rows once it is on disk. */
  write(...statements: Statement[]): Promise<Row[][]>
  /** Runs one statement that changes nothing. */
  read(...statement: Statement): Promise<Row[]>
  backUp(file: string): Promise<void>
  close(): Promise<void>
}
