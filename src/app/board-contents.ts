import type { Board, Item } from '../index.js'
import type { Frame } from '../kinds.js'
import type { Words } from './words/english.js'

/** Such as "3 notes and 1 stroke". A kind is named if the table has a word such as `noteCount` for it. */
export function inWords(words: Words, items: Iterable<Item>): string {
  const counts = new Map<Words['itemCount'], number>([[words.noteCount, 0]])
  for (const { type } of items) {
    const phrase = (words[`${type}Count` as keyof Words] ?? words.itemCount) as Words['itemCount']
    counts.set(phrase, (counts.get(phrase) ?? 0) + 1)
  }
  const phrases = [...counts].flatMap(([phrase, count]) => (count ? phrase(count) : []))
  return new Intl.ListFormat(words.language).format(phrases) || words.nothing
}

/** The frames among some items that lie in no other of them. Each is a slide, or a page of a PDF. */
export function outerFramesOf(items: readonly Item[]): Frame[] {
  const ids = new Set<string | undefined>(items.map(({ id }) => id))
  return items.filter((item): item is Frame => item.type === 'frame' && !ids.has(item.frameId))
}

/** Removes all but what is locked. */
export function removeAll(board: Board): void {
  // A stroke on a note has already gone with it.
  for (const { id, locked } of board.items()) if (!locked && board.get(id)) board.remove(id)
}
