import { Check, Ellipsis, TriangleAlert } from 'lucide'
import type { SaveStatus } from '../../storage.js'
import type { Icon } from '../app-api.js'
import type { AppContext } from '../context.js'
import { saveBoard } from '../files/save-file.js'
import { element, icon } from '../ui/element.js'
import { messageOf } from '../ui/notices.js'

/** Says whether the board is saved. While it is not, a warning stays up, with a way to download the board. */
export function saveStatus(app: AppContext): void {
  const { board, opened, signal, window, words } = app
  const { saved, failure } = opened
  if (!saved && !failure) return
  const looks: Record<SaveStatus, [text: string, icon: Icon, tooltip: string]> = {
    saved: [words.saved, Check, words.savedDetail],
    saving: [words.saving, Ellipsis, words.savingDetail],
    failed: [words.notSaved, TriangleAlert, words.notSavedDetail],
  }
  // Not a live region: it would speak on every edit. A failure is announced by its warning.
  const label = element('span', { class: 'save-status' })
  app.add('main', { name: 'saveStatus', element: label })

  function show(status: SaveStatus): void {
    const [text, shape, tooltip] = looks[status]
    Object.assign(label.dataset, { status, tooltip })
    label.replaceChildren(icon(shape), element('span', {}, text))
  }

  function warn(cause: unknown, more: Record<string, () => void> = {}): () => void {
    // Now, in case the network is gone by the time it is needed.
    import('../../files.js').catch(() => {})
    return app.notify({
      title: words.editsNotSaved,
      detail: messageOf(cause),
      tone: 'warning',
      until: 'resolved',
      actions: { [words.downloadBoard]: () => void saveBoard(app, board), ...more },
    })
  }

  if (!saved) {
    show('failed')
    warn(failure)
    // With no autosave, nothing else guards the way out. Phones may not ask, so the warning promises nothing.
    window.addEventListener('beforeunload', (event) => board.size > 0 && event.preventDefault(), { signal })
    return
  }
  let closeWarning: (() => void) | undefined
  const follow = (): void => {
    show(saved.status)
    // A retry that fails leaves the warning up, which is its answer.
    const retry = (): void => void saved.flush().catch(() => {})
    if (saved.status === 'failed') closeWarning ??= warn(saved.error, { [words.tryAgain]: retry })
    else closeWarning = void closeWarning?.()
  }
  follow()
  signal.addEventListener('abort', saved.subscribe(follow))
}
