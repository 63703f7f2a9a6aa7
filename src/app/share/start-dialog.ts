import { storedBoards } from '../../storage.js'
import type { Room } from '../../sync.js'
import type { AppContext } from '../context.js'
import { setAvailable, textButton } from '../ui/buttons.js'
import { dialogActions } from '../ui/dialog.js'
import { element } from '../ui/element.js'
import { messageOf } from '../ui/notices.js'
import { shareSettings } from '../workshop/settings.js'
import { showLinks } from './links-dialog.js'
import { labelled, nameField } from './name-field.js'
import { connect, openedRoom, serverOf } from './open-room.js'

/** The statuses of `createRoom`'s errors for no server, and for a server that wants a password or a log-in. */
const [NO_SERVER, NOT_ALLOWED] = [0, 401]

/** Makes a room of the open board. Until the server has all of it, the board in the browser stays as it is. */
async function upload(app: AppContext, token: string | undefined, signal: AbortSignal): Promise<Room> {
  const { ownerLink } = await app.options.sharing!.sync.createRoom(serverOf(app), { token })
  const room = await connect(app, app.board, ownerLink, signal)
  const giveUp = (): void => {
    room.delete().catch(() => {})
    room.destroy()
  }
  signal.addEventListener('abort', giveUp)
  try {
    if (app.opened.entry?.name) room.state.set('name', app.opened.entry.name)
    shareSettings(app, room)
    await room.flush()
    return room
  } catch (error) {
    giveUp()
    throw error
  } finally {
    signal.removeEventListener('abort', giveUp)
  }
}

export function startSharing(app: AppContext): void {
  const { board, opened, options, words } = app
  const closing = new AbortController()
  const problem = element('p', { class: 'problem', role: 'alert' })
  const password = element('input', { type: 'password', class: 'text-input', autocomplete: 'off' })
  const passwordField = Object.assign(labelled(words.serverPassword, password), { hidden: true })
  const progress = element('progress', { 'aria-label': words.saving, hidden: true })

  async function start(): Promise<void> {
    if (!progress.hidden) return
    problem.textContent = ''
    progress.hidden = false
    setAvailable(button, false)
    try {
      const room = await upload(app, password.value || options.sharing!.token, closing.signal)
      const kept = { camera: app.editor.renderer.camera, showsWorkshop: opened.showsWorkshop }
      const next = await app.open(async (around) => ({ ...(await openedRoom(around, board, room)), ...kept }))
      if (!next) return room.destroy()
      showLinks(next, room)
      // The room takes its place in the list.
      if (opened.entry && next.opened.entry) await storedBoards.moveToBin(opened.entry.id)
    } catch (error) {
      const { status } = error as { status?: number }
      problem.textContent = status === NO_SERVER ? words.noServer : messageOf(error)
      if (status === NOT_ALLOWED) passwordField.hidden = false
      progress.hidden = true
      setAvailable(button, true)
    }
  }

  const button = textButton(words.createLinks, () => void start(), 'primary')
  const dialog = app.showDialog(
    words.share,
    element('p', {}, words.shareDetail),
    nameField(app) || '',
    passwordField,
    problem,
    dialogActions(progress, button),
  )
  dialog.classList.add('share')
  dialog.addEventListener('close', () => closing.abort())
  button.focus()
}
