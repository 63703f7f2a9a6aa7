import type { Document } from '@hocuspocus/server'
import { applyFrames } from '../../sync/wire/apply-frames.js'
import { joinFrames } from '../../sync/wire/frames.js'
import type { Refusal } from '../../sync/wire/protocol.js'
import type { Limits } from '../limits.js'
import { MEGABYTE } from '../limits.js'
import type { Log } from '../log.js'
import type { Entry, Store, StoredRoom } from '../store/store.js'
import type { Compactor } from './compactor.js'
import { inspectUpdate } from './inspect-update.js'
import type { News, Relay } from './relay.js'
import { Roster } from './roster.js'

/** A full room takes no new items, but those in it can be edited until it is this many times its limit. */
const HEADROOM = 1.25

export interface Services {
  store: Store
  relay: Relay | undefined
  compactor: Compactor
  limits: Limits
  log: Log
}

/** Updates that wait for the same write. */
interface Group {
  updates: Uint8Array[]
  removed: number
  written: Promise<void>
}

/** A room that someone is in. Its document holds only what is in the log, so whatever a client is sent is on disk. */
export class OpenRoom {
  readonly roster: Roster
  #stored!: StoredRoom
  /** The document has every entry up to this one, and those in `#ahead`. */
  #reached = 0
  readonly #ahead = new Set<number>()
  #mayShrink = true
  #group: Group | undefined
  #writing: Promise<unknown> = Promise.resolve()
  #reading: Promise<unknown> = Promise.resolve()
  #stopListening: (() => void) | undefined

  constructor(
    readonly document: Document,
    private readonly services: Services,
  ) {
    this.roster = new Roster(
      (peers) => document.relayStateless(JSON.stringify({ peers })),
      (peers) => services.relay?.publish(document.name, { peers }),
    )
  }

  get freeBytes(): number {
    return Math.floor(this.services.limits.roomMegabytes * MEGABYTE - this.#stored.bytes)
  }

  async load(): Promise<void> {
    const { document, services } = this
    const [stored] = await services.store.rooms([document.name])
    if (!stored) throw new Error('The room has been deleted')
    this.#stored = stored
    // Hocuspocus would merge the updates for a broadcast, which is slow, though nobody listens yet.
    const { flushDelay } = document
    document.flushDelay = false
    await this.#take(await services.store.contents(document.name))
    document.flushDelay = flushDelay
    this.#stopListening = services.relay?.listen(document.name, (news) => this.#hear(news))
    services.compactor.consider(stored)
  }

  /** Puts a client's update in the log, or says why not. Applying it is left to the caller. */
  async store(update: Uint8Array): Promise<Refusal | undefined> {
    let effect = inspectUpdate(this.document, update)
    if (effect === 'gap') {
      // The client may have come from another server, which was ahead of this one.
      await this.catchUp()
      effect = inspectUpdate(this.document, update)
    }
    if (typeof effect === 'string') return effect
    // As after most reconnections.
    if (!effect.grows && !effect.deletes) return
    const limit = this.services.limits.roomMegabytes * MEGABYTE * (effect.addsItems ? 1 : HEADROOM)
    if (effect.grows && !(await this.#hasRoom(update.length, limit))) return 'full'
    this.#mayShrink ||= effect.deletes
    const group = (this.#group ??= this.#nextGroup())
    group.updates.push(update)
    group.removed += effect.removed
    await group.written
  }

  /** Takes in a fresh copy of the room's row, and any entries that the relay has lost. */
  async refresh(stored: StoredRoom): Promise<void> {
    if (stored.head >= this.#stored.head) this.#stored = stored
    if (stored.head > this.#reached) await this.catchUp()
  }

  /** Reads the log to its end. */
  catchUp(): Promise<void> {
    const { store } = this.services
    const { name } = this.document
    const done = this.#reading.then(async () => {
      const next = this.#reached + 1
      const entries = await store.logAfter(name, this.#reached)
      const isForgotten = (entries[0]?.number ?? this.#stored.compacted + 1) > next
      await this.#take(isForgotten ? await store.contents(name) : entries)
    })
    this.#reading = done.catch(() => {})
    return done
  }

  async close(): Promise<void> {
    this.roster.flush()
    this.#stopListening?.()
    await this.#writing
  }

  /** What has been deleted counts until the room is compacted, so that is tried before anything is refused. */
  async #hasRoom(bytes: number, limit: number): Promise<boolean> {
    const { compactor, store } = this.services
    if (this.#stored.bytes + bytes > limit && this.#mayShrink) {
      this.#mayShrink = false
      await compactor.compact(this.#stored)
      this.#stored = (await store.rooms([this.document.name]))[0] ?? this.#stored
    }
    return this.#stored.bytes + bytes <= limit
  }

  /** Group commit: all that arrives during one write goes into the next. */
  #nextGroup(): Group {
    const { store, relay, compactor } = this.services
    const written = this.#writing.then(async () => {
      const { updates, removed } = this.#group!
      this.#group = undefined
      const data = joinFrames(updates)
      const stored = (this.#stored = await store.append(this.document.name, data, removed))
      this.#reach(stored.head)
      relay?.publish(stored.id, { number: stored.head, data: Buffer.from(data.buffer).toString('base64') })
      compactor.consider(stored)
    })
    this.#writing = written.catch(() => {})
    return { updates: [], removed: 0, written }
  }

  #hear(news: News): void {
    if ('peers' in news) this.roster.hear(news.peers)
    else if ('opened' in news) this.roster.repeat()
    // Yjs holds back an update that comes before one that it builds on.
    else
      void applyFrames(this.document, [Buffer.from(news.data, 'base64')]).then(() => this.#reach(news.number))
  }

  /** `entries` leave no gap after what the document has. */
  async #take(entries: readonly Entry[]): Promise<void> {
    await applyFrames(
      this.document,
      entries.map(({ data }) => data),
    )
    this.#reached = Math.max(this.#reached, entries.at(-1)?.number ?? 0)
    for (const number of this.#ahead) if (number <= this.#reached) this.#ahead.delete(number)
  }

  #reach(number: number): void {
    if (number > this.#reached) this.#ahead.add(number)
    while (this.#ahead.delete(this.#reached + 1)) this.#reached++
  }
}
