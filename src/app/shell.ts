import type { AppOptions } from './app-api.js'
import { loadPreferences, type Preferences } from './preferences.js'
import { STYLES } from './styles/styles.js'
import { element } from './ui/element.js'

/** What lasts from `mountApp` to `destroy`, whichever board is open. */
export interface Shell {
  readonly element: HTMLElement
  /** The one child of the element's shadow root. All of the app is inside it. */
  readonly root: HTMLElement
  /** The container's window, which in an iframe is not the global one. */
  readonly window: Window & typeof globalThis
  readonly options: Readonly<AppOptions>
  readonly preferences: Preferences
  readonly signal: AbortSignal
}

export const usesStorage = ({ storage, board }: AppOptions): boolean => storage ?? !board

/** Puts an element with a shadow root in the container, so that no style passes in or out. */
export function createShell(container: HTMLElement, options: AppOptions, signal: AbortSignal): Shell {
  const window = container.ownerDocument.defaultView!
  // A tag of its own, which a page's rules for `div` do not reach.
  const host = container.ownerDocument.createElement('inkfold-app')
  host.toggleAttribute('data-page', Boolean(options.page))
  const root = element('div', { class: 'app' })
  const shadow = host.attachShadow({ mode: 'open' })
  // Unlike a <style> element, a constructed sheet needs no 'unsafe-inline' in the page's policy.
  const sheet = new window.CSSStyleSheet()
  sheet.replaceSync(STYLES)
  shadow.adoptedStyleSheets = [sheet]
  shadow.append(root)
  container.append(host)
  signal.addEventListener('abort', () => host.remove())

  const preferences = loadPreferences(usesStorage(options))
  return { element: host, root, window, options, preferences, signal }
}
