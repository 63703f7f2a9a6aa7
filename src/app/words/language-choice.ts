import { Languages } from 'lucide'
import type { AppContext } from '../context.js'
import { element, icon } from '../ui/element.js'
import { LANGUAGES } from './languages.js'

/** The menu's row for the language, unless the host has chosen one. */
export function languageChoice(app: AppContext): void {
  const { opened, options, preferences, words } = app
  if (options.language || options.words?.language) return
  const choices = Object.entries(LANGUAGES).map(([code, [name]]) =>
    element('option', { value: code, lang: code, selected: code === words.language }, name),
  )
  const select = element('select', { 'aria-label': words.languageChoice }, ...choices)
  select.addEventListener('change', async () => {
    preferences.set({ language: select.value })
    const next = await app.open(async () => opened)
    if (next?.words.translatedBy) next.notify({ title: next.words.translatedBy })
  })
  const row = element('label', { class: 'menu-item' }, icon(Languages), words.languageChoice, select)
  app.add('menu', { name: 'language', element: row, group: 70 })
}
