import { openDB, type IDBPDatabase } from 'idb'
import { InkfoldError } from '../../error.js'
import type { Migration } from './schema.js'

/** The first attempt may find the connection dead, and the second may find the browser still restarting its storage. */
const ATTEMPTS = 3

export interface ConnectionOptions {
  name: string
  migrations: readonly Migration[]
  /** What the database holds, as the subject of an error's sentence. */
  subject: string
  /** The browser has closed the connection. The next `run` opens another. */
  onClosed?(): void
  /** Another page is deleting the database or upgrading it. */
  onTakenAway?(error: InkfoldError): void
}

/** A connection to a database that opens again when it has died, which a browser does not always announce. */
export class Connection<Schema> {
  /** Whether this connection made the database. */
  isNew = false
  /** Whether the database had been deleted or upgraded when it was last heard of. */
  isGone = false
  readonly #options: ConnectionOptions
  #opening: Promise<IDBPDatabase<Schema>> | undefined

  constructor(options: ConnectionOptions) {
    this.#options = options
  }

  /** `work` must be safe to repeat, even after it has succeeded. Only with `create` is a missing database made. */
  async run<Result>(
    work: (database: IDBPDatabase<Schema>) => Promise<Result>,
    create = false,
  ): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      const opening = (this.#opening ??= this.#open(create))
      try {
        return await work(await opening)
      } catch (error) {
        if (isFull(error)) throw error
        if (this.#opening === opening) this.close()
        if (attempt === ATTEMPTS || error instanceof InkfoldError) throw error
      }
    }
  }

  /** Transactions that have begun still finish. */
  close(): void {
    this.#opening?.then((database) => database.close()).catch(() => {})
    this.#opening = undefined
  }

  /** Says that something could not be `done`, and why. */
  failure(done: string, cause: unknown): InkfoldError {
    if (cause instanceof InkfoldError) return cause
    const reason = isFull(cause)
      ? "there is no space left in the browser's storage"
      : `IndexedDB failed (${String(cause)})`
    return new InkfoldError(`${this.#options.subject} could not be ${done}: ${reason}`, { cause })
  }

  async #open(create: boolean): Promise<IDBPDatabase<Schema>> {
    const { name, migrations, onClosed, onTakenAway } = this.#options
    let isMissing = false
    try {
      const database = await openDB<Schema>(name, migrations.length, {
        upgrade(_database, version, _to, transaction, event) {
          // A failure here fails the opening too, and is reported there.
          transaction.done.catch(() => {})
          isMissing = version === 0
          if (isMissing && !create) return transaction.abort()
          const request = event.target as IDBOpenDBRequest
          for (const migrate of migrations.slice(version)) migrate(request.result, request.transaction!)
        },
        blocking: () => {
          this.close()
          const error = this.#markGone()
          onTakenAway?.(error)
        },
        terminated: () => {
          this.close()
          onClosed?.()
        },
      })
      this.isNew ||= isMissing
      this.isGone = false
      return database
    } catch (error) {
      this.#opening = undefined
      if ((error as Error).name === 'VersionError') throw await this.#newerFormat()
      throw isMissing && !create ? this.#markGone() : error
    }
  }

  #markGone(): InkfoldError {
    this.isGone = true
    const cause = 'its storage was cleared, or taken over by a newer inkfold'
    return new InkfoldError(`${this.#options.subject} is no longer saved: ${cause}`)
  }

  async #newerFormat(): Promise<InkfoldError> {
    const { name, subject, migrations } = this.#options
    const database = await openDB(name).catch(() => undefined)
    database?.close()
    return new InkfoldError(
      `${subject} was saved by a newer inkfold, in format version ${database?.version ?? 'unknown'}. ` +
        `This one reads version ${migrations.length}, and has left it untouched`,
    )
  }
}

function isFull(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'QuotaExceededError'
}
