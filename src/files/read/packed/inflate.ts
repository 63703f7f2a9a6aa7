import { LIMITS } from '../../../fields/limits.js'
import type { Pacer } from '../pacer.js'
import { damagedData, tooLarge } from '../refusals.js'

/** Deflate shrinks data at most 1,032 times, so a piece of this many bytes unpacks to 17 MB at most. */
const PIECE = 1 << 14

/** Unpacks zlib data, and stops at the limit of a file. `what` names the file in errors. */
export async function inflate(
  packed: Uint8Array<ArrayBuffer>,
  what: string,
  pacer: Pacer,
): Promise<Uint8Array<ArrayBuffer>> {
  let taken = 0
  const source = new ReadableStream<BufferSource>({
    pull: (stream) =>
      taken < packed.length ? stream.enqueue(packed.subarray(taken, (taken += PIECE))) : stream.close(),
  })
  const reader = source.pipeThrough(new DecompressionStream('deflate')).getReader()
  const pieces: Uint8Array<ArrayBuffer>[] = []
  try {
    for (let length = 0; length <= LIMITS.fileBytes;) {
      const { value } = await reader.read().catch(() => Promise.reject(damagedData(what)))
      if (!value) return new Uint8Array(await new Blob(pieces).arrayBuffer())
      pieces.push(value)
      length += value.length
      await pacer.pause(taken / packed.length)
    }
    throw tooLarge('unpacked, it is')
  } finally {
    reader.cancel().catch(() => {})
  }
}
