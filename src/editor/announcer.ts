import { contextOf } from '../board/place.js'
import type { Placed } from '../board/placed.js'
import type { BaseContext } from './base-context.js'
import { isInk, paperOf, plainTextOf } from './item-traits.js'
import { targetsOf } from './markdown/targets.js'
import { addElement } from './overlay/elements.js'
import { selectedGroup } from './selection/groups.js'
import { wordFor, type EditorWords } from './words.js'

const UNSEEN =
  'position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'

/** Returns the function that says something to screen readers, which cannot see into a canvas. */
export function createAnnouncer(root: HTMLElement, words: EditorWords): (message: string) => void {
  root.setAttribute('aria-description', words.instructions)
  const region = addElement(root, 'div', UNSEEN, {
    role: 'status',
    'aria-live': 'polite',
    'aria-atomic': 'true',
  })
  return (message) => {
    // The same words again would not count as a change: two notes can say the same.
    region.textContent = region.textContent === message ? `${message}\u00a0` : message
  }
}

function describeItem({ index, renderer, words }: BaseContext, placed: Placed): string {
  const { item } = placed
  if (renderer.conceals(item.id)) return words.describeConcealed
  const own = index.kinds.of(item).kind.describe?.(item, contextOf(index, item))
  if (own !== undefined) return own
  if (isInk(placed)) return words.describeInk
  const text = plainTextOf(item)
  return paperOf(placed)
    ? words.describeNote(text)
    : [wordFor(words, item.type), text].filter(Boolean).join(': ')
}

export function describeSelection(context: BaseContext): string {
  const { index, renderer, selection, words } = context
  const count = selection.ids.length
  const last = index.get(selection.ids[count - 1])
  if (!last) return words.nothingSelected
  const { link, locked, frameId } = last.item
  const joined =
    index.kinds
      .of(last.item)
      .kind.dependsOn?.(last.item)
      .flatMap((id) => index.get(id) ?? []) ?? []
  const title = frameId && plainTextOf(index.item(frameId))
  const sentences = [
    count > 1 && (selectedGroup(selection) ? words.groupSelected(count) : words.manySelected(count)),
    describeItem(context, last),
    paperOf(last)?.faceDown && !renderer.conceals(last.item.id) && words.describePeeked,
    joined.length > 0 && words.joins(joined.map((placed) => describeItem(context, placed))),
    title && words.inFrame(title),
    locked && words.isLocked,
    link && words.hasLink(link),
    count === 1 && targetsOf(context, last.item) && words.hasTargets,
  ]
  return sentences.filter(Boolean).join('. ')
}
