import type { Board } from '../board/board.js'
import type { InkfoldError } from '../error.js'
import type { Json } from '../fields/json.js'
import type { Access, Version } from './wire/protocol.js'

/** A record that is not on the board, or not as it stands. It stays in the room. */
export interface UnreadableItem {
  readonly id: string
  readonly reason: string
}

/** A `Y.Doc`. It is described and not imported, so that the app's types hold where Yjs is not installed. */
export interface YDoc {
  readonly clientID: number
  getMap(name: string): object
}

export interface BindOptions {
  /** Nothing is written to the document, and an edit of the board is taken back at once. */
  readOnly?: boolean | undefined
  /** Called when `unreadable` or `error` may have changed. */
  onTrouble?: (() => void) | undefined
}

/** Also the `origin` of its changes to the board, and of its transactions on the document. */
export interface Binding {
  readonly unreadable: readonly UnreadableItem[]
  /** Why it has stopped: a later release has changed the document's format. */
  readonly error: InkfoldError | undefined
  destroy(): void
}

export interface RoomLinks {
  editLink: string
  viewLink: string
  /** Edits, and can also replace the links and delete the room. */
  ownerLink: string
}

export interface CreateOptions {
  /** For the host's own log-in, or the server's `--create-token`. Printable ASCII. */
  token?: string | undefined
}

export interface ConnectOptions extends CreateOptions {
  /** What the others see. */
  name?: string | undefined
  /** As `#rrggbb`. If absent, one that others do not have. */
  color?: string | undefined
  /** False keeps no copy of the room in the browser, so work made offline lasts only as long as the page. */
  keepCopy?: boolean | undefined
  /** Gives up connecting. It has no effect once `connect` has resolved. */
  signal?: AbortSignal | undefined
}

/** `'saved'` means that the server has every edit and picture on disk. */
export type RoomStatus = 'saved' | 'saving' | 'offline' | 'failed'

/** Someone else in the room. All but `id` and `canEdit` is as they gave it: show it as text. */
export interface Peer {
  /** It lasts as long as their connection. */
  readonly id: string
  readonly name: string
  readonly color: string
  readonly canEdit: boolean
  /** All that they have set. It may be any JSON, so check it before use. */
  readonly fields: Readonly<Record<string, Json | undefined>>
}

/** What people are doing now. None of it is stored. */
export interface RoomPresence {
  /** The others, in the order in which they came. A peer keeps its identity until it changes. */
  readonly peers: readonly Peer[]
  readonly me: Peer
  /** Sets fields of one's own, such as `name`. `undefined` removes one. Of a list that has grown, only the end is sent. */
  set(fields: Readonly<Record<string, Json | undefined>>): void
  subscribe(listener: () => void): () => void
}

/** A few values that belong to the room and not to an item, such as its name. They are stored, and not undone. */
export interface RoomState {
  get(name: string): Json | undefined
  /** `undefined` removes it. Of two values that are set at once, everyone gets the same one. */
  set(name: string, value: Json | undefined): void
  subscribe(listener: () => void): () => void
}

export interface Room {
  readonly id: string
  /** What one may do. A viewer's edits of the board are taken back at once. */
  readonly access: Access
  /** Those that one's own link gives the right to. */
  readonly links: Partial<RoomLinks> & Pick<RoomLinks, 'viewLink'>
  readonly status: RoomStatus
  /** Why, while the status is `'failed'`. */
  readonly error: InkfoldError | undefined
  /** Whether the browser has a copy, in which work that is not yet saved survives a reload. */
  readonly hasCopy: boolean
  readonly unreadable: readonly UnreadableItem[]
  readonly presence: RoomPresence
  readonly state: RoomState
  /** The server's clock, in milliseconds since 1970. */
  now(): number
  /** Calls `listener` when `status`, `error`, `links`, `hasCopy` or `unreadable` changes. */
  subscribe(listener: () => void): () => void
  /**
   * Resolves when the server has stored all one's edits, and the board has all that the server had. It waits while
   * offline, and rejects if the server refuses.
   */
  flush(): Promise<void>
  /** Newest first. Not for viewers. */
  versions(): Promise<Version[]>
  /** A new board, as the room was then. `board.load(earlier.snapshot())` restores it. */
  readVersion(id: number): Promise<Board>
  /** For the owner. Everyone else is sent away, and needs a new link. */
  replaceKeys(): Promise<RoomLinks>
  /** For the owner. Deletes the room from the server, with its versions and pictures, and leaves it. */
  delete(): Promise<void>
  /** Leaves the room. The board keeps its items. */
  destroy(): void
}
