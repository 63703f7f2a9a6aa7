import type { Shell } from '../shell.js'
import { element, isVisible, uniqueId } from './element.js'
import { placeBeside } from './place.js'

export interface PopoverOptions {
  label: string
  className?: string
  /** Brings the content up to date, just before it is shown. */
  onOpen?: () => void
}

export function focusFirst(panel: HTMLElement): void {
  const controls = panel.querySelectorAll<HTMLElement>('button, a, select, input:not([type=radio]), :checked')
  Array.from(controls).find(isVisible)?.focus()
}

/**
 * A panel that `button` opens. The browser closes it on Escape or a click elsewhere, and puts it next in the tab
 * order. It opens above the button's bar, unless that lacks room or has `data-opens="below"`. The caller adds it
 * to the page.
 */
export function popover(
  { signal, window }: Shell,
  button: HTMLElement,
  options: PopoverOptions,
): HTMLElement {
  const panel = element('div', {
    id: uniqueId(),
    class: `panel popover ${options.className ?? ''}`,
    popover: 'auto',
    role: 'group',
    'aria-label': options.label,
  })
  button.setAttribute('popovertarget', panel.id)
  button.setAttribute('aria-expanded', 'false')

  function place(): void {
    if (!panel.matches(':popover-open')) return
    const { left, width } = button.getBoundingClientRect()
    const bar = button.parentElement!.matches('.bar') ? button.parentElement! : button
    const { top, height } = bar.getBoundingClientRect()
    placeBeside(
      panel,
      new DOMRect(left, top, width, height),
      bar.dataset.opens === 'below' ? 'below' : 'above',
    )
  }

  panel.addEventListener('beforetoggle', ({ newState }) => {
    button.setAttribute('aria-expanded', String(newState === 'open'))
    if (newState !== 'open') return
    options.onOpen?.()
    // It has no size until it is shown, and 'toggle' may come after the first paint.
    requestAnimationFrame(place)
  })
  button.addEventListener('click', ({ detail }) => {
    const byKeyboard = detail === 0
    if (byKeyboard) requestAnimationFrame(() => focusFirst(panel))
  })
  window.addEventListener('resize', place, { signal })
  window.addEventListener('scroll', place, { signal })
  return panel
}
