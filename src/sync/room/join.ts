import * as Y from 'yjs'
import type { Board } from '../../board/board.js'
import { InkfoldError } from '../../error.js'
import { refuse } from '../../fields/readers.js'
import { checkUnbound } from '../document/bind-doc.js'
import type { ConnectOptions, Room } from '../sync-api.js'
import { applyFrames } from '../wire/apply-frames.js'
import type { Link } from '../wire/link.js'
import type { Admission } from '../wire/protocol.js'
import { MAPS } from '../wire/protocol.js'
import { BrowserCopy } from './browser-copy.js'
import { isColor } from './presence.js'
import { isPassing, readToken, RoomRequests } from './requests.js'
import { Session } from './session.js'
import { findWebSocket } from './socket.js'

/** With a copy to show, this is how long a silent server is waited for, in milliseconds. */
const PATIENCE = 3000
/** With no copy, connecting is given up when the socket has closed this often. */
const MOST_CLOSINGS = 4

/** The room that each board was in last. */
const lastRooms = new WeakMap<Board, { id: string; doc: Y.Doc }>()

export async function join(board: Board, link: Link, options: ConnectOptions): Promise<Room> {
  const { name = '', color, keepCopy = true, signal } = options
  if (typeof name !== 'string') refuse('name', 'a string', name)
  if (color !== undefined && !isColor(color)) refuse('color', 'of the form "#rrggbb"', color)
  checkUnbound(board)
  const requests = new RoomRequests(link, readToken(options.token))
  const WebSocketClass = await findWebSocket()
  const copy = keepCopy ? await BrowserCopy.open(link) : undefined
  let session: Session | undefined
  try {
    const remembered = await copy?.admission(link.key)
    const answer = await requests
      .json<Admission>('', { signal: remembered ? AbortSignal.timeout(PATIENCE) : (signal ?? null) })
      .catch((error) => (remembered && isPassing(error) ? undefined : Promise.reject(error)))

    // A download leaves the server's thread free, where encoding a large document for the socket would stall it.
    const doc = new Y.Doc()
    if (!(await copy?.load(doc)) && answer) {
      const contents = await requests.bytes('/contents', { signal: signal ?? null })
      await Promise.all([applyFrames(doc, [contents]), copy?.keepFrames(contents)])
    }
    session = new Session(doc, requests, copy, answer ?? remembered!, WebSocketClass)
    session.presence.set({ name, color })
    if (answer) {
      await caughtUp(session, remembered !== undefined, signal)
      await copy?.keepAdmission(link.key, answer)
    }
    signal?.throwIfAborted()
    checkUnbound(board)
    leaveLastRoom(board, link.room)
    session.show(board)
    lastRooms.set(board, { id: link.room, doc })
    return session
  } catch (error) {
    session?.destroy()
    copy?.close()
    signal?.throwIfAborted()
    throw error
  }
}

/** Waits for the server's first receipt. With a copy to fall back on, it does not wait long. */
function caughtUp(session: Session, hasCopy: boolean, signal: AbortSignal | undefined): Promise<void> {
  const stops: (() => void)[] = []
  return new Promise<void>((resolve, reject) => {
    const giveUp = (error: unknown): void => (hasCopy ? resolve() : reject(error))
    // A refusal of old offline work is no reason to stay out.
    session.flush().then(resolve, (error) => (session.isOnline ? resolve() : reject(error)))
    stops.push(
      session.subscribe(() => {
        if (session.isOnline) return
        if (session.error) giveUp(session.error)
        else if (session.closings >= MOST_CLOSINGS)
          giveUp(new InkfoldError("The server's WebSocket cannot be opened. A proxy must pass upgrades on"))
      }),
    )
    const timer = hasCopy ? setTimeout(resolve, PATIENCE) : undefined
    signal?.addEventListener('abort', reject)
    stops.push(
      () => clearTimeout(timer),
      () => signal?.removeEventListener('abort', reject),
    )
  }).finally(() => stops.forEach((stop) => stop()))
}

/** A board that goes on to another room takes nothing of the last one along. */
function leaveLastRoom(board: Board, next: string): void {
  const last = lastRooms.get(board)
  if (!last || last.id === next) return
  const shared = last.doc.getMap(MAPS.items)
  const { items } = board.snapshot()
  const isShared = (id: unknown): boolean => shared.has(id as string)
  board.load({ version: 1, items: items.filter(({ id, noteId }) => !isShared(id) && !isShared(noteId)) })
}
