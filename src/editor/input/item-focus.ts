import { intersects, type Point } from '../../geometry/bounds.js'
import type { Item } from '../../kinds/item.js'
import { indexOf } from '../../board/spatial-index.js'
import type { EditorContext } from '../context.js'
import { centreOf, frameOf } from '../frame.js'
import { inReadingOrder, neighbourOf } from '../reading-order.js'

/** Moves the selection from item to item for the keyboard, and keeps it in view. */
export class ItemFocus {
  /** Notes in reading order, then ink. Made at the first Tab after a change. */
  private tour: Item[] | undefined

  constructor(private readonly context: EditorContext) {}

  forget(): void {
    this.tour = undefined
  }

  /** Returns false past either end, where the focus should leave the board. */
  step(direction: 1 | -1): boolean {
    const { board, selection, view } = this.context
    if (!this.tour) {
      const items = board.items()
      const notes = inReadingOrder(items.filter((item) => item.type === 'note'))
      this.tour = [...notes, ...items.filter((item) => item.type === 'stroke')]
    }
    const current = selection.ids.at(-1)
    let next: Item | undefined
    if (current !== undefined) next = this.tour[this.tour.findIndex(({ id }) => id === current) + direction]
    else if (direction > 0) {
      const inView = view.bounds()
      next = this.tour.find(({ id }) => intersects(inView, indexOf(board).get(id)!)) ?? this.tour[0]
    }
    if (next) this.focus(next.id, [])
    else selection.set([])
    return next !== undefined
  }

  goToNeighbour(direction: Point, adds: boolean): void {
    const { board, selection, view } = this.context
    const current = selection.ids.at(-1)
    const from = centreOf(frameOf(current === undefined ? view.bounds() : board.bounds(current)!))
    const notes = board.items().filter((item) => item.type === 'note')
    const others = notes.filter(({ id }) => id !== current && !(adds && selection.has(id)))
    const next = neighbourOf(from, direction, others)
    if (next) this.focus(next.id, adds ? selection.ids : [])
    else if (current === undefined) this.step(1)
  }

  private focus(id: string, others: readonly string[]): void {
    const { board, select, view } = this.context
    select([...others, id])
    view.reveal(board.bounds(id)!)
  }
}
