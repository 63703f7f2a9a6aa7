// What the app shows where there is nothing to see.
import type { Editor } from '../index.js'
import type { AppContext } from './context.js'
import { textButton } from './ui/buttons.js'
import { element } from './ui/element.js'

/** How long the view and the board rest before the app looks for items in view. */
const REST_MS = 300

export function emptyHint({ add, board, editor, window, words }: AppContext): void {
  const text = window.matchMedia('(pointer: coarse)').matches ? words.emptyHintByTouch : words.emptyHint
  const when = (): boolean => board.size === 0 && !editor.state.readOnly
  add('overlay', { name: 'emptyHint', element: element('p', { class: 'empty-hint' }, text), when })
}

/** Looks outward from the middle, so that a view of 100,000 items is not listed whole. */
function showsAnything({ board, renderer }: Editor<string>): boolean {
  const { width, height } = renderer.viewport
  return [1 / 64, 1 / 16, 1 / 4, 1].some((share) => {
    const [from, to] = [1 - share, 1 + share].map((at) =>
      renderer.toBoard({ x: (at * width) / 2, y: (at * height) / 2 }),
    )
    return board.hitRectangle({ minX: from.x, minY: from.y, maxX: to.x, maxY: to.y }).length > 0
  })
}

/** A way back, for when the view has left every item behind. */
export function lostHint({ add, board, editor, refresh, signal, words }: AppContext): void {
  const button = textButton(words.backToWork, () => editor.run('zoomToFit'))
  let isLost = false
  let timer: number | undefined
  add('overlay', {
    name: 'lostHint',
    element: element('div', { class: 'panel bar lost-hint' }, button),
    when: () => isLost,
  })

  function look(): void {
    const wasLost = isLost
    isLost = board.size > 0 && !showsAnything(editor)
    if (isLost !== wasLost) refresh()
  }
  function lookSoon(): void {
    clearTimeout(timer)
    if (isLost) look()
    else timer = window.setTimeout(look, REST_MS)
  }
  lookSoon()
  editor.renderer.subscribe('camera', lookSoon)
  signal.addEventListener('abort', board.subscribe(lookSoon))
  signal.addEventListener('abort', () => clearTimeout(timer))
}
