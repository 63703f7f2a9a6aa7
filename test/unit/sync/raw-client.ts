// A client that speaks Hocuspocus's messages by hand, so that it can send what inkfold's own never would.
import { once } from 'node:events'
import * as decoding from 'lib0/decoding'
import * as encoding from 'lib0/encoding'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import * as Y from 'yjs'
import { until } from '../../support/rooms.ts'

const [SYNC, AWARENESS, AUTH, STATELESS] = [0, 1, 2, 5]
const [STEP_1, UPDATE] = [0, 2]
const DENIED = 1

export async function makeRoom(url) {
  const { room, keys } = await (await fetch(`${url}/api/rooms`, { method: 'POST' })).json()
  const call = (key, path = '', init = {}) =>
    fetch(`${url}/api/rooms/${room}${path}`, { ...init, headers: { 'inkfold-key': key, ...init.headers } })
  return { room, keys, call, enter: (key = keys.edit, at = url) => rawClient(at, room, key) }
}

/** The update of a new client that sets one key. */
export function updateOf(key, value, map = 'items') {
  const doc = new Y.Doc()
  doc.getMap(map).set(key, value)
  return Y.encodeStateAsUpdate(doc)
}

export async function rawClient(url, room, key) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/api/socket`)
  onTestFinished(() => socket.terminate())
  const client = { socket, doc: new Y.Doc(), heard: [], awareness: [], denial: undefined, closed: undefined }
  socket.on('close', (code) => (client.closed = code))
  socket.on('message', (data) => {
    const decoder = decoding.createDecoder(new Uint8Array(data))
    decoding.readVarString(decoder)
    const type = decoding.readVarUint(decoder)
    if (type === STATELESS) client.heard.push(JSON.parse(decoding.readVarString(decoder)))
    if (type === AWARENESS) client.awareness.push(data)
    if (type === AUTH && decoding.readVarUint(decoder) === DENIED)
      client.denial = decoding.readVarString(decoder)
    if (type === SYNC && decoding.readVarUint(decoder) !== STEP_1)
      Y.applyUpdate(client.doc, decoding.readVarUint8Array(decoder))
  })
  await once(socket, 'open')

  const writers = {
    number: encoding.writeVarUint,
    string: encoding.writeVarString,
    object: encoding.writeVarUint8Array,
  }
  const send = (...parts) =>
    socket.send(
      encoding.encode((encoder) => [room, ...parts].forEach((part) => writers[typeof part](encoder, part))),
    )
  const say = (message) => send(STATELESS, typeof message === 'string' ? message : JSON.stringify(message))
  let asked = 0
  /** Sends updates, and gives the receipt for them. */
  async function store(...updates) {
    for (const update of updates) send(SYNC, UPDATE, update)
    const receipt = ++asked
    say({ receipt, catchUp: true })
    const find = () => client.heard.find((message) => message.receipt === receipt)
    await until(() => {
      if (!find() && !client.denial && !client.closed) throw new Error('No receipt yet')
    })
    return find()
  }
  send(AUTH, 0, key)
  send(SYNC, STEP_1, Y.encodeStateVector(client.doc))
  await store()
  return Object.assign(client, {
    say,
    store,
    sendAwareness: (update) => send(AWARENESS, update),
    items: () => client.doc.getMap('items').toJSON(),
  })
}
