import type { InkfoldError } from '../error.js'
import type { Camera } from '../geometry/camera.js'

export interface AutosaveOptions {
  /** Which stored board to open. Tabs that give the same name share it. `'default'` if absent. */
  name?: string
  /** Whether to ask the browser never to evict this site's storage. Firefox asks the user. `true` if absent. */
  persist?: boolean
}

/** `'failed'` lasts until a write succeeds. */
export type SaveStatus = 'saved' | 'saving' | 'failed'

/** A stored record that is not on the board. It stays in the database. */
export interface UnreadableRecord {
  readonly key: IDBValidKey
  readonly reason: string
  readonly record: unknown
  /** Set if the record is not damaged, but of a kind that the board lacks, or of a later version of one. */
  readonly isUnknownKind?: true
}

/** Also the `origin` of every change that it makes to the board: what it loads, and what other tabs did. */
export interface Autosave {
  readonly status: SaveStatus
  /** Why saving fails, while it does. */
  readonly error: InkfoldError | undefined
  /** Whether nothing had been stored under this name before. A board that someone emptied is not new. */
  readonly isNew: boolean
  readonly unreadable: readonly UnreadableRecord[]
  /** Whether the browser has promised not to evict the board. It is pending while the browser asks the user. */
  readonly persisted: Promise<boolean>
  /** The camera that was saved last, by any tab. */
  readonly camera: Camera | undefined
  /** Cheap enough to call whenever the camera moves. */
  saveCamera(camera: Camera): void
  /** Calls `listener` when `status`, `error` or `unreadable` changes. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void
  /** Saves now and takes in other tabs' edits. Rejects with `error` if that fails. */
  flush(): Promise<void>
  /** Stops following the board, saves what is left and closes the database. It never rejects. */
  destroy(): Promise<void>
}
