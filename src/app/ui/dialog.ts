import { X } from 'lucide'
import type { Surroundings } from '../context.js'
import { iconButton, textButton } from './buttons.js'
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

/** The value that the dialog closes with: '' if the user dismisses it. */
export const answerTo = (dialog: HTMLDialogElement): Promise<string> =>
  new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue)))

/** Asks before something that cannot be undone. */
export async function confirm(
  around: Surroundings,
  title: string,
  detail: string,
  verb: string,
): Promise<boolean> {
  const cancel = textButton(around.words.cancel, () => dialog.close())
  const agree = textButton(verb, () => dialog.close('yes'), 'danger')
  const dialog = showDialog(around, title, element('p', {}, detail), dialogActions(cancel, agree))
  cancel.focus()
  return (await answerTo(dialog)) === 'yes'
}

/** Asks for one line of text. Gives `undefined` if the user cancels. */
export async function askForText(
  around: Surroundings,
  title: string,
  label: string,
  value: string,
  maxlength: number,
): Promise<string | undefined> {
  const input = element('input', {
    type: 'text',
    class: 'text-input',
    'aria-label': label,
    placeholder: label,
    value,
    maxlength,
  })
  const agree = (): void => dialog.close('yes')
  const dialog = showDialog(
    around,
    title,
    input,
    dialogActions(textButton(around.words.done, agree, 'primary')),
  )
  // Not a form, which a sandboxed frame may not submit.
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return
    // Or the key would go on to press the button that gets the focus back.
    event.preventDefault()
    agree()
  })
  input.focus()
  input.select()
  return (await answerTo(dialog)) ? input.value.trim() : undefined
}
