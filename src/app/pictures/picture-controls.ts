import { Crop, FlipHorizontal2, FlipVertical2, ImagePlus, Scan } from 'lucide'
import { possibleCommand } from '../commands.js'
import type { AppContext } from '../context.js'

export function pictureControls(app: AppContext): void {
  const { add, editor, words } = app
  if (!editor.commands.some(({ name }) => name === 'addPicture')) return
  const group = 10
  add('moreTools', { ...possibleCommand(app, 'addPicture', 60), icon: ImagePlus })
  add('selection', {
    name: 'crop',
    label: words.crop,
    icon: Crop,
    group,
    run: () => editor.run('openItem'),
    when: () => editor.state.selection.length === 1 && editor.canRun('flipAcross'),
  })
  add('selection', { ...possibleCommand(app, 'uncrop', group), icon: Scan })
  add('selection', { ...possibleCommand(app, 'flipAcross', group), icon: FlipHorizontal2 })
  add('selection', { ...possibleCommand(app, 'flipDown', group), icon: FlipVertical2 })
}
