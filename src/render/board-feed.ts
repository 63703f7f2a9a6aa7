import type { Board } from '../board/board.js'
import { expand, intersects, type Bounds } from '../geometry/bounds.js'
import { compareStacking, indexOf, type Placed, type SpatialIndex } from '../board/spatial-index.js'
import { LIFTED_SHADOW } from './marks/paper-pool.js'
import type { Source } from './scene/scene.js'

/** Items that are held above the board, with the ink on them. */
export class Lifted implements Source {
  /** How far they are drawn from where they lie, in board units. */
  dx = 0
  dy = 0
  /** Back to front. A new array whenever one of them changes. */
  placed: Placed[] = []

  constructor(readonly ids: ReadonlySet<string>) {}

  holds({ item, note }: Placed): boolean {
    return this.ids.has(item.id) || (note !== undefined && this.ids.has(note.id))
  }

  search(bounds: Bounds): Placed[] {
    return this.placed.filter((placed) => intersects(bounds, placed))
  }

  holdsMoreThan(bounds: Bounds, count: number): boolean {
    return this.placed.length > count && this.search(bounds).length > count
  }
}

/** With room for the shadow of a lifted note. */
function raised(placed: Placed): Placed {
  const { item } = placed
  if (item.type !== 'note') return placed
  return {
    ...placed,
    position: 0,
    ...expand(placed, Math.min(item.width, item.height) * LIFTED_SHADOW.reach * Math.SQRT2),
  } as Placed
}

export interface FeedListener {
  change(gone: Placed[], come: Placed[]): void
  /** Anything may have changed. */
  restart(): void
}

/** The board as the scene sees it: all but what is lifted, and the changes to that. */
export class BoardFeed implements Source {
  readonly lifts: Lifted[] = []
  readonly stop: () => void
  private readonly index: SpatialIndex
  /** The index's count of edits when the scene last knew of them all. */
  private knownEdits: number
  private hasSeenUnreported = false

  constructor(
    private readonly board: Board,
    private readonly listener: FeedListener,
  ) {
    this.index = indexOf(board)
    this.knownEdits = this.index.edits
    this.stop = this.index.watch((gone, come) => this.follow(gone, come))
  }

  search(bounds: Bounds): Placed[] {
    return this.lying(this.index.search(bounds)).sort(compareStacking)
  }

  holdsMoreThan(bounds: Bounds, count: number): boolean {
    return this.index.holdsMoreThan(bounds, count)
  }

  /** A frame drawn inside a transaction sees edits that will be reported later, or taken back without a word. */
  catchUp(): void {
    if (this.knownEdits === this.index.edits) return
    this.restart()
    this.hasSeenUnreported = true
  }

  lift(ids: Iterable<string>): Lifted {
    this.catchUp()
    const lifted = new Lifted(new Set(ids))
    const gone = this.lying(this.gather(lifted))
    this.lifts.push(lifted)
    this.listener.change(gone, [])
    return lifted
  }

  lower(lifted: Lifted): void {
    if (!this.lifts.includes(lifted)) return
    this.catchUp()
    this.lifts.splice(this.lifts.indexOf(lifted), 1)
    this.listener.change([], this.lying(this.gather(lifted)))
  }

  private follow(gone: Placed[], come: Placed[]): void {
    if (this.hasSeenUnreported) {
      this.hasSeenUnreported = false
      return this.restart()
    }
    this.knownEdits = this.index.edits
    for (const lifted of this.lifts) {
      if ([gone, come].some((list) => list.some((placed) => lifted.holds(placed)))) this.gather(lifted)
    }
    this.listener.change(this.lying(gone), this.lying(come))
  }

  private restart(): void {
    this.knownEdits = this.index.edits
    for (const lifted of this.lifts) this.gather(lifted)
    this.listener.restart()
  }

  private lying(list: Placed[]): Placed[] {
    if (this.lifts.length === 0) return list
    return list.filter((placed) => !this.lifts.some((lifted) => lifted.holds(placed)))
  }

  private gather(lifted: Lifted): Placed[] {
    const found = new Set<Placed>()
    for (const id of lifted.ids) {
      const placed = this.index.get(id)
      if (placed) found.add(placed)
      if (placed?.item.type !== 'note') continue
      for (const stroke of this.board.strokesOn(id)) found.add(this.index.get(stroke.id)!)
    }
    const placed = [...found].sort(compareStacking)
    lifted.placed = placed.map(raised)
    return placed
  }
}
