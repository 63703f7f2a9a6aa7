// Bytes in the forms that text files carry them in.
import { InkfoldError } from '../error.js'

/** Arguments to one call of `String.fromCharCode`: well within every engine's stack. */
const CHUNK = 1 << 13

/** A string with one character for each code. */
export function stringOfCodes(codes: Uint8Array | Uint16Array): string {
  const parts: string[] = []
  for (let at = 0; at < codes.length; at += CHUNK) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, codes.subarray(at, at + CHUNK)))
  }
  return parts.join('')
}

/** The bytes of a string that has one character for each. */
export function bytesOfString(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

/** `name` is what an error calls the text. White space in it is ignored. */
export function bytesOfBase64(text: string, name: string): Uint8Array<ArrayBuffer> {
  try {
    return bytesOfString(atob(text))
  } catch {
    throw new InkfoldError(`${name} is not base64`)
  }
}

export function dataUrlOf({ bytes, type }: { bytes: Uint8Array; type: string }): string {
  // An embedder's store may give any type, and it must not end the attribute or string that it stands in.
  return `data:${type.replace(/[^\w/+.-]/g, '')};base64,${btoa(stringOfCodes(bytes))}`
}

/** Undefined for any other kind of URL, which is never fetched. */
export function bytesOfDataUrl(url: unknown): Uint8Array<ArrayBuffer> | undefined {
  const head = typeof url === 'string' && /^\s*data:[^,]{0,200},/i.exec(url)?.[0]
  if (!head) return undefined
  const data = url.slice(head.length)
  const utf8 =
    data.includes('%') || !/;base64,$/i.test(head) ? stringOfCodes(new TextEncoder().encode(data)) : data
  const plain = utf8.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return /;base64,$/i.test(head) ? bytesOfBase64(plain, 'a picture') : bytesOfString(plain)
}
