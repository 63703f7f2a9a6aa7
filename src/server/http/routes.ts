import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Access, Admission } from '../../sync/wire/protocol.js'
import { DENIALS } from '../../sync/wire/protocol.js'
import type { Admit } from '../admit.js'
import { Allowance } from '../allowance.js'
import { ACCESSES, createKeys, createRoomId, hashKeys, hashOf } from '../keys.js'
import { MEGABYTE } from '../limits.js'
import type { Services } from '../rooms/open-room.js'
import type { Server, ServerOptions, Visit } from '../server-api.js'
import { HOUR } from '../store/store.js'
import { headerOf, HttpError, readBody, sendBytes, sendJson } from './messages.js'

interface Call {
  request: IncomingMessage
  room: string
  /** The last part of the path, for a version or an asset. */
  id: string
  admission: Admission
}

/** Gives JSON to send, or bytes. */
type Route = (call: Call) => Promise<{ json: unknown } | { bytes: Uint8Array[] }>

const visitOf = (request: IncomingMessage): Visit => ({
  headers: request.headers,
  token: headerOf(request, 'inkfold-token'),
})

/** The routes under `api/`. docs/hosting.md lists them. */
export function createRoutes(
  { store, relay, limits, log }: Services,
  admit: Admit,
  server: Pick<Server, 'replaceKeys' | 'deleteRoom'> & { expect(room: string): void },
  options: ServerOptions,
): (path: string, request: IncomingMessage, response: ServerResponse) => Promise<void> {
  /** Each with the least access that it takes. */
  const inRoom: Record<string, [Access, Route]> = {
    'GET ': ['view', async ({ admission }) => ({ json: admission })],
    'DELETE ': ['own', async ({ room }) => ({ json: (await server.deleteRoom(room)) ?? {} })],
    'POST /keys': ['own', async ({ room }) => ({ json: await server.replaceKeys(room) })],
    'GET /contents': ['view', contents],
    // Versions hold what editors have taken off the board, which is not for viewers.
    'GET /versions': ['edit', async ({ room }) => ({ json: await store.versions(room) })],
    'GET /versions/': ['edit', version],
    'GET /assets/': ['view', asset],
    'PUT /assets/': ['edit', addAsset],
  }

  async function contents({ room }: Call): ReturnType<Route> {
    const entries = await store.contents(room)
    server.expect(room)
    return { bytes: entries.map(({ data }) => data) }
  }

  async function version({ room, id }: Call): ReturnType<Route> {
    const entries = /^\d{1,15}$/.test(id) ? await store.contents(room, Number(id)) : []
    if (entries.at(-1)?.number !== Number(id))
      throw new HttpError(404, 'The server does not have that version')
    return { bytes: entries.map(({ data }) => data) }
  }

  async function asset({ room, id }: Call): ReturnType<Route> {
    const bytes = await store.asset(room, id)
    if (!bytes) throw new HttpError(404, 'The room has no such picture')
    return { bytes: [bytes] }
  }

  async function addAsset({ request, room, id }: Call): ReturnType<Route> {
    const bytes = await readBody(request, limits.pictureMegabytes * MEGABYTE)
    if (!bytes)
      throw new HttpError(413, `A picture is over the server's limit of ${limits.pictureMegabytes} MB`)
    // So nobody can put another picture in the place of one.
    if (hashOf(bytes) !== id) throw new HttpError(400, "A picture's id must be the SHA-256 of its bytes")
    if (await store.addAsset(room, id, bytes, limits.roomPictureMegabytes * MEGABYTE)) return { json: {} }
    throw new HttpError(
      413,
      `The room's pictures are at the server's limit of ${limits.roomPictureMegabytes} MB`,
    )
  }

  const makers = new Map<string, Allowance>()
  async function createRoom(request: IncomingMessage): Promise<unknown> {
    if (options.mayCreate && !(await options.mayCreate(visitOf(request)))) {
      throw new HttpError(401, 'The server does not let you make rooms')
    }
    const forwarded = options.trustProxy ? headerOf(request, 'x-forwarded-for')?.split(',').at(-1) : undefined
    const address = forwarded?.trim() ?? request.socket.remoteAddress ?? ''
    for (const [known, { left }] of makers) if (left >= limits.newRoomsPerHour) makers.delete(known)
    const allowance = makers.get(address) ?? new Allowance(limits.newRoomsPerHour, HOUR)
    if (allowance.left < 1)
      throw new HttpError(
        429,
        `The server's limit is ${limits.newRoomsPerHour} new rooms an hour. Try again later`,
      )
    makers.set(address, allowance)
    allowance.spend(1)

    const [room, keys] = [createRoomId(), createKeys()]
    if (!(await store.createRoom(room, hashKeys(keys), limits.rooms))) {
      throw new HttpError(409, `The server is at its limit of ${limits.rooms} rooms`)
    }
    log.info('room-created', { room })
    return { room, keys }
  }

  async function sendHealth(response: ServerResponse): Promise<void> {
    const database = await store.database.read('SELECT 1').then(
      () => true,
      () => false,
    )
    // Without Redis a server is slower to hear of the others' edits, but it works.
    sendJson(response, database ? 200 : 503, { inkfold: true, database, redis: relay?.isConnected })
  }

  return async (path, request, response) => {
    if (request.method === 'GET' && path === 'health') return sendHealth(response)
    if (request.method === 'POST' && path === 'rooms')
      return sendJson(response, 201, await createRoom(request))
    const [, room, rest = '', id = ''] = /^rooms\/(\w+)(\/[a-z]+\/?)?(\w+)?$/.exec(path) ?? []
    const [least, route] = (room && inRoom[`${request.method} ${rest}`]) || []
    if (!least || !route || (id && !rest.endsWith('/'))) throw new HttpError(404, 'There is no such route')

    const pass = await admit(room, headerOf(request, 'inkfold-key') ?? '', visitOf(request))
    if (typeof pass === 'string') throw new HttpError(pass === 'wrong-key' ? 403 : 401, DENIALS[pass])
    const { access, keys } = pass
    if (ACCESSES.indexOf(access) < ACCESSES.indexOf(least)) {
      throw new HttpError(
        403,
        least === 'own' ? "Only the room's owner may do that" : 'This link is only for viewing',
      )
    }
    const answer = await route({ request, room, id, admission: { access, keys } })
    if ('json' in answer) sendJson(response, 200, answer.json)
    else await sendBytes(response, answer.bytes)
  }
}
