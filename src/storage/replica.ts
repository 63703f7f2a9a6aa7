import { Board } from '../board/board.js'
import { indexOf } from '../board/spatial-index.js'
import type { Item } from '../kinds/item.js'
import type { KindTable } from '../kinds/kind-table.js'
import { RECORD_STORES, transact } from './database/board-database.js'
import { readAll, readLogState, readSince } from './database/read.js'
import type { Database, ItemRecord, LogState, Records, Transaction } from './database/schema.js'
import { append, type Change } from './database/write.js'
import { ensure } from './edits.js'
import { Intake } from './intake.js'
import { Leftovers } from './leftovers.js'
import { isStored, Outbox, type Batch } from './outbox.js'
import { toRecord } from './records.js'
import { Rescue } from './rescue.js'

/**
 * One page's copy of a stored board. The board is always the database as of the write `seen`, with the edits in the
 * outbox on top. Its asynchronous methods must not overlap, and each is safe to repeat.
 */
export class Replica {
  readonly outbox = new Outbox()
  readonly rescue: Rescue
  leftovers: Leftovers
  seen = 0
  #board: Board
  #intake: Intake
  readonly #kinds: KindTable
  readonly #onStartOver: () => void
  #identity: string | undefined

  /** `onStartOver` is called on finding that the database was deleted and made again. */
  constructor(board: Board, name: string, origin: unknown, onStartOver: () => void) {
    this.#board = board
    this.#kinds = indexOf(board).kinds
    this.#onStartOver = onStartOver
    this.leftovers = new Leftovers(indexOf(board))
    this.rescue = new Rescue(name, this.outbox.writer, this.#kinds)
    this.#intake = new Intake(board, origin, this.outbox, this.leftovers)
    this.outbox.add(board.items().map(ensure))
  }

  get hasUnsaved(): boolean {
    return !this.outbox.isEmpty || this.leftovers.unsaved().length > 0
  }

  /** Puts the stored board on this one, a slice in each task. */
  async load(database: Database): Promise<void> {
    const stored = await transact(database, RECORD_STORES, 'readonly', async (transaction) => {
      this.#identity = await transaction.objectStore('meta').get('identity')
      this.seen = (await readLogState(transaction)).lastWrite
      return readAll(transaction)
    })
    await this.#intake.takeInSlices(stored)
  }

  /** Takes in what other tabs have stored, and the unsaved edits that `rescue` has found. */
  read(database: Database): Promise<void> {
    return transact(database, RECORD_STORES, 'readonly', (transaction) => this.#catchUp(transaction))
  }

  /**
   * Takes in what other tabs have stored, then stores what waits. Both happen under one lock, so no tab can
   * overwrite what it has not seen. Gives the state of the log if it wrote.
   */
  async exchange(database: Database): Promise<LogState | undefined> {
    const mode = this.hasUnsaved || this.rescue.found.length > 0 ? 'readwrite' : 'readonly'
    const onStored = await transact(database, RECORD_STORES, mode, async (transaction) => {
      await this.#catchUp(transaction)
      return mode === 'readwrite' && this.hasUnsaved
        ? this.#write(transaction as Transaction<'readwrite'>)
        : undefined
    })
    const state = onStored?.()
    if (this.outbox.isEmpty) this.rescue.clear()
    // Catching up may itself have found something to store.
    return mode === 'readonly' && this.hasUnsaved ? this.exchange(database) : state
  }

  /** Lets go of the board, and goes on with one of its own that holds `items`. */
  detach(items: Item[]): void {
    const unreadable = this.leftovers.list
    this.#board = new Board({ kinds: this.#kinds.list })
    this.#board.apply({ added: items })
    this.leftovers = new Leftovers(indexOf(this.#board))
    for (const { record, reason } of unreadable) this.leftovers.add(record as ItemRecord, reason)
    this.#intake = new Intake(this.#board, undefined, this.outbox, this.leftovers)
  }

  async #catchUp(transaction: Transaction): Promise<void> {
    const found = this.rescue.found.slice()
    const [identity, state, lastNumbers] = await Promise.all([
      transaction.objectStore('meta').get('identity'),
      readLogState(transaction),
      readLastNumbers(transaction, [...this.outbox.batches, ...found]),
    ])
    const isAnother = identity !== this.#identity
    const isWhole = isAnother || this.seen < state.compactedThrough
    let news: Records = new Map()
    if (isWhole) news = await readAll(transaction)
    else if (this.seen < state.lastWrite) news = await readSince(transaction, this.seen)

    // From here on nothing is waited for, so a failure leaves all or nothing taken in.
    this.#identity = identity
    this.seen = state.lastWrite
    if (isAnother) this.#startOver()
    // Another tab may have rescued and stored some, or a write that seemed to fail may have succeeded.
    this.outbox.dropStored(lastNumbers)
    if (isWhole) this.#addRemovals(news)
    this.#addLeftoversOnNotes(news)
    for (const batch of this.rescue.found.splice(0, found.length)) {
      if (!isStored(batch, lastNumbers)) this.#adopt(batch, news)
    }
    if (news.size > 0) this.#intake.take(news)
  }

  #startOver(): void {
    this.leftovers.forgetStored()
    this.outbox.add(this.#board.items().map(ensure))
    this.#onStartOver()
  }

  /** Whatever the whole of the stored board lacks has been removed. */
  #addRemovals(whole: Records): void {
    for (const { id } of [...this.#board.items(), ...this.leftovers.records]) {
      if (!whole.has(id)) whole.set(id, undefined)
    }
  }

  /** A record that lacked its note is tried again when there is news of that note. */
  #addLeftoversOnNotes(news: Records): void {
    for (const record of this.leftovers.records) {
      if (news.get(record.noteId as string) && !news.has(record.id)) news.set(record.id, record)
    }
  }

  /** The edits reach the board as waiting edits do, on top of a record for each of their ids. */
  #adopt(batch: Batch, news: Records): void {
    this.outbox.adopt(batch)
    for (const { id } of batch.edits) {
      if (!news.has(id)) news.set(id, this.#recordOf(this.#board.get(id)) ?? this.leftovers.get(id))
    }
  }

  /** Stores the present state of each item that has edits waiting. Gives what to do once that is certain. */
  async #write(transaction: Transaction<'readwrite'>): Promise<() => LogState> {
    const { batches } = this.outbox
    const lastNumbers = new Map(batches.map(({ writer, number }) => [writer, number]))
    // Items are frozen, so this stays as it is while the user goes on editing.
    const edited = new Map<string, { item: Item | undefined; before: Item | undefined }>()
    for (const { edits } of batches) {
      for (const { id, before } of edits)
        if (!edited.has(id)) edited.set(id, { item: this.#board.get(id), before })
    }
    const unknown = this.leftovers.unsaved().filter(({ id }) => !edited.has(id as string))
    const others = [...this.leftovers.setAside(edited), ...unknown]

    const recordOf = this.#recordOf.bind(this)
    function* changes(): Generator<Change> {
      for (const [id, { item, before }] of edited)
        yield { id, record: recordOf(item), replaced: recordOf(before) }
      for (const record of others) yield { id: record.id, record }
    }
    const state = await append(transaction, changes())
    await Promise.all(
      [...lastNumbers].map(([id, number]) => transaction.objectStore('writers').put(number, id)),
    )

    return () => {
      this.seen = state.lastWrite
      this.outbox.dropStored(lastNumbers)
      for (const { id } of this.leftovers.records) if (edited.has(id as string)) this.leftovers.delete(id)
      this.#intake.take(new Map(others.map((record) => [record.id, record])))
      return state
    }
  }

  #recordOf(item: Item | undefined): ItemRecord | undefined {
    return item && toRecord(this.#kinds, item)
  }
}

async function readLastNumbers(transaction: Transaction, batches: Batch[]): Promise<Map<string, number>> {
  const writers = [...new Set(batches.map(({ writer }) => writer))]
  const numbers = await Promise.all(writers.map((writer) => transaction.objectStore('writers').get(writer)))
  return new Map(writers.map((writer, at) => [writer, numbers[at] ?? 0]))
}
