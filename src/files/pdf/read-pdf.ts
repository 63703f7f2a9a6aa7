import { openPdf, UNITS_PER_POINT, type PdfDocument } from '../../board/pdf-document.js'
import { InkfoldError } from '../../error.js'
import type { BoardBuilder } from '../read/board-builder.js'
import { Refusal, withCommas } from '../read/refusals.js'

/** Between two pages, in board units. It has room for a frame's title. */
const GAP = 80
const MOST_PAGES = 10_000
/** Pages that are measured together, since each question to pdf.js's worker takes a round trip. */
const BATCH = 64

async function addPages(pdf: PdfDocument, assetId: string, builder: BoardBuilder): Promise<void> {
  const { board, pacer } = builder
  const { pageCount } = pdf
  if (pageCount === 0) throw new Refusal('the PDF has no pages')
  if (pageCount > MOST_PAGES)
    throw new Refusal(`it has more than the limit of ${withCommas(MOST_PAGES)} pages`)
  pacer.stage(1)
  let y = 0
  const addPage = (page: number, size: { width: number; height: number }): void => {
    const [width, height] = [size.width * UNITS_PER_POINT, size.height * UNITS_PER_POINT]
    const place = { x: 0, y, width, height, text: `${page} / ${pageCount}` }
    // A frame with a fill brings what is dropped in it to the front, where the page cannot hide it.
    const frameId = builder.item({ type: 'frame', ...place, fill: '#ffffff' })
    builder.item({ type: 'image', ...place, assetId, page, frameId, locked: true })
    y += height + GAP
  }
  for (let first = 1; first <= pageCount; first += BATCH) {
    const pages = Array.from({ length: Math.min(BATCH, pageCount - first + 1) }, (_, step) => first + step)
    const sizes = await pacer.wait(Promise.allSettled(pages.map((page) => pdf.sizeOf(page))))
    board.transact(() => {
      for (const [step, size] of sizes.entries()) {
        if (size.status === 'rejected') builder.skip('damaged page')
        else builder.attempt(() => addPage(pages[step], size.value))
      }
    })
    await pacer.pause(first / pageCount)
  }
  if (board.size === 0) throw new Refusal('the PDF is damaged: none of its pages can be read')
}

/** Each page becomes a locked picture in a frame, in a column. Nothing of a page is read but its size. */
export async function readPdf(bytes: Uint8Array, builder: BoardBuilder): Promise<void> {
  const { board, pacer } = builder
  let opening: Promise<PdfDocument> | undefined
  try {
    const assetId = await board.assets.add(bytes)
    opening = openPdf(board.kinds, bytes)
    await addPages(await pacer.wait(opening), assetId, builder)
  } catch (error) {
    if (!(error instanceof InkfoldError) || error instanceof Refusal) throw error
    throw new Refusal(error.message.replace(/^[A-Z]/, (letter) => letter.toLowerCase()))
  } finally {
    // After a cancel it may not be open yet. If it failed to open, that is the error.
    opening?.then((pdf) => pdf.close()).catch(() => {})
  }
}
