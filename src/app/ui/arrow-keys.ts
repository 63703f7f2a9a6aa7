import { isVisible } from './element.js'

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }

/** Lets the arrow keys, Home and End move the focus among the buttons and links of a bar or menu. */
export function moveFocusWithArrows(group: HTMLElement): void {
  group.addEventListener('keydown', (event) => {
    const panel = group.closest('[popover]')
    const controls = [...group.querySelectorAll<HTMLElement>('button, a')].filter(
      (control) => isVisible(control) && control.closest('[popover]') === panel,
    )
    const position = controls.indexOf(event.target as HTMLElement)
    if (position < 0) return
    const isMirrored = /Left|Right/.test(event.key) && getComputedStyle(group).direction === 'rtl'
    const step = STEPS[event.key] * (isMirrored ? -1 : 1)
    const next = { Home: 0, End: -1 }[event.key] ?? (position + step) % controls.length
    if (Number.isNaN(next)) return
    event.preventDefault()
    controls.at(next)?.focus()
  })
}
