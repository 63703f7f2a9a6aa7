import type { BaseItem } from '../item.js'

export interface StickerFields {
  /** Its middle. */
  readonly x: number
  readonly y: number
  /** How wide it is. */
  readonly size: number
  /** An emoji, or `''` for a dot. */
  readonly text: string
  /** Of the dot. */
  readonly color: string
  /** Who stuck it on. */
  readonly by?: string
}

export interface Sticker extends BaseItem<'sticker'>, StickerFields {
  /** The note that it is stuck to. It is then in that note's space, and counts as a vote for it. */
  readonly noteId?: string
}

/** The style of the voting tool. */
export interface VotingStyle {
  /** The `text` of new stickers. */
  readonly emoji?: string
  readonly color?: string
  /** Who is voting. The stickers with this `by` are their own. */
  readonly by?: string
  /** How many of their own they may have on the board's notes. */
  readonly limit?: number
}

export function isSticker(item: BaseItem | undefined): item is Sticker {
  return item?.type === 'sticker'
}
