import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import type { WebSocket } from 'ws'
import { WebSocketServer } from 'ws'
import { MESSAGE_BYTES } from '../../sync/wire/protocol.js'
import { Allowance } from '../allowance.js'
import type { Limits } from '../limits.js'
import { MEGABYTE } from '../limits.js'
import type { Rooms } from '../rooms/rooms.js'

/** A socket is not read while this much of what it sent waits for the database. */
const MOST_WAITING_BYTES = 2 * MESSAGE_BYTES
/** A client that has not answered one ping by the next is gone, or too slow to keep up. In milliseconds. */
const PING_INTERVAL = 30_000
/** How long a client has to answer when its socket is closed, in milliseconds. */
const CLOSE_TIMEOUT = 1000

/** Takes WebSockets, and hands their messages to the rooms no faster than the limits allow. */
export class Sockets {
  readonly #server = new WebSocketServer({ noServer: true, maxPayload: MESSAGE_BYTES })

  constructor(
    private readonly rooms: Rooms,
    private readonly limits: Limits,
  ) {}

  accept(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    this.#server.handleUpgrade(request, stream, head, (socket) => this.#serve(socket, request))
  }

  close(): void {
    this.#server.close()
    for (const socket of this.#server.clients) hangUp(socket)
  }

  #serve(socket: WebSocket, { headers }: IncomingMessage): void {
    const messages = new Allowance(this.limits.messagesPerSecond, 1000)
    const bytes = new Allowance(this.limits.megabytesPerSecond * MEGABYTE, 1000)
    let waitingBytes = 0
    let delay: NodeJS.Timeout | undefined
    // While the socket is not read, TCP holds the sender back, and so nothing is lost.
    const regulate = (): void =>
      delay || waitingBytes > MOST_WAITING_BYTES ? socket.pause() : socket.resume()

    const connection = this.rooms.connect(socket, {
      headers,
      hangUp: () => hangUp(socket),
      handled(length) {
        waitingBytes -= length
        regulate()
      },
    })
    socket.on('message', (data: Buffer) => {
      waitingBytes += data.length
      const wait = Math.max(messages.spend(1), bytes.spend(data.length))
      if (wait > 0) {
        clearTimeout(delay)
        delay = setTimeout(() => {
          delay = undefined
          regulate()
        }, wait)
      }
      regulate()
      // A copy: what is decoded from a Buffer is a Buffer, and keeps Node's whole pool alive.
      connection.handleMessage(new Uint8Array(data))
    })

    let hasAnswered = true
    const pinging = setInterval(() => {
      if (!hasAnswered && !socket.isPaused) return socket.terminate()
      hasAnswered = false
      socket.ping()
    }, PING_INTERVAL)
    socket.on('pong', () => {
      hasAnswered = true
      connection.touch()
    })
    // The socket closes after an error, with a code that says why.
    socket.on('error', () => {})
    socket.on('close', () => {
      clearInterval(pinging)
      clearTimeout(delay)
      connection.handleClose()
    })
  }
}

function hangUp(socket: WebSocket): void {
  socket.close()
  setTimeout(() => socket.terminate(), CLOSE_TIMEOUT).unref()
}
