// A board's own colour, which comes from a file. Without one, it has the theme's.
import { colord } from 'colord'
import { PaintBucket } from 'lucide'
import { storedBoards } from '../../storage.js'
import type { AppContext } from '../context.js'
import { boardColor, paintBoard } from '../theme.js'

function paint({ editor, opened, options, root, window }: AppContext): void {
  const color = opened.background ?? boardColor(root)
  paintBoard(editor, color)
  if (options.page) window.document.querySelector('meta[name=theme-color]')?.setAttribute('content', color)
}

/** Other tools write white or transparent for "none", and that leaves the board to the theme. */
export function setBackground(app: AppContext, color: string | undefined): void {
  const { notices, opened, words } = app
  const isNone = !color || /^(white|transparent)$/i.test(color) || colord(color).toHex() === '#ffffff'
  const background = isNone ? undefined : color
  if (background === opened.background) return
  opened.background = background
  paint(app)
  if (!opened.entry) return
  storedBoards
    .update(opened.entry.id, { background })
    .catch((error) => notices.error(words.couldNotBeDone, error))
}

export function background(app: AppContext): void {
  const { add, opened, root, signal, words } = app
  paint(app)
  // Outside a document, the app has no styles to take the colour from.
  if (!root.isConnected) app.notices.element.addEventListener('resize', () => paint(app))
  root.addEventListener('theme', () => paint(app), { signal })
  add('menu', {
    name: 'plainBackground',
    label: words.plainBackground,
    icon: PaintBucket,
    group: 70,
    when: () => opened.background !== undefined,
    run: () => setBackground(app, undefined),
  })
}
