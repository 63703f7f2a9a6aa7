import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import type { Access } from '../sync/wire/protocol.js'
import type { Limits } from './limits.js'

/** Who is asking. */
export interface Visit {
  headers: IncomingHttpHeaders
  /** What the client gave as its `token` option. */
  token: string | undefined
}

/** What a host lets someone do. `access` can only lower what their key allows, and `name` replaces the one they give. */
export interface Grant {
  access?: Access
  name?: string
}

export interface LogEntry {
  time: string
  level: 'info' | 'error'
  event: string
  [detail: string]: unknown
}

export interface ServerOptions {
  /** The folder for the SQLite database. `'inkfold-data'` if absent. */
  data?: string | undefined
  /** A PostgreSQL URL, in place of `data`. */
  database?: string | undefined
  /** A Redis URL, through which several servers pass on edits and cursors. */
  redis?: string | undefined
  /** The path that the server's routes lie under. `'/'` if absent. */
  base?: string | undefined
  /** Other sites whose pages may use the server, or `'*'`. Its own pages and those on loopback always may. */
  origins?: readonly string[] | undefined
  /** Whether a proxy in front gives each client's address as the last in `X-Forwarded-For`. */
  trustProxy?: boolean | undefined
  limits?: Partial<Limits> | undefined
  /** The host's own log-in. It is asked at each request and connection whose key is right. */
  authorize?:
    | ((visit: Visit & { room: string; access: Access }) => Grant | boolean | Promise<Grant | boolean>)
    | undefined
  /** Who may make rooms. Anyone, if absent. */
  mayCreate?: ((visit: Visit) => boolean | Promise<boolean>) | undefined
  /** If absent, each entry goes to the standard output as a line of JSON. */
  log?: ((entry: LogEntry) => void) | undefined
}

/** Shared boards, to be mounted on an HTTP server. */
export interface Server {
  /** Answers a request under `<base>api/`, and returns true. Any other is left to the caller. */
  handleRequest(request: IncomingMessage, response: ServerResponse): boolean
  /** The same for the HTTP server's `'upgrade'` event. */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean
  rooms(): Promise<{ id: string; created: number; changed: number; bytes: number }[]>
  /** Gives a room new keys. Whoever is in it is sent away, on every server. */
  replaceKeys(room: string): Promise<{ view: string; edit: string; own: string }>
  /** Deletes a room with its versions and pictures. */
  deleteRoom(room: string): Promise<void>
  /** Writes a whole copy of the SQLite database to a new file, while it is in use. */
  backUp(file: string): Promise<void>
  /** Closes the connections, finishes the writes under way, and lets go of the databases. */
  close(): Promise<void>
}
