import type { PeerChange, Presence, PresenceChange } from '../../sync/wire/protocol.js'
import { changePresence, PRESENCE_CHARACTERS } from '../../sync/wire/protocol.js'

/** Changes are gathered for this long, in milliseconds, so that each client gets at most 25 messages a second. */
const GATHER = 40
/** Each server repeats its people every second. Those not heard of for this long were on a server that has died. */
const SILENCE = 3500

/**
 * Who is in a room, on any server, and what each is doing. The server gives out the ids, so nobody can speak for
 * someone else, as they can with Yjs's awareness.
 */
export class Roster {
  readonly #local = new Map<string, Presence>()
  readonly #remote = new Map<string, { presence: Presence; heard: number }>()
  #forClients: PeerChange[] = []
  #forServers: PeerChange[] = []
  #timer: NodeJS.Timeout | undefined

  constructor(
    private readonly tellClients: (changes: PeerChange[]) => void,
    private readonly tellServers: (changes: PeerChange[]) => void,
  ) {}

  /** What a newcomer is told. Call `flush` before they listen, or they would hear some changes twice. */
  everyone(): PeerChange[] {
    return [...this.#locals(), ...[...this.#remote].map(([id, { presence }]) => ({ id, all: presence }))]
  }

  /** `vouched` holds the fields that the server sets, whatever the client says. Too large a change is dropped. */
  change(id: string, { set, append }: PresenceChange, vouched: Presence): void {
    const before = this.#local.get(id)
    const change = { id, set: { ...set }, append: { ...append } }
    for (const name of Object.keys(vouched)) delete change.set[name]
    if (!before) Object.assign(change.set, vouched)
    const presence = changePresence(before, change)
    if (JSON.stringify(presence).length > PRESENCE_CHARACTERS) return
    this.#local.set(id, presence)
    this.#announce(before ? change : { id, all: presence }, true)
  }

  leave(id: string): void {
    if (this.#local.delete(id)) this.#announce({ id, all: null }, true)
  }

  /** Takes in another server's changes. */
  hear(changes: readonly PeerChange[]): void {
    for (const change of changes) {
      const before = this.#remote.get(change.id)?.presence
      if (!before && !change.all) continue
      const presence = changePresence(before, change)
      if (change.all === null) this.#remote.delete(change.id)
      else this.#remote.set(change.id, { presence, heard: performance.now() })
      if (!change.all || JSON.stringify(before) !== JSON.stringify(presence)) this.#announce(change, false)
    }
  }

  /** Tells the other servers who is here, and drops those who have gone silent. */
  repeat(): void {
    for (const [id, { heard }] of this.#remote)
      if (performance.now() - heard > SILENCE) this.hear([{ id, all: null }])
    this.#forServers.push(...this.#locals())
    this.flush()
  }

  flush(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.#forClients.length > 0) this.tellClients(this.#forClients)
    if (this.#forServers.length > 0) this.tellServers(this.#forServers)
    this.#forClients = []
    this.#forServers = []
  }

  #locals(): PeerChange[] {
    return [...this.#local].map(([id, all]) => ({ id, all }))
  }

  #announce(change: PeerChange, isLocal: boolean): void {
    this.#forClients.push(change)
    if (isLocal) this.#forServers.push(change)
    this.#timer ??= setTimeout(() => this.flush(), GATHER)
  }
}
