import { HocuspocusProvider, HocuspocusProviderWebsocket, MessageType } from '@hocuspocus/provider'
import * as decoding from 'lib0/decoding'
import type * as Y from 'yjs'
import { lacking } from '../wire/optional-packages.js'
import type { ClientMessage, ServerMessage } from '../wire/protocol.js'
import { SYNC_STEP_1 } from '../wire/protocol.js'

export interface SocketEvents {
  /** The server has said what it has. */
  greeted(stateVector: Uint8Array): void
  heard(message: ServerMessage): void
  denied(reason: string): void
  closed(): void
}

/** Hocuspocus's provider, but for sending edits: it would send all offline work as one message, however long. */
export class Socket extends HocuspocusProvider {
  readonly #events: SocketEvents

  constructor(
    doc: Y.Doc,
    server: string,
    room: string,
    token: () => Promise<string>,
    WebSocketPolyfill: unknown,
    events: SocketEvents,
  ) {
    const url = `${server.replace(/^http/, 'ws')}api/socket`
    super({
      websocketProvider: new HocuspocusProviderWebsocket({
        url,
        WebSocketPolyfill,
        delay: 250,
        minDelay: 250,
        maxDelay: 5000,
      }),
      name: room,
      document: doc,
      token,
      awareness: null,
      onStateless: ({ payload }) => events.heard(JSON.parse(payload)),
      onAuthenticationFailed: ({ reason }) => events.denied(reason),
      onDisconnect: () => events.closed(),
    })
    this.#events = events
    this.attach()
  }

  override documentUpdateHandler(): void {}

  override onMessage(event: MessageEvent): void {
    const decoder = decoding.createDecoder(new Uint8Array(event.data))
    decoding.readVarString(decoder)
    const isGreeting =
      decoding.readVarUint(decoder) === MessageType.Sync && decoding.readVarUint(decoder) === SYNC_STEP_1
    if (isGreeting) this.#events.greeted(decoding.readVarUint8Array(decoder))
    else super.onMessage(event)
  }

  sendUpdate(update: Uint8Array): void {
    super.documentUpdateHandler(update, undefined)
  }

  say(message: ClientMessage): void {
    this.sendStateless(JSON.stringify(message))
  }

  /** Closes the socket, which then opens again. */
  reopen(): void {
    this.configuration.websocketProvider.webSocket?.close()
  }

  override destroy(): void {
    super.destroy()
    this.configuration.websocketProvider.destroy()
  }
}

/** Node has a WebSocket of its own only from version 22. */
export async function findWebSocket(): Promise<unknown> {
  if (typeof WebSocket === 'function') return WebSocket
  // In a variable, so that bundlers leave it out of pages.
  const name = 'ws'
  const { default: NodeWebSocket } = await import(/* @vite-ignore */ /* webpackIgnore: true */ name).catch(
    (cause) => {
      throw lacking('inkfold/sync, on this version of Node,', ['ws'], cause)
    },
  )
  return class extends NodeWebSocket {
    constructor(url: string) {
      super(url, { maxPayload: 0 })
      // The provider takes its own listener away before it closes a socket, and an unheard error ends the process.
      this.on('error', () => {})
    }
  }
}
