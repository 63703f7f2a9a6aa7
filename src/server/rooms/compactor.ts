import type { Limits } from '../limits.js'
import { MEGABYTE } from '../limits.js'
import type { Log } from '../log.js'
import type { Store, StoredRoom } from '../store/store.js'
import { DAY, HOUR } from '../store/store.js'
import { startThread } from '../thread.js'

/** Replaying this many log entries takes about a second. */
const LONG_LOG = 20_000

/** Turns logs into snapshots, one room at a time and on another thread, and forgets versions that are too old. */
export class Compactor {
  readonly #thread = startThread<Uint8Array[], Uint8Array[]>('compact.worker.js')
  readonly #queued = new Set<string>()
  #last = Promise.resolve()
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(
    private readonly store: Store,
    private readonly limits: Limits,
    private readonly log: Log,
  ) {}

  /** Looks for old versions now, and every hour. It waits for a request, so that a backup never expires anything. */
  start(): void {
    if (this.#timer || this.#isClosed) return
    const expire = (): void => this.#enqueue('expiry', () => this.#expire())
    expire()
    this.#timer = setInterval(expire, HOUR)
  }

  /** Compacts a room whose log has outgrown its snapshot, so that the work stays in proportion to the edits. */
  consider(room: StoredRoom): void {
    const logBytes = room.bytes - room.snapshotBytes
    if (room.head - room.compacted > LONG_LOG || logBytes > Math.max(MEGABYTE, room.snapshotBytes))
      void this.compact(room)
  }

  /** It never rejects. */
  async compact({ id, head, compacted }: StoredRoom): Promise<void> {
    if (head > compacted) this.#enqueue(id, () => this.#snapshot(id))
    await this.#last
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearInterval(this.#timer)
    await this.#thread.stop()
    await this.#last
  }

  #enqueue(task: string, work: () => Promise<void>): void {
    if (this.#queued.has(task)) return
    this.#queued.add(task)
    this.#last = this.#last
      .then(() => (this.#isClosed ? undefined : work()))
      .catch((error) => void (this.#isClosed || this.log.error('compaction-failed', error, { task })))
      .finally(() => this.#queued.delete(task))
  }

  async #snapshot(room: string, upTo?: number): Promise<void> {
    const entries = await this.store.contents(room, upTo)
    if (entries.length === 0) return
    const { number } = entries.at(-1)!
    await this.store.addSnapshot(room, number, await this.#thread.run(entries.map(({ data }) => data)))
    this.log.info('room-compacted', { room, number })
  }

  async #expire(): Promise<void> {
    const kept = Math.round(this.limits.versionDays * DAY)
    const time = Date.now() - kept
    // With a day's slack, a busy room is rewritten once a day and not every hour.
    for (const { id, number } of await this.store.expired(time - Math.min(kept, DAY), time)) {
      await this.#snapshot(id, number)
      await this.store.forgetBefore(id, number)
      this.log.info('versions-expired', { room: id, number })
    }
  }
}
