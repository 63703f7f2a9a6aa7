// What the client and the server agree on, beyond the messages of Hocuspocus itself.
import type { Json } from '../../fields/json.js'

/** What a key lets its holder do. An owner can also replace the keys and delete the room. */
export type Access = 'view' | 'edit' | 'own'

/** The longest WebSocket message. A stroke of 100,000 samples, the longest record of a built-in kind, takes 2.4 MB. */
export const MESSAGE_BYTES = 8 * 1024 * 1024
/** The most JSON that one person's presence may hold, in UTF-16 units. */
export const PRESENCE_CHARACTERS = 64 * 1024
/** A longer name is cut, in code points. */
export const NAME_CHARACTERS = 60

/** The kind of Yjs's sync message that holds a state vector. The others hold updates. */
export const SYNC_STEP_1 = 0

/** The names of the document's top-level maps. */
export const MAPS = {
  items: 'items',
  overrides: 'overrides',
  texts: 'texts',
  state: 'state',
  assets: 'assets',
  about: 'about',
} as const

/** The keys of a room that a key's holder may know: their own, and the weaker ones. */
export type Keys = { view: string; edit?: string; own?: string }

/** The answer to `GET api/rooms/<room>`. */
export interface Admission {
  access: Access
  keys: Keys
}

/** A state that the room was in. */
export interface Version {
  readonly id: number
  /** When the room stopped being so, in milliseconds by the server's clock. */
  readonly time: number
  /** How many items the next change removed. */
  readonly removed: number
}

/** Why the server will not have a client in a room, for good. */
export const DENIALS = {
  'wrong-key': 'The link is wrong, its keys have been replaced, or the room has been deleted',
  'not-allowed': 'The server does not let you into this room. You may have to log in',
}
export type Denial = keyof typeof DENIALS

/** Why the server did not store an update. `'gap'` means that it builds on one that the server lacks. */
export type Refusal = 'view-only' | 'malformed' | 'gap' | 'full' | 'unavailable'

export type Presence = Readonly<Record<string, Json>>

/** A change to one person's presence. `null` removes a field, and `append` lengthens fields that are lists. */
export interface PresenceChange {
  set?: Presence
  append?: Readonly<Record<string, readonly Json[]>>
}

/** A change to the presence of the person with that id. `all` replaces it, and with `null` they have left. */
export type PeerChange = PresenceChange & { id: string; all?: Presence | null }

/** Asks for a `Receipt`. With `catchUp`, the server first sends all that any server has stored. */
export interface ReceiptRequest {
  receipt: number
  catchUp?: boolean
}

/** Says that the updates sent before the request are on disk, but for any that were refused. */
export interface Receipt {
  receipt: number
  /** The first refusal since the last receipt. */
  refused?: Refusal
  /** How many more bytes of new items the room takes. */
  freeBytes: number
  /** The server's clock. */
  now: number
}

/** These travel as JSON, in stateless messages. */
export type ClientMessage = ReceiptRequest | { presence: PresenceChange }
export type ServerMessage = Receipt | { peers: PeerChange[] } | { you: string }

export function changePresence(before: Presence | undefined, change: PeerChange | PresenceChange): Presence {
  const fields = new Map(Object.entries(('all' in change ? change.all : before) ?? {}))
  for (const [name, value] of Object.entries(change.set ?? {})) {
    if (value === null) fields.delete(name)
    else fields.set(name, value)
  }
  for (const [name, more] of Object.entries(change.append ?? {})) {
    const list = fields.get(name)
    if (Array.isArray(list)) fields.set(name, list.concat(more))
  }
  return Object.fromEntries(fields)
}
