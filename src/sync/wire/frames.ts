// Several updates in one run of bytes, each after its length. Rows of the log and downloads have this form.

const LENGTH_BYTES = 4

export function joinFrames(frames: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(frames.reduce((sum, frame) => sum + LENGTH_BYTES + frame.length, 0))
  const view = new DataView(bytes.buffer)
  let at = 0
  for (const frame of frames) {
    view.setUint32(at, frame.length)
    bytes.set(frame, at + LENGTH_BYTES)
    at += LENGTH_BYTES + frame.length
  }
  return bytes
}

export function* framesOf(bytes: Uint8Array): Generator<Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  for (let at = 0; at < bytes.length;) {
    const length = view.getUint32(at)
    // Not `subarray`, which gives a Buffer for a Buffer: Y.Map refuses those.
    yield new Uint8Array(bytes.buffer, bytes.byteOffset + at + LENGTH_BYTES, length)
    at += LENGTH_BYTES + length
  }
}
