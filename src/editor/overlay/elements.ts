// Styles are set through the CSSOM, which a page's `style-src` does not restrict and its style sheets do not outrank.
import { parseColor } from '../../fields/color.js'

export const ACCENT = 'var(--inkfold-accent, var(--_inkfold-accent))'
/** The look of what floats over the board. */
export const CARD = `position:absolute;z-index:1;box-sizing:border-box;border-radius:10px;background:var(--_inkfold-panel);color:var(--_inkfold-text);box-shadow:0 0 0 1px var(--_inkfold-edge),0 2px 8px #0000001f;`

/** The look of a field on a card. Below 16px, iOS zooms the page in on a field. */
export const FIELD = `min-width:0;height:32px;margin:0;padding:0 8px;border:0;border-radius:6px;background:none;color:inherit;font:inherit;font-size:16px;outline:0;box-shadow:none;caret-color:${ACCENT};-webkit-user-select:text;user-select:text;`

const LIGHT = { accent: '#2563eb', panel: '#ffffff', text: '#1f2328', edge: '#0000001a' }
const DARK = { accent: '#6ea8ff', panel: '#26282d', text: '#ececf0', edge: '#ffffff24' }

/** Gives the overlays under `root` the colours that suit a background. */
export function applyTheme(root: HTMLElement, background: string): void {
  const [red, green, blue, alpha] = parseColor(background)
  const isDark = alpha > 0.5 && 0.299 * red + 0.587 * green + 0.114 * blue < 128
  for (const [name, color] of Object.entries(isDark ? DARK : LIGHT)) {
    root.style.setProperty(`--_inkfold-${name}`, color)
  }
  root.style.colorScheme = isDark ? 'dark' : 'light'
}

export const windowOf = (element: Element): typeof globalThis =>
  element.ownerDocument.defaultView ?? globalThis

/** The focused element, as the tree that `element` is in sees it. That may be a shadow tree. */
export const focusedBeside = (element: Element): Element | null =>
  (element.getRootNode() as Document | ShadowRoot).activeElement

/** Puts a card in the corner where the page's lines end, unless the host's custom property says otherwise. */
export function placeCard(card: HTMLElement, name: string, side: 'top' | 'bottom'): void {
  const [top, bottom] = side === 'top' ? ['12px', 'auto'] : ['auto', '12px']
  const [right, left] =
    windowOf(card).getComputedStyle(card).direction === 'rtl' ? ['auto', '12px'] : ['12px', 'auto']
  card.style.inset = `var(--inkfold-${name}-inset, ${top} ${right} ${bottom} ${left})`
}

function dress<Made extends HTMLElement | SVGElement>(
  made: Made,
  parent: Element,
  style: string,
  attributes: Record<string, string>,
): Made {
  made.style.cssText = style
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value)
  return parent.appendChild(made)
}

export function addElement<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  style: string,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  return dress(parent.ownerDocument.createElement(tag), parent, style, attributes)
}

export function addShape(
  parent: Element,
  tag: 'svg' | 'path',
  style: string,
  attributes: Record<string, string> = {},
): SVGElement {
  return dress(
    parent.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag),
    parent,
    style,
    attributes,
  )
}
