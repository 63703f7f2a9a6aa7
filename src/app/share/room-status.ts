import { CloudCheck, CloudOff, CloudUpload, Eye, TriangleAlert } from 'lucide'
import type { Room, RoomStatus } from '../../sync.js'
import type { Icon } from '../app-api.js'
import type { AppContext } from '../context.js'
import { saveBoard } from '../files/save-file.js'
import { element, icon } from '../ui/element.js'

/** Says how the room's connection is. While edits are at risk, a warning stays up, with a way to download the board. */
export function roomStatus(app: AppContext, room: Room): void {
  const { board, signal, window, words } = app
  const canEdit = room.access !== 'view'
  const saved: Look = canEdit
    ? [words.saved, CloudCheck, words.savedOnServer]
    : [words.viewOnly, Eye, words.viewOnlyDetail]
  type Look = [text: string, icon: Icon, tooltip: string]
  const looks: Record<RoomStatus, Look> = {
    saved,
    saving: canEdit ? [words.saving, CloudUpload, words.savingToServer] : saved,
    offline: [words.offline, CloudOff, canEdit ? words.offlineDetail : words.offlineViewDetail],
    failed: [canEdit ? words.notSaved : words.offline, TriangleAlert, words.roomFailed],
  }
  const label = element('span', { class: 'save-status' })
  // The label would speak on every edit. This speaks only when the connection goes or comes back.
  const spoken = element('span', { class: 'unseen', role: 'status' })
  app.add('main', { name: 'saveStatus', element: label })
  app.add('overlay', { element: spoken })

  let warning: { detail: string; close(): void } | undefined
  let unreadable = 0
  function follow(): void {
    const { status, error, hasCopy } = room
    const [text, shape, tooltip] = looks[status]
    if ((status === 'offline') !== (label.dataset.status === 'offline')) spoken.textContent = tooltip
    Object.assign(label.dataset, { status, tooltip })
    label.replaceChildren(icon(shape), element('span', {}, text))

    const detail = error?.message ?? (status === 'offline' && canEdit && !hasCopy ? words.noCopy : undefined)
    if (detail !== warning?.detail) {
      warning?.close()
      const actions = { [words.downloadBoard]: (): void => void saveBoard(app, board) }
      const title = error ? words.roomFailed : words.editsNotSaved
      warning = detail
        ? { detail, close: app.notify({ title, detail, tone: 'warning', until: 'resolved', actions }) }
        : undefined
    }
    const items = room.unreadable
    if (items.length > unreadable)
      app.notify({ title: words.unreadableRecords(items.length), detail: items[0].reason, tone: 'warning' })
    unreadable = items.length
  }
  follow()
  signal.addEventListener('abort', room.subscribe(follow))
  window.addEventListener(
    'beforeunload',
    (event) => canEdit && room.status !== 'saved' && !room.hasCopy && event.preventDefault(),
    { signal },
  )
}
