import { Check, Ellipsis, TriangleAlert } from 'lucide'
import type { Autosave, SaveStatus } from '../../storage.js'
import type { Icon } from '../app-api.js'
import type { AppContext } from '../context.js'
import { download, saveBoard } from '../files/save-file.js'
import { element, icon } from '../ui/element.js'
import { messageOf } from '../ui/notices.js'

function reportUnreadable({ notify, signal, words }: AppContext, saved: Autosave): void {
  let reported = 0
  let close: (() => void) | undefined
  function report(): void {
    const records = saved.unreadable
    if (records.length === reported) return
    reported = records.length
    close?.()
    if (!reported) return
    // A record may hold typed arrays, which JSON would write as objects.
    const plain = (_: string, value: unknown): unknown =>
      ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value
    const asFile = (): Blob => new Blob([JSON.stringify(records, plain, 1)], { type: 'application/json' })
    close = notify({
      title: words.unreadableRecords(reported),
      detail: words.unreadableDetail(records[0].reason),
      tone: 'warning',
      until: 'dismissed',
      actions: { [words.downloadRecords]: () => download(asFile(), 'unreadable-records.json') },
    })
  }
  report()
  signal.addEventListener('abort', saved.subscribe(report))
}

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
  reportUnreadable(app, saved)
}
