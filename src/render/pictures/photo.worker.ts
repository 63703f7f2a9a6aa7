import { decodePhoto, type PhotoJob } from './decode-photo.js'

self.onmessage = async ({ data: job }: MessageEvent<PhotoJob>): Promise<void> => {
  const bitmaps = await decodePhoto(job).catch(() => [])
  self.postMessage(bitmaps, { transfer: bitmaps })
}
