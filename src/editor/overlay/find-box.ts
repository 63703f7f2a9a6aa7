import { isComposing } from '../input/composing.js'
import type { EditorWords } from '../words.js'
import { addElement, addShape, CARD, FIELD, placeCard } from './elements.js'

export interface FindActions {
  search(query: string): void
  step(direction: 1 | -1): void
  close(): void
}

/** The field, count and buttons of find. It starts hidden. */
export class FindBox {
  private readonly panel: HTMLElement
  private readonly input: HTMLInputElement
  private readonly count: HTMLElement

  constructor(root: HTMLElement, words: EditorWords, actions: FindActions, signal: AbortSignal) {
    const panel = (this.panel = addElement(
      root,
      'div',
      `${CARD}display:none;align-items:center;gap:2px;` +
        'width:min(340px,calc(100% - 24px));padding:4px;font:13px system-ui,sans-serif',
      { role: 'search', 'aria-label': words.findField, 'data-inkfold-part': 'find' },
    ))
    this.input = addElement(panel, 'input', `${FIELD}flex:1`, {
      type: 'text',
      placeholder: words.findField,
      'aria-label': words.findField,
      enterkeyhint: 'search',
      autocomplete: 'off',
      spellcheck: 'false',
    })
    this.count = addElement(panel, 'span', 'padding:0 6px;white-space:nowrap;opacity:.75')

    const addButton = (label: string, icon: string, act: () => void): void => {
      const button = addElement(
        panel,
        'button',
        'flex:none;width:32px;height:32px;margin:0;padding:8px;border:0;border-radius:6px;background:none;' +
          'color:inherit;cursor:pointer',
        { type: 'button', 'aria-label': label, title: label },
      )
      const svg = addShape(button, 'svg', 'display:block', { viewBox: '0 0 16 16', 'aria-hidden': 'true' })
      const pen = 'fill:none;stroke:currentColor;stroke-width:1.6;stroke-linecap:round;stroke-linejoin:round'
      addShape(svg, 'path', pen, { d: icon })
      button.addEventListener('click', act, { signal })
      button.addEventListener('pointerenter', () => (button.style.background = '#8884'), { signal })
      button.addEventListener('pointerleave', () => (button.style.background = 'none'), { signal })
    }
    addButton(words.previousMatch, 'M3 10.5l5-5 5 5', () => actions.step(-1))
    addButton(words.nextMatch, 'M3 5.5l5 5 5-5', () => actions.step(1))
    addButton(words.closeFind, 'M3.5 3.5l9 9m0-9l-9 9', () => actions.close())

    this.input.addEventListener('input', () => actions.search(this.query), { signal })
    const onKey = (event: KeyboardEvent): void => {
      if (isComposing(event)) return
      if (event.key === 'Escape') actions.close()
      else if (event.key === 'Enter' && event.target === this.input) actions.step(event.shiftKey ? -1 : 1)
      else return
      event.preventDefault()
    }
    panel.addEventListener('keydown', onKey, { signal })
  }

  get query(): string {
    return this.input.value
  }

  get isShown(): boolean {
    return this.panel.style.display !== 'none'
  }

  show(): void {
    placeCard(this.panel, 'find', 'top')
    this.panel.style.display = 'flex'
    this.input.focus({ preventScroll: true })
    this.input.select()
  }

  hide(): void {
    this.panel.style.display = 'none'
  }

  setCount(text: string): void {
    this.count.textContent = text
  }
}
