import type { Board } from '../board/board.js'
import { Listeners } from '../board/listeners.js'
import type { InkfoldError } from '../error.js'
import type { SaveStatus, UnreadableRecord } from './autosave-api.js'
import { connectToBoard, type BoardConnection } from './database/board-database.js'
import { compact, isWorthCompacting } from './database/compact.js'
import type { Database, LogState } from './database/schema.js'
import { editsOf } from './edits.js'
import { freeUnusedAssets } from './free-assets.js'
import { announceList, markChanged } from './local-storage.js'
import { databaseName } from './names.js'
import { Replica } from './replica.js'
import { SavedAssets } from './saved-assets.js'

/** A full disk may be freed at any moment, but trying costs as much as the write. */
const FIRST_RETRY_MS = 1000
const SLOWEST_RETRY_MS = 30_000

/**
 * Decides when to go to the database, and keeps the status. It works in rounds, one at a time, each of which takes in
 * what other tabs did and stores what waits. It holds no timer unless a round has failed.
 */
export class Saver {
  readonly listeners = new Listeners<[]>()
  readonly #board: Board
  readonly #name: string
  readonly #origin: unknown
  readonly #connection: BoardConnection
  readonly #replica: Replica
  readonly #assets: SavedAssets
  readonly #channel: BroadcastChannel
  #unsubscribe: () => void
  readonly #page = new AbortController()
  #error: InkfoldError | undefined
  #announced: unknown[] = []
  /** Settles when all the work that has been asked for is over. Never rejects. */
  #queue: Promise<unknown> = Promise.resolve()
  #nextRound: Promise<unknown> | undefined
  #isFlushWanted = false
  #retry: ReturnType<typeof setTimeout> | undefined
  #retryMs = FIRST_RETRY_MS
  /** After compaction has failed, as for lack of space, it waits for this much garbage. */
  #garbageToRetry = 0
  #isClosed = false
  #destroyed: Promise<void> | undefined

  constructor(board: Board, name: string, origin: unknown) {
    this.#board = board
    this.#name = name
    this.#origin = origin
    this.#connection = connectToBoard(name, {
      onClosed: this.#catchUp,
      onTakenAway: (error) => {
        this.#error = error
        this.#announce()
      },
    })
    this.#assets = new SavedAssets(board, name, this.#connection, () => this.#save())
    this.#replica = new Replica(board, name, origin, () => {
      this.#assets.queueAll()
      if (this.#assets.isWaiting) this.#save()
    })
    this.#unsubscribe = board.subscribe((changes) => {
      this.#assets.follow(changes, changes.origin === origin)
      if (changes.origin === origin) return
      this.#replica.outbox.add(editsOf(changes, board))
      this.#save()
    })
    this.#channel = new BroadcastChannel(databaseName(name))
    this.#channel.onmessage = this.#catchUp
    this.#followPage()
  }

  get status(): SaveStatus {
    return this.#error ? 'failed' : this.#isWaiting ? 'saving' : 'saved'
  }

  get error(): InkfoldError | undefined {
    return this.#error
  }

  get unreadable(): readonly UnreadableRecord[] {
    return this.#replica.leftovers.list
  }

  get #isWaiting(): boolean {
    return !this.#replica.outbox.isEmpty || this.#assets.isWaiting
  }

  /** Returns whether the database is new. */
  async open(): Promise<boolean> {
    const loaded = this.#connection
      .run((database) => this.#replica.load(database), true)
      .then(() => this.#replica.rescue.collect())
      .then(() => this.#connection.run((database) => this.#replica.read(database)))
    this.#queue = loaded.catch(() => this.#close())
    await loaded.catch((cause) => {
      throw this.#connection.failure('opened', cause)
    })
    if (this.#connection.isNew) announceList()
    this.#save()
    const parts = { board: this.#board, name: this.#name, replica: this.#replica, assets: this.#assets }
    this.#tidy((database) => freeUnusedAssets(database, parts))
    return this.#connection.isNew
  }

  async flush(): Promise<void> {
    this.#isFlushWanted = true
    this.#replica.rescue.collect()
    await this.#requestRound()
    if (this.#error) throw this.#error
  }

  destroy(): Promise<void> {
    if (this.#destroyed) return this.#destroyed
    // The program may use the board for something else at once. The last write must not take that for edits.
    let items = this.#board.items()
    this.#unsubscribe()
    this.#unsubscribe = this.#board.subscribe(({ origin }) => {
      if (origin === this.#origin) return void (items = this.#board.items())
      this.#unsubscribe()
      this.#replica.detach(items)
    })
    const hasWork = this.#assets.isWaiting || this.#replica.hasUnsaved
    return (this.#destroyed = (hasWork ? this.#requestRound() : this.#queue).then(() => {
      this.#leave()
      this.#close()
    }))
  }

  #close(): void {
    this.#isClosed = true
    this.#unsubscribe()
    this.#page.abort()
    this.#channel.close()
    this.#assets.close()
    this.#connection.close()
    clearTimeout(this.#retry)
    removeEventListener('beforeunload', this.#guardUnload)
  }

  #followPage(): void {
    const options = { signal: this.#page.signal }
    const { rescue } = this.#replica
    addEventListener(
      'storage',
      ({ key, newValue }) => rescue.isRescueKey(key) && newValue && this.#catchUp(),
      options,
    )
    addEventListener('pagehide', () => this.#leave(), options)
    // A phone may end a hidden page with no further event, and a frozen one misses messages.
    addEventListener('visibilitychange', () => (document.hidden ? this.#leave() : this.#catchUp()), options)
  }

  /** Returns whether the page can now go with nothing lost. Assets are too large to leave in localStorage. */
  #leave(): boolean {
    return this.#replica.rescue.leave(this.#replica.outbox.batches) && !this.#assets.isWaiting
  }

  readonly #guardUnload = (event: Event): void => {
    if (!this.#leave()) event.preventDefault()
  }

  readonly #catchUp = (): void => {
    if (this.#destroyed) return
    this.#replica.rescue.collect()
    void this.#requestRound()
  }

  #save(): void {
    void this.#requestRound()
    this.#announce()
  }

  /** Edits that come while a round is under way all go into the next. */
  #requestRound(): Promise<unknown> {
    return (this.#nextRound ??= this.#queue =
      this.#queue.then(() => {
        this.#nextRound = undefined
        return this.#isClosed ? undefined : this.#round()
      }))
  }

  async #round(): Promise<void> {
    // Whoever cleared the storage meant to, so only an edit or a flush makes the database again.
    const wasWaiting = this.#isWaiting
    const mayCreate = wasWaiting || this.#isFlushWanted
    this.#isFlushWanted = false
    if (this.#connection.isGone && !mayCreate) return
    clearTimeout(this.#retry)
    let error: InkfoldError | undefined
    const fail = (cause: unknown): undefined => void (error ??= this.#connection.failure('saved', cause))

    // Assets go first, so that other tabs find them there. One that does not fit must not hold back the items.
    await this.#assets.write().catch(fail)
    const log = await this.#connection
      .run((database) => this.#replica.exchange(database), mayCreate)
      .catch(fail)
    if (!error) await this.#assets.announceArrivals().catch(fail)
    // What waited may turn out to be stored already, by a write that seemed to fail. Other tabs must hear of that too.
    if (log || (wasWaiting && !error)) this.#channel.postMessage(null)
    if (log) this.#afterWrite(log)

    if (error) this.#retry = setTimeout(() => void this.#requestRound(), this.#retryMs)
    this.#retryMs = error ? Math.min(2 * this.#retryMs, SLOWEST_RETRY_MS) : FIRST_RETRY_MS
    if (error?.message !== this.#error?.message) this.#error = error
    this.#announce()
  }

  #afterWrite(log: LogState): void {
    markChanged(this.#name)
    if (!isWorthCompacting(log) || log.garbage < this.#garbageToRetry) return
    this.#garbageToRetry = 2 * log.garbage
    this.#tidy((database) => compact(database).then(() => void (this.#garbageToRetry = 0)))
  }

  /** Queues work that only frees space. If it fails, nothing is lost and nobody is told. */
  #tidy(work: (database: Database) => Promise<void>): void {
    this.#queue = this.#queue.then(() =>
      this.#isClosed ? undefined : this.#connection.run(work).catch(() => {}),
    )
  }

  #announce(): void {
    // Only while it is needed: the mere listener keeps a page out of some browsers' back-forward caches.
    if (this.#isWaiting) addEventListener('beforeunload', this.#guardUnload)
    else removeEventListener('beforeunload', this.#guardUnload)
    const state = [this.status, this.#error, this.unreadable]
    if (state.every((part, at) => part === this.#announced[at])) return
    this.#announced = state
    this.listeners.post()
    this.listeners.flush()
  }
}
