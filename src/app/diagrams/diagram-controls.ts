// The style controls for shapes, arrows and frames. Each control is there twice: for what a tool makes
// next, and for the selected items.
import * as icons from 'lucide'
import { describe, possibleCommand } from '../commands.js'
import type { AppContext } from '../context.js'
import { INKS, PAPERS } from '../palettes.js'
import { itemControl, toolControl, type Control } from '../places/style-controls.js'
import { dropdown, radios, slider } from '../ui/fields.js'
import { swatches } from '../ui/swatches.js'

type DiagramTool = 'shape' | 'arrow' | 'frame'

const FIRST_STYLES = {
  shape: { color: INKS.black, size: 2, radius: 8, fill: 'transparent', hatch: 'none', dash: 'solid' },
  arrow: { color: INKS.black, size: 2, dash: 'solid', startHead: 'none', endHead: 'arrow' },
  frame: { layout: 'free' },
} as const

const WIDTHS = { min: 1, max: 16, step: 0.5 }

/** A control of any value. Each gives only what its own field takes, and shows only what that field holds. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AnyControl = Control<any>

/** The controls of each kind, by field. A table of words gives both the values and their names. */
function controlsOf({ words }: AppContext): Record<DiagramTool, Record<string, AnyControl>> {
  const row =
    (label: string, names: Record<string, string>): AnyControl =>
    (choose) =>
      radios(label, Object.entries(names), choose)
  const list =
    (label: string, names: Record<string, string>): AnyControl =>
    (choose) =>
      dropdown(label, Object.entries(names), choose)
  const dash = row(words.lineStyle, words.dashes)
  const corners: [number, string][] = [
    [0, words.sharpCorners],
    [8, words.roundCorners],
    [32, words.rounderCorners],
  ]
  return {
    shape: {
      form: list(words.shape, words.forms),
      fill: (choose) => swatches(words, words.fill, { noFill: 'transparent', ...PAPERS }, choose),
      hatch: row(words.hatching, words.hatches),
      dash,
      radius: (choose) => radios(words.corners, corners, choose),
    },
    arrow: {
      route: row(words.route, words.routes),
      dash,
      startHead: list(words.strokeStart, words.heads),
      endHead: list(words.strokeEnd, words.heads),
    },
    frame: { layout: row(words.layout, words.layouts) },
  }
}

export function diagramControls(app: AppContext): void {
  const { add, editor, words } = app
  const controls = controlsOf(app)
  for (const name of ['shape', 'arrow', 'frame'] as const) {
    if (!editor.tools.some((one) => one.name === name)) continue
    editor.setStyle(name, FIRST_STYLES[name])
    const [settings, style] = [`${name}Settings`, `${name}Style`] as const
    add('toolOptions', { label: words[settings], icon: icons.SlidersHorizontal, opens: settings, group: 90 })
    add('selection', {
      name: style,
      label: words[settings],
      icon: describe(app, name).icon,
      opens: style,
      group: 10,
    })
    for (const [field, control] of Object.entries(controls[name])) {
      add(settings, toolControl(app, name, field, control))
      add(
        style,
        itemControl(app, field, control, (item) => item.type === name),
      )
    }
    if (name === 'frame') continue
    add(
      'toolOptions',
      toolControl<string>(app, name, 'color', (choose) => swatches(words, words.color, INKS, choose)),
    )
    add(
      settings,
      toolControl<number>(app, name, 'size', (choose) => slider(words.width, WIDTHS, choose)),
    )
  }

  const commands = [
    ['selection', 'addToFrame', icons.Plus],
    ['frameStyle', 'sortByColor', icons.Palette],
    ['frameStyle', 'sortByVotes', icons.ArrowDownWideNarrow],
    ['selectionMenu', 'connect', icons.Workflow],
    ['selectionMenu', 'addFrame', icons.Frame],
  ] as const
  for (const [place, name, icon] of commands) {
    if (editor.commands.some((one) => one.name === name))
      add(place, { ...possibleCommand(app, name, 60), icon })
  }
}
