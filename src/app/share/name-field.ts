import type { AppContext } from '../context.js'
import { element, type Child } from '../ui/element.js'
import { myName } from './open-room.js'

/** The longest name that a room shows. */
const LONGEST = 60

export const labelled = (label: string, ...controls: Child[]): HTMLElement =>
  element('label', { class: 'share-field' }, element('span', {}, label), ...controls)

/** Lets the user say what the others should call them, unless the host has said. */
export function nameField(app: AppContext): Child {
  const { opened, options, preferences, words } = app
  if (options.sharing!.name !== undefined) return undefined
  const value = preferences.current.name
  const input = element('input', {
    type: 'text',
    class: 'text-input',
    dir: 'auto',
    maxlength: LONGEST,
    placeholder: words.guest,
    value,
  })
  input.addEventListener('input', () => {
    preferences.set({ name: input.value.trim() })
    opened.room?.presence.set({ name: myName(app) })
  })
  return labelled(words.yourName, input)
}
