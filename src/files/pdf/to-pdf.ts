import type { Board } from '../../board/board.js'
import { InkfoldError } from '../../error.js'
import { readChoice } from '../../fields/readers.js'
import { contentsOf } from '../write/contents.js'
import { exportAreaOf } from '../write/export-area.js'
import type { PictureOptions } from '../write/options.js'
import { Progress } from '../write/progress.js'

export interface PdfOptions extends PictureOptions {
  /** A page for each frame, which is the default, or one for all. A board with no frame is one page either way. */
  pages?: 'frames' | 'board' | undefined
}

/** 288 dots an inch, which prints sharply. */
const DEFAULT_SCALE = 3

/** The pages of an imported PDF come out as they came, with the other items on top. Needs a browser with WebGL2. */
export async function toPdf(board: Board, options: PdfOptions = {}): Promise<Blob> {
  const progress = new Progress(options)
  const contents = contentsOf(board, options)
  const pages = readChoice('pages', options.pages, ['frames', 'board'], 'frames')
  const area = exportAreaOf(contents.items, { ...options, scale: options.scale ?? DEFAULT_SCALE })
  if (typeof document === 'undefined') {
    throw new InkfoldError('A PDF is drawn with WebGL2, in a browser page. toSvg works here.')
  }
  const { writePdf } = await progress.wait(import('./write-pdf.js'))
  return writePdf(contents, area, pages === 'frames', progress)
}
