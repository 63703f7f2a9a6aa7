import { colord, extend } from 'colord'
import names from 'colord/plugins/names'
import { Monitor, Moon, Sun } from 'lucide'
import type { Editor, Look, Ruling } from '../index.js'
import type { AppOptions, Theme } from './app-api.js'
import type { AppContext } from './context.js'
import { checkOptions } from './options.js'
import type { Shell } from './shell.js'
import { icon } from './ui/element.js'
import { radios } from './ui/fields.js'

/** Ink below this relative luminance has a contrast of less than 3.5 with the dark board. */
const DIMMEST_INK = 0.17
/** The least and the most HSL lightness of ink that has been lightened. */
const LIGHTENED = [72, 94]

/** What WCAG asks of text. */
const MIN_CONTRAST = 4.5

/** How the app draws a board, on screen and in the pictures that it writes. */
export function lookOf({ look = 'real', fontFamily }: AppOptions): {
  look: Look
  minContrast: number
  fontFamily: string | undefined
} {
  return { look, minContrast: MIN_CONTRAST, fontFamily }
}

/** The grid that an option or a stored choice stands for. */
export const gridOf = (choice: unknown): Ruling | false =>
  choice === 'lined' || choice === 'squared' ? choice : Boolean(choice) && 'dotted'

function isDim(css: string): boolean {
  extend([names])
  const color = colord(css)
  const [red, green, blue] = (['r', 'g', 'b'] as const).map((name) => (color.rgba[name] / 255) ** 2.2)
  return color.isValid() && 0.2126 * red + 0.7152 * green + 0.0722 * blue < DIMMEST_INK
}

/** Ink too dark for a dark board is shown light, in the same hue. The board's own colours never change. */
function lightenInk(css: string): string {
  if (!isDim(css)) return css
  const hsl = colord(css).toHsl()
  return colord({ ...hsl, l: Math.min(Math.max(100 - hsl.l, LIGHTENED[0]), LIGHTENED[1]) }).toHex()
}

/** How ink of a colour looks on the bare board. */
export const shownColor = ({ renderer }: Editor<string>, color: string): string =>
  renderer.inkFilter?.(color) ?? color

/** The theme's colour for the board. An element that is not in a document has no styles, and gets white. */
export const boardColor = (root: HTMLElement): string =>
  getComputedStyle(root).getPropertyValue('--_board').trim() || '#ffffff'

export function paintBoard(editor: Editor<string>, color: string): void {
  editor.setBackground(color)
  if (editor.renderer.minContrast === 1) editor.renderer.setMinContrast(MIN_CONTRAST)
  const filter = color !== 'transparent' && isDim(color) ? lightenInk : undefined
  if (filter !== editor.renderer.inkFilter) editor.renderer.setInkFilter(filter)
}

/**
 * Keeps `root` light or dark, as the host, the user or else their system prefers, and sends it a 'theme' event
 * on a change. Returns the function by which the host chooses.
 */
export function followTheme({
  options,
  preferences,
  root,
  signal,
  window,
}: Omit<Shell, 'element'>): (theme: Theme) => void {
  const system = window.matchMedia('(prefers-color-scheme: dark)')
  let fixed = options.theme
  function apply(): void {
    const theme = fixed ?? preferences.current.theme
    const shown = theme === 'dark' || (theme !== 'light' && system.matches) ? 'dark' : 'light'
    root.toggleAttribute('data-fixed-theme', Boolean(fixed))
    if (shown === root.dataset.theme) return
    root.dataset.theme = shown
    root.dispatchEvent(new Event('theme'))
  }
  system.addEventListener('change', apply, { signal })
  preferences.follow(apply, signal)
  return (theme) => {
    checkOptions({ theme })
    fixed = theme
    apply()
  }
}

export function themeChoice({ add, preferences, root, words }: AppContext): void {
  const choice = radios<Theme>(
    words.theme,
    [
      ['light', icon(Sun), words.light],
      ['dark', icon(Moon), words.dark],
      ['system', icon(Monitor), words.systemTheme],
    ],
    (theme) => preferences.set({ theme }),
  )
  add('menu', {
    name: 'theme',
    element: choice.element,
    group: 70,
    when: () => !root.hasAttribute('data-fixed-theme'),
    refresh: () => choice.show(preferences.current.theme),
  })
}
