import type { Icon } from '../app-api.js'
import { element, icon } from './element.js'

export interface ButtonOptions {
  label: string
  icon: Icon
  /** Such as 'Ctrl+D', to show in the tooltip. */
  keys?: string
  run?: () => void
  /** Makes it a link. */
  href?: string
}

/** A button that shows only an icon. Its name and keys appear in a tooltip. */
export function iconButton({ label, icon: shape, keys, run, href }: ButtonOptions): HTMLElement {
  const button = element(
    href ? 'a' : 'button',
    {
      type: !href && 'button',
      href,
      class: 'icon-button',
      'aria-label': label,
      'data-tooltip': true,
      'data-keys': keys,
    },
    icon(shape),
  )
  if (run) button.addEventListener('click', run)
  return button
}

export function textButton(
  label: string,
  run: () => void,
  look: 'plain' | 'primary' | 'danger' = 'plain',
): HTMLButtonElement {
  const button = element('button', { type: 'button', class: `text-button ${look}` }, label)
  button.addEventListener('click', run)
  return button
}

export function setPressed(button: HTMLElement, pressed: boolean): void {
  button.setAttribute('aria-pressed', String(pressed))
}

/** Unlike `disabled`, this lets a button keep the focus when its own click uses it up, as Undo's does. */
export function setAvailable(button: HTMLElement, available: boolean): void {
  button.setAttribute('aria-disabled', String(!available))
}

export function divider(): HTMLElement {
  return element('span', { class: 'divider', 'aria-hidden': 'true' })
}
