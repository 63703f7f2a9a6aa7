// The one file that knows pdf.js. Only its parser and its canvas drawing are used, which run none of a PDF's scripts.
import type * as PdfJs from 'pdfjs-dist'
import type { PdfDocument } from '../../board/pdf-document.js'
import { InkfoldError } from '../../error.js'
import { importServed, notLoaded, servedUrl } from '../../pdf-packages.js'

/** The legacy build is the one for Node and for all but the newest browsers. */
async function loadPdfJs(): Promise<typeof PdfJs> {
  try {
    const served = await importServed<typeof PdfJs>('pdfjs-dist/legacy/build/pdf.min.mjs')
    const pdfJs = served ?? (await import(/* webpackIgnore: true */ 'pdfjs-dist/legacy/build/pdf.mjs'))
    const options = pdfJs.GlobalWorkerOptions
    if (served) options.workerSrc ||= servedUrl('pdfjs-dist/legacy/build/pdf.worker.min.mjs')!
    // With no file to start a worker from, the worker's code is loaded here, and runs on the main thread.
    if (!options.workerSrc && !options.workerPort)
      await import(/* webpackIgnore: true */ 'pdfjs-dist/legacy/build/pdf.worker.mjs')
    return pdfJs
  } catch (cause) {
    throw notLoaded('pdfjs-dist', cause)
  }
}

export async function openPdf(bytes: Uint8Array): Promise<PdfDocument> {
  const { getDocument, VerbosityLevel } = await loadPdfJs()
  const task = getDocument({
    // A copy, since pdf.js takes the buffer away.
    data: new Uint8Array(bytes),
    verbosity: VerbosityLevel.ERRORS,
    isEvalSupported: false,
    enableXfa: false,
    cMapUrl: servedUrl('pdfjs-dist/cmaps/'),
    iccUrl: servedUrl('pdfjs-dist/iccs/'),
    standardFontDataUrl: servedUrl('pdfjs-dist/standard_fonts/'),
    wasmUrl: servedUrl('pdfjs-dist/wasm/'),
  })
  const pdf = await task.promise.catch(async (cause: Error) => {
    await task.destroy()
    const isEncrypted = cause.name === 'PasswordException'
    throw new InkfoldError(
      isEncrypted
        ? 'The PDF is encrypted. Save a copy without its password, and open that'
        : 'The PDF is damaged',
      { cause },
    )
  })

  async function onPage<Result>(
    number: number,
    use: (page: PdfJs.PDFPageProxy) => Result,
  ): Promise<Awaited<Result>> {
    if (number > pdf.numPages) throw new InkfoldError(`The PDF has no page ${number}`)
    try {
      return await use(await pdf.getPage(number))
    } catch (cause) {
      throw new InkfoldError(`Page ${number} of the PDF is damaged`, { cause })
    }
  }

  return {
    pageCount: pdf.numPages,
    sizeOf: (number) =>
      onPage(number, (page) => {
        const { width, height } = page.getViewport({ scale: 1 })
        return { width, height }
      }),
    draw: (number, context) =>
      onPage(number, async (page) => {
        const { a, b, c, d, e, f } = context.getTransform()
        context.resetTransform()
        const viewport = page.getViewport({ scale: 1 })
        // The page's drawing commands and decoded images go at once, so that memory follows what is being drawn.
        await page
          .render({ canvas: null, canvasContext: context, viewport, transform: [a, b, c, d, e, f] })
          .promise.finally(() => page.cleanup())
      }),
    close: () => task.destroy(),
  }
}
