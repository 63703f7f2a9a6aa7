// Runs in a worker, or on the main thread where none can start. A photo here is any picture made of pixels.
import type { Asset } from '../../board/assets.js'
import type { Size } from '../camera.js'
import { createContext, cutTile, release } from './cut-tiles.js'
import { sizeAt, texelsOf, type Tile } from './tiles.js'

/** A JPEG can be decoded straight to an eighth of its size, and no smaller. */
const HIGHEST_JPEG_LEVEL = 3

export interface PhotoJob {
  /** Not a Blob: to make one holds the page while the browser stores it, at times for half a second. */
  file: Asset
  /** Once it is upright. */
  size: Size
  /** Whether the file says to turn or mirror its pixels. */
  isTurned: boolean
  tiles: Tile[]
}

interface Decoded {
  image: ImageBitmap | VideoFrame
  /** It has at least the size of this level. */
  level: number
}

export const blobOf = ({ bytes, type }: Asset): Blob => new Blob([bytes as BlobPart], { type })

/** About four times as quick as decoding it whole. Gives nothing in a browser that cannot. */
async function decodeSmallJpeg(
  { file, size, isTurned }: PhotoJob,
  level: number,
): Promise<Decoded | undefined> {
  if (file.type !== 'image/jpeg' || level === 0 || typeof ImageDecoder === 'undefined') return undefined
  if (isTurned && !('rotation' in VideoFrame.prototype)) return undefined
  const { width: desiredWidth, height: desiredHeight } = sizeAt(size, level)
  const decoder = new ImageDecoder({
    type: file.type,
    data: file.bytes as BufferSource,
    desiredWidth,
    desiredHeight,
  })
  try {
    const { image } = await decoder.decode()
    // The size is only a wish.
    return { image, level: Math.max(Math.round(Math.log2(size.width / image.displayWidth)), 0) }
  } catch {
    return undefined
  } finally {
    decoder.close()
  }
}

/** Gives a bitmap for each tile. Every level is the one below it halved, which averages each four texels exactly. */
export async function decodePhoto(job: PhotoJob): Promise<ImageBitmap[]> {
  const { file, size, tiles } = job
  const levels = tiles.map((tile) => tile.level)
  const lowest = Math.min(...levels)
  const small = await decodeSmallJpeg(job, Math.min(lowest, HIGHEST_JPEG_LEVEL))
  const decoded = small ?? { image: await createImageBitmap(blobOf(file)), level: 0 }
  const bitmaps: ImageBitmap[] = []
  let latest: ReturnType<typeof createContext> | undefined
  try {
    for (let level = Math.min(lowest, decoded.level + 1); level <= Math.max(...levels); level++) {
      // Level 0 is the decoded image itself, which may be larger than a canvas can be.
      if (level > 0) {
        const { width, height } = sizeAt(size, level)
        const context = createContext(width, height)
        context.drawImage(latest?.canvas ?? decoded.image, 0, 0, width, height)
        if (latest) release(latest)
        latest = context
      }
      for (const [index, tile] of tiles.entries()) {
        if (tile.level === level)
          bitmaps[index] = await cutTile(latest?.canvas ?? decoded.image, texelsOf(size, tile))
      }
    }
    return bitmaps
  } finally {
    decoded.image.close()
    if (latest) release(latest)
  }
}
