import { storedBoards } from '../../storage.js'
import { removeAll } from '../board-contents.js'
import type { AppContext } from '../context.js'
import { LONGEST_NAME, nameOf } from './board-card.js'
import { storeThumbnail } from './thumbnail.js'

/** Undo does not outlive a reload. So before all of a stored board is removed, a copy of it goes to the bin. */
export async function keepCopyInBin(app: AppContext): Promise<void> {
  const { entry, saved } = app.opened
  if (!entry || !saved) return
  // The copy is of use without its picture.
  await storeThumbnail(app).catch(() => {})
  await saved.flush()
  const name = app.words.earlierCopyOf(nameOf(app.words, entry)).slice(0, LONGEST_NAME)
  await storedBoards.duplicate(entry.id, { name, inBin: true })
}

export async function clearBoard(app: AppContext): Promise<void> {
  const { board, editor, notices, opened, signal, words } = app
  const working = notices.progress(words.clearBoard)
  try {
    await keepCopyInBin(app)
    editor.edit(() => removeAll(board))
  } catch (error) {
    return notices.error(words.notCleared, error)
  } finally {
    working.close()
  }
  const detail = opened.saved && words.copyIsInBin
  const close = notices.show({ title: words.boardIsClear, detail, actions: { [words.undo]: editor.undo } })
  // After the next edit, Undo would take back that instead.
  const stop = board.subscribe(() => {
    stop()
    close()
  })
  signal.addEventListener('abort', stop)
}
