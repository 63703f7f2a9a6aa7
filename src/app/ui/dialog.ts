import { X } from 'lucide'
import type { Surroundings } from '../context.js'
import { iconButton } from './buttons.js'
import { element, uniqueId, type Child } from './element.js'

/** Shows a modal dialog. It leaves the page when it closes, and the browser gives the focus back. */
export function showDialog(
  { root, signal, words }: Surroundings,
  title: string,
  ...content: Child[]
): HTMLDialogElement {
  const heading = element('h2', { id: uniqueId() }, title)
  const dismiss = (): void => dialog.close()
  const close = iconButton({ label: words.close, icon: X, run: dismiss })
  delete close.dataset.tooltip
  const dialog = element(
    'dialog',
    { class: 'panel dialog', 'aria-labelledby': heading.id },
    element('div', { class: 'dialog-heading' }, heading, close),
    element('div', { class: 'dialog-body' }, ...content),
  )
  // The children fill the dialog, so only a press on the backdrop has it as its target.
  dialog.addEventListener('pointerdown', (event) => {
    if (event.target !== dialog) return
    event.preventDefault()
    dialog.close()
  })
  signal.addEventListener('abort', dismiss)
  dialog.addEventListener('close', () => {
    signal.removeEventListener('abort', dismiss)
    dialog.remove()
  })
  root.append(dialog)
  dialog.showModal()
  return dialog
}

export function dialogActions(...buttons: Child[]): HTMLElement {
  return element('div', { class: 'dialog-actions' }, ...buttons)
}
