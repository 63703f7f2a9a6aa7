import { indexOf } from '../../../board/spatial-index.js'
import { LIMITS } from '../../../fields/limits.js'
import { expand, type Bounds } from '../../../geometry/bounds.js'
import { boxAround } from '../../../geometry/box.js'
import { transformOf, translation } from '../../../geometry/transform.js'
import type { BoardBuilder } from '../board-builder.js'
import { withTags } from '../sketch/tags.js'

export interface Page<Shape> {
  name: unknown
  meta?: unknown
  /** Back to front. */
  shapes: readonly Shape[]
}

/** In board units: between pages, inside a page's frame, and the size of its title. */
const PAGE_GAP = 400
const PAGE_MARGIN = 60
const TITLE_SIZE = 40

const EMPTY_PAGE: Bounds = { minX: 0, minY: 0, maxX: 400, maxY: 300 }

/**
 * Adds pages side by side. The first stays where it is, and each other one starts right of the last, level with it.
 * Where there are several, each gets a frame. `add` adds a shape, to that frame if it has no other, and gives the ids.
 */
export async function addPages<Shape>(
  pages: readonly Page<Shape>[],
  builder: BoardBuilder,
  add: (shape: Shape, frame: Page<Shape> | undefined) => string[],
): Promise<void> {
  const { board } = builder
  const hasFrames = pages.length > 1 && builder.has('frame')
  if (pages.length > 1 && !hasFrames) builder.skip('name of a page', pages.filter(({ name }) => name).length)
  let taken: Bounds | undefined
  for (const [number, page] of pages.entries()) {
    const share = 0.9 / (pages.length - number)
    const title = {
      type: 'frame',
      text: typeof page.name === 'string' ? page.name.slice(0, LIMITS.noteCharacters) : '',
      fontSize: TITLE_SIZE,
    }
    const [frameId] = hasFrames
      ? withTags(builder, { key: page, meta: page.meta }, () => builder.item(title))
      : []
    builder.earlierPages = indexOf(board).stack.top?.item.order ?? ''
    const ids: string[] = []
    await builder.each(page.shapes, page.shapes.length, share, (shape) => {
      for (const id of add(shape, hasFrames ? page : undefined)) ids.push(id)
    })
    // Only its items tell how far a page's text, ink and arrows reach.
    const content = pages.length > 1 ? board.bounds(ids) : undefined
    const bounds = hasFrames ? expand(content ?? EMPTY_PAGE, PAGE_MARGIN) : content
    if (!bounds) continue
    if (frameId) builder.attempt(() => board.update(frameId, boxAround(bounds)))
    const [x, y] = taken ? [taken.maxX + PAGE_GAP - bounds.minX, taken.minY - bounds.minY] : [0, 0]
    if (bounds.maxX + x >= LIMITS.coordinate) continue
    if (taken) await move(frameId ? [frameId, ...ids] : ids, x, y, share / 2, builder)
    taken = { ...(taken ?? bounds), maxX: bounds.maxX + x }
  }
}

/** One at a time, so that it can pause. */
function move(ids: string[], x: number, y: number, share: number, builder: BoardBuilder): Promise<void> {
  const { board } = builder
  const shift = transformOf(translation(x, y))
  return builder.each(ids, ids.length, share, (id) => {
    const item = board.get(id)!
    board.update(id, indexOf(board).kinds.of(item).transform(item, shift))
  })
}
