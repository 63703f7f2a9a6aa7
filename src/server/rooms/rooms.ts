import { randomBytes } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { Connection, Document, WebSocketLike } from '@hocuspocus/server'
import { Hocuspocus } from '@hocuspocus/server'
import type { ClientMessage, Receipt, Refusal, ServerMessage } from '../../sync/wire/protocol.js'
import { SYNC_STEP_1 } from '../../sync/wire/protocol.js'
import type { Admit, Pass } from '../admit.js'
import type { Services } from './open-room.js'
import { OpenRoom } from './open-room.js'

/** One WebSocket, which is in at most one room. */
export interface Visitor {
  headers: IncomingHttpHeaders
  /** Called when Hocuspocus has dealt with a message. */
  handled(bytes: number): void
  hangUp(): void
  hasKnocked?: boolean
  pass?: Pass
  peerId?: string
  /** The first refusal since the last receipt. */
  refused?: Refusal | undefined
}

type Context = { visitor: Visitor }

/** How often the open rooms are compared with the database, for what other processes have done, in milliseconds. */
const POLL_INTERVAL = 1000
/** How long a room is kept open for a client that has downloaded it, in milliseconds. */
const EXPECTED_WITHIN = 30_000

const tell = (connection: Connection, message: ServerMessage): void =>
  connection.sendStateless(JSON.stringify(message))

/** The open rooms: Hocuspocus, with hooks that check each client and log each update before it is applied. */
export class Rooms {
  readonly #open = new Map<Document, OpenRoom>()
  readonly #hocuspocus: Hocuspocus<Context>
  readonly #timer: NodeJS.Timeout
  #isPolling = false
  #isClosed = false

  constructor(
    private readonly services: Services,
    private readonly admit: Admit,
  ) {
    this.#hocuspocus = new Hocuspocus<Context>({
      maxPendingDocuments: 1,
      onAuthenticate: async ({ context, documentName, token, connectionConfig }) => {
        const pass = await this.#authenticate(context.visitor, documentName, token)
        connectionConfig.readOnly = pass.access === 'view'
      },
      onLoadDocument: ({ document }) => this.#load(document),
      connected: async ({ connection }) => this.#welcome(connection),
      beforeSync: async ({ connection, type, payload }) => {
        if (type !== SYNC_STEP_1) await this.#store(connection, payload)
      },
      afterHandleMessage: async ({ context, update }) => context.visitor.handled(update.length),
      beforeHandleAwareness: async ({ states, removedClients }) => {
        // The roster stands in for awareness.
        states.clear()
        removedClients.clear()
      },
      // An error here would end the process.
      onStateless: ({ connection, payload }) =>
        this.#receive(connection, payload).catch(() => connection.close()),
    })
    this.#timer = setInterval(() => {
      for (const room of this.#open.values()) room.roster.repeat()
      if (this.#isPolling) return
      this.#isPolling = true
      // The health route and the next write report a database that is away.
      this.poll()
        .catch(() => {})
        .finally(() => (this.#isPolling = false))
    }, POLL_INTERVAL)
  }

  connect(socket: WebSocketLike, visitor: Visitor): ReturnType<Hocuspocus['handleConnection']> {
    return this.#hocuspocus.handleConnection(socket, new Request('http://localhost'), { visitor })
  }

  /** Opens a room for a client that is about to come, so that the server loads it while the client does. */
  expect(room: string): void {
    this.#hocuspocus.openDirectConnection(room).then(
      (stay) => setTimeout(() => void stay.disconnect(), EXPECTED_WITHIN).unref(),
      // It has been logged, and the client is told when it comes.
      () => {},
    )
  }

  /** Catches up with the log, and sends away those whose key is no longer the room's. */
  async poll(): Promise<void> {
    const rooms = [...this.#open.values()].map((room) => ({
      room,
      connections: room.document.getConnections(),
    }))
    const rows = await this.services.store.rooms(rooms.map(({ room }) => room.document.name))
    const byId = new Map(rows.map((row) => [row.id, row]))
    await Promise.all(
      rooms.map(({ room, connections }) => {
        const stored = byId.get(room.document.name)
        for (const connection of connections as Connection<Context>[]) {
          if (connection.context.visitor.pass!.keyHashes !== stored?.keyHashes) connection.close()
        }
        return stored && room.refresh(stored)
      }),
    )
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearInterval(this.#timer)
    const rooms = [...this.#open.values()]
    this.#hocuspocus.closeConnections()
    await Promise.all(rooms.map((room) => room.close()))
    for (const { document } of rooms) document.destroy()
  }

  /** Hocuspocus sends the `reason` of what is thrown, and prints it only if it has a message. */
  async #authenticate(visitor: Visitor, room: string, credentials: string): Promise<Pass> {
    if (visitor.hasKnocked) throw { reason: 'not-allowed' }
    visitor.hasKnocked = true
    const [, key = '', token] = /^(\S*)(?: (.*))?$/.exec(credentials) ?? []
    const pass = await this.admit(room, key, { headers: visitor.headers, token }).catch((error) => {
      this.services.log.error('admission-failed', error)
      return 'unavailable' as const
    })
    if (typeof pass === 'string') throw { reason: pass }
    const people = this.#hocuspocus.documents.get(room)?.connections.size ?? 0
    if (people >= this.services.limits.roomPeople) throw { reason: 'crowded' }
    return (visitor.pass = pass)
  }

  async #load(document: Document): Promise<void> {
    const room = new OpenRoom(document, this.services)
    const start = performance.now()
    await room.load().catch((error) => {
      this.services.log.error('load-failed', error, { room: document.name })
      throw { reason: 'unavailable' }
    })
    if (this.#isClosed) {
      await room.close()
      throw { reason: 'unavailable' }
    }
    this.#open.set(document, room)
    document.on('destroy', () => this.#open.delete(document) && void room.close())
    this.services.log.info('room-opened', { room: document.name, ms: Math.round(performance.now() - start) })
  }

  #welcome(connection: Connection<Context>): void {
    const { visitor } = connection.context
    const { roster } = this.#open.get(connection.document)!
    const id = (visitor.peerId = randomBytes(6).toString('base64url'))
    connection.onClose(() => {
      roster.leave(id)
      // Hocuspocus would leave the socket open, and the client would not know that it has to connect again.
      visitor.hangUp()
    })
    roster.flush()
    tell(connection, { you: id })
    tell(connection, { peers: roster.everyone() })
  }

  async #store(connection: Connection<Context>, update: Uint8Array): Promise<void> {
    const { visitor } = connection.context
    const { name } = connection.document
    const refusal =
      visitor.pass!.access === 'view'
        ? 'view-only'
        : await this.#open
            .get(connection.document)!
            .store(update.slice())
            .catch((error) => {
              this.services.log.error('write-failed', error, { room: name })
              return 'unavailable' as const
            })
    // Throwing would end the connection. Hocuspocus leaves out a read-only connection's update, and goes on.
    connection.readOnly = refusal !== undefined
    if (!refusal || visitor.refused) return
    visitor.refused = refusal
    this.services.log.info('update-refused', { room: name, refusal })
  }

  /** Hocuspocus calls this only after it has dealt with the client's earlier messages. */
  async #receive(connection: Connection<Context>, payload: string): Promise<void> {
    const { visitor } = connection.context
    const room = this.#open.get(connection.document)!
    const message = JSON.parse(payload) as ClientMessage
    if ('presence' in message) {
      const { access, name } = visitor.pass!
      if (!visitor.peerId || !connection.document.hasConnection(connection)) return
      return room.roster.change(visitor.peerId, message.presence, {
        canEdit: access !== 'view',
        ...(name && { name }),
      })
    }
    const { refused } = visitor
    visitor.refused = undefined
    if (message.catchUp) {
      await room.catchUp()
      room.document.flush()
    }
    const receipt: Receipt = {
      receipt: Number(message.receipt),
      refused,
      freeBytes: room.freeBytes,
      now: Date.now(),
    }
    tell(connection, receipt)
  }
}
