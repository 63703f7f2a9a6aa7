// Yjs can merge updates but not split them. Small pieces fit in a message, and can be applied with pauses between.
import * as encoding from 'lib0/encoding'
import * as Y from 'yjs'

type Struct = Y.Item | Y.GC
type Deletions = [client: number, clock: number, length: number][]

/** A piece this long takes about 10 ms to apply. */
export const PIECE_BYTES = 128 * 1024
/** A deleted range is written in at most 16 bytes. */
const RANGES_IN_PIECE = PIECE_BYTES / 16

/** One client's structs, in the order of their clocks. */
interface Queue {
  structs: Struct[]
  next: number
  isWaiting: boolean
}

/**
 * Sorts decoded structs so that each comes after those that it builds on, and leaves out any that build on something
 * absent. `known` gives the clock below which the receiver has a client's structs already.
 */
export function inCausalOrder(
  structs: readonly Y.AbstractStruct[],
  known: (client: number) => number,
): Struct[] {
  const queues = new Map<number, Queue>()
  for (const struct of structs) {
    if (struct instanceof Y.Skip) continue
    if (!queues.has(struct.id.client))
      queues.set(struct.id.client, { structs: [], next: 0, isWaiting: false })
    queues.get(struct.id.client)!.structs.push(struct as Struct)
  }
  const reached = new Map<number, number>()
  const clockOf = (client: number): number => reached.get(client) ?? known(client)
  const isAbsent = (id: unknown): id is Y.ID => id instanceof Y.ID && id.clock >= clockOf(id.client)
  const awaitedClient = (struct: Struct): number | undefined => {
    if (struct.id.clock > clockOf(struct.id.client)) return struct.id.client
    if (struct instanceof Y.Item)
      return [struct.origin, struct.rightOrigin, struct.parent].find(isAbsent)?.client
  }

  const sorted: Struct[] = []
  const canGoOn = (queue?: Queue): queue is Queue =>
    !!queue && !queue.isWaiting && queue.next < queue.structs.length
  for (const first of queues.values()) {
    while (canGoOn(first)) {
      // Each queue on the stack waits for the one above it.
      const stack = [first]
      for (let queue = stack.at(-1); queue; queue = stack.at(-1)) {
        const struct = queue.structs[queue.next]
        const client = awaitedClient(struct)
        queue.isWaiting = client !== undefined
        if (client === undefined) {
          sorted.push(struct)
          reached.set(struct.id.client, Math.max(clockOf(struct.id.client), struct.id.clock + struct.length))
          queue.next++
          stack.pop()
        } else if (canGoOn(queues.get(client))) stack.push(queues.get(client)!)
        else break
      }
    }
  }
  return sorted
}

/** Structs of one client that follow each other. */
interface Run {
  clock: number
  count: number
  encoder: Y.UpdateEncoderV1
}

/**
 * Cuts an update into pieces of about `PIECE_BYTES`, each of which builds only on those before it. Deletions come
 * last. With `byClient`, no piece holds the work of two clients.
 */
export function splitUpdate(update: Uint8Array, byClient = false): Uint8Array[] {
  const { structs, ds } = Y.decodeUpdate(update)
  const firstClocks = new Map<number, number>()
  for (const { id } of structs) if (!firstClocks.has(id.client)) firstClocks.set(id.client, id.clock)
  if (update.length <= PIECE_BYTES && firstClocks.size <= 1) return [update]

  const pieces: Uint8Array[] = []
  let runs = new Map<number, Run>()
  let bytes = 0
  const cut = (): void => {
    if (runs.size > 0) pieces.push(writeUpdate(runs, []))
    runs = new Map()
    bytes = 0
  }
  for (const struct of inCausalOrder(structs, (client) => firstClocks.get(client) ?? Infinity)) {
    const { client, clock } = struct.id
    if (bytes >= PIECE_BYTES || (byClient && !runs.has(client))) cut()
    const run = runs.get(client) ?? { clock, count: 0, encoder: new Y.UpdateEncoderV1() }
    runs.set(client, run)
    bytes -= encoding.length(run.encoder.restEncoder)
    struct.write(run.encoder, 0)
    bytes += encoding.length(run.encoder.restEncoder)
    run.count++
  }
  cut()

  const deletions: Deletions = []
  for (const [client, ranges] of ds.clients)
    for (const { clock, len } of ranges) deletions.push([client, clock, len])
  for (let at = 0; at < deletions.length; at += RANGES_IN_PIECE) {
    pieces.push(writeUpdate(runs, deletions.slice(at, at + RANGES_IN_PIECE)))
  }
  return pieces
}

/** Writes version 1 of Yjs's update format. */
function writeUpdate(runs: Map<number, Run>, deletions: Deletions): Uint8Array {
  const encoder = encoding.createEncoder()
  const write = (...numbers: number[]): void =>
    numbers.forEach((number) => encoding.writeVarUint(encoder, number))
  write(runs.size)
  for (const [client, run] of runs) {
    write(run.count, client, run.clock)
    encoding.writeUint8Array(encoder, run.encoder.toUint8Array())
  }
  const counts = new Map<number, number>()
  for (const [client] of deletions) counts.set(client, (counts.get(client) ?? 0) + 1)
  write(counts.size)
  deletions.forEach(([client, clock, length], at) => {
    if (client !== deletions[at - 1]?.[0]) write(client, counts.get(client)!)
    write(clock, length)
  })
  return encoding.toUint8Array(encoder)
}
