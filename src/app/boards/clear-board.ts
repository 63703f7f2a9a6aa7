import { removeAll } from '../board-contents.js'
import type { AppContext } from '../context.js'

export function clearBoard({ board, editor, notify, signal, words }: AppContext): void {
  editor.edit(() => removeAll(board))
  const close = notify({ title: words.boardIsClear, actions: { [words.undo]: editor.undo } })
  // After the next edit, Undo would take back that instead.
  const stop = board.subscribe(() => {
    stop()
    close()
  })
  signal.addEventListener('abort', stop)
}
