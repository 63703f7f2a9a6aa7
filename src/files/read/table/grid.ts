import type { Bounds, Point } from '../../../geometry/bounds.js'
import { PAPER_DEFAULTS } from '../../../marks/paper.js'

/** Between notes, in board units. */
export const GAP = 24

/** Where each of `count` notes goes, in rows, below `above` or else from the origin. */
export function gridOf(
  count: number,
  { width, height }: { width: number; height: number } = PAPER_DEFAULTS,
  above?: Bounds,
): (index: number) => Point {
  const columns = Math.ceil(Math.sqrt(count))
  const [left, top] = above ? [above.minX, above.maxY + GAP] : [0, 0]
  return (index) => ({
    x: left + (index % columns) * (width + GAP),
    y: top + Math.floor(index / columns) * (height + GAP),
  })
}

/** Where the cell of a table goes. */
export function cellAt(column: number, row: number): Point {
  return { x: column * (PAPER_DEFAULTS.width + GAP), y: row * (PAPER_DEFAULTS.height + GAP) }
}
