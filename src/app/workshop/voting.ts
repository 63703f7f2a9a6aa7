import { CircleMinus, CirclePlus, ListOrdered, Share, Trash2, Vote } from 'lucide'
import { rankByVotes, type RankedNote } from '../../kinds.js'
import { possibleCommand, tool } from '../commands.js'
import type { AppContext } from '../context.js'
import { showExportDialog } from '../files/export-dialog.js'
import { INKS } from '../palettes.js'
import { toolControl } from '../places/style-controls.js'
import { element } from '../ui/element.js'
import { dropdown, radios } from '../ui/fields.js'
import { colorDot } from '../ui/swatches.js'
import type { Workshop } from './settings.js'

const EMOJI = ['👍', '❤️', '⭐', '🔥', '❓']
const LIMITS_OFFERED = [1, 2, 3, 4, 5, 6, 8, 10]
/** The list is for choosing what to talk about. An export has every note. */
const MOST_LISTED = 50
/** How much of the board shows round a note that the list leads to, in that note's sizes. */
const SURROUNDINGS = 0.75

/** The notes with most votes, each a button that leads to it. */
function rankedList(
  { board, editor, words }: AppContext,
  ranking: () => RankedNote[],
): { element: HTMLElement; refresh(): void } {
  const list = element('ol', { class: 'ranking' })
  const empty = element('p', { class: 'ranking-empty' }, words.noVotes)
  let shown: string | undefined

  function visit(id: string): void {
    const { minX, minY, maxX, maxY } = board.bounds(id)!
    const margin = SURROUNDINGS * Math.max(maxX - minX, maxY - minY)
    list.closest<HTMLElement>(':popover-open')?.hidePopover()
    editor.select([id])
    editor.zoomTo({ minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin })
    editor.focus()
  }

  function refresh(): void {
    const rows = ranking()
      .slice(0, MOST_LISTED)
      .map(({ note: { id, color, text }, votes }) => ({
        id,
        color,
        text: editor.renderer.conceals(id) ? words.hiddenNote : text.trim() || words.describeNote(''),
        count: words.voteCount(votes.length),
      }))
    empty.hidden = rows.length > 0
    if (shown === (shown = JSON.stringify(rows))) return
    // Others go on voting while it is open, and that must not take the focus away.
    const focused = list.querySelector<HTMLElement>(':focus')?.dataset.id
    const buttons = rows.map(({ id, color, text, count }) => {
      const label = [colorDot(color), element('strong', { dir: 'auto' }, text), element('small', {}, count)]
      const button = element('button', { type: 'button', class: 'menu-item', 'data-id': id }, ...label)
      button.addEventListener('click', () => visit(id))
      return button
    })
    list.replaceChildren(...buttons.map((button) => element('li', {}, button)))
    buttons.find(({ dataset }) => dataset.id === focused)?.focus()
  }
  return { element: element('div', {}, list, empty), refresh }
}

export function voting(app: AppContext, workshop: Workshop, announce: (message: string) => void): void {
  const { add, board, editor, opened, places, signal, words } = app
  if (!editor.tools.some(({ name }) => name === 'voting')) return
  const canEdit = (): boolean => !editor.state.readOnly
  let ranked: RankedNote[] | undefined
  const ranking = (): RankedNote[] => (ranked ??= rankByVotes(board))
  signal.addEventListener(
    'abort',
    board.subscribe(() => (ranked = undefined)),
  )

  workshop.follow(({ voteLimit }) => editor.setStyle('voting', { by: workshop.me, limit: voteLimit }))
  const color = opened.room?.presence.me.color ?? INKS.red
  editor.setStyle('voting', { color })

  /** Such as "2 votes left", where there is a limit. */
  function votesLeft(): string {
    const { voteLimit } = workshop.settings
    const own = (): number =>
      ranking().flatMap(({ votes }) => votes.filter(({ by }) => by === workshop.me)).length
    return voteLimit ? words.votesLeft(Math.max(0, voteLimit - own())) : ''
  }

  // The editor reads out a note's words, and this adds its votes.
  let said = ''
  places.onRefresh(() => {
    const { selection } = editor.state
    const count =
      selection.length === 1 && ranking().find(({ note }) => note.id === selection[0])?.votes.length
    const message = [count && words.voteCount(count), votesLeft()].filter(Boolean).join('. ')
    if (said !== (said = message)) announce(message)
  })

  const votingTool = tool(app, 'voting', { icon: Vote, group: 30, when: canEdit })
  add('workshop', votingTool)
  add('moreTools', { ...votingTool, group: 70 })
  const stickers = EMOJI.map((emoji): [string, string] => [emoji, emoji])
  const dot = element('span', { role: 'img', 'aria-label': words.dot, class: 'vote-dot' }, colorDot(color))
  add(
    'toolOptions',
    toolControl<string>(app, 'voting', 'emoji', (choose) =>
      radios(words.sticker, [['', dot], ...stickers], choose),
    ),
  )
  const left = element('span', { class: 'votes-left' })
  add('toolOptions', {
    element: left,
    when: () => editor.state.tool === 'voting' && workshop.settings.voteLimit !== undefined,
    refresh: () => (left.textContent = votesLeft()),
  })
  for (const [name, icon] of [
    ['vote', CirclePlus],
    ['takeVoteBack', CircleMinus],
  ] as const) {
    for (const place of ['selectionMenu', 'contextMenu'])
      add(place, { ...possibleCommand(app, name, 40), icon })
  }

  add('workshop', { name: 'votes', label: words.votes, icon: ListOrdered, opens: 'votes', group: 30 })
  const limits = LIMITS_OFFERED.map((count): [string, string] => [String(count), words.voteCount(count)])
  const limit = dropdown(words.votesEach, [['', words.noLimit], ...limits], (value) =>
    workshop.set({ voteLimit: Number(value) || undefined }),
  )
  add('votes', {
    element: limit.element,
    group: 10,
    when: canEdit,
    refresh: () => limit.show(String(workshop.settings.voteLimit ?? '')),
  })
  add('votes', rankedList(app, ranking))
  add('votes', {
    name: 'export',
    label: `${words.export}…`,
    icon: Share,
    group: 90,
    run() {
      editor.select([])
      showExportDialog(app, 'md')
    },
  })
  add('votes', {
    name: 'clearVotes',
    label: words.clearVotes,
    icon: Trash2,
    group: 90,
    when: () => canEdit() && ranking().length > 0,
    run: () =>
      editor.edit(() =>
        ranking()
          .flatMap(({ votes }) => votes)
          .forEach(({ id }) => board.remove(id)),
      ),
  })
}
