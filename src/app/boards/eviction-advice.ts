import type { AppContext } from '../context.js'
import { saveBoard } from '../files/save-file.js'

/** Safari deletes a site's data after a week without a visit, so the advice is worth repeating that often. */
const REPEAT_MS = 7 * 24 * 3600 * 1000

/** Where the browser will not promise to keep the boards, says to keep a file, once there is work to lose. */
export function evictionAdvice(app: AppContext): void {
  const { board, editor, opened, preferences, signal, words } = app

  function advise(): void {
    const { canUndo, editing, gesturing } = editor.state
    const hasWork = board.size > 0 && (canUndo || !opened.saved!.isNew)
    const isDue = Date.now() - (preferences.current.advisedAt ?? 0) > REPEAT_MS
    if (!hasWork || !isDue || editing || gesturing) return
    preferences.set({ advisedAt: Date.now() })
    app.notify({
      title: words.keepAFile,
      detail: words.keepAFileDetail,
      until: 'dismissed',
      actions: { [words.downloadBoard]: () => void saveBoard(app, board) },
    })
  }

  void opened.saved?.persisted.then((isPromised) => {
    if (isPromised || signal.aborted) return
    editor.subscribe(advise)
    advise()
  })
}
