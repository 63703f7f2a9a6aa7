import type { Board } from '../board/board.js'
import { quote } from '../fields/readers.js'
import { createId } from '../fields/ids.js'
import { InkfoldError } from '../error.js'
import type { Connection, Database } from './database.js'
import { connect, SLICE } from './database.js'
import type { Batch, Edit } from './edits.js'
import { editsById, ensure } from './edits.js'
import type { Intake } from './intake.js'
import { readEverything, readNews } from './read.js'
import type { ItemRecord } from './records.js'
import { Rescue } from './rescue.js'
import { unwritten, writeBatches } from './write.js'

interface ReplicaEvents {
  /** Other tabs have something to read. */
  onWritten(): void
  onLost(error: InkfoldError): void
}

/**
 * One page's copy of a stored board. The board is always the database as of the log entry `#seen`, with this page's
 * later edits on top. Its asynchronous methods must not overlap.
 */
export class Replica {
  readonly rescue: Rescue
  /** Oldest first. A batch leaves only once it is stored. */
  readonly waiting: Batch[] = []
  readonly #board: Board
  readonly #name: string
  readonly #intake: Intake
  readonly #events: ReplicaEvents
  readonly #writer = createId()
  readonly #lost = new Set<string>()
  #lastNumber = 0
  #seen = 0
  #connection: Connection | undefined
  #isConnected = false
  /** Taken from other pages, and not yet checked against the database. */
  #rescued: Batch[] = []

  constructor(board: Board, name: string, intake: Intake, events: ReplicaEvents) {
    this.#board = board
    this.#name = name
    this.#intake = intake
    this.#events = events
    this.rescue = new Rescue(name, this.#writer)
    this.#queueWholeBoard()
  }

  get isConnected(): boolean {
    return this.#isConnected
  }

  queue(edits: Edit[]): void {
    if (edits.length > 0) this.waiting.push({ writer: this.#writer, number: ++this.#lastNumber, edits })
  }

  /** Puts the stored board on this one, a slice in each task. Returns whether the database is new. */
  async load(): Promise<boolean> {
    const database = await this.#database()
    // Records come by id, so ink may come before its note.
    const early: ItemRecord[] = []
    const isEarly = ({ noteId }: ItemRecord): boolean =>
      typeof noteId === 'string' && !this.#board.get(noteId)
    this.#seen = await readEverything(database, (records) => {
      early.push(...records.filter(isEarly))
      this.#intake.put(records.filter((record) => !isEarly(record)))
    })
    for (let start = 0; start < early.length; start += SLICE) {
      const slice = early.slice(start, start + SLICE)
      // Ink whose note was removed while the board was opening is not unreadable: it goes with its note.
      const edited = slice.some(isEarly) ? editsById(this.waiting) : undefined
      this.#intake.put(slice.filter((record) => !isEarly(record) || !edited?.has(record.noteId as string)))
      // A request ends this task, and is not slowed in a hidden tab as a timer would be.
      await database.get('meta', 'identity')
    }
    // Edits made while it was opening count for more than what was stored.
    this.#intake.takeBatches(this.waiting)
    await this.takeRescued()
    return this.#connection!.isNew
  }

  /** Makes, and queues, the edits that other pages left unsaved. */
  async takeRescued(): Promise<void> {
    this.#rescued = this.#rescued.concat(this.rescue.take())
    if (this.#rescued.length === 0) return
    const database = await this.#database()
    const batches = await unwritten(this.#rescued, (writer) => database.get('writers', writer))
    this.#rescued = []
    for (const batch of batches) this.waiting.push(batch)
    this.#intake.takeBatches(batches)
  }

  /** Stores all that waits. Returns whether other tabs had written since this one last read. */
  async write(): Promise<boolean> {
    const database = await this.#database()
    const batches = this.waiting.slice()
    let isBehind = false
    if (batches.length > 0) {
      const key = await writeBatches(database, this.#writer, batches, {
        isUnreadable: (id) => this.#intake.isUnreadable(id),
        lost: this.#lost,
      })
      this.#lost.clear()
      this.waiting.splice(0, batches.length)
      isBehind = key !== this.#seen + 1
      if (!isBehind) this.#seen++
      this.#events.onWritten()
    }
    if (this.waiting.length === 0 && this.#rescued.length === 0) this.rescue.clear()
    return isBehind
  }

  /** Takes in other tabs' edits. Returns false if they must wait for the next write. */
  async read(): Promise<boolean> {
    const news = await readNews(await this.#database(), this.#writer, this.#seen)
    if (!this.#intake.takeNews(news, this.waiting)) return false
    this.#seen = news.seen
    return true
  }

  close(): void {
    this.#connection?.database.close()
    this.#isConnected = false
  }

  async #database(): Promise<Database> {
    if (this.#isConnected) return this.#connection!.database
    const previous = this.#connection
    this.#connection = await connect(this.#name, () => {
      this.#isConnected = false
      const cause = 'its storage was cleared, or taken over by a newer inkfold'
      this.#events.onLost(new InkfoldError(`The board ${quote(this.#name)} is no longer saved: ${cause}`))
    })
    this.#isConnected = true
    if (previous && previous.identity !== this.#connection.identity) {
      this.#seen = 0
      this.#queueWholeBoard()
    }
    return this.#connection.database
  }

  #queueWholeBoard(): void {
    this.queue(this.#board.items().map(ensure))
  }
}
