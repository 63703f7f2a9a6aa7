import { storedBoards } from '../../storage.js'
import type { Room } from '../../sync.js'
import { lastBoard } from '../boards/open-board.js'
import type { AppContext } from '../context.js'
import { textButton } from '../ui/buttons.js'
import { confirm, dialogActions } from '../ui/dialog.js'
import { element } from '../ui/element.js'
import { messageOf } from '../ui/notices.js'
import { labelled, nameField } from './name-field.js'
import { listRoom, showInAddress } from './open-room.js'

function linkField({ window, words }: AppContext, label: string, link: string): HTMLElement {
  const input = element('input', {
    type: 'text',
    class: 'text-input',
    dir: 'ltr',
    readonly: true,
    value: link,
  })
  input.addEventListener('focus', () => input.select())
  async function copy(): Promise<void> {
    input.select()
    // A page that is served over plain HTTP has only the old way.
    const isCopied = await window.navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    )
    if (isCopied || window.document.execCommand('copy')) button.textContent = words.copied
  }
  const button = textButton(words.copy, () => void copy())
  button.ariaLive = 'polite'
  return element(
    'div',
    { class: 'share-link', role: 'group', 'aria-label': label },
    labelled(label, input),
    button,
  )
}

/** The links of a room and, for its owner, the ways to end them. */
export function showLinks(app: AppContext, room: Room): void {
  const { opened, options, words } = app
  const links = element('div', { class: 'share-links' })
  const problem = element('p', { class: 'problem', role: 'alert' })
  const attempt = (work: () => Promise<void>) => (): void =>
    void work().catch((error) => (problem.textContent = messageOf(error)))

  function list(): void {
    const { editLink, viewLink } = room.links
    links.replaceChildren(
      ...(editLink ? [linkField(app, words.linkToEdit, editLink)] : []),
      linkField(app, words.linkToView, viewLink),
    )
  }

  async function replace(): Promise<void> {
    if (!(await confirm(app, words.replaceLinks, words.replaceLinksDetail, words.replaceLinks))) return
    await room.replaceKeys()
    list()
    showInAddress(app, room)
    if (opened.entry) await listRoom(options.sharing!, room)
  }

  async function remove(): Promise<void> {
    if (!(await confirm(app, words.deleteRoom, words.deleteRoomDetail, words.deleteForGood))) return
    await room.delete()
    showInAddress(app, undefined)
    if (!opened.entry) return dialog.close()
    await storedBoards.moveToBin(room.id)
    await app.open(lastBoard)
    await storedBoards.emptyBin([room.id])
  }

  list()
  const forOwner = dialogActions(
    textButton(words.replaceLinks, attempt(replace)),
    textButton(words.deleteRoom, attempt(remove)),
  )
  const dialog = app.showDialog(
    words.share,
    element('p', {}, words.linksDetail),
    links,
    nameField(app) || '',
    problem,
    room.access === 'own' ? forOwner : '',
  )
  dialog.classList.add('share')
  links.querySelector('button')!.focus()
}
