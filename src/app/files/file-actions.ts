import { Download, FolderOpen, Share } from 'lucide'
import type { AppContext } from '../context.js'
import { showExportDialog } from './export-dialog.js'
import { chooseFiles } from './open-files.js'
import { saveBoard } from './save-file.js'

export function fileActions(app: AppContext): void {
  const { add, board, editor, words } = app
  const group = 20
  const exporting = { name: 'export', icon: Share, run: () => showExportDialog(app) }
  add('menu', {
    name: 'open',
    label: `${words.openFile}…`,
    icon: FolderOpen,
    keys: 'Mod O',
    group,
    run: () => chooseFiles(app),
    when: () => !editor.state.readOnly,
  })
  add('menu', {
    name: 'save',
    label: words.saveToFile,
    icon: Download,
    keys: 'Mod S',
    group,
    run: () => void saveBoard(app, board),
  })
  add('menu', { ...exporting, label: `${words.export}…`, keys: 'Mod E', group })
  // With sharing, its button takes this place.
  if (!app.options.sharing || !app.opened.entry)
    add('corner', { ...exporting, label: words.export, keys: 'Mod E' })
  add('selectionMenu', { ...exporting, label: `${words.exportSelection}…`, group: 90 })
}
