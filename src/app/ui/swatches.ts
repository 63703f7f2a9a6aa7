import type { PlainWord, Words } from '../words/english.js'
import { setPressed } from './buttons.js'
import { element } from './element.js'
import type { Field } from './fields.js'

/** CSS colours, by their names in the table of words. */
export type Palette = Partial<Record<PlainWord, string>>

/** A row of named colours, and a picker for any other. `show(undefined)` marks none, as for a mixed selection. */
export function swatches(
  words: Words,
  label: string,
  palette: Palette,
  choose: (color: string) => void,
): Field<string | undefined> {
  const buttons = Object.entries(palette).map(([name, color]) => {
    const button = element('button', {
      type: 'button',
      class: 'swatch',
      value: color,
      'aria-label': words[name as PlainWord],
      'data-tooltip': true,
    })
    button.append(colorDot(color))
    button.addEventListener('click', () => choose(color))
    return button
  })
  const picker = element('input', { type: 'color', 'aria-label': words.anotherColor, 'data-tooltip': true })
  // Not 'input': that would make an undo step of every colour that the pointer passes over.
  picker.addEventListener('change', () => choose(picker.value))
  const custom = element('span', { class: 'swatch custom' }, element('span', { class: 'dot' }), picker)

  return {
    element: element('div', { class: 'swatches', role: 'group', 'aria-label': label }, ...buttons, custom),
    show(color) {
      for (const button of buttons) setPressed(button, button.value === color)
      custom.classList.toggle('chosen', color !== undefined && !Object.values(palette).includes(color))
      if (color && /^#[\da-f]{6}$/i.test(color)) picker.value = color
    },
  }
}

export function colorDot(color: string | undefined): HTMLElement {
  const dot = element('span', { class: 'dot' })
  if (color === undefined) dot.classList.add('mixed')
  else if (color === 'transparent') dot.classList.add('none')
  else if (color === 'auto') dot.classList.add('automatic')
  else dot.style.background = color
  return dot
}
