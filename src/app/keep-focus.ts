import type { AppContext } from './context.js'
import { closestTo, isVisible } from './ui/element.js'

/**
 * The editor's keys act only while it has the focus. This leaves the focus there through clicks on the app's
 * buttons, so that typing goes on, and gives it back whenever the app would leave it nowhere.
 */
export function keepFocus({ editor, root, signal, window }: AppContext): void {
  const focused = (): Element | null => (root.getRootNode() as ShadowRoot).activeElement
  const editorHasFocus = (): boolean => Boolean(focused()?.closest('.board'))
  const openPanel = (): HTMLElement | undefined =>
    [...root.querySelectorAll<HTMLElement>('.popover:popover-open')].at(-1)
  const hasDialog = (): boolean => Boolean(root.querySelector('dialog[open]'))
  const capture = { capture: true, signal }

  function rescue(): void {
    requestAnimationFrame(() => {
      const { activeElement, body } = window.document
      const inApp = focused()
      if ((inApp ? !isVisible(inApp) : activeElement === body) && !hasDialog()) editor.focus()
    })
  }

  function stayInEditor(event: MouseEvent): void {
    if (!closestTo(event, '.bar, .notice, .popover')) return
    if (closestTo(event, 'slot, select, textarea, input:not([type=radio]), a')) return
    event.preventDefault()
    if (!editorHasFocus()) editor.focus()
  }

  function closePanel(event: KeyboardEvent): void {
    const panel = event.key === 'Escape' && !event.isComposing && openPanel()
    if (!panel) return
    // One Escape does one thing: the selection and the tool stay.
    event.preventDefault()
    event.stopPropagation()
    panel.hidePopover()
  }

  // Tab steps through the notes, so this is the way to the selection's bar that keeps the selection.
  function switchSides(event: KeyboardEvent): void {
    if (event.key !== 'F6' || hasDialog()) return
    event.preventDefault()
    if (!editorHasFocus()) return editor.focus()
    const buttons = [...root.querySelectorAll<HTMLElement>('.bar button')]
    buttons.find(isVisible)?.focus()
  }

  // The page cannot see that these come from a text field, and would take the letters for its own shortcuts.
  function keepTypingIn(event: KeyboardEvent): void {
    const isTyped = event.key?.length === 1 && !event.ctrlKey && !event.metaKey
    if (isTyped && focused()?.matches('input, textarea')) event.stopPropagation()
  }

  root.addEventListener('keydown', keepTypingIn, { signal })
  root.addEventListener('keypress', keepTypingIn, { signal })
  root.addEventListener('mousedown', stayInEditor, { signal })
  root.addEventListener('keydown', closePanel, capture)
  root.addEventListener('keydown', switchSides, { signal })
  // At once, not on release as the browser does, so that no panel covers a stroke while it is drawn.
  editor.renderer.canvas.addEventListener('pointerdown', () => openPanel()?.hidePopover(), capture)
  for (const type of ['click', 'toggle', 'close']) root.addEventListener(type, rescue, capture)
}
