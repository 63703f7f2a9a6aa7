import { LayoutDashboard } from 'lucide'
import { storedBoards } from '../../storage.js'
import type { AppContext } from '../context.js'
import { element } from '../ui/element.js'
import { nameOf } from './board-card.js'
import { showBoards } from './boards-dialog.js'
import { lastBoard } from './open-board.js'

/** The open board's name, which leads to the list. It follows what is done to the board's entry, in any tab. */
export function boardTitle(app: AppContext): void {
  const { add, opened, options, root, signal, window, words } = app
  const name = (): string => (opened.entry ? nameOf(words, opened.entry) : words.board)

  if (options.page) {
    const { title } = window.document
    const heading = element('h1', { class: 'unseen' })
    function showTitle(): void {
      if (heading.textContent === name()) return
      heading.textContent = name()
      window.document.title = [opened.entry?.name, title].filter(Boolean).join(' – ')
    }
    add('overlay', { element: heading, refresh: showTitle })
    signal.addEventListener('abort', () => (window.document.title = title))
  }
  // A board that could not be opened must not cut off the others.
  if (!opened.entry && !opened.failure) return

  function showName(button: HTMLElement): void {
    if (button.textContent !== name()) button.textContent = name()
    button.dir = 'auto'
    button.ariaLabel = `${words.boards}: ${name()}`
    button.dataset.tooltip = words.boards
  }
  const run = (): void => void showBoards(app)
  add('main', { name: 'boards', label: words.boards, run, refresh: showName })
  add('menu', { name: 'boards', label: `${words.boards}…`, icon: LayoutDashboard, group: 10, run })

  let isLeaving = false
  async function follow(): Promise<void> {
    const entry = (await storedBoards.list()).find(({ id }) => id === opened.entry?.id)
    // An entry that is missing went with the site's data, and the next save makes it again.
    if (!entry || signal.aborted || isLeaving) return
    opened.entry = entry
    app.refresh()
    if (!entry.deletedAt) return
    isLeaving = true
    const wasListing = root.querySelector('dialog.boards[open]')
    const next = await app.open(lastBoard)
    if (next && wasListing) await showBoards(next)
    else next?.notify({ title: words.movedToBin(nameOf(words, entry)) })
  }
  // A list that cannot be read leaves the name as it is. Autosave reports storage that fails.
  signal.addEventListener(
    'abort',
    storedBoards.subscribe(() => void follow().catch(() => {})),
  )
}
