import { InkfoldError } from '../../error.js'
import type { CreateOptions, RoomLinks } from '../sync-api.js'
import type { Link } from '../wire/link.js'
import { readLink, readServer, writeLink } from '../wire/link.js'
import type { Access, Admission, Keys } from '../wire/protocol.js'

/** `status` is HTTP's, or 0 if no inkfold server answered. */
export class RequestError extends InkfoldError {
  constructor(
    message: string,
    readonly status: number,
    cause?: unknown,
  ) {
    super(message, { cause })
  }
}

/** Whether trying again may help. */
export const isPassing = (error: unknown): boolean =>
  error instanceof RequestError && (error.status === 0 || error.status >= 500)

export function readToken(token: unknown): string | undefined {
  if (token === undefined || (typeof token === 'string' && /^[ -~]*$/.test(token))) return token || undefined
  throw new InkfoldError('token must be a string of printable ASCII')
}

async function request(
  server: string,
  path: string,
  init: RequestInit,
  secrets: { key?: string; token?: string | undefined },
): Promise<Uint8Array> {
  const headers = Object.entries(secrets).flatMap(([name, value]): [string, string][] =>
    value ? [[`inkfold-${name}`, value]] : [],
  )
  let response, bytes
  try {
    response = await fetch(`${server}api/${path}`, { ...init, headers })
    bytes = new Uint8Array(await response.arrayBuffer())
  } catch (cause) {
    throw new RequestError(`The server at ${server} cannot be reached`, 0, cause)
  }
  // A static host may answer every path with its page, and a proxy or a hotel's network with one of its own.
  const type = response.headers.get('content-type')
  if (type === 'application/json' || type === 'application/octet-stream') {
    if (response.ok) return bytes
    throw new RequestError(String(parse<{ error: string }>(bytes).error), response.status)
  }
  if (response.status === 413)
    throw new RequestError("The picture is over the limit of the server's proxy", 413)
  throw new RequestError(`No inkfold server answers at ${server} (status ${response.status})`, 0)
}

const parse = <Result>(bytes: Uint8Array): Result => JSON.parse(new TextDecoder().decode(bytes))

/** The server's routes for one room. */
export class RoomRequests {
  constructor(
    public link: Link,
    readonly token: string | undefined,
  ) {}

  bytes(path: string, init: RequestInit = {}): Promise<Uint8Array> {
    const { server, room, key } = this.link
    return request(server, `rooms/${room}${path}`, init, { key, token: this.token })
  }

  async json<Result>(path: string, init?: RequestInit): Promise<Result> {
    return parse(await this.bytes(path, init))
  }
}

export function linksOf(
  { server, room }: Omit<Link, 'key'>,
  keys: Keys,
): Partial<RoomLinks> & Pick<RoomLinks, 'viewLink'> {
  const link = (key: string): string => writeLink({ server, room, key })
  return {
    ...(keys.edit && { editLink: link(keys.edit) }),
    viewLink: link(keys.view),
    ...(keys.own && { ownerLink: link(keys.own) }),
  }
}

/** Makes an empty room. Its links open the app on that server. */
export async function createRoom(serverUrl: string, options: CreateOptions = {}): Promise<RoomLinks> {
  const server = readServer('server', serverUrl)
  const answer = await request(server, 'rooms', { method: 'POST' }, { token: readToken(options.token) })
  const { room, keys } = parse<{ room: string; keys: Keys }>(answer)
  return linksOf({ server, room }, keys) as RoomLinks
}

/** What a link lets its holder do, or nothing if it is wrong or has been replaced. Rejects if the server does not say. */
export async function checkLink(link: string, options: CreateOptions = {}): Promise<Access | undefined> {
  try {
    return (await new RoomRequests(readLink(link), readToken(options.token)).json<Admission>('')).access
  } catch (error) {
    if (!(error instanceof RequestError && error.status === 403)) throw error
  }
}
