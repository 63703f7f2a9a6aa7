import { textButton } from '../../src/app/ui/buttons.js'
import { element } from '../../src/app/ui/element.js'
import type { Field } from '../../src/app/ui/fields.js'
import type { Scene } from './scene.js'

/** Keeps a field showing some value of the scene. */
export function bound<Value>(scene: Scene, field: Field<Value>, read: () => Value): HTMLElement {
  scene.follow(() => field.show(read()))
  return field.element
}

export function group(name: string, ...controls: HTMLElement[]): HTMLElement {
  return element('fieldset', {}, element('legend', {}, name), ...controls)
}

export function hint(text: string): HTMLElement {
  return element('p', { class: 'hint' }, text)
}

export function textArea(label: string, rows: number, change: (text: string) => void): Field<string> {
  const area = element('textarea', { rows, spellcheck: 'false', 'aria-label': label, placeholder: label })
  area.addEventListener('input', () => change(area.value))
  return {
    element: area,
    show(text) {
      if (area.value !== text) area.value = text
    },
  }
}

/** The call that makes what is shown, for pasting into a program. */
export function codeSample(scene: Scene, write: () => string, reset: () => void): HTMLElement {
  const code = element('pre', { tabindex: 0 })
  scene.follow(() => (code.textContent = write()))
  return group('Code', code, textButton('Reset these options', reset))
}

/** The fields that differ from their defaults, as the lines of an object literal. */
export function changedFields(fields: object, defaults: object): string[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const usual = (defaults as Record<string, unknown>)[name]
    if (typeof value === 'object') {
      const inner = changedFields(value, usual as object)
      return inner.length > 0 ? `${name}: { ${inner.join(', ')} }` : []
    }
    if (value === usual) return []
    return `${name}: ${JSON.stringify(typeof value === 'number' ? Number(value.toFixed(3)) : value)}`
  })
}

export function callWith(start: string, lines: string[]): string {
  return `${start}{\n${lines.map((line) => `  ${line},\n`).join('')}})`
}
