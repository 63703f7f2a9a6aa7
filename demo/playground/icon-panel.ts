import { createElement, icons, type IconNode } from 'lucide'
import { iconButton } from '../../src/app/ui/buttons.js'
import { element } from '../../src/app/ui/element.js'
import { messageOf } from '../../src/app/ui/notices.js'
import { group, hint, textArea } from './controls.js'
import { linesOf } from './icon-lines.js'
import type { Scene } from './scene.js'

const ICONS: Record<string, IconNode> = icons
const SUGGESTED = (
  'Cat Rocket Heart Star Coffee Lightbulb Bike Bird Cherry Cloud Crown Fish Flame Flower Ghost Gift ' +
  'Guitar House Leaf Moon Music Palette Plane Rabbit Sailboat Snail Sun Umbrella'
).split(' ')
const MOST_SHOWN = 56

const inWords = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase()

function namesLike(query: string): string[] {
  const wanted = query.toLowerCase().replace(/[^a-z\d]/g, '')
  if (!wanted) return SUGGESTED
  const place = (name: string): number => name.toLowerCase().indexOf(wanted)
  const names = Object.keys(ICONS).filter((name) => place(name) >= 0)
  return names.sort((a, b) => place(a) - place(b) || a.length - b.length)
}

export function iconPanel(scene: Scene): HTMLElement {
  const search = element('input', {
    type: 'search',
    'aria-label': 'Find an icon',
    placeholder: 'Find an icon',
  })
  const grid = element('div', { class: 'icon-grid' })
  const found = element('p', { class: 'hint', role: 'status' })
  const problem = element('p', { class: 'problem', role: 'alert' })
  const source = textArea('SVG or path data', 12, (text) => void ink(text))
  let latest = ''

  async function ink(text: string): Promise<void> {
    latest = text
    problem.textContent = ''
    if (!text.trim()) return
    try {
      const lines = await linesOf(text)
      if (text === latest) scene.setIcon(lines)
    } catch (error) {
      if (text === latest) problem.textContent = messageOf(error)
    }
  }

  function choose(name: string): void {
    const markup = createElement(ICONS[name])
      .outerHTML.replace(/><\/(?!svg)\w+>/g, '/>')
      .replaceAll('><', '>\n<')
    source.show(markup)
    void ink(markup)
  }

  function list(): void {
    const names = namesLike(search.value)
    const buttons = names.slice(0, MOST_SHOWN).map((name) => {
      const button = iconButton({ label: inWords(name), icon: ICONS[name], run: () => choose(name) })
      return Object.assign(button, { title: inWords(name) })
    })
    grid.replaceChildren(...buttons)
    found.textContent = names.length === 0 ? 'No icon has that name.' : ''
    if (names.length > MOST_SHOWN) found.textContent = `The first ${MOST_SHOWN} of ${names.length}.`
  }

  search.addEventListener('input', list)
  list()
  choose(SUGGESTED[0])
  return element(
    'section',
    { 'aria-label': 'Icon' },
    group('Lucide icons', search, grid, found),
    group(
      'Or your own',
      source.element,
      problem,
      hint(
        'Paste an SVG file, or path data such as M0 0 L10 20 L20 0. A filled shape is inked round its edge.',
      ),
    ),
  )
}
