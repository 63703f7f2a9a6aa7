import { LIMITS, type Board } from '../../index.js'
import type { ExportFormat } from '../../files.js'
import type { Surroundings } from '../context.js'
import { lookOf } from '../theme.js'
import { element } from '../ui/element.js'
import { longWork } from './long-work.js'

export type Format = ExportFormat | 'md' | 'pdf'

export interface SaveOptions {
  ids?: readonly string[]
  scale?: number
  background?: string
  padding?: number
  pages?: 'frames' | 'board'
}

/** Browsers do not say when a download has read its blob, and some ask the user first. */
const BLOB_LIFE_MS = 5 * 60_000

function fileName(format: Format, isSelection: boolean): string {
  const now = new Date()
  const date = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) =>
    String(part).padStart(2, '0'),
  )
  return `${isSelection ? 'selection' : 'board'}-${date.join('-')}.${format}`
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob)
  element('a', { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFE_MS)
}

/** Writes the board, or some of it, to the user's downloads. */
export async function saveBoard(
  { notices, options: appOptions, words }: Surroundings,
  board: Board,
  format: Format = 'inkfold',
  options: SaveOptions = {},
): Promise<void> {
  const name = fileName(format, Boolean(options.ids))
  const titles = { doing: words.writing(name), failure: words.notWritten(name) }
  const blob = await longWork(notices, titles, async (controls) => {
    const { toBlob } = await import('../../files.js')
    return toBlob(board, format, { ...lookOf(appOptions), ...options, ...controls })
  })
  if (!blob) return
  download(blob, name)
  if (format === 'inkfold' && blob.size > LIMITS.fileBytes) {
    notices.show({
      title: words.tooLargeToOpen(name),
      detail: words.tooLargeDetail(LIMITS.fileBytes / 2 ** 20),
      tone: 'warning',
      until: 'dismissed',
    })
  }
}
