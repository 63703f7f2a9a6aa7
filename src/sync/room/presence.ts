import { Listeners } from '../../board/listeners.js'
import { InkfoldError } from '../../error.js'
import type { Json } from '../../fields/json.js'
import { sameJson } from '../../fields/json.js'
import { readObject } from '../../fields/readers.js'
import type { Peer, RoomPresence } from '../sync-api.js'
import type { PeerChange, Presence, PresenceChange } from '../wire/protocol.js'
import { changePresence, NAME_CHARACTERS, PRESENCE_CHARACTERS } from '../wire/protocol.js'

/** Hues that are far apart. White text on each has a contrast of 4.5 or more. */
const COLORS = [
  '#c2255c',
  '#1864ab',
  '#237a36',
  '#c2410c',
  '#7048e8',
  '#0b7285',
  '#9c36b5',
  '#8a6100',
  '#c92a2a',
  '#495057',
]
/** One's own changes are sent at most this often, in milliseconds. */
const INTERVAL = 40
/** Leaves room for the fields that the server adds. */
const LONGEST = PRESENCE_CHARACTERS - 1024

export const isColor = (value: unknown): value is string =>
  typeof value === 'string' && /^#[0-9a-f]{6}$/i.test(value)

function peerOf(id: string, fields: Presence): Peer {
  const { name, color, canEdit } = fields
  const shortName =
    typeof name === 'string' ? [...name.slice(0, 2 * NAME_CHARACTERS)].slice(0, NAME_CHARACTERS).join('') : ''
  return {
    id,
    name: shortName,
    color: isColor(color) ? color : COLORS.at(-1)!,
    canEdit: canEdit === true,
    fields,
  }
}

/** The client's side of the server's roster. */
export class PresenceTable implements RoomPresence {
  peers: readonly Peer[] = []
  readonly #peers = new Map<string, Peer>()
  readonly #listeners = new Listeners<[]>()
  #id = ''
  #own: Presence = {}
  /** What the server has, while there is a connection. */
  #sent: Presence | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly canEdit: boolean,
    private readonly send: (change: PresenceChange) => void,
  ) {}

  get me(): Peer {
    return peerOf(this.#id, { ...this.#own, canEdit: this.canEdit })
  }

  set(fields: Readonly<Record<string, Json | undefined>>): void {
    const entries = Object.entries(readObject('fields', fields)).map(([name, value]) => [name, value ?? null])
    const json = JSON.stringify(changePresence(this.#own, { set: Object.fromEntries(entries) }))
    if (json.length > LONGEST)
      throw new InkfoldError(
        `Presence is over the limit of ${LONGEST.toLocaleString('en')} characters of JSON`,
      )
    // A copy, so that a list which the caller goes on to lengthen is seen to have changed.
    this.#own = JSON.parse(json)
    if (!this.#timer) this.#sendChanges()
  }

  subscribe(listener: () => void): () => void {
    return this.#listeners.add(listener)
  }

  joined(id: string): void {
    this.#id = id
  }

  /** The first changes after `joined` tell of everyone who is there. */
  hear(changes: readonly PeerChange[]): void {
    const others = changes.filter(({ id }) => id !== this.#id)
    for (const change of others) {
      const before = this.#peers.get(change.id)?.fields as Presence | undefined
      if (change.all === null) this.#peers.delete(change.id)
      else if (before || change.all)
        this.#peers.set(change.id, peerOf(change.id, changePresence(before, change)))
    }
    if (others.length > 0) this.#announce()
    if (this.#sent || !this.#id) return
    this.#sent = {}
    const wearers = COLORS.map((color) => this.peers.filter((peer) => peer.color === color).length)
    this.set({ color: this.#own.color ?? COLORS[wearers.indexOf(Math.min(...wearers))] })
  }

  left(): void {
    clearTimeout(this.#timer)
    this.#timer = this.#sent = undefined
    this.#id = ''
    this.#peers.clear()
    if (this.peers.length > 0) this.#announce()
  }

  #announce(): void {
    this.peers = [...this.#peers.values()]
    this.#listeners.post()
    this.#listeners.flush()
  }

  #sendChanges(): void {
    const [before, after] = [this.#sent, this.#own]
    this.#timer = undefined
    if (!before) return
    const set: Record<string, Json> = {}
    const append: Record<string, Json[]> = {}
    for (const name of Object.keys({ ...before, ...after })) {
      const [old, value = null] = [before[name], after[name]]
      if (sameJson(old, value)) continue
      const hasGrown = Array.isArray(old) && Array.isArray(value) && sameJson(old, value.slice(0, old.length))
      if (hasGrown) append[name] = value.slice(old.length)
      else set[name] = value
    }
    if (Object.keys({ ...set, ...append }).length === 0) return
    this.#sent = after
    this.send({ set, append })
    this.#timer = setTimeout(() => this.#sendChanges(), INTERVAL)
  }
}
