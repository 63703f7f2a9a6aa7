import type { PlacedMark } from '../../board/placed.js'
import type { Bounds } from '../../geometry/bounds.js'
import type { FrameBudget } from '../budgets.js'
import { markKey } from '../marks/mark-key.js'
import type { Pool, PoolContext } from '../marks/pool.js'
import { POOLS } from '../marks/pools.js'
import { PACKED, STAND_IN, type DrawList } from './draw-list.js'

/** A cell's pools. It packs the marks of the cell's draw list into them, and records there where each went. */
export class CellPools {
  /** In the order of POOLS. */
  readonly all: Pool[]
  /** Whether any mark is packed only when it comes into view. */
  private hasLazyMarks = false
  private mayBeScattered = false

  constructor(context: PoolContext) {
    this.all = POOLS.map((PoolClass) => new PoolClass(context))
  }

  /** Packs the marks that are not packed yet and need not wait for a view. It goes in drawing order, for long runs. */
  pack({ pools, states, starts, counts, placed, order }: DrawList): void {
    this.hasLazyMarks = false
    for (let position = 0; position < order.length; position++) {
      const entry = order[position]
      const pool = this.all[pools[entry]]
      if (!pool.pack) this.hasLazyMarks = true
      if (!pool.pack || states[entry] === PACKED) continue
      starts[entry] = pool.end
      pool.pack(placed[entry])
      counts[entry] = pool.end - starts[entry]
      states[entry] = PACKED
    }
  }

  /** Follows an edit, which took the marks in `gone` out of the `old` list and made this one. */
  repack(list: DrawList, old: DrawList, gone: Set<PlacedMark>): void {
    this.all.forEach((pool, number) => {
      if (pool.overwrite && pool.end > 0) this.overwriteEdited(number, list, old, gone)
    })
    const live = this.all.map(() => 0)
    list.pools.forEach((number, entry) => (live[number] += list.counts[entry]))
    this.all.forEach((pool, number) => {
      if (!pool.isWasteful(live[number])) return
      pool.clear()
      list.unpack(number)
    })
    this.pack(list)
    this.mayBeScattered = true
  }

  /** Packs the rest of the marks in `window`, which is in cell space, and puts scattered pools back in order. */
  packInView(list: DrawList, window: Bounds, budget: FrameBudget): void {
    const { pools, states, starts, counts, placed, order } = list
    for (let position = 0; this.hasLazyMarks && position < order.length; position++) {
      const entry = order[position]
      if (states[entry] === PACKED || !list.meets(entry, window)) continue
      const pool = this.all[pools[entry]]
      const start = pool.end
      const form = pool.packInView!(placed[entry], budget, states[entry] === STAND_IN)
      if (form === undefined) continue
      states[entry] = form === 'final' ? PACKED : STAND_IN
      starts[entry] = start
      counts[entry] = pool.end - start
      this.mayBeScattered = true
    }
    if (this.mayBeScattered) this.defragment(list)
  }

  private overwriteEdited(number: number, list: DrawList, old: DrawList, gone: Set<PlacedMark>): void {
    const oldStarts = new Map<string, number>()
    old.placed.forEach((placed, entry) => {
      if (old.pools[entry] === number && old.counts[entry] > 0 && gone.has(placed)) {
        oldStarts.set(markKey(placed), old.starts[entry])
      }
    })
    list.placed.forEach((placed, entry) => {
      const isNew = list.pools[entry] === number && list.states[entry] !== PACKED
      const start = isNew ? oldStarts.get(markKey(placed)) : undefined
      if (start === undefined) return
      this.all[number].overwrite!(placed, start)
      list.starts[entry] = start
      list.counts[entry] = 1
      list.states[entry] = PACKED
    })
  }

  private defragment(list: DrawList): void {
    this.all.forEach((pool, number) => {
      const spans = pool.end > 0 ? list.spansOf(number) : []
      if (spans.length <= pool.mostRuns) return
      pool.gather(spans)
      list.closeUp(number)
    })
    this.mayBeScattered = false
  }
}
