// CommonMark: a heading for each frame, and a list item for each thing with words.
import type { Board } from '../../board/board.js'
import type { Placed } from '../../board/placed.js'
import { inReadingOrder } from '../../editor/reading-order.js'
import type { Item } from '../../kinds/item.js'
import { escapeMarkdown, escapeMarkup } from '../markup-guard.js'
import { contentsOf, type Contents } from './contents.js'
import type { WriteOptions } from './options.js'
import { frameOf, isMarkdown, shownTextOf, votesIn } from './tally.js'
import { writeText, type TextFile } from './text-file.js'

const DEEPEST_HEADING = 6

/** The words of these only make sense where they lie. */
const NOT_LISTED: readonly string[] = ['frame', 'sticker', 'arrow', 'image']

function markdownOf(item: Item): string {
  const text = shownTextOf(item).trim().replace(/\r\n?/g, '\n')
  // Two spaces keep a line break.
  return isMarkdown(item) ? escapeMarkup(text) : escapeMarkdown(text).replace(/ *\n(?!\n)/g, '  \n')
}

function listItem(item: Item, votes: number): string {
  const link = item.link && ` <${new URL(item.link).href.replace(/[<> ]/g, encodeURIComponent)}>`
  const count = votes > 0 ? ` (${votes} ${votes === 1 ? 'vote' : 'votes'})` : ''
  return `- ${markdownOf(item).replace(/\n(?=.)/g, '\n  ')}${link ?? ''}${count}\n`
}

export function markdownFile(contents: Contents): TextFile {
  const votes = votesIn(contents)
  const votesFor = ({ item }: Placed): number => votes.get(item.id) ?? 0
  const members = new Map<Item | undefined, Placed[]>()
  for (const placed of contents.items) {
    const frame = frameOf(placed.item, contents)
    if (members.has(frame)) members.get(frame)!.push(placed)
    else members.set(frame, [placed])
  }

  const written = new Set<Item | undefined>()
  let gap = ''
  function* section(frame: Item | undefined, depth: number): Generator<string> {
    const inside = members.get(frame) ?? []
    written.add(frame)
    const title = frame && (markdownOf(frame).replace(/\s+/g, ' ') || 'Untitled frame')
    if (frame) yield `${gap}${'#'.repeat(Math.min(depth, DEEPEST_HEADING))} ${title}\n`
    const listed = inside.filter(({ item }) => !NOT_LISTED.includes(item.type) && shownTextOf(item).trim())
    if (frame && listed.length > 0) yield '\n'
    if (frame || listed.length > 0) gap = '\n'
    const ranked = inReadingOrder(listed).sort((a, b) => votesFor(b) - votesFor(a))
    for (const placed of ranked) yield listItem(placed.item, votesFor(placed))
    const frames = inside.filter(({ item }) => item.type === 'frame' && !written.has(item))
    for (const { item } of inReadingOrder(frames)) yield* section(item, depth + 1)
  }
  function* parts(): Generator<string> {
    yield* section(undefined, 0)
    // Frames that hold each other are in no other.
    for (const frame of members.keys()) if (!written.has(frame)) yield* section(frame, 1)
  }
  return { mediaType: 'text/markdown;charset=utf-8', parts: parts(), count: contents.items.length }
}

/** The board's words as Markdown: frames as headings, and notes as list items, by votes and then in reading order. */
export function toMarkdown(board: Board, options: WriteOptions = {}): string {
  return writeText(markdownFile(contentsOf(board, options)))
}
