// The pages of imported PDFs as PNGs, for formats that can hold a picture and no PDF.
import type { Asset } from '../../board/assets.js'
import { openPdf, PDF_TYPE, UNITS_PER_POINT, type PdfDocument } from '../../board/pdf-document.js'
import { marksOf } from '../../board/placed.js'
import type { Picture } from '../../marks/picture.js'
import { loadAssets, type AssetMap, type Contents } from '../write/contents.js'
import type { Progress } from '../write/progress.js'

/** Two pixels to a board unit, unless the page is a poster. */
const PIXELS_PER_POINT = 2 * UNITS_PER_POINT
const LONGEST_SIDE = 4096

/** Where a picture is in the map that `loadPictures` gives. */
export const keyOfPicture = ({ assetId = '', page }: Pick<Picture, 'assetId' | 'page'>): string =>
  page === undefined ? assetId : `${assetId}-${page}`

async function pngOf(pdf: PdfDocument, page: number): Promise<Asset> {
  const { width, height } = await pdf.sizeOf(page)
  const scale = Math.min(PIXELS_PER_POINT, LONGEST_SIDE / Math.max(width, height))
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale))
  const context = canvas.getContext('2d')!
  context.scale(canvas.width / width, canvas.height / height)
  await pdf.draw(page, context as unknown as CanvasRenderingContext2D)
  return { bytes: new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), type: 'image/png' }
}

/** As `loadAssets`, with a PNG for each page that shows. With no canvas, as in Node, pages stay placeholders. */
export async function loadPictures(contents: Contents, progress: Progress): Promise<AssetMap> {
  const assets = new Map(await loadAssets(contents, progress))
  const pdfs =
    typeof OffscreenCanvas === 'undefined' ? [] : [...assets].filter(([, { type }]) => type === PDF_TYPE)
  for (const [assetId, { bytes }] of pdfs) {
    const pages = contents.items
      .flatMap(marksOf)
      .flatMap(
        ({ markType, mark }) => (markType === 'picture' && mark.assetId === assetId && mark.page) || [],
      )
    const pdf = await openPdf(contents.board.kinds, bytes)
    try {
      progress.stage(0.8 / pdfs.length)
      for (const [position, page] of pages.entries()) {
        assets.set(keyOfPicture({ assetId, page }), await progress.wait(pngOf(pdf, page)))
        await progress.pause(position / pages.length)
      }
    } finally {
      await pdf.close()
    }
  }
  return assets
}
