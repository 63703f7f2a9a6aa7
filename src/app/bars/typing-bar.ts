import { Plus } from 'lucide'
import type { AppContext } from '../context.js'
import { textButton } from '../ui/buttons.js'
import { element, icon } from '../ui/element.js'

/** CSS pixels: the tools' bar and a gap, to stay above where no keyboard covers it. */
const TOOL_BAR = 60

/** An on-screen keyboard has no Tab or Escape. These buttons stand in for them, just above it. */
export function typingBar({ add, editor, root, signal, window, words }: AppContext): void {
  const next = textButton(words.nextNote, () => editor.run('nextNote'), 'primary')
  next.prepend(icon(Plus))
  const done = textButton(words.done, () => {
    editor.select([])
    editor.focus()
  })
  const row = element('div', { class: 'panel bar typing-bar' }, done, next)
  const touch = window.matchMedia('(pointer: coarse)')

  // The keyboard covers the page without resizing it. Only the visual viewport shrinks.
  function place(): void {
    if (row.hidden) return
    const { offsetTop, height } = window.visualViewport!
    const covered = root.getBoundingClientRect().bottom - (offsetTop + height)
    row.style.translate = `0 ${-Math.max(TOOL_BAR, covered)}px`
  }
  function refresh(): void {
    next.hidden = !editor.canRun('nextNote')
    place()
  }
  add('overlay', {
    name: 'typingBar',
    element: row,
    when: () => touch.matches && Boolean(editor.state.editing),
    refresh,
  })
  for (const type of ['resize', 'scroll']) window.visualViewport?.addEventListener(type, place, { signal })
}
