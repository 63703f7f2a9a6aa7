// Which items are drawn together, as one image on a page.
import { compareStacking, marksOf, Placed } from '../../board/placed.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Contents } from '../write/contents.js'
import type { Page } from './pages.js'

export interface Layer {
  items: Placed[]
  background: string
  /** Whether it tints what lies under it. */
  multiplies: boolean
}

const isHighlight = (placed: Placed): boolean =>
  !placed.note &&
  marksOf(placed).every(({ markType, mark }) => markType === 'ink' && mark.blend === 'multiply')

/** For pages that are made anew. A frame is the page itself, so it keeps its fill and loses its border and title. */
export function plainLayer({ items }: Contents, pages: Page[], background: string): Layer {
  const frames = new Set(pages.map(({ frame }) => frame))
  const drawn = items.flatMap((placed) => {
    if (!frames.has(placed)) return placed
    const fill = marksOf(placed).filter(({ canBeHit }) => !canBeHit)
    return fill.length > 0 ? new Placed(placed.item, undefined, fill) : []
  })
  return { items: drawn, background, multiplies: false }
}

/**
 * For imported pages, bottom to top. Only the viewer can let a highlight tint a page, so highlights have layers of
 * their own: under the other items, or over them if they were drawn on one.
 */
export function overlayLayers({ board, items }: Contents, pages: Page[]): Layer[] {
  const leftOut = new Set(pages.flatMap(({ frame, original }) => [frame?.item.id, original?.placed.item.id]))
  const originals = new Map(pages.map(({ frame, original }) => [frame?.item.id, original?.placed]))
  const layers = [true, false, true].map((multiplies): Layer => ({
    items: [],
    background: multiplies ? '#ffffff' : 'transparent',
    multiplies,
  }))
  for (const placed of items) {
    const original = originals.get((placed.note ?? placed.item).frameId)
    if (leftOut.has(placed.item.id) || (original && compareStacking(placed, original) < 0)) continue
    const isUnder = (other: Placed): boolean =>
      other.marks !== 'ink' && !leftOut.has(other.item.id) && compareStacking(other, placed) < 0
    const position = !isHighlight(placed) ? 1 : indexOf(board).search(placed).some(isUnder) ? 2 : 0
    layers[position].items.push(placed)
  }
  return layers
}
