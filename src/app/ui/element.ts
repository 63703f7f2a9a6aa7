import { createElement } from 'lucide'
import type { Icon } from '../app-api.js'

export type Child = Node | string | false | undefined
type Attributes = Record<string, string | number | boolean | undefined>

/** Makes an element. Strings become text nodes, so nothing that a user wrote is ever parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : String(value))
  }
  made.append(...children.filter((child): child is Node | string => Boolean(child)))
  return made
}

/** Adds elements to the app until `signal` aborts. */
export function attach(
  { root, signal }: { root: HTMLElement; signal: AbortSignal },
  ...children: HTMLElement[]
): void {
  root.append(...children)
  signal.addEventListener('abort', () => children.forEach((child) => child.remove()))
}

/** The nearest match on the event's way up. Unlike `closest`, it sees through shadow roots and slots. */
export const closestTo = (event: Event, selector: string): HTMLElement | undefined =>
  (event.composedPath() as HTMLElement[]).find((node) => node.matches?.(selector))

export const isVisible = (control: Element): boolean => control.getClientRects().length > 0

export function icon(shape: Icon): Element {
  if (typeof shape === 'string') return element('span', { class: 'icon', 'aria-hidden': 'true' }, shape)
  return createElement(shape, { class: 'icon', 'aria-hidden': 'true', 'stroke-width': 1.75 })
}

let idCount = 0

export function uniqueId(): string {
  return `app-${++idCount}`
}
