import type { PlacedMark } from '../../board/placed.js'
import { expand, type Bounds } from '../../geometry/bounds.js'
import type { FrameBudget } from '../budgets.js'
import { usualGap } from '../marks/paper-sprite.js'
import type { CellSpace, Pass, PoolContext } from '../marks/pool.js'
import { PAPER, SPRITE } from '../marks/pools.js'
import type { SpritePool } from '../marks/sprite-pool.js'
import { toBoard, toPixels } from '../view.js'
import { CellPools } from './cell-pools.js'
import { CELL_MARGIN, DrawList } from './draw-list.js'
import { poolOf, type Crowds } from './level-of-detail.js'
import { findOccluded } from './occlusion.js'
import { CrowdCounts } from './crowd-counts.js'

const windowOf = (size: number): Bounds =>
  expand({ minX: 0, minY: 0, maxX: size, maxY: size }, CELL_MARGIN + 1)

/** A square of the board at one scale. It keeps the list of the marks that touch it, through edits, and draws them. */
export class Cell {
  readonly space: CellSpace
  /** In board space, the square with a margin for soft edges. A mark that touches this belongs to the cell. */
  readonly paddedBounds: Bounds
  /** How many marks it was built with. */
  readonly firstCount: number
  lastUsed = 0
  private list: DrawList
  private crowds: Crowds
  private readonly counts: CrowdCounts
  private readonly pools: CellPools
  private gone = new Set<PlacedMark>()
  private come = new Set<PlacedMark>()

  /** `size` is in cell units, and `marks` back to front. */
  constructor(
    private readonly context: Omit<PoolContext, 'window' | 'depths'>,
    readonly size: number,
    marks: PlacedMark[],
  ) {
    this.space = context.space
    this.paddedBounds = Cell.paddedBounds(this.space, size)
    this.pools = new CellPools({ ...context, window: windowOf(size), depths: { last: 0 } })
    this.firstCount = marks.length
    this.counts = new CrowdCounts(this.space.scale, size)
    for (const placed of marks) this.counts.count(placed, 1)
    this.crowds = this.counts.decide(context.resources.gpu)
    this.list = this.packAnew(marks)
  }

  static paddedBounds(space: CellSpace, size: number): Bounds {
    return toBoard(space, windowOf(size))
  }

  get bytes(): number {
    return this.pools.all.reduce((sum, pool) => sum + pool.bytes, this.list.bytes)
  }

  get markCount(): number {
    return this.list.placed.length + this.come.size - this.gone.size
  }

  get usesDepth(): boolean {
    return this.pools.all.some((pool) => pool.usesDepth && pool.end > 0)
  }

  /** Changes wait until the cell is next drawn. */
  get waitingChanges(): number {
    return this.gone.size + this.come.size
  }

  remove(placed: PlacedMark): void {
    this.counts.count(placed, -1)
    if (!this.come.delete(placed)) this.gone.add(placed)
  }

  add(placed: PlacedMark): void {
    this.counts.count(placed, 1)
    if (!this.gone.delete(placed)) this.come.add(placed)
  }

  /**
   * Gets ready to draw `region`, which is in board space, at `viewScale` pixels a board unit. It asks for the rasters
   * of its texts. Once those are served, `flush` uploads what is new.
   */
  prepare(region: Bounds, viewScale: number, budget: FrameBudget): void {
    if (this.waitingChanges > 0) this.applyChanges()
    const { list, pools } = this
    const window = toPixels(this.space, region)
    // A note that is turning uncovers what lies under it.
    if (this.context.resources.faces.isTurning) list.occluded.fill(0)
    else if (pools.all[PAPER].end > 0) findOccluded(list, this.space, window)
    pools.packInView(list, window, budget)
    pools.all.forEach((pool, number) => {
      if (pool.end > 0)
        pool.show?.({
          region,
          viewScale,
          budget,
          forEach: (visit) => list.forEachShown(number, window, visit),
        })
    })
  }

  flush(): void {
    for (const pool of this.pools.all) pool.flush()
  }

  draw(pass: Pass, region: Bounds): void {
    const pools = this.pools.all
    const drawCallCosts = pools.map((pool) => pool.drawCallCost)
    this.list.forEachRun(toPixels(this.space, region), drawCallCosts, (number, start, count) =>
      pools[number].draw(pass, start, count),
    )
  }

  destroy(): void {
    for (const pool of this.pools.all) pool.clear()
  }

  private packAnew(marks: PlacedMark[]): DrawList {
    // The gap is measured only here, since a new one changes the look of every flat sprite in the cell.
    if (this.crowds.paperSprites)
      (this.pools.all[SPRITE] as SpritePool).gap = usualGap(marks, this.space.scale)
    const list = this.listOf(marks)
    this.pools.pack(list)
    return list
  }

  private listOf(marks: PlacedMark[], previous?: { list: DrawList; positions: number[] }): DrawList {
    const { space, size, crowds } = this
    return new DrawList(marks, space, size, (placed) => poolOf(placed, space.scale, crowds), previous)
  }

  private applyChanges(): void {
    const { list: old, gone, crowds } = this
    const { placed, positions } = old.merged(gone, [...this.come])
    this.gone = new Set()
    this.come = new Set()
    this.crowds = this.counts.decide(this.context.resources.gpu)
    if (String(Object.values(this.crowds)) !== String(Object.values(crowds))) {
      this.destroy()
      this.list = this.packAnew(placed)
    } else {
      this.list = this.listOf(placed, { list: old, positions })
      this.pools.repack(this.list, old, gone)
    }
  }
}
