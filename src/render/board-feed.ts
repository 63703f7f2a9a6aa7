import type { Board } from '../board/board.js'
import { marksOfAll, type Placed, type PlacedMark } from '../board/placed.js'
import { indexOf, type SpatialIndex } from '../board/spatial-index.js'
import { intersects, type Bounds } from '../geometry/bounds.js'
import type { Faces, Peek } from './faces.js'
import { Lift } from './lift.js'
import type { Palette } from './palette.js'
import type { MarkSource } from './scene/scene.js'
import { TonedMarks } from './tones/toned-marks.js'

/** When more items than this go and come at once, it is quicker to build the scene again than to edit its cells. */
const MOST_CHANGED_ITEMS = 16384

export interface FeedListener {
  change(gone: PlacedMark[], come: PlacedMark[]): void
  /** Anything may have changed. */
  restart(): void
}

/** The board as the scene sees it: the marks of all that is neither lifted nor under a face-down note, and the changes to those. */
export class BoardFeed implements MarkSource {
  readonly lifts: Lift[] = []
  readonly stop: () => void
  tones: TonedMarks
  private readonly index: SpatialIndex
  /** What all the lifts hold. */
  private held: ReadonlySet<Placed> = new Set()
  /** What the scene was not told of, since its note is face down or turning. */
  private withheld = new WeakSet<Placed>()
  /** The index's count of edits when the scene last knew of them all. */
  private knownEdits: number
  private hasSeenUnreported = false
  /** Whether the scene has been told to start again, and has not been drawn since. Until then it needs no news. */
  private isRestarting = false

  constructor(
    board: Board,
    private readonly faces: Faces,
    palette: Palette,
    private readonly listener: FeedListener,
  ) {
    this.tones = this.tonesFor(palette)
    this.index = indexOf(board)
    this.knownEdits = this.index.edits
    this.stop = this.index.watch((gone, come) => this.follow(gone, come))
  }

  search(bounds: Bounds): PlacedMark[] {
    const items = this.withhold(without(this.index.search(bounds), this.held))
    const marks = marksOfAll(items)
    // An item's bounds are those of all its marks together, so some of them may lie outside.
    return marks === (items as unknown) ? marks : marks.filter((placed) => intersects(bounds, placed))
  }

  present(marks: PlacedMark[], bounds: Bounds): PlacedMark[] {
    return this.tones.of(marks, bounds)
  }

  holdsMoreThan(bounds: Bounds, count: number): boolean {
    return this.index.size - this.held.size > count && this.index.holdsMoreThan(bounds, count)
  }

  /** Call before drawing. */
  catchUp(): void {
    this.noticeUnreported()
    if (!this.isRestarting) return
    this.isRestarting = false
    this.held = this.heldByLifts()
  }

  lift(ids: Iterable<string>): Lift {
    this.noticeUnreported()
    const lift = new Lift(this.index, new Set(ids), this.faces)
    this.lifts.push(lift)
    this.reportWithLifts([], [])
    return lift
  }

  lower(lift: Lift): void {
    if (!this.lifts.includes(lift)) return
    this.noticeUnreported()
    this.lifts.splice(this.lifts.indexOf(lift), 1)
    this.reportWithLifts([], [])
  }

  setPalette(palette: Palette): void {
    this.tones = this.tonesFor(palette)
    this.clearScene()
  }

  setPeek(peek: Peek | undefined): void {
    this.noticeUnreported()
    this.faces.setPeek(peek)
    this.restart()
  }

  /** Shows what is stuck to the notes that have finished turning. Call after `catchUp`. */
  land(noteIds: string[]): void {
    const stuck = noteIds.flatMap((id) => this.index.stuckTo(id))
    if (stuck.length > 0) this.update(stuck, stuck)
  }

  /**
   * Inside a transaction, the index already has edits that it will report only at the end, or never if they are rolled
   * back. The scene cannot follow those one by one, so it starts again, now and at that end.
   */
  private noticeUnreported(): void {
    if (this.knownEdits === this.index.edits) return
    this.knownEdits = this.index.edits
    this.hasSeenUnreported = true
    this.restart()
  }

  private follow(gone: Placed[], come: Placed[]): void {
    this.knownEdits = this.index.edits
    if (this.hasSeenUnreported) {
      this.hasSeenUnreported = false
      return this.restart()
    }
    const turned = this.faces.follow(gone, come)
    if (this.isRestarting || gone.length + come.length > MOST_CHANGED_ITEMS) return this.restart()
    if (turned.length === 0) return this.update(gone, come)
    // What is stuck to those notes has not changed, but whether it shows has.
    const stuck = without(
      turned.flatMap((id) => this.index.stuckTo(id)),
      new Set(come),
    )
    this.update(gone.concat(stuck), come.concat(stuck))
  }

  private update(gone: Placed[], come: Placed[]): void {
    const affected = this.lifts.filter((lift) =>
      [gone, come].some((list) => list.some((placed) => lift.isAffectedBy(placed))),
    )
    if (affected.length === 0) return this.report(gone, come)
    for (const lift of affected) lift.forget()
    this.reportWithLifts(gone, come)
  }

  /** Reports a change of the board together with what the lifts have picked up or put down. */
  private reportWithLifts(gone: Placed[], come: Placed[]): void {
    if (this.isRestarting) return
    const before = this.held
    const after = (this.held = this.heldByLifts())
    const left = without(gone.concat(without([...after], new Set(come))), before)
    const arrived = without(come.concat(without([...before], new Set(gone))), after)
    this.report(left, arrived)
  }

  private report(gone: Placed[], come: Placed[]): void {
    const known = gone.filter((placed) => !placed.note || !this.withheld.delete(placed))
    const shown = this.withhold(come)
    const change =
      known.length + shown.length <= MOST_CHANGED_ITEMS &&
      this.tones.follow(marksOfAll(known), marksOfAll(shown))
    if (change) this.listener.change(...change)
    else this.clearScene()
  }

  private tonesFor(palette: Palette): TonedMarks {
    const isShown = (placed: Placed): boolean => !this.held.has(placed) && !this.faces.hides(placed)
    return new TonedMarks(palette, (bounds) => marksOfAll(this.index.search(bounds).filter(isShown)))
  }

  /** Returns those that show. */
  private withhold(items: Placed[]): Placed[] {
    if (!items.some((placed) => this.faces.hides(placed))) return items
    return items.filter((placed) => !(this.faces.hides(placed) && this.withheld.add(placed)))
  }

  private restart(): void {
    for (const lift of this.lifts) lift.forget()
    this.clearScene()
  }

  /** As `restart`, where the lifts are up to date. */
  private clearScene(): void {
    if (this.isRestarting) return
    this.isRestarting = true
    this.withheld = new WeakSet()
    this.held = new Set()
    this.tones = this.tonesFor(this.tones.palette)
    this.listener.restart()
  }

  private heldByLifts(): ReadonlySet<Placed> {
    return this.lifts.length === 1
      ? this.lifts[0].held
      : new Set(this.lifts.flatMap((lift) => [...lift.held]))
  }
}

function without(list: Placed[], unwanted: ReadonlySet<Placed>): Placed[] {
  return unwanted.size === 0 ? list : list.filter((placed) => !unwanted.has(placed))
}
