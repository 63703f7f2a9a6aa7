import { ownBoxOf } from '../../board/place.js'
import type { Placed } from '../../board/placed.js'
import { withCarried } from '../../board/transformer.js'
import { InkfoldError } from '../../error.js'
import { expand, type Point } from '../../geometry/bounds.js'
import { centreOf, type Box } from '../../geometry/box.js'
import { translation } from '../../geometry/transform.js'
import type { BaseContext } from '../base-context.js'
import { covers } from '../box-points.js'
import { isLabel, paperOf } from '../item-traits.js'
import { inReadingOrder } from '../reading-order.js'
import { GAP, MOST_TILT, nextTilt } from './new-notes.js'

/** How many shapes of grid are tried at each place, from square to narrow or wide, and how many places. */
const MOST_SHAPES = 8
const MOST_PLACES = 32

/** The boxes' corners in a grid whose columns and rows are each as large as their largest box. */
function gridOf(boxes: readonly Box[], columns: number, corner: Point, gap: number): Point[] {
  const [widths, heights]: number[][] = [[], []]
  boxes.forEach((box, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)]
    widths[column] = Math.max(widths[column] ?? 0, box.width)
    heights[row] = Math.max(heights[row] ?? 0, box.height)
  })
  const starts = (next: number, lengths: number[]): number[] =>
    lengths.map((length) => {
      const start = next
      next += length + gap
      return start
    })
  const [lefts, tops] = [starts(corner.x, widths), starts(corner.y, heights)]
  return boxes.map((box, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)]
    return {
      x: lefts[column] + (widths[column] - box.width) / 2,
      y: tops[row] + (heights[row] - box.height) / 2,
    }
  })
}

/** Numbers of columns: the squarest grid first, and always a single column and a single row. */
function shapesFor(count: number): number[] {
  const square = Math.ceil(Math.sqrt(count))
  const near = Array.from({ length: MOST_SHAPES }, (_, at) => square + (at % 2 ? -(at + 1) / 2 : at / 2))
  return [...new Set([...near, 1, count])].filter((columns) => columns >= 1 && columns <= count)
}

/**
 * Lines the items with a box up in a grid, in the order that they are read in, from the top-left of where they lie.
 * The grid is as square as it can be without covering anything else. Labels among other items are headings, and stay
 * where they are. Call it inside a transaction.
 */
export function tidy({ board, index, selection, words }: BaseContext, selected: readonly Placed[]): void {
  const boxed = selected.filter(
    (placed) => ownBoxOf(placed) && !placed.note && !selection.has(placed.item.frameId!),
  )
  const cells = inReadingOrder(boxed.every(isLabel) ? boxed : boxed.filter((placed) => !isLabel(placed)))
  const boxes = cells.map((placed) => ownBoxOf(placed)!)
  const gap = (GAP * boxes.reduce((sum, box) => sum + Math.min(box.width, box.height), 0)) / boxes.length
  const least = (side: 'x' | 'y'): number => boxes.reduce((low, box) => Math.min(low, box[side]), Infinity)
  const [left, top] = [least('x'), least('y')]

  const moved = new Set(withCarried(index, cells))
  const isInTheWay = (other: Placed): boolean => {
    // What depends on the items goes with them, and what they all lie on is their backdrop.
    if (moved.has(other) || index.kinds.of(other.item).kind.dependsOn) return false
    const backdrop = ownBoxOf(other)
    return !backdrop || !boxes.every((box) => covers(backdrop, centreOf(box)))
  }
  const isFree = ({ x, y }: Point, at: number): boolean => {
    const bounds = { minX: x, minY: y, maxX: x + boxes[at].width, maxY: y + boxes[at].height }
    return !board.hitRectangle(expand(bounds, -gap / 4)).some(({ id }) => isInTheWay(index.get(id)!))
  }

  for (let place = 0; place < MOST_PLACES && cells.length > 0; place++) {
    // Each place is further down than the last, by more and more.
    const corner = { x: left, y: top + gap * place * place }
    for (const columns of shapesFor(cells.length)) {
      const grid = gridOf(boxes, columns, corner, gap)
      if (!grid.every(isFree)) continue
      return cells.forEach((placed, at) => {
        const { x, y, rotation } = boxes[at]
        board.transform(placed.item.id, translation(grid[at].x - x, grid[at].y - y))
        if (paperOf(placed) && Math.abs(rotation) > MOST_TILT)
          board.update(placed.item.id, { rotation: nextTilt() })
      })
    }
  }
  if (cells.length > 0) throw new InkfoldError(words.noRoomToTidy)
}
