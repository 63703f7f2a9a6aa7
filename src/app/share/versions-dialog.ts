import { createEditor, type Editor } from '../../index.js'
import type { Room, Version } from '../../sync.js'
import type { AppContext } from '../context.js'
import { boardColor, lookOf, paintBoard } from '../theme.js'
import { setAvailable, textButton } from '../ui/buttons.js'
import { dialogActions } from '../ui/dialog.js'
import { element } from '../ui/element.js'
import { messageOf } from '../ui/notices.js'

/** Lists a room's earlier versions, shows the chosen one in an editor of its own, and restores it as one undo step. */
export async function showVersions(app: AppContext, room: Room): Promise<void> {
  const { board, editor, options, root, words } = app
  const list = element('select', { size: 8, class: 'text-input', 'aria-label': words.versions })
  const stage = element('div', { class: 'version-stage' })
  const body = element('div', { class: 'versions-body', hidden: true }, list, stage)
  const problem = element('p', { class: 'problem', role: 'alert' })
  const report = (error: unknown): void => void (problem.textContent = messageOf(error))
  let preview: Editor | undefined

  async function look(): Promise<void> {
    const { value } = list
    setAvailable(restoreButton, false)
    const earlier = await room.readVersion(Number(value))
    if (value !== list.value || !dialog.open) return
    preview?.destroy()
    const { fontFamily, look } = lookOf(options)
    preview = createEditor(stage, earlier, {
      readOnly: true,
      minimap: false,
      label: list.selectedOptions[0].text,
      fontFamily,
      look,
      words,
    })
    paintBoard(preview, boardColor(root))
    preview.renderer.zoomToFit()
    setAvailable(restoreButton, true)
  }

  function restore(): void {
    if (restoreButton.ariaDisabled === 'true') return
    try {
      editor.edit(() => board.load(preview!.board.snapshot()))
    } catch (error) {
      return report(error)
    }
    dialog.close()
    app.notify({ title: words.versionRestored, actions: { [words.undo]: editor.undo } })
  }

  const format = new Intl.DateTimeFormat(words.language, { dateStyle: 'medium', timeStyle: 'medium' })
  const optionOf = ({ id, time, removed }: Version): HTMLElement =>
    element('option', { value: id }, format.format(time), removed > 0 && ` · ${words.beforeRemoval(removed)}`)

  const restoreButton = textButton(words.restoreVersion, restore, 'primary')
  setAvailable(restoreButton, false)
  const detail = element('p', {}, words.versionsDetail)
  const dialog = app.showDialog(words.versions, detail, body, problem, dialogActions(restoreButton))
  dialog.classList.add('versions')
  dialog.addEventListener('close', () => preview?.destroy())
  list.addEventListener('change', () => void look().catch(report))
  try {
    const versions = await room.versions()
    if (versions.length === 0) return void (detail.textContent = words.noVersions)
    list.append(...versions.map(optionOf))
    list.selectedIndex = 0
    body.hidden = false
    list.focus()
    await look()
  } catch (error) {
    report(error)
  }
}
