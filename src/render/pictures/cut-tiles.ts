// Runs in a worker, and on the main thread.
import type { Bounds } from '../../geometry/bounds.js'

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D

/** A canvas in main memory, since one on the GPU would lie outside the cache's budget. */
export function createContext(width: number, height: number): Context {
  const canvas =
    typeof document === 'undefined'
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement('canvas'), { width, height })
  return canvas.getContext('2d', { willReadFrequently: true }) as Context
}

/** Frees a canvas's pixels now. Safari refuses new canvases while too many wait for the garbage collector. */
export function release({ canvas }: Context): void {
  canvas.width = canvas.height = 0
}

/** Copies some texels out of `image`, whose top-left corner is at the texel (`left`, `top`). */
export async function cutTile(
  image: CanvasImageSource,
  texels: Bounds,
  left = 0,
  top = 0,
): Promise<ImageBitmap> {
  const { minX, minY, maxX, maxY } = texels
  const context = createContext(maxX - minX, maxY - minY)
  context.drawImage(image, left - minX, top - minY)
  try {
    // WebKit's WebGL refuses a bitmap that a worker made with `createImageBitmap`.
    if ('transferToImageBitmap' in context.canvas) return context.canvas.transferToImageBitmap()
    return await createImageBitmap(context.canvas, { premultiplyAlpha: 'premultiply' })
  } finally {
    release(context)
  }
}
