import { Eye, EyeOff, FlipHorizontal2 } from 'lucide'
import type { Item, Note } from '../../index.js'
import type { AppContext } from '../context.js'
import { isEditable } from '../places/style-controls.js'
import type { Workshop } from './settings.js'

const isFaceDown = (item: Item): boolean => 'faceDown' in item && item.faceDown === true
/** A heading has none. */
const hasBack = (item: Item | undefined): item is Note =>
  item?.type === 'note' && item.color !== 'transparent'

/** While it is on, everyone's new notes lie face down, and each person sees the words of only their own. */
export function faceDown(app: AppContext, workshop: Workshop, announce: (message: string) => void): void {
  const { add, board, editor, words } = app
  const isMine = (item: Item): boolean => item.meta?.writer === workshop.me
  const isOn = (): boolean => Boolean(workshop.settings.faceDown)
  editor.renderer.setPeek(isMine)

  app.afterEdit(({ added }) => {
    for (const { id } of added) {
      const item = board.get(id)
      if (!hasBack(item)) continue
      // The next note after a hidden one is its maker's. A copy of a hidden one stays its writer's.
      const isNew = item.faceDown ? item.text === '' && !item.meta?.writer : isOn()
      if (isNew) turnDown(item)
    }
  })

  function turnDown({ id, meta }: Item): void {
    board.update(id, { faceDown: true, meta: { ...meta, writer: workshop.me } })
  }

  /** A note that is face up no longer says who wrote it. */
  function turnUp({ id, meta }: Item): void {
    const rest = Object.entries(meta ?? {}).filter(([name]) => name !== 'writer')
    board.update(id, { faceDown: undefined, meta: rest.length > 0 ? Object.fromEntries(rest) : undefined })
  }

  let wasOn = isOn()
  workshop.follow(() => {
    if (wasOn === isOn()) return
    wasOn = isOn()
    announce(wasOn ? words.writingFaceDown : words.turnedOver)
    // Those that had not yet reached the person who turned the rest. The board may be in the middle of that change.
    queueMicrotask(() => {
      const late = isOn() || editor.state.readOnly ? [] : board.items().filter(isFaceDown).filter(isMine)
      board.transact(() => late.forEach(turnUp))
    })
  })

  // They are counted, so that the button stays for those that a file or an undo has left face down.
  let count = board.items().filter(isFaceDown).length
  const stop = board.subscribe(({ added, updated, removed }) => {
    count += added.filter(isFaceDown).length - removed.filter(isFaceDown).length
    for (const { before, after } of updated) count += Number(isFaceDown(after)) - Number(isFaceDown(before))
  })
  app.signal.addEventListener('abort', stop)

  const canTurn = (item: Item): boolean => hasBack(item) && isEditable(app, item)
  const turnSelected = {
    name: 'turnOver',
    label: words.turnOver,
    icon: FlipHorizontal2,
    keys: 'Shift T',
    group: 40,
    when: () => app.selected().some(canTurn),
    run() {
      const notes = app.selected().filter(canTurn)
      editor.edit(() => notes.forEach(notes.some(isFaceDown) ? turnUp : turnDown))
    },
  }
  for (const place of ['selectionMenu', 'contextMenu']) add(place, turnSelected)
  add('workshop', {
    name: 'faceDown',
    label: words.writeFaceDown,
    icon: EyeOff,
    group: 20,
    when: () => !editor.state.readOnly,
    checked: isOn,
    available: () => !isOn() || count === 0,
    run: () => workshop.set({ faceDown: !isOn() || undefined }),
  })
  add('workshop', {
    name: 'faceDown',
    label: words.turnAllOver,
    icon: Eye,
    group: 20,
    when: () => !editor.state.readOnly && count > 0,
    run() {
      editor.edit(() => board.items().filter(isFaceDown).forEach(turnUp))
      workshop.set({ faceDown: undefined })
    },
  })
}
