// Which pages a board is written as.
import { marksOf, type Placed } from '../../board/placed.js'
import { inReadingOrder } from '../../editor/reading-order.js'
import { boxOnBoard, type Box } from '../../geometry/box.js'
import type { Frame } from '../../kinds/frame/fields.js'
import type { Contents } from '../write/contents.js'
import type { ExportArea } from '../write/export-area.js'

export interface Page {
  /** The part of the board that it shows. */
  box: Box
  /** The frame that it stands for. */
  frame?: Placed
  /** The page of an imported PDF that fills it. */
  original?: { placed: Placed; assetId: string; page: number }
}

/** Moving and resizing a frame with its page leaves them this close, as a share of their size. */
const ROUNDING = 1e-4

function isSameBox(a: Box, b: Box): boolean {
  const lengths = [a.x - b.x, a.y - b.y, a.width - b.width, a.height - b.height]
  return [a.rotation - b.rotation, ...lengths.map((length) => length / a.width)].every(
    (difference) => Math.abs(difference) < ROUNDING,
  )
}

function originalIn(box: Box, placed: Placed): Page['original'] {
  const [only, ...others] = marksOf(placed)
  if (only?.markType !== 'picture' || others.length > 0) return undefined
  const { assetId, page, crop, flipX, flipY, opacity } = only.mark
  const isAsItCame = crop.width * crop.height * opacity === 1 && !flipX && !flipY
  const fills = isAsItCame && isSameBox(box, boxOnBoard(only.mark, only.note))
  return fills && assetId !== undefined && page !== undefined ? { placed, assetId, page } : undefined
}

/** One for each frame that is in no other, in reading order. */
export function pagesOfFrames({ items, get }: Contents): Page[] {
  const frames = items.filter(({ item }) => item.type === 'frame' && !get(item.frameId ?? ''))
  const pages = new Map<string | undefined, Page>(
    inReadingOrder(frames).map((frame) => [frame.item.id, { frame, box: frame.item as Frame }]),
  )
  for (const placed of items) {
    const page = pages.get(placed.item.frameId)
    if (page) page.original ??= originalIn(page.box, placed)
  }
  return [...pages.values()]
}

export function pageOfArea({ x, y, width, height, scale }: ExportArea): Page {
  return { box: { x, y, width: width / scale, height: height / scale, rotation: 0 } }
}
