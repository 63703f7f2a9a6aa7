import { defaultStrokeOptions, easings, type EasingName } from 'inkfold/freehand'
import { INKS } from '../../src/app/palettes.js'
import { element } from '../../src/app/ui/element.js'
import { checkbox, dropdown, slider } from '../../src/app/ui/fields.js'
import { swatches } from '../../src/app/ui/swatches.js'
import { english } from '../../src/app/words/english.js'
import { bound, callWith, changedFields, codeSample, group, hint } from './controls.js'
import { FIRST_PEN, type Pen, type Scene } from './scene.js'

const EASINGS = (Object.keys(easings) as EasingName[]).map((name): [EasingName, string] => [name, name])

/** The taper's slider ends one step past this, on `true`. */
const LONGEST_TAPER = 300
const TAPER_STEP = 5

export function strokePanel(scene: Scene): HTMLElement {
  function range(
    name: 'size' | 'thinning' | 'smoothing' | 'streamline' | 'opacity',
    min: number,
    max: number,
    step: number,
  ): HTMLElement {
    const field = slider(name, { min, max, step }, (value) => scene.setPen({ [name]: value }))
    return bound(scene, field, () => scene.pen[name])
  }
  function flag(name: 'simulatePressure' | 'last'): HTMLElement {
    return bound(
      scene,
      checkbox(name, (value) => scene.setPen({ [name]: value })),
      () => scene.pen[name],
    )
  }
  function code(): string {
    const { color, opacity, last, ...shape } = scene.pen
    const shared = changedFields(shape, defaultStrokeOptions)
    return [
      callWith('getStroke(points, ', [...shared, ...changedFields({ last }, defaultStrokeOptions)]),
      callWith('board.addStroke(', [
        'points',
        ...shared,
        ...changedFields({ color, opacity }, { opacity: 1 }),
      ]),
    ].join('\n')
  }

  const easing = dropdown('easing', EASINGS, (easing) => scene.setPen({ easing }))
  const color = swatches(english, 'Ink colour', INKS, (color) => scene.setPen({ color }))
  return element(
    'section',
    { 'aria-label': 'Stroke' },
    group(
      'Line',
      range('size', 1, 64, 1),
      range('thinning', -1, 1, 0.05),
      range('smoothing', 0, 2, 0.05),
      range('streamline', 0, 1, 0.05),
      bound(scene, easing, () => scene.pen.easing),
      flag('simulatePressure'),
    ),
    group(
      'Ink',
      bound(scene, color, () => scene.pen.color),
      range('opacity', 0, 1, 0.05),
    ),
    group('Start', ...endControls(scene, 'start')),
    group(
      'End',
      ...endControls(scene, 'end'),
      flag('last'),
      hint('A stroke on a board is always complete, so last shows only in Outline and Mesh.'),
    ),
    codeSample(scene, code, () => scene.setPen(FIRST_PEN)),
  )
}

function endControls(scene: Scene, side: 'start' | 'end'): HTMLElement[] {
  const change = (patch: Partial<Pen['end']>): void =>
    scene.setPen({ [side]: { ...scene.pen[side], ...patch } })
  const max = LONGEST_TAPER + TAPER_STEP
  const taperAt = (position: number): number | true => position === max || position
  const format = (position: number): string => String(taperAt(position))
  const taper = slider('taper', { min: 0, max, step: TAPER_STEP, format }, (at) =>
    change({ taper: taperAt(at) }),
  )
  return [
    bound(scene, taper, () => (scene.pen[side].taper === true ? max : Number(scene.pen[side].taper))),
    bound(
      scene,
      dropdown('easing', EASINGS, (easing) => change({ easing })),
      () => scene.pen[side].easing,
    ),
    bound(
      scene,
      checkbox('cap', (cap) => change({ cap })),
      () => scene.pen[side].cap,
    ),
  ]
}
