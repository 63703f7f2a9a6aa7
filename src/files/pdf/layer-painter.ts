// What the renderer draws of a layer on a page, as one image. So a PDF shows any mark exactly as the board does.
import type { PDFDocument, PDFRef } from '@cantoo/pdf-lib'
import { indexOf } from '../../board/spatial-index.js'
import { InkfoldError } from '../../error.js'
import { union, type Bounds } from '../../geometry/bounds.js'
import { MAX_ZOOM, MIN_ZOOM } from '../../render/camera.js'
import { overlap } from '../../render/rectangles.js'
import type { ExportArea } from '../write/export-area.js'
import type { Stage } from '../write/png/stage.js'
import { Tiles } from '../write/png/tiles.js'
import type { Progress } from '../write/progress.js'

/** A page of more is drawn at a lower scale. Viewers decode an image whole, and these take 128 MB. */
const MOST_PIXELS = 32e6
const TILE = { width: 1024, height: 1024 }

export interface LayerImage {
  image: PDFRef
  /** In board space. */
  bounds: Bounds
}

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'))
  return new Uint8Array(await new Response(stream).arrayBuffer())
}

/** Draws one layer on all pages with one renderer, which starts only if some page has anything on it. */
export class LayerPainter {
  #tiles: Tiles | undefined

  constructor(
    private readonly pdf: PDFDocument,
    private readonly stage: Stage,
    private readonly area: ExportArea,
    private readonly progress: Progress,
  ) {}

  /** `page` is in board space, and `done` is the share of the pages that lie behind. */
  async draw(page: Bounds, done: number): Promise<LayerImage | undefined> {
    const items: Bounds[] = indexOf(this.stage.board).search(page)
    const drawn = items.length > 0 ? overlap(items.reduce(union), page) : undefined
    if (!drawn) return undefined
    const { minX, minY, maxX, maxY } = drawn
    const most = Math.min(Math.sqrt(MOST_PIXELS / (maxX - minX) / (maxY - minY)), MAX_ZOOM)
    const zoom = Math.max(Math.min(this.area.scale, most), MIN_ZOOM)
    const [width, height] = [Math.ceil((maxX - minX) * zoom), Math.ceil((maxY - minY) * zoom)]
    if (zoom > most)
      throw new InkfoldError('The items lie too far apart for one page of a PDF. Export a part of them.')
    this.stage.camera = { x: minX, y: minY, zoom }
    const { color, alpha } = await this.#pixels(width, height, done)

    const { context } = this.pdf
    const common = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, BitsPerComponent: 8 }
    const add = async (bytes: Uint8Array<ArrayBuffer>, fields: object): Promise<PDFRef> =>
      context.register(
        context.stream(await this.progress.wait(deflate(bytes)), {
          ...common,
          Filter: 'FlateDecode',
          ...fields,
        }),
      )
    const image = await add(color, {
      ColorSpace: 'DeviceRGB',
      SMask: await add(alpha, { ColorSpace: 'DeviceGray' }),
    })
    await this.#tiles!.check()
    return { image, bounds: { minX, minY, maxX: minX + width / zoom, maxY: minY + height / zoom } }
  }

  destroy(): void {
    this.#tiles?.destroy()
  }

  async #pixels(
    width: number,
    height: number,
    done: number,
  ): Promise<Record<string, Uint8Array<ArrayBuffer>>> {
    const tiles = (this.#tiles ??= new Tiles(this.stage, this.area, TILE))
    const color = new Uint8Array(3 * width * height)
    const alpha = new Uint8Array(width * height)
    for (let top = 0; top < height; top += TILE.height) {
      for (let left = 0; left < width; left += TILE.width) {
        const { data } = await this.progress.wait(tiles.draw(left, top))
        const columns = Math.min(TILE.width, width - left)
        for (let row = 0; row < Math.min(TILE.height, height - top); row++) {
          let from = 4 * row * TILE.width
          for (let to = (top + row) * width + left, end = to + columns; to < end; to++) {
            for (let channel = 0; channel < 3; channel++) color[3 * to + channel] = data[from++]
            alpha[to] = data[from++]
          }
        }
        await this.progress.pause(done)
      }
    }
    return { color, alpha }
  }
}
