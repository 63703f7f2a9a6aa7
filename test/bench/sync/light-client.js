// A client that edits and listens, but never asks for the board. Fifty copies of a large one would not fit in memory.
import { once } from 'node:events'
import * as decoding from 'lib0/decoding'
import * as encoding from 'lib0/encoding'
import { WebSocket } from 'ws'

const [SYNC, AUTH, STATELESS, UPDATE] = [0, 2, 5, 2]

/** `onUpdate` hears what the server passes on, and `onAnswer` its stateless messages. */
export async function lightClient({ socketUrl, room, key }, { onUpdate, onAnswer } = {}) {
  const socket = new WebSocket(socketUrl)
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
  const client = {
    sendUpdate: (update) => send(SYNC, UPDATE, update),
    askReceipt: () => send(STATELESS, '{"receipt":1}'),
    close: () => socket.terminate(),
  }
  await new Promise((resolve) => {
    socket.on('message', (data) => {
      const decoder = decoding.createDecoder(data)
      decoding.readVarString(decoder)
      const type = decoding.readVarUint(decoder)
      if (type === SYNC && decoding.readVarUint(decoder) === UPDATE)
        onUpdate?.(decoding.readVarUint8Array(decoder))
      if (type !== STATELESS || !decoding.readVarString(decoder).includes('receipt')) return
      resolve()
      onAnswer?.()
    })
    send(AUTH, 0, key)
    client.askReceipt()
  })
  return client
}
