import type { Board } from '../../board/board.js'
import { readChoice } from '../../fields/readers.js'
import { loadPictures } from '../pdf/page-pictures.js'
import { toPdf, type PdfOptions } from '../pdf/to-pdf.js'
import { contentsOf, loadAssets } from './contents.js'
import { csvFile } from './csv.js'
import { excalidrawFile } from './excalidraw/excalidraw.js'
import { inkfoldFile } from './inkfold.js'
import { jsonCanvasFile } from './json-canvas.js'
import { markdownFile } from './markdown.js'
import { Progress } from './progress.js'
import { toPng } from './png/png.js'
import { writeSvg } from './svg/svg.js'
import { writeBlobInSlices } from './text-file.js'

/** A format that inkfold writes, by its file extension. */
export type ExportFormat = 'inkfold' | 'svg' | 'png' | 'csv' | 'canvas' | 'excalidraw'

/** Programs keep tables with an entry for each `ExportFormat`, so later formats stand beside that type. */
const FORMATS = ['inkfold', 'svg', 'png', 'csv', 'canvas', 'excalidraw', 'md', 'pdf'] as const

/**
 * Writes any format in slices, so that the page stays responsive and the user can cancel. The file has its media
 * type, and may be longer than a string can be. Options for pictures are ignored by the other formats.
 */
export async function toBlob(
  board: Board,
  format: ExportFormat | 'md' | 'pdf',
  options: PdfOptions = {},
): Promise<Blob> {
  readChoice('format', format, FORMATS)
  if (format === 'png') return toPng(board, options)
  if (format === 'pdf') return toPdf(board, options)
  if (format === 'svg') return writeSvg(board, options, writeBlobInSlices)
  const progress = new Progress(options)
  const contents = contentsOf(board, options, { lossless: format === 'inkfold' })
  if (format === 'csv') return writeBlobInSlices(csvFile(contents), progress)
  if (format === 'md') return writeBlobInSlices(markdownFile(contents), progress)
  const files = { inkfold: inkfoldFile, canvas: jsonCanvasFile, excalidraw: excalidrawFile }
  const assets = await (format === 'inkfold' ? loadAssets : loadPictures)(contents, progress)
  return writeBlobInSlices(files[format](contents, assets), progress)
}
