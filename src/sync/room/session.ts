import * as Y from 'yjs'
import { Board } from '../../board/board.js'
import { Listeners } from '../../board/listeners.js'
import { InkfoldError } from '../../error.js'
import { bindDoc } from '../document/bind-doc.js'
import type { Binding, Room, RoomLinks, RoomState, RoomStatus, UnreadableItem } from '../sync-api.js'
import { applyFrames } from '../wire/apply-frames.js'
import type { Access, Admission, Denial, Keys, ServerMessage, Version } from '../wire/protocol.js'
import { DENIALS } from '../wire/protocol.js'
import type { BrowserCopy } from './browser-copy.js'
import { Outbox } from './outbox.js'
import { Pictures } from './pictures.js'
import { PresenceTable } from './presence.js'
import type { RoomRequests } from './requests.js'
import { linksOf } from './requests.js'
import { Retry } from './retry.js'
import { Socket } from './socket.js'
import { createState } from './state.js'

/** In milliseconds. The provider takes a connection for dead after 30 seconds of silence. */
const PING_INTERVAL = 10_000

/** One stay in a room. `connect` makes it, and gives it the board once the document is ready. */
export class Session implements Room {
  readonly id: string
  readonly access: Access
  readonly presence: PresenceTable
  readonly state: RoomState
  /** How often the socket has closed. */
  closings = 0
  #keys: Keys
  #board: Board | undefined
  #binding: Binding | undefined
  #pictures: Pictures | undefined
  /** Why the session is over. */
  #ended: InkfoldError | undefined
  #isDestroyed = false
  #isCrowded = false
  #replacing: Promise<unknown> = Promise.resolve()
  #announced = ''
  readonly #socket: Socket
  readonly #outbox: Outbox
  readonly #listeners = new Listeners<[]>()
  readonly #retry = new Retry()
  readonly #pinging = setInterval(() => this.#outbox.ping(), PING_INTERVAL)

  constructor(
    private readonly doc: Y.Doc,
    private readonly requests: RoomRequests,
    private readonly copy: BrowserCopy | undefined,
    { access, keys }: Admission,
    WebSocketClass: unknown,
  ) {
    const { server, room } = requests.link
    const canEdit = access !== 'view'
    this.id = room
    this.access = access
    this.#keys = keys
    // Replacing the keys closes one's own socket too, perhaps before the new ones have come.
    const credentials = (): Promise<string> =>
      this.#replacing.then(() => [requests.link.key, requests.token ?? []].flat().join(' '))
    this.#socket = new Socket(doc, server, room, credentials, WebSocketClass, {
      greeted: (stateVector) => {
        this.#isCrowded = false
        this.#retry.reset()
        this.#outbox.greeted(stateVector)
        this.#pictures?.resume()
      },
      heard: (message) => this.#hear(message),
      denied: (reason) => this.#denied(reason),
      closed: () => {
        this.closings++
        this.#outbox.closed()
        this.presence.left()
        this.#changed()
      },
    })
    this.#outbox = new Outbox(doc, this.#socket, canEdit, this.#changed)
    this.presence = new PresenceTable(canEdit, (presence) => this.#socket.say({ presence }))
    this.state = createState(doc, canEdit)
    copy?.follow(doc, this.#changed)
  }

  show(board: Board): void {
    const canEdit = this.access !== 'view'
    const onTrouble = (): void => (this.#binding?.error ? this.#end(this.#binding.error) : this.#changed())
    this.#board = board
    this.#binding = bindDoc(board, this.doc, { readOnly: !canEdit, onTrouble })
    this.#pictures = new Pictures(board, this.doc, this.requests, this.copy, canEdit, this.#changed)
  }

  get isOnline(): boolean {
    return this.#outbox.isOnline
  }

  get links(): Room['links'] {
    return linksOf(this.requests.link, this.#keys)
  }

  get error(): InkfoldError | undefined {
    if (this.#isCrowded && !this.#ended)
      return new InkfoldError('The room has as many people as the server takes')
    return this.#ended ?? this.#outbox.error ?? this.#pictures?.error
  }

  get status(): RoomStatus {
    if (this.error) return 'failed'
    if (!this.#outbox.isOnline) return 'offline'
    return this.#outbox.isSaved && this.#pictures?.isSaved !== false ? 'saved' : 'saving'
  }

  get hasCopy(): boolean {
    return this.copy?.isWorking ?? false
  }

  get unreadable(): readonly UnreadableItem[] {
    return this.#binding?.unreadable ?? []
  }

  now(): number {
    return performance.now() + this.#outbox.clockOffset
  }

  subscribe(listener: () => void): () => void {
    return this.#listeners.add(listener)
  }

  async flush(): Promise<void> {
    if (!this.#ended) await this.#pictures?.flush()
    if (this.#ended) throw this.#ended
    await this.#outbox.flush()
    if (this.#pictures?.error) throw this.#pictures.error
  }

  versions(): Promise<Version[]> {
    return this.requests.json('/versions')
  }

  async readVersion(id: number): Promise<Board> {
    const doc = new Y.Doc()
    await applyFrames(doc, [await this.requests.bytes(`/versions/${Number(id)}`)])
    const board = new Board({ kinds: this.#board!.kinds })
    bindDoc(board, doc).destroy()
    board.assets.addSource((assetId) => this.#pictures!.fetch(assetId))
    return board
  }

  replaceKeys(): Promise<RoomLinks> {
    const replaced = this.requests.json<Required<Keys>>('/keys', { method: 'POST' }).then(async (keys) => {
      this.#keys = keys
      this.requests.link = { ...this.requests.link, key: keys.own }
      await this.copy?.keepAdmission(keys.own, { access: 'own', keys })
      this.#changed()
      return this.links as RoomLinks
    })
    this.#replacing = replaced.catch(() => {})
    return replaced
  }

  async delete(): Promise<void> {
    await this.requests.json('', { method: 'DELETE' })
    this.destroy()
  }

  destroy(): void {
    this.#isDestroyed = true
    this.#binding?.destroy()
    this.#end(new InkfoldError('The room has been left'))
    this.#pictures?.destroy()
    this.copy?.close()
  }

  #hear(message: ServerMessage): void {
    if ('receipt' in message) this.#outbox.received(message)
    else if ('peers' in message) this.presence.hear(message.peers)
    else if ('you' in message) this.presence.joined(message.you)
  }

  #denied(reason: string): void {
    if (Object.hasOwn(DENIALS, reason)) return this.#end(new InkfoldError(DENIALS[reason as Denial]))
    this.#isCrowded = reason === 'crowded'
    this.#retry.later(() => this.#socket.reopen())
    this.#changed()
  }

  /** Edits still go into the browser's copy, and a new link brings them to the room. */
  #end(error: InkfoldError): void {
    if (this.#ended) return
    this.#ended = error
    clearInterval(this.#pinging)
    this.#retry.reset()
    this.#socket.destroy()
    this.#outbox.closed(error)
    this.#pictures?.stop()
    this.presence.left()
    this.#changed()
  }

  readonly #changed = (): void => {
    const news = [
      this.status,
      this.error?.message,
      this.#keys.view,
      this.hasCopy,
      this.unreadable.length,
      this.#board ? 0 : this.closings,
    ].join()
    if (news === this.#announced || this.#isDestroyed) return
    this.#announced = news
    this.#listeners.post()
    this.#listeners.flush()
  }
}
