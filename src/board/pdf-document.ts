import { InkfoldError } from '../error.js'
import type { Kind } from '../kinds/kind.js'

export const PDF_TYPE = 'application/pdf'
/** A board unit is a CSS pixel, so at a zoom of 1 a page is as large as a viewer shows it at 100%. */
export const UNITS_PER_POINT = 96 / 72

/** An open PDF. Pages count from 1, and each call throws an `InkfoldError` for one that is absent or damaged. */
export interface PdfDocument {
  readonly pageCount: number
  /** In points, cropped and turned as a viewer shows it. */
  sizeOf(page: number): Promise<{ width: number; height: number }>
  /** Paints the whole canvas. The context's transform takes the page's points, from its top-left corner. */
  draw(page: number, context: CanvasRenderingContext2D): Promise<void>
  close(): Promise<void>
}

/** The image kind brings the PDF reader, so that the bundler of a program without that kind never meets pdf.js. */
export interface OpensPdf {
  openPdf(bytes: Uint8Array): Promise<PdfDocument>
}

export async function openPdf(kinds: readonly Kind[], bytes: Uint8Array): Promise<PdfDocument> {
  const opener = kinds.find((kind): kind is Kind & OpensPdf => 'openPdf' in kind)
  if (!opener) throw new InkfoldError("A PDF needs the kinds 'image' and 'frame', from inkfold/kinds")
  return opener.openPdf(bytes)
}
