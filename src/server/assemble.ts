import type { IncomingMessage } from 'node:http'
import { InkfoldError } from '../error.js'
import { refuse } from '../fields/readers.js'
import { createAdmit } from './admit.js'
import { API_HEADERS, HttpError, isOriginAllowed, sendJson } from './http/messages.js'
import { createRoutes } from './http/routes.js'
import { Sockets } from './http/sockets.js'
import { createKeys, hashKeys } from './keys.js'
import { readLimits } from './limits.js'
import type { Log } from './log.js'
import { createLog, messageOf } from './log.js'
import { Compactor } from './rooms/compactor.js'
import { Rooms } from './rooms/rooms.js'
import type { Server, ServerOptions } from './server-api.js'
import { migrate } from './store/schema.js'
import { DEFAULT_FOLDER, openSqlite } from './store/sqlite.js'
import { Store } from './store/store.js'

async function openStore({ data = DEFAULT_FOLDER, database: url }: ServerOptions, log: Log): Promise<Store> {
  let database
  try {
    database = url ? (await import('./store/postgres.js')).openPostgres(url, log) : openSqlite(data)
    await migrate(database)
    return new Store(database)
  } catch (cause) {
    await database?.close().catch(() => {})
    if (cause instanceof InkfoldError) throw cause
    const isUnbuilt = /bindings file|NODE_MODULE_VERSION/.test(messageOf(cause))
    const reason = isUnbuilt
      ? 'better-sqlite3 is not built for this Node. Run: npm rebuild better-sqlite3'
      : messageOf(cause)
    throw new InkfoldError(`The database cannot be opened: ${reason}`, { cause })
  }
}

/** Puts the server's parts together. It is loaded only once their packages are known to be installed. */
export async function assemble(options: ServerOptions): Promise<Server> {
  const { base = '/', origins = [], redis } = options
  const limits = readLimits(options.limits)
  const log = createLog(options.log)
  const store = await openStore(options, log)
  const relay = redis ? (await import('./rooms/redis-relay.js')).openRelay(redis, log) : undefined
  const compactor = new Compactor(store, limits, log)
  const services = { store, relay, compactor, limits, log }
  const admit = createAdmit(store, options.authorize)
  const rooms = new Rooms(services, admit)
  const sockets = new Sockets(rooms, limits)
  let closing: Promise<void> | undefined

  const prefix = `${base}api/`
  const pathOf = ({ url = '' }: IncomingMessage): string | undefined =>
    url.startsWith(prefix) ? url.slice(prefix.length).split('?')[0] : undefined

  async function changeRoom(event: string, room: string, change: Promise<boolean>): Promise<void> {
    if (!(await change)) refuse('room', 'the id of a room on this server', room)
    log.info(event, { room })
    // The change is made. If this poll fails, the next one sends people away.
    await rooms.poll().catch(() => {})
  }

  const server: Server = {
    handleRequest(request, response) {
      const path = pathOf(request)
      if (path === undefined) return false
      compactor.start()
      response.setHeaders(API_HEADERS)
      const answer = async (): Promise<void> => {
        if (request.method === 'OPTIONS') return void response.writeHead(204).end()
        if (closing) throw new HttpError(503, 'The server is shutting down')
        if (isOriginAllowed(request, origins)) return route(path, request, response)
        throw new HttpError(
          403,
          "The server does not serve this site's pages. Its host can add the site to its origins",
        )
      }
      answer().catch((error) => {
        if (!(error instanceof HttpError)) log.error('request-failed', error, { method: request.method })
        const { status, message } =
          error instanceof HttpError ? error : new HttpError(503, 'The server cannot do that now')
        sendJson(response, status, { error: message })
        // A client sees the answer only once it has sent all of its request.
        request.resume()
      })
      return true
    },
    handleUpgrade(request, socket, head) {
      if (pathOf(request) !== 'socket') return false
      if (isOriginAllowed(request, origins)) sockets.accept(request, socket, head)
      else socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
      return true
    },
    rooms: async () =>
      (await store.rooms()).map(({ id, created, changed, bytes }) => ({ id, created, changed, bytes })),
    async replaceKeys(room) {
      const keys = createKeys()
      await changeRoom('keys-replaced', room, store.setKeys(room, hashKeys(keys)))
      return keys
    },
    deleteRoom: (room) => changeRoom('room-deleted', room, store.deleteRoom(room)),
    backUp: (file) => store.database.backUp(file),
    close: () =>
      (closing ??= (async () => {
        sockets.close()
        await Promise.all([rooms.close(), compactor.close()])
        await Promise.all([relay?.close(), store.database.close()])
      })()),
  }
  const route = createRoutes(services, admit, { ...server, expect: (room) => rooms.expect(room) }, options)
  return server
}
