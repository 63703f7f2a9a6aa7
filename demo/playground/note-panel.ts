import { Board, LIMITS, type Note } from 'inkfold'
import { INKS, PAPERS_AND_NONE } from '../../src/app/palettes.js'
import { element } from '../../src/app/ui/element.js'
import { dropdown, slider } from '../../src/app/ui/fields.js'
import { swatches } from '../../src/app/ui/swatches.js'
import { english } from '../../src/app/words/english.js'
import { bound, callWith, changedFields, codeSample, group, textArea } from './controls.js'
import type { Scene } from './scene.js'

/** The font size's slider starts one step below this, on `'auto'`. */
const SMALLEST_FONT = 8

const TEXT_COLORS = { automatic: 'auto', ...INKS }

/** A note with every default, and a place that no note has, so that `x` and `y` always count as changed. */
function plainNote(): Note {
  const board = new Board()
  return { ...(board.get(board.addNote({ x: 0, y: 0 })) as Note), x: NaN, y: NaN }
}

export function notePanel(scene: Scene): HTMLElement {
  const first = scene.note
  const defaults = { ...plainNote(), id: first.id }

  function range(
    name: 'x' | 'y' | 'width' | 'height' | 'rotation' | 'fold',
    min: number,
    max: number,
    step: number,
  ): HTMLElement {
    const format = (value: number): string => value.toFixed(step < 1 ? 2 : 0)
    const field = slider(name, { min, max, step, format }, (value) => scene.setNote({ [name]: value }))
    return bound(scene, field, () => scene.note[name])
  }
  function choice(name: 'foldSide' | 'align', values: string[]): HTMLElement {
    const field = dropdown(
      name,
      values.map((value) => [value, value]),
      (value) => scene.setNote({ [name]: value }),
    )
    return bound(scene, field, () => scene.note[name])
  }

  const sizeAt = (position: number): Note['fontSize'] => (position < SMALLEST_FONT ? 'auto' : position)
  const fontSize = slider(
    'fontSize',
    { min: SMALLEST_FONT - 1, max: 96, step: 1, format: (position) => String(sizeAt(position)) },
    (position) => scene.setNote({ fontSize: sizeAt(position) }),
  )
  const paper = swatches(english, 'Paper colour', PAPERS_AND_NONE, (color) => scene.setNote({ color }))
  const textColor = swatches(english, 'Text colour', TEXT_COLORS, (color) =>
    scene.setNote({ textColor: color === 'auto' ? undefined : color }),
  )
  const text = textArea('Text', 3, (text) => scene.setNote({ text }))
  text.element.setAttribute('maxlength', String(LIMITS.noteCharacters))

  return element(
    'section',
    { 'aria-label': 'Note' },
    group(
      'Paper',
      bound(scene, paper, () => scene.note.color),
      range('x', -200, 800, 1),
      range('y', -200, 600, 1),
      range('width', 20, 600, 1),
      range('height', 20, 600, 1),
      range('rotation', -3.14, 3.14, 0.01),
      range('fold', 0, 0.3, 0.01),
      choice('foldSide', ['left', 'right']),
    ),
    group(
      'Text',
      bound(scene, text, () => scene.note.text),
      bound(scene, textColor, () => scene.note.textColor ?? 'auto'),
      bound(scene, fontSize, () =>
        scene.note.fontSize === 'auto' ? SMALLEST_FONT - 1 : scene.note.fontSize,
      ),
      choice('align', ['left', 'center', 'right']),
    ),
    codeSample(
      scene,
      () => callWith('board.addNote(', changedFields(scene.note, { ...defaults, order: scene.note.order })),
      () => scene.setNote({ textColor: undefined, ...first }),
    ),
  )
}
