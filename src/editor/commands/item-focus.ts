import type { Placed } from '../../board/placed.js'
import { intersects, type Point } from '../../geometry/bounds.js'
import { boxAround, centreOf } from '../../geometry/box.js'
import type { BaseContext } from '../base-context.js'
import { isInk } from '../item-traits.js'
import { inReadingOrder, neighbourOf } from '../reading-order.js'

const isDetail = (placed: Placed): boolean => isInk(placed) || placed.note !== undefined

/** Moves the selection from item to item for the keyboard, and keeps it in view. */
export class ItemFocus {
  /** Ids in reading order, and then those of ink and of what is stuck to notes. Made at the first Tab after a change. */
  private tour: string[] | undefined

  constructor(private readonly context: BaseContext) {}

  forget(): void {
    this.tour = undefined
  }

  /** Returns false past either end, where the focus should leave the board. */
  step(direction: 1 | -1): boolean {
    const { index, selection, view } = this.context
    this.tour ??= inReadingOrder(index.stack.filter((placed) => !isDetail(placed)))
      .concat(index.stack.filter(isDetail))
      .map(({ item }) => item.id)
    const current = selection.ids.at(-1)
    let next: string | undefined
    if (current !== undefined) next = this.tour[this.tour.indexOf(current) + direction]
    else if (direction > 0) {
      const inView = view.bounds()
      next = this.tour.find((id) => intersects(inView, index.get(id)!)) ?? this.tour[0]
    }
    if (next !== undefined) this.focus(next, [])
    else selection.set([])
    return next !== undefined
  }

  goToNeighbour(direction: Point, adds: boolean): void {
    const { board, index, selection, view } = this.context
    const current = selection.ids.at(-1)
    const from = centreOf(boxAround(current === undefined ? view.bounds() : board.bounds(current)!))
    const isPassedOver = (id: string): boolean => id === current || (adds && selection.has(id))
    const others = index.stack.filter((placed) => !isDetail(placed) && !isPassedOver(placed.item.id))
    const next = neighbourOf(from, direction, others)
    if (next) this.focus(next.item.id, adds ? selection.ids : [])
    else if (current === undefined) this.step(1)
  }

  private focus(id: string, others: readonly string[]): void {
    const { board, select, view } = this.context
    select([...others, id])
    view.reveal(board.bounds(id)!)
  }
}
