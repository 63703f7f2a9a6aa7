import { ownBoxOf } from '../../board/place.js'
import type { Clipboard } from '../clipboard/clipboard.js'
import type { EditorContext } from '../context.js'
import type { Command, ExtraCommand } from '../editor-api.js'
import { paperOf } from '../item-traits.js'
import type { TargetFocus } from '../markdown/target-focus.js'
import { openLink } from '../markdown/targets.js'
import type { LinkBox } from '../overlay/link-box.js'
import { duplicate, removeSelection, withFrameMembers } from '../selection/edits.js'
import { canGroup, canUngroup, enterGroup, group, selectedGroup, ungroup } from '../selection/groups.js'
import type { CommandDefinition } from '../tool-api.js'
import type { Find } from './find.js'
import { inFreePlace, noteAround, startNextNote, startNote } from './new-notes.js'
import { sameTextSize, sizedIn } from './same-text-size.js'
import { tidy } from './tidy.js'

/** How far a duplicate lies from its original, in CSS pixels. */
const COPY_OFFSET = 20
/** A fit goes no closer than this, so that a lone note does not fill the screen. */
const CLOSEST_FIT = 1
const CLOSEST_SELECTION = 4
/** But it goes as close as it must to show what it fits at this many CSS pixels. */
const LEAST_FITTED = 100

type Behaviour = Omit<CommandDefinition, 'name'>

export function createCommands(
  context: EditorContext,
  {
    clipboard,
    find,
    linkBox,
    targetFocus,
  }: { clipboard: Clipboard; find: Find; linkBox: LinkBox; targetFocus: TargetFocus },
): CommandDefinition[] {
  const { announce, board, index, overlay, renderer, selection, store, typing, view, words } = context
  const hasSelection = (): boolean => selection.ids.length > 0
  const hasUnlocked = (): boolean => selection.unlocked.length > 0
  const viewing = (run: () => void, canRun?: () => boolean): Behaviour => ({ run, canRun, readOnly: true })
  const editing = (run: () => void, canRun = hasUnlocked): Behaviour => ({ run, canRun })
  const restack = (move: 'bringToFront' | 'bringForward' | 'sendBackward' | 'sendToBack'): Behaviour =>
    editing(() => board[move](withFrameMembers(context, selection.unlocked)))
  const setLocked = (locked: boolean): void => {
    for (const id of selection.ids) board.update(id, { locked })
    announce(locked ? words.isLocked : words.isUnlocked)
  }
  const canOpenSole = (): boolean => {
    const item = !store.state.readOnly && selection.sole()?.item
    return Boolean(item && !item.locked && index.kinds.of(item).kind.openHandles)
  }
  const fit = (ids: readonly string[] | undefined, closest: number): void => {
    const bounds = board.bounds(ids)
    if (!bounds) return view.zoomTo(1)
    const side = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY)
    view.fit(bounds, Math.max(closest, LEAST_FITTED / side))
  }

  const commands: Record<Command | ExtraCommand, Behaviour> = {
    selectAll: viewing(
      () => context.select(board.items().flatMap(({ id, locked }) => (locked ? [] : id))),
      () => board.size > 0,
    ),
    addNote: {
      run: () =>
        startNote(
          context,
          inFreePlace(context, noteAround(context, renderer.toBoard(view.middle)), { x: 1, y: 0 }),
        ),
    },
    nextNote: editing(
      () => startNextNote(context, { x: 1, y: 0 }),
      () => paperOf(selection.sole()) !== undefined && !store.state.gesturing,
    ),
    editText: editing(
      () => typing.start(selection.ids[0]),
      () => typing.canType(selection.sole()),
    ),
    openItem: viewing(
      () => {
        if (!enterGroup(selection, board.get(selection.ids[0])!)) selection.isOpen = !selection.isOpen
        overlay.invalidate()
      },
      () => canOpenSole() || selectedGroup(selection) !== undefined,
    ),
    delete: editing(() => {
      const count = removeSelection(context)
      // After the selection's own announcement, which comes when the transaction ends.
      queueMicrotask(() => count > 0 && !hasSelection() && announce(words.deleted(count)))
    }),
    duplicate: editing(() => {
      const offset = COPY_OFFSET / renderer.camera.zoom
      duplicate(context, selection.ids, { x: offset, y: offset })
    }, hasSelection),
    cut: editing(() => clipboard.cut()),
    copy: viewing(() => clipboard.copy(), hasSelection),
    paste: { run: () => void clipboard.paste() },
    flipFold: editing(
      () => {
        for (const paper of selection.placed(selection.unlocked).flatMap((placed) => paperOf(placed) ?? [])) {
          board.update(paper.id, { foldSide: paper.foldSide === 'left' ? 'right' : 'left' })
        }
      },
      () => selection.unlocked.some((id) => paperOf(index.get(id))),
    ),
    tidy: editing(
      () => tidy(context, selection.placed(selection.unlocked)),
      () => {
        let count = 0
        return selection.unlocked.some((id) => ownBoxOf(index.get(id)!) && ++count > 1)
      },
    ),
    sameTextSize: editing(
      () => sameTextSize(context),
      () => sizedIn(context).length > 1,
    ),
    group: editing(
      () => group(board, selection),
      () => canGroup(selection),
    ),
    ungroup: editing(
      () => ungroup(board, selection),
      () => canUngroup(selection),
    ),
    lock: editing(() => setLocked(true)),
    unlock: editing(
      () => setLocked(false),
      () => selection.unlocked.length < selection.ids.length,
    ),
    editLink: editing(
      () => linkBox.edit(),
      () => hasUnlocked() && selection.ids.length === 1,
    ),
    openLink: viewing(
      () => openLink(context, selection.sole()!.item.link!),
      () => selection.sole()?.item.link !== undefined,
    ),
    goToTargets: viewing(
      () => targetFocus.enter(),
      () => targetFocus.canEnter,
    ),
    bringToFront: restack('bringToFront'),
    bringForward: restack('bringForward'),
    sendBackward: restack('sendBackward'),
    sendToBack: restack('sendToBack'),
    zoomIn: viewing(() => view.stepZoom(1)),
    zoomOut: viewing(() => view.stepZoom(-1)),
    resetZoom: viewing(() => view.zoomTo(1)),
    zoomToFit: viewing(() => fit(undefined, CLOSEST_FIT)),
    zoomToSelection: viewing(() => fit(selection.ids, CLOSEST_SELECTION), hasSelection),
    find: viewing(() => find.open()),
    toggleMinimap: viewing(() => store.set({ minimap: !store.state.minimap })),
    toggleSnap: viewing(() => store.set({ snap: !store.state.snap })),
  }
  return Object.entries(commands).map(([name, behaviour]) => ({ name, ...behaviour }))
}
