import { InkfoldError } from '../index.js'
import type { App, AppOptions, Part } from './app-api.js'
import { firstBoard, type BoardSource, type OpenBoard } from './boards/open-board.js'
import { cannotDraw } from './cannot-draw.js'
import type { AppContext, Surroundings } from './context.js'
import { checkOptions } from './options.js'
import { PARTS } from './parts.js'
import { createShell } from './shell.js'
import { startEditor } from './start-editor.js'
import { followTheme } from './theme.js'
import { showDialog } from './ui/dialog.js'
import { createNotices } from './ui/notices.js'
import { wordsFor } from './words/languages.js'

/** One board as it is shown. It has either a running app or the reason why not. */
interface Showing {
  around: Surroundings
  opened: OpenBoard
  end(): void
  app?: AppContext
  error?: InkfoldError
}

/** Fills `container` with the whole board app: an editor, its bars and menus, files, and boards kept in the browser. */
export async function mountApp(container: HTMLElement, options: AppOptions = {}): Promise<App> {
  if (container?.nodeType !== 1) throw new InkfoldError('container must be an element')
  checkOptions(options)
  const life = new AbortController()
  const shell = createShell(container, { ...options }, life.signal)
  const setTheme = followTheme(shell)
  const hostParts = new Set<Part>(options.parts)
  let showing: Showing
  let queue: Promise<unknown> = Promise.resolve()

  async function show(source: BoardSource): Promise<AppContext | undefined> {
    const previous: Showing | undefined = showing
    const words = await wordsFor(shell)
    const view = new AbortController()
    const notices = createNotices(shell.root, words, view.signal)
    const around: Surroundings = { ...shell, words, notices, signal: view.signal }
    const opening = notices.progress(words.openingBoard)
    const opened = await source(around).catch((error) => {
      view.abort()
      throw error
    })
    opening.close()

    const hadFocus = shell.element.matches(':focus-within')
    previous?.end()
    if (previous && previous.opened !== opened) previous.opened.close()
    showing = { around, opened, end: () => view.abort() }
    if (life.signal.aborted) return void close()
    Object.assign(shell.root, { lang: words.language, dir: words.direction })
    try {
      showing.app = startEditor(around, opened, { open, setTheme, destroy: handle.destroy })
    } catch (error) {
      if (!(error instanceof InkfoldError && error.message.includes('WebGL2'))) throw error
      showing.error = error
      return void cannotDraw(around, opened.board)
    }
    for (const part of [...PARTS, ...hostParts]) part(showing.app)
    showing.app.places.refresh()
    if (options.page || hadFocus) showing.app.editor.focus()
    return showing.app
  }

  // One at a time, so that the board asked for last is the one that stays.
  function open(source: BoardSource): Promise<AppContext | undefined> {
    const report = (error: unknown): undefined =>
      void showing.around.notices.error(showing.around.words.boardNotOpened, error)
    return (queue = queue.then(() => show(source)).catch(report))
  }

  function close(): void {
    showing?.end()
    showing?.opened.close()
  }

  const handle: App = {
    element: shell.element,
    get editor() {
      if (!showing.app) throw showing.error
      return showing.app.editor
    },
    get board() {
      return showing.opened.board
    },
    get error() {
      return showing.error
    },
    get words() {
      return showing.around.words
    },
    get signal() {
      return showing.around.signal
    },
    add(place, entry) {
      let remove = showing.app?.add(place, entry)
      const again: Part = (app) => void (remove = app.add(place, entry))
      hostParts.add(again)
      return () => void (hostParts.delete(again) && remove?.())
    },
    refresh: () => showing.app?.refresh(),
    notify: (notice) => showing.around.notices.show(notice),
    showDialog: (title, ...content) => showDialog(showing.around, title, ...content),
    setTheme,
    destroy: () => life.abort(),
  }
  life.signal.addEventListener('abort', close)

  try {
    await show(firstBoard)
  } catch (error) {
    life.abort()
    throw error
  }
  return handle
}
