import type { PDFDocument, PDFPage } from '@cantoo/pdf-lib'
import { InkfoldError } from '../../error.js'
import type { Contents } from '../write/contents.js'
import type { Progress } from '../write/progress.js'
import type { Page } from './pages.js'
import type { PdfLib } from './pdf-lib.js'

/** Copies the pages of imported PDFs into a new one. Those of one PDF go together, so that they share its fonts. */
export async function copyOriginals(
  lib: PdfLib,
  pdf: PDFDocument,
  pages: Page[],
  { board }: Contents,
  progress: Progress,
): Promise<Map<Page, PDFPage>> {
  const copies = new Map<Page, PDFPage>()
  for (const assetId of new Set(pages.flatMap(({ original }) => original?.assetId ?? []))) {
    const asset = await progress.wait(board.assets.get(assetId))
    // Its pages are then drawn as the board shows them: as placeholders.
    if (!asset) continue
    const wanted = pages.filter(({ original }) => original?.assetId === assetId)
    const copy = async (): Promise<PDFPage[]> => {
      // A PDF that opens with no password may still be encrypted, with an empty one.
      const source = await lib.PDFDocument.load(asset.bytes, { password: '', updateMetadata: false })
      return pdf.copyPages(
        source,
        wanted.map(({ original }) => original!.page - 1),
      )
    }
    const copied = await progress.wait(
      copy().catch((cause) => {
        const advice = 'Export the whole board as one page, which holds them as pictures.'
        throw new InkfoldError(
          `The pages of an imported PDF cannot be copied, since it is damaged. ${advice}`,
          { cause },
        )
      }),
    )
    for (const [position, page] of wanted.entries()) {
      const { node } = copied[position]
      // Two copies of one page would share their list of contents, and so get each other's ink.
      const contents = node.Contents()
      if (contents instanceof lib.PDFArray) node.set(lib.PDFName.of('Contents'), contents.clone())
      copies.set(page, copied[position])
    }
  }
  return copies
}
