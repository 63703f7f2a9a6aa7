import { CopyPlus, Pencil, Trash2 } from 'lucide'
import { storedBoards, type StoredBoard } from '../../storage.js'
import type { Template } from '../app-api.js'
import type { AppContext } from '../context.js'
import { boardFromTemplate, templateButtons } from '../templates/templates.js'
import { iconButton, textButton } from '../ui/buttons.js'
import { askForText, confirm, dialogActions } from '../ui/dialog.js'
import { element } from '../ui/element.js'
import { messageOf } from '../ui/notices.js'
import { boardCard, LONGEST_NAME, nameOf } from './board-card.js'
import { storedBoard } from './open-board.js'
import { storeThumbnail } from './thumbnail.js'

/** Replaces a list's cards, and leaves the focus on the same button of the same board, or else on `fallback`. */
function replaceCards(list: HTMLElement, cards: HTMLElement[], fallback: HTMLElement): void {
  const buttonsOf = (card?: Element | null): Element[] => [...(card?.querySelectorAll('button') ?? [])]
  const focused = (list.getRootNode() as ShadowRoot).activeElement
  const before = list.contains(focused) ? focused!.closest('li') : undefined
  const position = buttonsOf(before).indexOf(focused!)
  list.replaceChildren(...cards)
  const after = cards.find(({ dataset }) => dataset.id === before?.dataset.id)
  if (before) ((buttonsOf(after)[position] as HTMLElement) ?? fallback).focus()
}

/** The list of the boards in this browser, and their bin. */
export async function showBoards(app: AppContext): Promise<void> {
  const { opened, words } = app
  // A notice would be behind the dialog.
  const problem = element('p', { class: 'problem', role: 'alert' })
  const attempt = (work: () => Promise<unknown>) => async (): Promise<void> => {
    problem.textContent = ''
    const progress = element('progress', { 'aria-label': words.saving })
    problem.before(progress)
    await work().catch((error) => (problem.textContent = messageOf(error)))
    progress.remove()
  }

  /** Whether all of the open board is saved, or else the user agrees to lose what is not. */
  async function mayLeave(): Promise<boolean> {
    const cause = opened.saved
      ? await opened.saved.flush().catch((error) => error)
      : app.board.size && opened.failure
    return !cause || confirm(app, words.editsNotSaved, messageOf(cause), words.leaveAnyway)
  }

  async function open(id?: string, template?: Template): Promise<void> {
    if (id && id === opened.entry?.id) return dialog.close()
    if (!(await mayLeave())) return
    const source = template
      ? await boardFromTemplate(app, template)
      : storedBoard(id ?? (await storedBoards.create({})).id)
    dialog.close()
    await app.open(source)
  }

  async function rename({ id, name }: StoredBoard): Promise<void> {
    const given = await askForText(app, words.rename, words.boardName, name, LONGEST_NAME)
    if (given !== undefined) await storedBoards.update(id, { name: given })
  }

  async function duplicate(entry: StoredBoard): Promise<void> {
    if (entry.id === opened.entry?.id) await Promise.all([opened.saved?.flush(), drawing])
    await storedBoards.duplicate(entry.id, {
      name: words.copyOf(nameOf(words, entry)).slice(0, LONGEST_NAME),
    })
  }

  async function emptyBin(): Promise<void> {
    // Only those that the user saw: another tab may put more in while the question is up.
    const ids = binned.map(({ id }) => id)
    if (await confirm(app, words.emptyBin, words.emptyBinDetail(ids.length), words.deleteForGood))
      await storedBoards.emptyBin(ids)
  }

  function keptCard(entry: StoredBoard): HTMLElement {
    const card = boardCard(
      words,
      entry,
      attempt(() => open(entry.id)),
      iconButton({ label: words.rename, icon: Pencil, run: attempt(() => rename(entry)) }),
      !entry.link &&
        iconButton({ label: words.duplicate, icon: CopyPlus, run: attempt(() => duplicate(entry)) }),
      iconButton({
        label: words.moveToBin,
        icon: Trash2,
        run: attempt(() => storedBoards.moveToBin(entry.id)),
      }),
    )
    if (entry.id === opened.entry?.id) card.ariaCurrent = 'true'
    return card
  }

  const binnedCard = (entry: StoredBoard): HTMLElement =>
    boardCard(
      words,
      entry,
      undefined,
      textButton(
        words.restore,
        attempt(() => storedBoards.restore(entry.id)),
      ),
    )

  let binned: StoredBoard[] = []
  async function list(): Promise<void> {
    const entries = await storedBoards.list()
    binned = entries.filter(({ deletedAt }) => deletedAt).sort((a, b) => b.deletedAt! - a.deletedAt!)
    replaceCards(keptList, entries.filter(({ deletedAt }) => !deletedAt).map(keptCard), create)
    replaceCards(binList, binned.map(binnedCard), create)
    binTitle.textContent = words.bin(binned.length)
    if (!binned.length && bin.matches(':focus-within')) create.focus()
    bin.hidden = !binned.length
  }

  const [keptList, binList] = [0, 1].map(() => element('ul', { class: 'board-cards' }))
  const binTitle = element('summary')
  const bin = element(
    'details',
    { hidden: true },
    binTitle,
    binList,
    dialogActions(textButton(words.emptyBin, attempt(emptyBin), 'danger')),
  )
  const create = textButton(words.newBoard, attempt(open), 'primary')
  const heading = element('div', { class: 'boards-heading' }, element('p', {}, words.keptInBrowser), create)
  const templates = templateButtons(app, (template) => void attempt(() => open(undefined, template))())
  const dialog = app.showDialog(words.boards, heading, templates, problem, keptList, bin)
  dialog.classList.add('boards')
  create.focus()
  dialog.addEventListener(
    'close',
    storedBoards.subscribe(() => void list().catch(() => {})),
  )
  // The list is of use without the picture.
  const drawing = opened.entry && storeThumbnail(app).catch(() => {})
  await attempt(list)()
}
