import type { Box } from '../../geometry/box.js'
import type { BaseItem } from '../item.js'
import type { Words } from '../shared/words.js'

export const LAYOUTS = ['free', 'column', 'grid'] as const

/** Its `text` is its title. What it holds names it in `frameId`. */
export interface FrameFields extends Box, Words {
  /** How it arranges what people drop in it. */
  readonly layout: (typeof LAYOUTS)[number]
  /** Of its border. */
  readonly color: string
  readonly fill: string
  readonly fontSize: number
}

export interface Frame extends BaseItem<'frame'>, FrameFields {}

export const FRAME_SIZE = { width: 640, height: 480 }

export function isFrame(item: BaseItem | undefined): item is Frame {
  return item?.type === 'frame'
}
