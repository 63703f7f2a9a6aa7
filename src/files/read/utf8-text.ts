import type { Pacer } from './pacer.js'

/** What the JSON parser needs of a file's text. A string is one. */
export interface Scannable {
  readonly length: number
  charAt(at: number): string
  charCodeAt(at: number): number
  indexOf(asciiSign: string, from?: number): number
  slice(start: number, end: number): string
}

const CHUNK_BYTES = 1 << 16
const NEAR_BYTES = 64

/**
 * UTF-8 that is decoded a slice at a time, since making one string of a large file holds the thread for a good part
 * of a second and doubles its memory. Offsets count bytes, and only ASCII can be read without `slice`.
 */
export class Utf8Text implements Scannable {
  readonly length: number
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  /** The bytes that were decoded last. Where each is one character, small slices are cut from that text. */
  private chunk: { start: number; end: number; ascii?: string | undefined } = { start: 0, end: 0 }

  constructor(private readonly bytes: Uint8Array) {
    this.length = bytes.length
  }

  charAt(at: number): string {
    return at < this.length ? String.fromCharCode(this.bytes[at]) : ''
  }

  charCodeAt(at: number): number {
    return at < this.length ? this.bytes[at] : NaN
  }

  indexOf(asciiSign: string, from = 0): number {
    const { bytes } = this
    const code = asciiSign.charCodeAt(0)
    // The sign is mostly a few bytes on, and a call of the array's own `indexOf` costs more than reading those.
    const near = Math.min(bytes.length, from + NEAR_BYTES)
    for (let at = from; at < near; at++) if (bytes[at] === code) return at
    return bytes.indexOf(code, near)
  }

  slice(start: number, end: number): string {
    if (end - start > CHUNK_BYTES) return this.decode(start, end)
    if (start < this.chunk.start || end > this.chunk.end) {
      const last = Math.min(this.length, start + CHUNK_BYTES)
      const text = this.decode(start, last)
      this.chunk = { start, end: last, ascii: text.length === last - start ? text : undefined }
    }
    const { chunk } = this
    return chunk.ascii?.slice(start - chunk.start, end - chunk.start) ?? this.decode(start, end)
  }

  private decode(start: number, end: number): string {
    return this.decoder.decode(this.bytes.subarray(start, end))
  }
}

/** Without a byte-order mark, which would double the memory of text that is otherwise Latin-1. */
export function withoutUtf8Mark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes
}

/**
 * Hands the text to `take` in pieces, and returns whether the bytes were UTF-8. Pieces end between characters, since
 * Node's streaming decoder is slow.
 */
export async function scanUtf8(
  bytes: Uint8Array,
  pacer: Pacer,
  take?: (piece: string) => void,
): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
  for (let start = 0; start < bytes.length;) {
    let end = Math.min(bytes.length, start + CHUNK_BYTES)
    for (let extra = 0; extra < 3 && (bytes[end] & 0xc0) === 0x80; extra++) end++
    let piece
    try {
      piece = decoder.decode(bytes.subarray(start, end))
    } catch {
      return false
    }
    take?.(piece)
    start = end
    if (pacer.due) await pacer.pause(end / bytes.length)
  }
  return true
}
