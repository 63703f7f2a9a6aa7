// What an asset is, from its first bytes and without decoding it. This file is loaded when the first one is added.
import { imageMeta } from 'image-meta'
import { InkfoldError } from '../error.js'
import { LIMITS } from '../fields/limits.js'
import { PDF_TYPE } from './pdf-document.js'

export interface AssetHeader {
  /** Its media type. */
  type: string
  /** In pixels, once it is turned upright. Both are 0 for a PDF. */
  width: number
  height: number
  /** Whether the file says to turn or mirror its pixels. */
  isTurned: boolean
}

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  webp: 'image/webp',
  gif: 'image/gif',
  avif: 'image/avif',
  svg: 'image/svg+xml',
}

/** Files that state no size, by what their first kilobyte holds. Browsers give such an SVG 300 × 150. */
const SIZELESS: [RegExp, AssetHeader][] = [
  [/^\s*<[^]*<svg[\s>]|^\s*<svg[\s>]/, { type: MEDIA_TYPES.svg, width: 300, height: 150, isTurned: false }],
  [/%PDF-/, { type: PDF_TYPE, width: 0, height: 0, isTurned: false }],
]
/** EXIF orientations from this one up turn the picture on its side. */
const FIRST_SIDEWAYS = 5

export function readAssetHeader(bytes: Uint8Array): AssetHeader {
  const start = new TextDecoder().decode(bytes.subarray(0, 1024))
  const header = pictureHeader(bytes) ?? SIZELESS.find(([mark]) => mark.test(start))?.[1]
  if (!header)
    throw new InkfoldError(
      'The file is not a PNG, JPEG, WebP, GIF, AVIF, SVG or PDF, or its start is damaged',
    )
  const { type, width, height } = header
  if (type !== MEDIA_TYPES.svg && width * height > LIMITS.picturePixels) {
    throw new InkfoldError(
      `The picture has ${width} × ${height} pixels, over the limit of ${LIMITS.picturePixels / 1e6} megapixels`,
    )
  }
  return header
}

function pictureHeader(bytes: Uint8Array): AssetHeader | undefined {
  try {
    const { type = '', width = 0, height = 0, orientation = 1 } = imageMeta(bytes)
    if (!Object.hasOwn(MEDIA_TYPES, type) || !(width > 0 && height > 0)) return undefined
    const isSideways = type === 'avif' ? isAvifSideways(bytes) : orientation >= FIRST_SIDEWAYS
    const size = isSideways ? { width: height, height: width } : { width, height }
    return { type: MEDIA_TYPES[type], ...size, isTurned: isSideways || orientation > 1 }
  } catch {
    return undefined
  }
}

/** An AVIF has its quarter turns in a box `irot` of nine bytes, among the properties at its start. */
function isAvifSideways(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4096))
  const at = start.indexOf('\0\0\0\x09irot')
  return at >= 0 && bytes[at + 8] % 2 === 1
}
