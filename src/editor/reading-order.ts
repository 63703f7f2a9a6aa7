import { boxOf } from '../board/place.js'
import type { Placed } from '../board/placed.js'
import type { Point } from '../geometry/bounds.js'
import { centreOf } from '../geometry/box.js'

/** Row by row, and left to right. An item is in a row if its middle is level with some of the row's first item. */
export function inReadingOrder(items: readonly Placed[]): Placed[] {
  const boxed = items.map((placed) => {
    const { x, y, height } = boxOf(placed)
    return { placed, x, middle: y + height / 2, height }
  })
  const rows: (typeof boxed)[] = []
  for (const next of boxed.sort((a, b) => a.middle - b.middle)) {
    const row = rows.at(-1)
    if (row && next.middle - row[0].middle < Math.min(next.height, row[0].height) / 2) row.push(next)
    else rows.push([next])
  }
  return rows.flatMap((row) => row.sort((a, b) => a.x - b.x)).map(({ placed }) => placed)
}

/** The nearest item from `from` in that direction. One straight ahead beats a closer one off to the side. */
export function neighbourOf(from: Point, direction: Point, items: Iterable<Placed>): Placed | undefined {
  let best: Placed | undefined
  let leastCost = Infinity
  for (const placed of items) {
    const { x, y } = centreOf(boxOf(placed))
    const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y
    const aside = Math.abs((x - from.x) * direction.y - (y - from.y) * direction.x)
    const cost = ahead + 2 * aside
    if (ahead > aside / 2 && cost < leastCost) [best, leastCost] = [placed, cost]
  }
  return best
}
