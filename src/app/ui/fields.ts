import { element, uniqueId, type Child } from './element.js'

/** A labelled control that can be told its value. */
export interface Field<Value> {
  element: HTMLElement
  show(value: Value): void
}

export interface Range {
  min: number
  max: number
  step: number
  format?: (value: number) => string
  /** Gives the value only when the slider is let go, so that one drag makes one undo step. */
  onRelease?: boolean
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`

export function slider(
  label: string,
  range: Range,
  change: (value: number) => void,
): Field<number | undefined> {
  const { format = String, onRelease, ...limits } = range
  const input = element('input', { id: uniqueId(), type: 'range', ...limits })
  const reading = element('span', { class: 'reading', 'aria-hidden': 'true' })
  input.addEventListener('input', () => (reading.textContent = format(input.valueAsNumber)))
  input.addEventListener(onRelease ? 'change' : 'input', () => change(input.valueAsNumber))
  return {
    element: element('div', { class: 'field' }, element('label', { for: input.id }, label), input, reading),
    show(value) {
      if (value !== undefined) input.valueAsNumber = value
      reading.textContent = value === undefined ? '–' : format(value)
      input.setAttribute('aria-valuetext', reading.textContent)
    },
  }
}

export function checkbox(label: string, change?: (value: boolean) => void): Field<boolean | undefined> {
  const input = element('input', { type: 'checkbox' })
  input.addEventListener('change', () => change?.(input.checked))
  return {
    element: element('label', { class: 'check' }, input, label),
    show: (value) => void (input.checked = value ?? false),
  }
}

export function dropdown<Value extends string>(
  label: string,
  choices: [value: Value, text: string][],
  change: (value: Value) => void,
): Field<Value> {
  const options = choices.map(([value, text]) => element('option', { value }, text))
  const select = element('select', { id: uniqueId() }, ...options)
  select.addEventListener('change', () => change(select.value as Value))
  return {
    element: element('div', { class: 'field' }, element('label', { for: select.id }, label), select),
    show: (value) => void (select.value = value),
  }
}

/** Radio buttons, drawn as a row of segments or, with the class 'cards', as a grid. */
export function radios<Value extends string | number>(
  label: string,
  choices: [value: Value, ...content: Child[]][],
  change: (value: Value) => void,
  className = 'segments',
): Field<Value | undefined> {
  const name = uniqueId()
  const group = element('div', { class: className, role: 'radiogroup', 'aria-label': label })
  const inputs = choices.map(([value, ...content]) => {
    const input = element('input', { type: 'radio', name, value })
    input.addEventListener('change', () => change(value))
    group.append(element('label', {}, input, ...content))
    return input
  })
  return {
    element: group,
    show: (value) => inputs.forEach((input) => (input.checked = input.value === String(value))),
  }
}
