import type { Board } from '../../../board/board.js'
import { InkfoldError } from '../../../error.js'
import type { Size } from '../../../render/camera.js'
import { contentsOf } from '../contents.js'
import type { PictureOptions } from '../options.js'
import { Progress } from '../progress.js'
import { exportAreaOf, type ExportArea } from '../export-area.js'
import { PngEncoder } from './encoder.js'
import { setStage } from './stage.js'
import type { Tiles } from './tiles.js'

/** libpng, and so most programs, refuse a longer side. */
const LONGEST_SIDE = 1_000_000
const MOST_PIXELS = 4e9

/** Every WebGL2 device can draw a canvas 2,048 pixels square. */
const TILE_WIDTH = 2048
const TILE_HEIGHT = 1024
/** A row of tiles is held until it is compressed: this many pixels take 64 MB. */
const BAND_PIXELS = 1 << 24
/** How many bytes to compress between two looks at the clock: a few ms of work. */
const BATCH_BYTES = 1 << 19

function checkSize({ width, height, scale }: ExportArea): void {
  const room = Math.min(LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / width / height))
  if (room >= 1) return
  const count = (number: number): string => number.toLocaleString('en')
  throw new InkfoldError(
    `A PNG at scale ${scale} would be ${count(width)} × ${count(height)} pixels, over the limit of ` +
      `${count(LONGEST_SIDE)} a side and ${count(MOST_PIXELS)} in all. ` +
      `A scale of ${Number((0.95 * room * scale).toPrecision(2))} fits.`,
  )
}

/** Tiles of one size that cover the picture with little to spare. */
function tileSize({ width, height }: ExportArea): Size {
  const share = (length: number, most: number): number => Math.ceil(length / Math.ceil(length / most))
  return {
    width: share(width, TILE_WIDTH),
    height: share(height, Math.min(TILE_HEIGHT, Math.floor(BAND_PIXELS / width))),
  }
}

async function encode(area: ExportArea, size: Size, tiles: Tiles, progress: Progress): Promise<Blob> {
  const { width, height } = area
  const rowBytes = 4 * width
  const batchRows = Math.ceil(BATCH_BYTES / rowBytes)
  const band = new Uint8Array(rowBytes * size.height)
  const encoder = new PngEncoder(width, height)
  try {
    for (let top = 0; top < height; top += size.height) {
      const rows = Math.min(size.height, height - top)
      // Drawing counts for one half of a band's progress, and compressing for the other.
      for (let left = 0; left < width; left += size.width) {
        const { data } = await progress.wait(tiles.draw(left, top))
        const length = 4 * Math.min(size.width, width - left)
        for (let row = 0; row < rows; row++) {
          const start = 4 * row * size.width
          band.set(data.subarray(start, start + length), row * rowBytes + 4 * left)
        }
        await progress.pause((top + (rows * (4 * left + length)) / rowBytes / 2) / height)
      }
      for (let row = 0; row < rows; row += batchRows) {
        const end = Math.min(rows, row + batchRows)
        await encoder.addRows(band.subarray(row * rowBytes, end * rowBytes))
        await progress.pause((top + (rows + end) / 2) / height)
      }
    }
    return await encoder.finish()
  } catch (error) {
    encoder.cancel()
    throw error
  }
}

/** The board as the renderer draws it. It may be far larger than a canvas can be. Needs a browser with WebGL2. */
export async function toPng(board: Board, options: PictureOptions = {}): Promise<Blob> {
  const progress = new Progress(options)
  const contents = contentsOf(board, options)
  const area = exportAreaOf(contents.items, options)
  checkSize(area)
  if (typeof document === 'undefined') {
    throw new InkfoldError('A PNG is drawn with WebGL2, in a browser page. toSvg works here.')
  }
  progress.stage(0.05)
  const stage = await setStage(contents, area, progress)
  const { Tiles } = await progress.wait(import('./tiles.js'))
  const size = tileSize(area)
  const tiles = new Tiles(stage, area, size)
  try {
    progress.stage(1)
    const file = await encode(area, size, tiles, progress)
    await tiles.check()
    progress.finish()
    return file
  } finally {
    tiles.destroy()
  }
}
