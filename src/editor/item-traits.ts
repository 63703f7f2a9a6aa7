// What the editor asks of an item in place of its kind.
import type { Placed } from '../board/placed.js'
import { parseColor } from '../fields/color.js'
import type { Item } from '../kinds/item.js'
import type { Paper } from '../marks/paper.js'
import type { Renderer } from '../render/renderer-api.js'
import type { Source } from '../text/blocks.js'
import { plainWordsOf } from '../text/markdown/parse.js'

/** The item's words. Undefined for one that cannot have any. */
export function textOf(item: Item | undefined): string | undefined {
  const text = (item as { text?: unknown } | undefined)?.text
  return typeof text === 'string' ? text : undefined
}

/** The item's words as they are drawn, without the signs of Markdown. */
export function plainTextOf(item: Item | undefined): string {
  return textOf(item) ? plainWordsOf(item as Source) : ''
}

/** The words that this viewer can see: none on a face-down note, unless they may peek at it. */
export function readableTextOf(item: Item, renderer: Renderer): string {
  return textOf(item) && !renderer.conceals(item.id) ? plainTextOf(item) : ''
}

/** The item, if it is a sheet of paper and nothing else, as a note is. */
export function paperOf(placed: Placed | undefined): (Item & Paper) | undefined {
  return placed?.marks === 'paper' ? (placed.item as Item & Paper) : undefined
}

/** Whether the item is words with no paper under them. */
export function isLabel(placed: Placed | undefined): boolean {
  const paper = paperOf(placed)
  return paper !== undefined && parseColor(paper.color)[3] === 0
}

export function isInk(placed: Placed | undefined): boolean {
  return placed?.marks === 'ink'
}
