import { InkfoldError, LIMITS, type Board, type Point } from '../../index.js'
import type { AppContext } from '../context.js'
import { inWords, removeAll } from '../board-contents.js'
import { setBackground } from '../boards/background.js'
import { keepCopyInBin } from '../boards/clear-board.js'
import { textButton } from '../ui/buttons.js'
import { answerTo, dialogActions } from '../ui/dialog.js'
import { element } from '../ui/element.js'
import type { Words } from '../words/english.js'
import { longWork } from './long-work.js'
import { centresFor, isEasilySeen } from './placement.js'

interface Opened {
  name: string
  board: Board
  background?: string
  skipped: readonly { kind: string; count: number }[]
}

/** A file, or pasted text. */
export type Source = File | string

/** What is dropped among other items is selected, ready to be moved, unless it is more than anyone would drag. */
const MOST_SELECTED = 5000

async function read(
  { board: { kinds }, notices, words }: AppContext,
  source: Source,
): Promise<Opened | undefined> {
  const name = typeof source === 'string' ? words.theClipboard : source.name
  return longWork(notices, { doing: words.reading(name), failure: words.nothingAdded }, async (controls) => {
    const { readBoard } = await import('../../files.js')
    if (typeof source === 'string') return { name, ...(await readBoard(source, { kinds, ...controls })) }
    if (source.size > LIMITS.fileBytes) {
      // Before the whole of it is in memory.
      throw new InkfoldError(words.fileTooLarge(name, LIMITS.fileBytes / 2 ** 20))
    }
    return {
      name,
      ...(await readBoard(new Uint8Array(await source.arrayBuffer()), { name, kinds, ...controls })),
    }
  })
}

const nameOf = (words: Words, opened: Opened[]): string =>
  opened.length === 1 ? opened[0].name : words.fileCount(opened.length)
const contentsOf = (words: Words, opened: Opened[]): string =>
  inWords(
    words,
    opened.flatMap(({ board }) => board.items()),
  )

function askHow({ showDialog, words }: AppContext, opened: Opened[]): Promise<string> {
  const answer = (how: string) => (): void => dialog.close(how)
  const add = textButton(words.addToBoard, answer('add'), 'primary')
  const dialog = showDialog(
    words.openNamed(nameOf(words, opened)),
    element('p', {}, words.foundInFiles(contentsOf(words, opened))),
    dialogActions(textButton(words.replaceBoard, answer('replace'), 'danger'), add),
  )
  add.focus()
  return answerTo(dialog)
}

function report({ editor, notices, signal, words }: AppContext, opened: Opened[], ids: string[] = []): void {
  const skipped = new Map<string, number>()
  for (const { kind, count } of opened.flatMap((file) => file.skipped)) {
    skipped.set(kind, count + (skipped.get(kind) ?? 0))
  }
  const list = [...skipped]
    .map(([kind, count]) => `${kind} × ${count.toLocaleString(words.language)}`)
    .join(', ')
  const close = notices.show({
    title: words.added(contentsOf(words, opened), nameOf(words, opened)),
    detail: list && words.skipped(list),
    until: list ? 'dismissed' : 'brief',
  })
  if (ids.length === 0) return
  // After an undo, it would no longer be true.
  const stop = editor.board.subscribe(() => {
    if (ids.some((id) => editor.board.get(id))) return
    stop()
    close()
  })
  signal.addEventListener('abort', stop)
}

/**
 * Reads the sources and adds what they hold, as one undo step: around `at` if they were dropped or pasted there,
 * and otherwise after asking whether to replace the board.
 */
export async function openSources(app: AppContext, sources: readonly Source[], at?: Point): Promise<void> {
  const { editor, notices, words } = app
  const opened: Opened[] = []
  for (const source of sources) {
    const file = await read(app, source)
    // All or nothing, so that after an error or Cancel nobody has to work out which files came in.
    if (!file || app.signal.aborted) return
    opened.push(file)
  }
  const boards = opened.map(({ board }) => board).filter((board) => board.size > 0)
  if (!boards.length) return opened.length ? report(app, opened) : undefined

  const how = at || editor.board.size === 0 ? 'add' : await askHow(app, opened)
  if (!how) return
  try {
    const { addBoard } = await import('../../files.js')
    if (how === 'replace') await keepCopyInBin(app)
    const ids = editor.edit(() => {
      if (how === 'replace') removeAll(editor.board)
      const centres = centresFor(boards, editor.board, at)
      return boards.flatMap((board, i) => addBoard(editor.board, board, { at: centres[i] }))
    })
    const isAlone = ids.length === editor.board.size
    if (isAlone && (how === 'replace' || opened[0].background)) setBackground(app, opened[0].background)
    const mayCoverWork = at && !isAlone
    editor.setTool('select')
    editor.select(mayCoverWork && ids.length <= MOST_SELECTED ? ids : [])
    const bounds = editor.board.bounds(ids)
    if (bounds && !(at && isEasilySeen(bounds, editor.renderer))) editor.zoomTo(bounds)
    report(app, opened, ids)
  } catch (error) {
    notices.error(words.nothingAdded, error)
  }
}

export function chooseFiles(app: AppContext): void {
  // No `accept` list: files are told apart by content, and iOS greys out extensions that it does not know.
  const input = element('input', { type: 'file', multiple: true })
  input.addEventListener('change', () => void openSources(app, [...(input.files ?? [])]))
  input.click()
}
