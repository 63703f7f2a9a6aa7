import { readAssetHeader } from '../../board/asset-header.js'
import type { Asset } from '../../board/assets.js'
import type { Board } from '../../board/board.js'
import { openPdf, PDF_TYPE, type PdfDocument } from '../../board/pdf-document.js'
import { InkfoldError } from '../../error.js'
import { union } from '../../geometry/bounds.js'
import type { Size } from '../camera.js'
import { createContext, cutTile, release } from './cut-tiles.js'
import { blobOf } from './decode-photo.js'
import { PhotoWorkers } from './photo-workers.js'
import { sizeAt, texelsOf, type Pyramid, type Tile } from './tiles.js'

/** An open PDF holds its file, its fonts and perhaps a worker. Past this many, the one used longest ago is closed. */
const MOST_OPEN_PDFS = 4

/** The two usual reasons for a placeholder. They are names in `PictureWords`, and any other is its own sentence. */
export const MISSING = 'pictureMissing'
export const DAMAGED = 'pictureDamaged'

/** A picture whose size is known, and whose tiles can be made. */
export interface Decoder {
  pyramid: Pyramid
  decode(tiles: Tile[]): Promise<ImageBitmap[]>
}

/** `draw` gets a context whose transform puts the picture between (0, 0) and its size. */
export function vectorDecoder(size: Size, draw: (context: CanvasRenderingContext2D) => unknown): Decoder {
  const decodeLevel = async (level: number, tiles: Tile[]): Promise<ImageBitmap[]> => {
    const texels = tiles.map((tile) => texelsOf(size, tile))
    const { minX, minY, maxX, maxY } = texels.reduce(union)
    const { width, height } = sizeAt(size, level)
    const context = createContext(maxX - minX, maxY - minY) as CanvasRenderingContext2D
    try {
      context.setTransform(width / size.width, 0, 0, height / size.height, -minX, -minY)
      await draw(context)
      return await Promise.all(texels.map((part) => cutTile(context.canvas, part, minX, minY)))
    } finally {
      release(context)
    }
  }
  return {
    pyramid: { width: size.width, height: size.height, isVector: true },
    async decode(tiles) {
      // Tiles are drawn together in blocks of 4 by 4, so that no canvas is larger than a phone allows.
      const blockOf = ({ level, column, row }: Tile): string => `${level} ${column >> 2} ${row >> 2}`
      const bitmaps = new Map<Tile, ImageBitmap>()
      for (const block of new Set(tiles.map(blockOf))) {
        const members = tiles.filter((tile) => blockOf(tile) === block)
        const made = await decodeLevel(members[0].level, members)
        members.forEach((tile, index) => bitmaps.set(tile, made[index]))
      }
      return tiles.map((tile) => bitmaps.get(tile)!)
    },
  }
}

/** In an `<img>`, an SVG runs no script and fetches nothing. From a `blob:` URL, some would taint the canvas. */
async function loadSvg(file: Blob): Promise<HTMLImageElement> {
  const reader = new FileReader()
  await new Promise((resolve) => Object.assign(reader, { onloadend: resolve }).readAsDataURL(file))
  const image = Object.assign(new Image(), { src: reader.result })
  await image.decode()
  return image
}

/** Finds the decoder for each type of asset. */
export class Decoders {
  private readonly photos = new PhotoWorkers()
  /** By asset id, with the one used last at the end. */
  private readonly pdfs = new Map<string, Promise<PdfDocument>>()

  constructor(private readonly board: Board) {}

  /** An `InkfoldError` from here or from the decoder says what a placeholder should. */
  async open(assetId: string, page = 1): Promise<Decoder> {
    if (!this.pdfs.has(assetId)) {
      const asset = await this.board.assets.get(assetId).catch(() => undefined)
      if (!asset) throw new InkfoldError(MISSING)
      // The header is read again, since a store or a room may hold what `assets.add` would have refused.
      const { type, isTurned, ...size } = readAssetHeader(asset.bytes)
      if (type !== PDF_TYPE) return this.openPicture({ bytes: asset.bytes, type }, size, isTurned)
      if (!this.pdfs.has(assetId)) this.pdfs.set(assetId, openPdf(this.board.kinds, asset.bytes))
    }
    const pdf = await this.usePdf(assetId)
    return vectorDecoder(await pdf.sizeOf(page), (context) => pdf.draw(page, context))
  }

  destroy(): void {
    this.photos.destroy()
    for (const assetId of this.pdfs.keys()) this.closePdf(assetId)
  }

  private async openPicture(file: Asset, size: Size, isTurned: boolean): Promise<Decoder> {
    if (file.type === 'image/svg+xml') {
      const image = await loadSvg(blobOf(file))
      return vectorDecoder(size, (context) => context.drawImage(image, 0, 0, size.width, size.height))
    }
    const decode = (tiles: Tile[]): Promise<ImageBitmap[]> =>
      this.photos.decode({ file, size, isTurned, tiles })
    return { pyramid: { ...size, isVector: false }, decode }
  }

  private usePdf(assetId: string): Promise<PdfDocument> {
    const pdf = this.pdfs.get(assetId)!
    this.pdfs.delete(assetId)
    this.pdfs.set(assetId, pdf)
    if (this.pdfs.size > MOST_OPEN_PDFS) this.closePdf(this.pdfs.keys().next().value!)
    return pdf
  }

  private closePdf(assetId: string): void {
    // One that failed to open has been reported to whoever asked for it.
    this.pdfs
      .get(assetId)!
      .then((pdf) => pdf.close())
      .catch(() => {})
    this.pdfs.delete(assetId)
  }
}
