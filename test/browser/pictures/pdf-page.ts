// Runs in the page.
import { setPdfPackagesUrl } from 'inkfold'
import { readBoard } from 'inkfold/files'
import { allKinds } from 'inkfold/kinds'
import { reportPdf } from '../../../demo/scenes/report-pdf.ts'
import { createContext } from '../../support/reference.ts'

export { Board } from 'inkfold'
export { addBoard, toBlob, toPdf } from 'inkfold/files'
export { allKinds }

setPdfPackagesUrl('/pdf-packages')

export const boardOfPdf = async (bytes) => (await readBoard(bytes, { kinds: allKinds })).board

export const reportBoard = (...values) => boardOfPdf(new TextEncoder().encode(reportPdf(...values)))

/** Each page as pdf.js's own viewer would have it: its words, and its pixels at a board unit each. */
export async function viewPdf(blob) {
  const url = new URL('/pdf-packages/pdfjs-dist/legacy/build/pdf.min.mjs', location.href).href
  const { getDocument, GlobalWorkerOptions } = await import(/* @vite-ignore */ url)
  GlobalWorkerOptions.workerSrc = url.replace('pdf.min', 'pdf.worker.min')
  const standardFontDataUrl = '/pdf-packages/pdfjs-dist/standard_fonts/'
  const pdf = await getDocument({
    data: await blob.arrayBuffer(),
    isEvalSupported: false,
    standardFontDataUrl,
  }).promise
  const pages = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const viewport = page.getViewport({ scale: 96 / 72 })
    const canvasContext = createContext(Math.round(viewport.width), Math.round(viewport.height))
    await page.render({ canvasContext, viewport }).promise
    const text = (await page.getTextContent()).items.map(({ str }) => str).join(' ')
    const { width, height } = canvasContext.canvas
    pages.push({ text, picture: canvasContext.getImageData(0, 0, width, height) })
  }
  await pdf.destroy()
  return pages
}
