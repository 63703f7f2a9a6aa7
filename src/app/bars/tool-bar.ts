import { Ellipsis, SlidersHorizontal } from 'lucide'
import type { Action } from '../app-api.js'
import { tool } from '../commands.js'
import type { AppContext } from '../context.js'
import { HIGHLIGHTS, INKS, PAPERS_AND_NONE } from '../palettes.js'
import { penPanel } from '../pen/pen-panel.js'
import { toolControl } from '../places/style-controls.js'
import { setPressed } from '../ui/buttons.js'
import { icon } from '../ui/element.js'
import { checkbox, radios, slider } from '../ui/fields.js'
import { swatches, type Palette } from '../ui/swatches.js'

/** The button for the tools that are used less. While one of them is in use, it shows that tool. */
function moreTools(app: AppContext): Action {
  const { editor, places, words } = app
  let shown: Action | undefined
  return {
    name: 'moreTools',
    label: words.moreTools,
    icon: Ellipsis,
    opens: 'moreTools',
    group: 90,
    refresh(button) {
      const inUse = places.entriesOf('moreTools').find(({ name }) => name === editor.state.tool) as
        Action | undefined
      setPressed(button, Boolean(inUse))
      if (inUse === shown) return
      shown = inUse
      button.replaceChildren(icon(inUse?.icon ?? Ellipsis))
      const panel = button.nextElementSibling as HTMLElement
      if (panel.matches(':popover-open')) panel.hidePopover()
    },
  }
}

function eraserOptions(app: AppContext): void {
  const { add, editor, words } = app
  const modes = Object.entries(words.eraserModes)
  const range = { min: 4, max: 80, step: 2, format: words.pixels }
  const [opens, when] = ['eraserSettings', (): boolean => editor.state.tool === 'eraser']
  add(
    'toolOptions',
    toolControl<string>(app, 'eraser', 'mode', (choose) => radios(words.eraser, modes, choose)),
  )
  add('toolOptions', { label: words.eraserSettings, icon: SlidersHorizontal, opens, group: 90, when })
  add(
    opens,
    toolControl<number>(app, 'eraser', 'size', (choose) => slider(words.size, range, choose)),
  )
  add(
    opens,
    toolControl<boolean>(app, 'eraser', 'highlightsOnly', (choose) => checkbox(words.highlightsOnly, choose)),
  )
}

export function toolBar(app: AppContext): void {
  const { add, editor, words } = app
  const isWritable = (): boolean => !editor.state.readOnly

  function addColoredTool(name: 'note' | 'pen' | 'highlighter', palette: Palette): void {
    function tint(button: HTMLElement): void {
      button.classList.add('tinted')
      button.style.setProperty('--_tint', editor.state.styles[name].color ?? null)
    }
    add('tools', tool(app, name, { when: isWritable, refresh: tint }))
    add(
      'toolOptions',
      toolControl<string>(app, name, 'color', (choose) => swatches(words, words.color, palette, choose)),
    )
  }

  const sizes: [number, string][] = [
    [16, words.small],
    [24, words.medium],
    [44, words.large],
  ]
  add('tools', tool(app, 'select', { group: 10 }))
  addColoredTool('note', PAPERS_AND_NONE)
  add('tools', tool(app, 'text', { when: isWritable }))
  add(
    'toolOptions',
    toolControl<number>(app, 'text', 'fontSize', (choose) => radios(words.textSize, sizes, choose)),
  )
  addColoredTool('pen', INKS)
  addColoredTool('highlighter', HIGHLIGHTS)
  add('tools', tool(app, 'eraser', { when: isWritable }))
  eraserOptions(app)
  add('tools', moreTools(app))
  for (const name of ['lasso', 'hand'] as const) add('moreTools', tool(app, name, { group: 90 }))

  for (const name of ['pen', 'highlighter'] as const) {
    const opens = `${name}Settings` as const
    const when = (): boolean => editor.state.tool === name
    add('toolOptions', { label: words[opens], icon: SlidersHorizontal, opens, group: 90, when })
    add(opens, penPanel(app, name))
  }
}
