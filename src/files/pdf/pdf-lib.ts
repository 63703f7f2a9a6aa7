import type * as exported from '@cantoo/pdf-lib'
import { importServed, notLoaded } from '../../pdf-packages.js'

export type PdfLib = typeof exported

export async function loadPdfLib(): Promise<PdfLib> {
  try {
    const served = await importServed<PdfLib>('@cantoo/pdf-lib/dist/pdf-lib.esm.min.js')
    return served ?? (await import(/* webpackIgnore: true */ '@cantoo/pdf-lib'))
  } catch (cause) {
    throw notLoaded('@cantoo/pdf-lib', cause)
  }
}
