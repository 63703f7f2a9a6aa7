import { History, Share2 } from 'lucide'
import { storedBoards } from '../../storage.js'
import type { Room } from '../../sync.js'
import { LONGEST_NAME } from '../boards/board-card.js'
import { linkedBoard } from '../boards/open-board.js'
import type { AppContext } from '../context.js'
import { showLinks } from './links-dialog.js'
import { linkInAddress } from './open-room.js'
import { people } from './people.js'
import { roomStatus } from './room-status.js'
import { startSharing } from './start-dialog.js'
import { showVersions } from './versions-dialog.js'

/** The Share button and, in a room, all else that belongs to one. */
export function share(app: AppContext): void {
  const { add, editor, opened, options, signal, window, words } = app
  const { room } = opened
  // A host's own board is the host's to share.
  if (!options.sharing || opened.board === options.board) return
  const action = { name: 'share', icon: Share2, run: () => (room ? showLinks(app, room) : startSharing(app)) }
  add('corner', { ...action, label: words.share, group: 20 })
  add('menu', { ...action, label: `${words.share}…`, group: 10 })
  const openLink = (link = linkInAddress(app)): void => void (link && app.open(linkedBoard(link)))
  window.addEventListener('hashchange', () => openLink(), { signal })
  if (!room) return

  roomStatus(app, room)
  people(app, room)
  shareName(app, room)
  if (room.access === 'view') editor.setReadOnly(true)
  else
    add('menu', {
      name: 'versions',
      label: `${words.versions}…`,
      icon: History,
      group: 10,
      run: () => void showVersions(app, room),
    })
}

/** The board's name is the room's, and an editor who renames it does so for everyone. */
function shareName({ opened, signal }: AppContext, room: Room): void {
  const { entry } = opened
  if (!entry) return
  let known = entry.name
  let writing: Promise<unknown> = Promise.resolve()
  // One step at a time, so that a name which is still being stored is not taken for the user's own.
  const inTurn = (step: () => Promise<unknown>) => (): void =>
    void (writing = writing.then(step).catch(() => {}))

  const fromRoom = inTurn(async () => {
    const name = room.state.get('name')
    if (typeof name === 'string' && name.slice(0, LONGEST_NAME) !== known) {
      await storedBoards.update(entry.id, { name: (known = name.slice(0, LONGEST_NAME)) })
    }
  })
  const fromList = inTurn(async () => {
    const name = (await storedBoards.list()).find(({ id }) => id === entry.id)?.name ?? known
    if (name !== known && room.access !== 'view') room.state.set('name', (known = name))
  })
  signal.addEventListener('abort', room.state.subscribe(fromRoom))
  signal.addEventListener('abort', storedBoards.subscribe(fromList))
  fromRoom()
}
