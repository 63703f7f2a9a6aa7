import { Keyboard } from 'lucide'
import type { Shortcut } from '../index.js'
import type { AppContext } from './context.js'
import { actionsWithKeys, keyCaps } from './places/keys.js'
import { element } from './ui/element.js'

export function showShortcuts(app: AppContext): void {
  const { editor, words } = app
  function row({ label, keys }: Shortcut): HTMLElement {
    const ways = keys.flatMap((caps, i) => [
      i > 0 && ` ${words.or} `,
      element('span', { dir: 'ltr' }, ...caps.map((cap) => element('kbd', {}, cap))),
    ])
    return element('div', {}, element('dt', {}, label), element('dd', {}, ...ways))
  }

  // An action may be in several places.
  const actions = new Map(actionsWithKeys(app).map((action) => [action.keys, action]))
  const own = [...actions.values(), { label: words.betweenBoardAndBars, keys: 'F6' }]
  const shortcuts = [
    ...editor.shortcuts,
    ...own.map(({ label, keys }) => ({
      group: words.app,
      label: label.replace(/…$/, ''),
      keys: [keyCaps(keys!)],
    })),
  ]
  const sections = [...new Set(shortcuts.map(({ group }) => group))].map((name) => {
    const rows = shortcuts.filter(({ group }) => group === name).map(row)
    return element('section', {}, element('h3', {}, name), element('dl', {}, ...rows))
  })
  const groups = element('div', { class: 'shortcut-groups' }, ...sections)
  app.showDialog(words.shortcuts, groups).classList.add('shortcuts')
  // It holds no control, so it must take the focus itself for the keyboard to scroll it.
  groups.parentElement?.setAttribute('tabindex', '0')
}

export function help(app: AppContext): void {
  const action = { name: 'help', label: app.words.shortcuts, icon: Keyboard, run: () => showShortcuts(app) }
  app.add('corner', action)
  app.add('menu', { ...action, group: 90 })
}
