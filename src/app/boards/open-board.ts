import { Board, type Bounds, type Camera } from '../../index.js'
import { autosave, type Autosave } from '../../storage.js'
import type { Surroundings } from '../context.js'
import { usesStorage } from '../shell.js'

/** A board that the app shows, and how it is kept. */
export interface OpenBoard {
  board: Board
  /** What keeps it in the browser. */
  saved?: Autosave
  /** Why it is not kept in the browser, though it should be. */
  failure?: unknown
  /** What to show first, on a new user's board. */
  firstView?: Bounds
  /** The view, for the next editor on this board. */
  camera?: Camera
  /** Called when the app has done with it. */
  close(): void
}

export type BoardSource = (around: Surroundings) => Promise<OpenBoard>

async function welcome({ root, window, words }: Surroundings, board: Board): Promise<Bounds> {
  const { drawWelcomeBoard } = await import('../welcome/welcome-board.js')
  const touch = window.matchMedia('(pointer: coarse)').matches
  return drawWelcomeBoard(board, { upright: root.clientHeight > root.clientWidth, touch, words })
}

async function keptInBrowser(board: Board): Promise<OpenBoard> {
  try {
    const saved = await autosave(board)
    return { board, saved, close: () => void saved.destroy() }
  } catch (failure) {
    return { board, failure, close() {} }
  }
}

/** The board that the app starts on. */
export const firstBoard: BoardSource = async (around) => {
  const { options } = around
  const board = options.board ?? new Board()
  const opened: OpenBoard = usesStorage(options) ? await keptInBrowser(board) : { board, close() {} }
  const isNew = !opened.failure && board.size === 0 && (opened.saved?.isNew ?? true)
  return options.welcome && isNew ? { ...opened, firstView: await welcome(around, board) } : opened
}
