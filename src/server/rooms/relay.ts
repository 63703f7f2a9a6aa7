import type { PeerChange } from '../../sync/wire/protocol.js'

/** What one server tells the others about a room. */
export type News =
  /** An entry that is in the log already, in base 64. */
  | { number: number; data: string }
  | { peers: PeerChange[] }
  /** The sender has just opened the room, and asks who is in it. */
  | { opened: true }

/** Passes news between servers. It may lose any of it: edits are also read from the log, and presence is repeated. */
export interface Relay {
  readonly isConnected: boolean
  publish(room: string, news: News): void
  /** Returns the function that stops listening. */
  listen(room: string, listener: (news: News) => void): () => void
  close(): Promise<void>
}
