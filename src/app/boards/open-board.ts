import { Board, type Bounds, type Camera } from '../../index.js'
import { allKinds } from '../../kinds.js'
import { autosave, storedBoards, type Autosave, type StoredBoard } from '../../storage.js'
import type { Room } from '../../sync.js'
import type { AppOptions } from '../app-api.js'
import type { Surroundings } from '../context.js'
import { linkInAddress, openRoom, showInAddress } from '../share/open-room.js'
import { usesStorage } from '../shell.js'

/** A board that the app shows, and how it is kept. */
export interface OpenBoard {
  board: Board
  /** Its entry in the list of boards, if it has one. */
  entry?: StoredBoard
  /** What keeps it in the browser. */
  saved?: Autosave
  /** What keeps it on a server, in place of `saved`. */
  room?: Room
  /** Why it is not kept in the browser, though it should be. */
  failure?: unknown
  /** Its own colour, from a file, in place of the theme's. */
  background?: string
  /** What to show first, on a new user's board. */
  firstView?: Bounds
  /** The view, for the next editor on this board. */
  camera?: Camera
  /** Whether the workshop's bar is open. */
  showsWorkshop?: boolean
  /** Called when the app has done with it. */
  close(): void
}

export type BoardSource = (around: Surroundings) => Promise<OpenBoard>

/** The id of a new user's board, and of the one board that people had before there was a list. */
const FIRST_ID = 'default'

export const newBoard = ({ kinds = allKinds }: AppOptions): Board => new Board({ kinds })

export const linkedBoard =
  (link: string): BoardSource =>
  (around) =>
    openRoom(around, newBoard(around.options), link)

/** Gives nothing if the room cannot be opened, and says why. */
function tryRoom(around: Surroundings, link: string): Promise<OpenBoard | undefined> {
  return linkedBoard(link)(around).catch((error) => {
    around.notices.error(around.words.boardNotOpened, error)
    return undefined
  })
}

export const storedBoard =
  (id: string): BoardSource =>
  async (around) => {
    const { options, preferences, window } = around
    const findEntry = async (): Promise<StoredBoard | undefined> =>
      (await storedBoards.list().catch(() => [])).find((one) => one.id === id)
    const link = (await findEntry())?.link
    if (link) return linkedBoard(link)(around)
    const board = newBoard(options)
    const saved = await autosave(board, { name: id })
    // A new user's first board has an entry only now.
    const entry = await findEntry()
    showInAddress(around, undefined)
    preferences.set({ lastBoard: id })
    // This outlives a reload, and is the tab's own, so two tabs can stay on two boards.
    if (options.page) window.history.replaceState({ ...window.history.state, inkfoldBoard: id }, '')
    return { board, entry, saved, background: entry?.background, close: () => void saved.destroy() }
  }

/** The board that was open last, or else the first that is not in the bin, or else a new one. */
export const lastBoard: BoardSource = async (around) => {
  const { options, preferences, window } = around
  const entries = await storedBoards.list()
  const kept = entries.filter(({ deletedAt }) => !deletedAt)
  const wishes = [options.page && window.history.state?.inkfoldBoard, preferences.current.lastBoard]
  const last = wishes.map((wish) => kept.find(({ id }) => id === wish)).find(Boolean) ?? kept[0]
  // A room in the address has been tried already.
  const room = last?.link && options.sharing && !linkInAddress(around) && (await tryRoom(around, last.link))
  if (room) return room
  const id = [last, ...kept].find((entry) => entry && !entry.link)?.id
  return storedBoard(id ?? (entries.length ? (await storedBoards.create({})).id : FIRST_ID))(around)
}

async function welcome({ root, window, words }: Surroundings, board: Board): Promise<Bounds> {
  const { drawWelcomeBoard } = await import('../welcome/welcome-board.js')
  const touch = window.matchMedia('(pointer: coarse)').matches
  return drawWelcomeBoard(board, { upright: root.clientHeight > root.clientWidth, touch, words })
}

/** The board that the app starts on. */
export const firstBoard: BoardSource = async (around) => {
  const { options } = around
  const unkept = (failure?: unknown): OpenBoard => ({
    board: options.board ?? newBoard(options),
    failure,
    close() {},
  })
  const link = options.board ? undefined : linkInAddress(around)
  const room = link && (await tryRoom(around, link))
  if (room) return room
  const opened = usesStorage(options) && !options.board ? await lastBoard(around).catch(unkept) : unkept()
  const { board, entry, failure, saved } = opened
  const isNewUser = saved ? saved.isNew && entry?.id === FIRST_ID : !failure && board.size === 0
  return options.welcome && isNewUser ? { ...opened, firstView: await welcome(around, board) } : opened
}
