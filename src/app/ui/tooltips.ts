import type { Shell } from '../shell.js'
import { attach, closestTo, element, isVisible } from './element.js'
import { placeBeside } from './place.js'

const DELAY_MS = 450

/** One tooltip for every `[data-tooltip]` control, on hover and on keyboard focus. */
export function showTooltips({ root, signal }: Shell): void {
  // Hidden from screen readers, which have the same words as the control's name.
  const tooltip = element('div', { class: 'tooltip', popover: 'manual', 'aria-hidden': 'true' })
  attach({ root, signal }, tooltip)
  let timer: number | undefined
  let owner: HTMLElement | undefined

  function show(control: HTMLElement): void {
    if (!isVisible(control) || control.getAttribute('aria-expanded') === 'true') return
    tooltip.replaceChildren(control.dataset.tooltip || (control.getAttribute('aria-label') ?? ''))
    if (control.dataset.keys) tooltip.append(element('kbd', {}, control.dataset.keys))
    tooltip.showPopover()
    placeBeside(tooltip, control.getBoundingClientRect(), 'above')
  }

  function hide(): void {
    clearTimeout(timer)
    if (tooltip.matches(':popover-open')) tooltip.hidePopover()
  }

  function follow(event: Event | undefined, delay: number): void {
    const control = event && closestTo(event, '[data-tooltip]')
    if (control === owner) return
    const wasShown = tooltip.matches(':popover-open')
    hide()
    owner = control
    if (control) timer = window.setTimeout(() => show(control), wasShown ? 0 : delay)
  }

  const capture = { capture: true, signal }
  const isHover = (event: PointerEvent): boolean => event.pointerType !== 'touch' && !event.buttons
  const isByKeyboard = (event: Event): boolean => (event.target as Element).matches(':focus-visible')
  root.addEventListener('pointerover', (event) => isHover(event) && follow(event, DELAY_MS), capture)
  root.addEventListener('focusin', (event) => follow(isByKeyboard(event) ? event : undefined, 0), capture)
  root.addEventListener('pointerleave', () => follow(undefined, 0), { signal })
  for (const type of ['focusout', 'pointerdown', 'keydown']) root.addEventListener(type, hide, capture)
}
