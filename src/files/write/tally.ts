// What the writers of lists need to know about an item: its words, its frame and its votes.
import type { Frame } from '../../kinds/frame/fields.js'
import type { Item } from '../../kinds/item.js'
import type { Contents } from './contents.js'

/** The words that an item shows. A note that lies face down shows none. */
export function shownTextOf(item: Item): string {
  return 'text' in item && typeof item.text === 'string' && !('faceDown' in item && item.faceDown)
    ? item.text
    : ''
}

export function isMarkdown(item: object): boolean {
  return 'markdown' in item && item.markdown === true
}

export function frameOf({ frameId }: Item, contents: Contents): Frame | undefined {
  const frame = frameId === undefined ? undefined : contents.item(frameId)
  return frame?.type === 'frame' ? frame : undefined
}

/** By the id of each note that has any, how many stickers are stuck to it. */
export function votesIn({ items }: Contents): Map<string, number> {
  const votes = new Map<string, number>()
  for (const { item, note } of items) {
    if (note && item.type === 'sticker') votes.set(note.id, (votes.get(note.id) ?? 0) + 1)
  }
  return votes
}
