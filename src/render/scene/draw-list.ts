import type { Bounds } from '../../geometry/bounds.js'
import { compareStacking, type PlacedMark } from '../../board/placed.js'
import type { Span } from '../gpu/append-buffer.js'
import type { CellSpace } from '../marks/pool.js'
import { POOLS } from '../marks/pools.js'
import { layerOrder } from './layers.js'

// An entry's states: not in its pool, there in a form that is to be replaced, or there for good.
const UNPACKED = 0
export const STAND_IN = 1
export const PACKED = 2

/** How far past its bounds a mark can paint, in cell units: a soft edge, or a filtered mask. */
export const CELL_MARGIN = 3

/** A cell's marks, back to front, with where each lies in its pool. */
export class DrawList {
  /** For each entry, its pool's number, its state, and its span there. */
  readonly pools: Uint8Array
  readonly states: Uint8Array
  readonly starts: Uint32Array
  readonly counts: Uint32Array
  /** minX, minY, maxX, maxY of all that each can paint, in cell space. */
  readonly boxes: Float32Array
  /** 1 for those that paper hides in the window that was last prepared. */
  readonly occluded: Uint8Array
  /** The order to draw them in. */
  readonly order: Uint32Array

  /** Marks that `previous` holds too keep their place in their pool. */
  constructor(
    readonly placed: PlacedMark[],
    space: CellSpace,
    size: number,
    poolOf: (placed: PlacedMark) => number,
    previous?: { list: DrawList; positions: number[] },
  ) {
    const { length } = placed
    const pools = (this.pools = new Uint8Array(length))
    const boxes = (this.boxes = new Float32Array(length * 4))
    this.states = new Uint8Array(length)
    this.occluded = new Uint8Array(length)
    this.starts = new Uint32Array(length)
    this.counts = new Uint32Array(length)
    for (let entry = 0; entry < length; entry++) {
      const old = previous ? previous.positions[entry] : -1
      if (old >= 0) {
        const { list } = previous!
        pools[entry] = list.pools[old]
        this.states[entry] = list.states[old]
        this.starts[entry] = list.starts[old]
        this.counts[entry] = list.counts[old]
        for (let side = 0; side < 4; side++) boxes[entry * 4 + side] = list.boxes[old * 4 + side]
      } else {
        const bounds = placed[entry]
        pools[entry] = poolOf(bounds)
        boxes[entry * 4] = (bounds.minX - space.x) * space.scale - CELL_MARGIN
        boxes[entry * 4 + 1] = (bounds.minY - space.y) * space.scale - CELL_MARGIN
        boxes[entry * 4 + 2] = (bounds.maxX - space.x) * space.scale + CELL_MARGIN
        boxes[entry * 4 + 3] = (bounds.maxY - space.y) * space.scale + CELL_MARGIN
      }
    }
    this.order = layerOrder(pools, POOLS.length, boxes, size)
  }

  get bytes(): number {
    return this.placed.length * 36
  }

  /** The marks after a change, and for each its position here, or −1 for one that has come. */
  merged(gone: Set<PlacedMark>, come: PlacedMark[]): { placed: PlacedMark[]; positions: number[] } {
    const placed: PlacedMark[] = []
    const positions: number[] = []
    let kept = 0
    const keepUpTo = (end: number): void => {
      for (; kept < end; kept++) {
        if (gone.has(this.placed[kept])) continue
        placed.push(this.placed[kept])
        positions.push(kept)
      }
    }
    for (const arrival of come.sort(compareStacking)) {
      let low = kept
      for (let high = this.placed.length; low < high;) {
        const middle = (low + high) >>> 1
        if (compareStacking(this.placed[middle], arrival) <= 0) low = middle + 1
        else high = middle
      }
      keepUpTo(low)
      placed.push(arrival)
      positions.push(-1)
    }
    keepUpTo(this.placed.length)
    return { placed, positions }
  }

  /** Whether an entry can show in `window`, which is in cell space. */
  meets(entry: number, window: Bounds): boolean {
    const { boxes } = this
    const at = entry * 4
    return (
      boxes[at] < window.maxX &&
      boxes[at + 1] < window.maxY &&
      boxes[at + 2] > window.minX &&
      boxes[at + 3] > window.minY &&
      this.occluded[entry] === 0
    )
  }

  /** Visits the entries of one pool that can show in `window`, back to front. */
  forEachShown(pool: number, window: Bounds, visit: (placed: PlacedMark, start: number) => void): void {
    const { pools, placed, starts } = this
    for (let entry = 0; entry < pools.length; entry++) {
      if (pools[entry] === pool && this.meets(entry, window)) visit(placed[entry], starts[entry])
    }
  }

  /** The runs of a pool that drawing everything takes, in order. */
  spansOf(pool: number): Span[] {
    const { pools, starts, counts, order } = this
    const spans: Span[] = []
    let span: Span | undefined
    for (let position = 0; position < order.length; position++) {
      const entry = order[position]
      if (pools[entry] !== pool || counts[entry] === 0) continue
      if (span && span.start + span.count === starts[entry]) span.count += counts[entry]
      else spans.push((span = { start: starts[entry], count: counts[entry] }))
    }
    return spans
  }

  /** Updates the spans after a pool has gathered `spansOf(pool)`. */
  closeUp(pool: number): void {
    let end = 0
    for (const entry of this.order) {
      if (this.pools[entry] !== pool) continue
      this.starts[entry] = end
      end += this.counts[entry]
    }
  }

  /** Marks the entries of a pool that was cleared as not packed. */
  unpack(pool: number): void {
    this.pools.forEach((own, entry) => {
      if (own === pool) this.states[entry] = this.counts[entry] = UNPACKED
    })
  }

  /**
   * Gives the runs that draw every entry in `window`. A run passes over up to `drawCallCosts[pool]` units of entries
   * outside it, which the scissor then discards.
   */
  forEachRun(
    window: Bounds,
    drawCallCosts: number[],
    draw: (pool: number, start: number, count: number) => void,
  ): void {
    const { pools, starts, counts, order } = this
    let pool = -1
    let start = 0
    let end = 0
    let reach = 0
    for (let position = 0; position < order.length; position++) {
      const entry = order[position]
      if (counts[entry] === 0) continue
      const follows = pools[entry] === pool && starts[entry] === reach
      if (!this.meets(entry, window)) {
        if (follows) reach += counts[entry]
        continue
      }
      if (!follows || reach - end > drawCallCosts[pool]) {
        if (pool >= 0) draw(pool, start, end - start)
        pool = pools[entry]
        start = starts[entry]
      }
      end = reach = starts[entry] + counts[entry]
    }
    if (pool >= 0) draw(pool, start, end - start)
  }
}
