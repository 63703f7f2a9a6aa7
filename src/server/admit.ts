import type { Access, Denial, Keys } from '../sync/wire/protocol.js'
import { ACCESSES, accessOf, keysFrom } from './keys.js'
import type { ServerOptions, Visit } from './server-api.js'
import type { Store } from './store/store.js'

/** What someone may do in a room. */
export interface Pass {
  access: Access
  keys: Keys
  /** The hashes of the room's keys when the pass was given. It lasts as long as they do. */
  keyHashes: string
  /** The name that the host knows them by. */
  name?: string | undefined
}

export type Admit = (room: string, key: string, visit: Visit) => Promise<Pass | Denial>

const ROOM_ID = /^[0-9a-f]{16}$/

/** The one check of a key and of the host's log-in, for requests and connections alike. */
export function createAdmit(store: Store, authorize: ServerOptions['authorize']): Admit {
  return async (room, key, visit) => {
    const keyHashes = ROOM_ID.test(room) ? (await store.rooms([room]))[0]?.keyHashes : undefined
    const byKey = keyHashes && accessOf(key, keyHashes)
    // A room that is not there gets the same answer, so that nobody can search for rooms.
    if (!byKey) return 'wrong-key'
    const grant = authorize ? await authorize({ ...visit, room, access: byKey }) : true
    if (!grant) return 'not-allowed'
    const { access: byHost = byKey, name } = grant === true ? {} : grant
    const access = ACCESSES[Math.min(ACCESSES.indexOf(byKey), ACCESSES.indexOf(byHost))]
    if (!access) return 'not-allowed'
    return { access, keys: keysFrom(keysFrom(key, byKey)[access]!, access), keyHashes, name }
  }
}
