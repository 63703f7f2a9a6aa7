import * as Y from 'yjs'
import { InkfoldError } from '../../error.js'
import type { Receipt, Refusal } from '../wire/protocol.js'
import { MAPS } from '../wire/protocol.js'
import { splitUpdate } from '../wire/split-update.js'
import { Retry } from './retry.js'
import type { Socket } from './socket.js'

/** While this many receipts are awaited, edits are gathered. So a fast program sends fewer, longer messages. */
const WINDOW = 4
/** `Y.mergeUpdates` is slow for more than this. It is then quicker to ask the server what it lacks. */
const MOST_MERGED = 200

/** Other refusals pass by themselves. */
const LASTING: Partial<Record<Refusal, string>> = {
  full: "The room is at the server's limit. Your latest additions are kept here, and are sent once something is deleted",
  'view-only': 'The server no longer lets you edit this room',
  malformed: 'The server cannot read your edits',
}

interface Waiter {
  resolve(): void
  reject(error: Error): void
}

interface Sending {
  hasEdits: boolean
  /** It holds all that the server lacked, so its receipt makes up for earlier refusals. */
  isWhole: boolean
  waiters: Waiter[]
  time: number
}

/** Sends edits, and knows which of them the server has on disk. Hocuspocus's own count is wrong after a reconnection. */
export class Outbox {
  isOnline = false
  /** What to add to `performance.now()` to get the server's clock. */
  clockOffset = Date.now() - performance.now()
  #refusal: Refusal | undefined
  #unsent: Uint8Array[] = []
  #waiters: Waiter[] = []
  readonly #sendings = new Map<number, Sending>()
  #isAsking = false
  #count = 0
  #freeBytes = Infinity
  #bestRoundTrip = Infinity
  readonly #retry = new Retry()

  constructor(
    private readonly doc: Y.Doc,
    private readonly socket: Socket,
    private readonly canEdit: boolean,
    private readonly onChange: () => void,
  ) {
    doc.on('update', (update, origin, _doc, { changed }) => {
      if (origin === socket) return
      this.#freeBytes -= update.length
      if (this.#freeBytes < 0 && changed.has(doc.getMap(MAPS.items) as never)) this.#changeClient()
      if (this.#unsent.push(update) === 1) queueMicrotask(() => this.#send())
      onChange()
    })
  }

  get isSaved(): boolean {
    const isSending = [...this.#sendings.values()].some(({ hasEdits }) => hasEdits)
    return this.isOnline && !this.#refusal && !this.#isAsking && this.#unsent.length === 0 && !isSending
  }

  get error(): InkfoldError | undefined {
    const message = this.#refusal && LASTING[this.#refusal]
    return message ? new InkfoldError(message) : undefined
  }

  flush(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject })
      if (this.error) this.#ask()
      else this.#send()
    })
  }

  /** Keeps the connection and the clock alive. */
  ping(): void {
    if (this.isOnline) this.#request(false, false)
  }

  greeted(stateVector: Uint8Array): void {
    this.isOnline = true
    this.#isAsking = false
    this.#unsent = []
    if (this.canEdit) this.#upload(Y.encodeStateAsUpdate(this.doc, stateVector))
    this.#request(true, true)
    this.onChange()
  }

  received({ receipt, refused, freeBytes, now }: Receipt): void {
    const sending = this.#sendings.get(receipt)
    if (!sending) return
    this.#sendings.delete(receipt)
    this.#freeBytes = freeBytes
    this.#setClock(now, sending.time)
    // After a refusal, the edits that build on it are refused too. The first reason is the one to tell.
    this.#refusal = sending.isWhole ? refused : (this.#refusal ?? refused)
    const { error } = this
    if (!this.#refusal) this.#retry.reset()
    else this.#retry.later(() => this.#ask())
    if (refused && this.#refusal === 'full') this.#changeClient()
    for (const waiter of sending.waiters) {
      if (!this.#refusal) waiter.resolve()
      else if (error) waiter.reject(error)
      else this.#waiters.push(waiter)
    }
    this.#send()
    this.onChange()
  }

  /** With an `error`, the connection will not come back. */
  closed(error?: Error): void {
    this.isOnline = this.#isAsking = false
    this.#retry.reset()
    for (const { waiters } of this.#sendings.values()) this.#waiters.push(...waiters)
    this.#sendings.clear()
    if (error) for (const waiter of this.#waiters.splice(0)) waiter.reject(error)
  }

  #send(): void {
    if (!this.isOnline || this.#isAsking || this.#sendings.size >= WINDOW) return
    if (this.#unsent.length > MOST_MERGED) return this.#ask()
    if (this.#unsent.length > 0) this.#upload(Y.mergeUpdates(this.#unsent.splice(0)))
    else if (this.#waiters.length === 0 || this.#refusal) return
    this.#request(true, false)
  }

  /** Asks the server what it has. It answers with a greeting. */
  #ask(): void {
    if (!this.isOnline || this.#isAsking) return
    this.#isAsking = true
    this.socket.startSync()
  }

  #upload(update: Uint8Array): void {
    for (const piece of splitUpdate(update, true)) this.socket.sendUpdate(piece)
  }

  #request(hasEdits: boolean, isWhole: boolean): void {
    const waiters = hasEdits ? this.#waiters.splice(0) : []
    this.#sendings.set(++this.#count, { hasEdits, isWhole, waiters, time: performance.now() })
    this.socket.say({ receipt: this.#count, ...(waiters.length > 0 && { catchUp: true }) })
  }

  /** Yjs takes a client's edits only in order, so one that is refused would hold up all later ones under its id. */
  #changeClient(): void {
    this.doc.clientID = crypto.getRandomValues(new Uint32Array(1))[0]
  }

  /** The quickest answers tell the time best. The best is slowly forgotten, since clocks drift and computers sleep. */
  #setClock(now: number, asked: number): void {
    const roundTrip = performance.now() - asked
    this.#bestRoundTrip += 5
    if (roundTrip > this.#bestRoundTrip) return
    this.#bestRoundTrip = roundTrip
    this.clockOffset = now - (asked + roundTrip / 2)
  }
}
