// The links and tick boxes in an item's Markdown: where they are, and what using one does.
import { wordsOf } from '../../board/place.js'
import type { Point } from '../../geometry/bounds.js'
import { boardToBox, boxOnBoard, type Box } from '../../geometry/box.js'
import type { Item } from '../../kinds/item.js'
import { needsParser, type Source, type Tick } from '../../text/blocks.js'
import type { TextTarget } from '../../text/decorations.js'
import type { BaseContext } from '../base-context.js'

/** In CSS pixels. A line lower than this cannot be read, and a click on it is meant for the item. */
const LEAST_HEIGHT = 8

/** The targets, and the box in board space that they are measured from. Absent where there are none. */
export function targetsOf(
  { index, renderer, store }: BaseContext,
  item: Item | undefined,
): { targets: readonly TextTarget[]; space: Box } | undefined {
  const isShown = item && item.id !== store.state.editing && !renderer.conceals(item.id)
  const mark = isShown && needsParser(item as Source) ? wordsOf(item, index) : undefined
  const targets = mark ? renderer.textLayout(mark).targets : []
  return targets.length > 0 ? { targets, space: boxOnBoard(mark!, index.get(item!.id)?.note) } : undefined
}

export function targetAt(context: BaseContext, item: Item | undefined, point: Point): TextTarget | undefined {
  const found = targetsOf(context, item)
  if (!found) return undefined
  const { x, y } = boardToBox(found.space, point)
  const least = LEAST_HEIGHT / context.renderer.camera.zoom
  return found.targets.find(({ boxes }) =>
    boxes.some(
      ({ minX, minY, maxX, maxY }) =>
        x >= minX && x <= maxX && y >= minY && y <= maxY && maxY - minY >= least,
    ),
  )
}

export function canTick({ store }: BaseContext, item: Item): boolean {
  return !store.state.readOnly && !item.locked
}

/** One undo step, which changes one character of the source. */
export function toggleTick(context: BaseContext, item: Item, { offset, isTicked }: Tick): void {
  const { attempt, board, history } = context
  const { text } = item as Source
  // Someone else may have changed the item since the press.
  if (!canTick(context, item) || (board.get(item.id) as Source | undefined)?.text !== text) return
  const toggled = text.slice(0, offset) + (isTicked ? ' ' : 'x') + text.slice(offset + 1)
  attempt(() => history.record(() => board.update(item.id, { text: toggled })))
}

/** A board holds no link but http, https and mailto. The new page gets no hold on this one. */
export function openLink({ window }: BaseContext, link: string): void {
  window.open(link, '_blank', 'noopener,noreferrer')
}
