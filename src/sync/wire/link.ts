// A link is the app's address, with the room and a key in the fragment, which browsers send to no server or proxy.
import { InkfoldError } from '../../error.js'

export interface Link {
  /** The address that the server's `api/` lies under. It ends with a slash. */
  server: string
  room: string
  key: string
}

export const fragmentOf = (room: string, key: string): string => `#room=${room}&key=${key}`

export const writeLink = ({ server, room, key }: Link): string => server + fragmentOf(room, key)

/** Messages do not quote a link, since they may be logged. */
export function readLink(link: unknown): Link {
  const server = readServer('link', link)
  const fields = new URLSearchParams(new URL(link as string).hash.slice(1))
  const [room, key] = [fields.get('room') ?? '', fields.get('key') ?? '']
  if (/^\w+$/.test(room) && /^[\w-]+$/.test(key)) return { server, room, key }
  throw new InkfoldError('link must end with #room=…&key=…, as those of createRoom do')
}

/** Gives the folder of a page, or the address itself if it names no file. */
export function readServer(field: string, address: unknown): string {
  let url
  try {
    url = new URL(address as string)
  } catch {
    // Refused below.
  }
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InkfoldError(`${field} must be a URL that starts with http:// or https://`)
  return url.origin + url.pathname.replace(/\/([^/]*\.html)?$/, '') + '/'
}
