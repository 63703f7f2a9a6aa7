// Opening a room as the app's board, and keeping its entry in the list of boards.
import { InkfoldError, type Board } from '../../index.js'
import { storedBoards, type StoredBoard } from '../../storage.js'
import type { Room } from '../../sync.js'
import type { Sharing } from '../app-api.js'
import type { OpenBoard } from '../boards/open-board.js'
import type { Surroundings } from '../context.js'
import { usesStorage } from '../shell.js'

const ACCESSES = [undefined, 'view', 'edit', 'own']

export const serverOf = ({ options, window }: Surroundings): string =>
  options.sharing?.server ?? window.location.origin + window.location.pathname

export const myName = ({ options, preferences, words }: Surroundings): string =>
  options.sharing?.name ?? (preferences.current.name || words.guest)

const bestLink = ({ links }: Room): string => links.ownerLink ?? links.editLink ?? links.viewLink

/** The room that the page's address names, if any. After a reload it is the link that the tab had, perhaps the owner's. */
export function linkInAddress(around: Surroundings): string | undefined {
  const { history, location } = around.window
  if (!around.options.page || !around.options.sharing || !location.hash.startsWith('#room=')) return undefined
  return history.state?.inkfoldLink ?? serverOf(around) + location.hash
}

/** People copy the address to invite others, so it never shows the owner's link. */
export function showInAddress(
  { options, window: { history, location } }: Surroundings,
  room: Room | undefined,
): void {
  if (!options.page || !(room || location.hash.startsWith('#room='))) return
  const hash = room ? new URL(room.links.editLink ?? room.links.viewLink).hash : ''
  history.replaceState(
    { ...history.state, inkfoldBoard: room?.id, inkfoldLink: room && bestLink(room) },
    '',
    location.pathname + location.search + hash,
  )
}

export function connect(
  around: Surroundings,
  board: Board,
  link: string,
  signal = around.signal,
): Promise<Room> {
  const { options, words } = around
  if (!options.sharing) throw new InkfoldError(words.noServer)
  const { sync, token } = options.sharing
  return sync.connect(board, link, { name: myName(around), token, keepCopy: usesStorage(options), signal })
}

/** Adds the room to the list, out of the bin, with the strongest link that still works. */
export async function listRoom({ sync, token }: Sharing, room: Room): Promise<StoredBoard> {
  const { id } = room
  const link = bestLink(room)
  const entry = (await storedBoards.list()).find((one) => one.id === id)
  if (!entry) return storedBoards.create({ id, link })
  if (entry.deletedAt) await storedBoards.restore(id)
  const kept = entry.link === link ? room.access : await sync.checkLink(entry.link!, { token })
  if (ACCESSES.indexOf(kept) < ACCESSES.indexOf(room.access)) await storedBoards.update(id, { link })
  return { ...entry, deletedAt: undefined }
}

export async function openedRoom(around: Surroundings, board: Board, room: Room): Promise<OpenBoard> {
  const { options, preferences } = around
  // A room works without the list.
  const entry = usesStorage(options)
    ? await listRoom(options.sharing!, room).catch(() => undefined)
    : undefined
  if (entry) preferences.set({ lastBoard: entry.id })
  showInAddress(around, room)
  function close(): void {
    // Another board is shown at once, and the last edits still get a moment to leave.
    const leaving = setTimeout(() => room.destroy(), room.status === 'saving' ? 10_000 : 0)
    room.flush().then(
      () => (clearTimeout(leaving), room.destroy()),
      () => {},
    )
  }
  return { board, entry, room, background: entry?.background, close }
}

export async function openRoom(around: Surroundings, board: Board, link: string): Promise<OpenBoard> {
  return openedRoom(around, board, await connect(around, board, link))
}
