import type { Peer, Room } from '../../sync.js'
import type { AppContext } from '../context.js'
import { setPressed, textButton } from '../ui/buttons.js'
import { element } from '../ui/element.js'
import { followPresenter } from '../workshop/present.js'
import { nameField } from './name-field.js'

/** The bar has room for this many faces, on a phone too. */
const MOST_FACES = 3

function face(name: string, color: string): HTMLElement {
  const [first] = new Intl.Segmenter().segment(name)
  const made = element('span', { class: 'face', 'aria-hidden': 'true' }, first?.segment.toUpperCase())
  made.style.background = color
  return made
}

/** Shows the others on the board, and a button that lists who is here, to follow any of them. */
export function people(app: AppContext, room: Room): void {
  const { editor, options, preferences, signal, words } = app
  const { presence } = room
  const view = options.sharing!.sync.showPresence(editor, room)
  const nameOf = ({ name }: Peer): string => name || words.guest
  const list = element('ul', { class: 'people' })

  function showDialog(): void {
    dialog = app.showDialog(words.people, list, nameField(app) || '')
    dialog.classList.add('share')
  }
  let dialog: HTMLDialogElement | undefined
  const button = element('button', { type: 'button', class: 'faces', 'data-tooltip': true })
  button.addEventListener('click', showDialog)
  app.add('corner', { name: 'people', element: button, group: 20 })

  function row(peer: Peer): HTMLElement {
    const follow = textButton(words.follow, () => {
      view.follow(view.following === peer.id ? undefined : peer.id)
      dialog?.close()
    })
    follow.ariaLabel = `${words.follow}: ${nameOf(peer)}`
    setPressed(follow, view.following === peer.id)
    const role = !peer.canEdit && element('small', {}, words.viewOnly)
    return element(
      'li',
      {},
      face(nameOf(peer), peer.color),
      element('span', { dir: 'auto' }, nameOf(peer)),
      role,
      follow,
    )
  }

  let shown: string | undefined
  function refresh(): void {
    const { peers, me } = presence
    // Peers change with every move of a cursor, and that must not rebuild the buttons.
    const key = JSON.stringify([
      view.following,
      [me, ...peers].map(({ id, name, color }) => [id, name, color]),
    ])
    if (key === shown) return
    shown = key
    const faces = (peers.length > 0 ? peers : [me])
      .slice(0, MOST_FACES)
      .map((peer) => face(nameOf(peer), peer.color))
    const more =
      peers.length > MOST_FACES && element('span', { 'aria-hidden': 'true' }, `+${peers.length - MOST_FACES}`)
    button.replaceChildren(...faces, more || '')
    button.ariaLabel = words.peopleHere(peers.length + 1)
    list.replaceChildren(...(peers.length > 0 ? peers.map(row) : [element('li', {}, words.nobodyElse)]))
  }

  let closeNotice: (() => void) | undefined
  view.subscribe(() => {
    refresh()
    const leader = presence.peers.find(({ id }) => id === view.following)
    const actions = { [words.stopFollowing]: (): void => view.follow(undefined) }
    closeNotice?.()
    closeNotice = leader && app.notify({ title: words.following(nameOf(leader)), until: 'resolved', actions })
  })
  followPresenter(app, room, view)
  preferences.follow(() => queueMicrotask(refresh), signal)
  signal.addEventListener('abort', presence.subscribe(refresh))
  signal.addEventListener('abort', view.destroy)
  if (room.access !== 'own' && !(options.sharing!.name ?? preferences.current.name)) {
    app.notify({ title: words.shownAsGuest, actions: { [words.giveName]: showDialog } })
  }
}
