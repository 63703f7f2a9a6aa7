/** How binary files that people may try to open begin, with each byte as one character. */
const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF87a', 'a GIF image'],
  ['GIF89a', 'a GIF image'],
  ['II*\0', 'a TIFF image'],
  ['MM\0*', 'a TIFF image'],
  ['%PDF-', 'a PDF document'],
  ['{\\rtf', 'an RTF document (save it as plain text)'],
  ['PK\x03\x04', 'a ZIP archive or an Office document (unpack it, or save the sheet as CSV)'],
  ['\xd0\xcf\x11\xe0', 'an Office document (save the sheet as CSV)'],
  ['\x1f\x8b', 'compressed with gzip (unpack it first)'],
  ['SQLite format 3\0', 'an SQLite database'],
]

/** What a file is, if it starts like a well-known format that holds no board. */
export function binaryKindOf(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16))
  if (head.startsWith('RIFF') && head.startsWith('WEBP', 8)) return 'a WebP image'
  if (head.startsWith('\0') && head.startsWith('ftyp', 4)) return 'a video, or a HEIC or AVIF image'
  return SIGNATURES.find(([start]) => head.startsWith(start))?.[1]
}

export function isPicture(bytes: Uint8Array): boolean {
  return /PNG|JPEG|GIF|WebP|AVIF/.test(binaryKindOf(bytes) ?? '')
}

/** Viewers let a kilobyte of anything come first. Text may mention the mark too, so only the name can allow that. */
export function isPdf(bytes: Uint8Array, extension: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, extension === 'pdf' ? 1024 : 5)).includes('%PDF-')
}

export function isPng(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === '\x89PNG'
}

/** Whether text holds control characters that nobody types. */
export function looksBinary(text: string): boolean {
  const head = text.slice(0, 4096)
  let controls = 0
  for (let at = 0; at < head.length; at++) {
    const code = head.charCodeAt(at)
    if (code === 0) return true
    // Terminals leave escapes in text, and DOS ends it with Ctrl+Z.
    if (code < 9 || (code > 13 && code < 32 && code !== 26 && code !== 27)) controls++
  }
  return controls > head.length / 50
}
