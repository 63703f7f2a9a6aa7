import type { InkStyle } from '../../index.js'
import { easings } from '../../freehand.js'
import type { Widget } from '../app-api.js'
import type { AppContext } from '../context.js'
import { shownColor } from '../theme.js'
import { setPressed } from '../ui/buttons.js'
import { element } from '../ui/element.js'
import { checkbox, dropdown, percent, slider, type Field } from '../ui/fields.js'
import type { PlainWord } from '../words/english.js'
import { isSameNib, nibOf, PRESETS, type Nib } from './presets.js'
import { strokePreview } from './preview.js'

/** The taper slider's last stop, which stands for the stroke's whole length. */
const WHOLE_TAPER = 205

const PRESSURES = { auto: undefined, speed: true, stylus: false }

/** The panel that tunes every option of a tool's strokes. */
export function penPanel({ editor, words }: AppContext, tool: keyof typeof PRESETS): Widget {
  const curves = (Object.keys(easings) as Nib['easing'][]).map((name): [Nib['easing'], string] => [
    name,
    words.easing(name),
  ])
  const style = (): InkStyle => editor.state.styles[tool]
  const nib = (): Nib => nibOf(style())
  const set = (patch: InkStyle): void => editor.setStyle(tool, patch)
  const refreshers: (() => void)[] = []

  function bound<Value>(field: Field<Value>, read: () => Value): HTMLElement {
    refreshers.push(() => field.show(read()))
    return field.element
  }

  function share(
    label: string,
    name: 'opacity' | 'thinning' | 'smoothing' | 'streamline',
    min: number,
  ): HTMLElement {
    const field = slider(label, { min, max: 1, step: 0.05, format: percent }, (value) =>
      set({ [name]: value }),
    )
    return bound(field, () => nib()[name])
  }

  function endFields(legend: string, name: 'start' | 'end'): HTMLElement {
    const change = (patch: Partial<Nib['end']>): void => set({ [name]: { ...nib()[name], ...patch } })
    const format = (length: number): string =>
      length === WHOLE_TAPER ? words.wholeLength : words.pixels(length)
    const taper = slider(words.taper, { min: 0, max: WHOLE_TAPER, step: 5, format }, (length) =>
      change({ taper: length === WHOLE_TAPER || length }),
    )
    return element(
      'fieldset',
      {},
      element('legend', {}, legend),
      bound(taper, () => (nib()[name].taper === true ? WHOLE_TAPER : Number(nib()[name].taper))),
      bound(
        dropdown(words.taperCurve, curves, (easing) => change({ easing })),
        () => nib()[name].easing,
      ),
      bound(
        checkbox(words.roundCap, (cap) => change({ cap })),
        () => nib()[name].cap,
      ),
    )
  }

  function presetButton([name, preset]: [string, Nib]): HTMLElement {
    const picture = strokePreview(140, 90, 1)
    const choice = element('button', { type: 'button' }, picture.element, words[name as PlainWord])
    choice.addEventListener('click', () => set(preset))
    refreshers.push(() => {
      picture.show(preset, tool === 'pen' ? 'currentColor' : (style().color ?? ''))
      setPressed(choice, isSameNib(preset, nib()))
    })
    return choice
  }

  const preview = strokePreview(312, 96, 2)
  refreshers.push(() => preview.show(style(), shownColor(editor, style().color ?? '#000000')))
  const size = slider(words.size, { min: 1, max: 64, step: 1, format: words.pixels }, (size) => set({ size }))
  const pressure = dropdown<keyof typeof PRESSURES>(
    words.pressure,
    [
      ['auto', words.pressureAuto],
      ['speed', words.pressureSpeed],
      ['stylus', words.pressureStylus],
    ],
    (source) => set({ simulatePressure: PRESSURES[source] }),
  )

  const panel = element(
    'div',
    { class: 'pen-panel' },
    element('div', { class: 'pen-preview' }, preview.element),
    element(
      'div',
      { class: 'presets', role: 'group', 'aria-label': words.presets },
      ...Object.entries<Nib>(PRESETS[tool]).map(presetButton),
    ),
    bound(size, () => nib().size),
    share(words.opacity, 'opacity', 0.05),
    share(words.thinning, 'thinning', -1),
    share(words.smoothing, 'smoothing', 0),
    share(words.streamline, 'streamline', 0),
    element(
      'details',
      {},
      element('summary', {}, words.pressureAndEnds),
      bound(pressure, () => {
        const simulated = style().simulatePressure
        return simulated === undefined ? 'auto' : simulated ? 'speed' : 'stylus'
      }),
      bound(
        dropdown(words.response, curves, (easing) => set({ easing })),
        () => nib().easing,
      ),
      endFields(words.strokeStart, 'start'),
      endFields(words.strokeEnd, 'end'),
    ),
  )
  return { element: panel, refresh: () => refreshers.forEach((refresher) => refresher()) }
}
