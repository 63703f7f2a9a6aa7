import type { Bounds } from '../../geometry/bounds.js'
import { compareStacking, type Placed } from '../../board/spatial-index.js'
import type { Span } from '../gpu/append-buffer.js'
import type { CellSpace } from '../marks/pool.js'
import { layerOrder } from './layers.js'

/** How far an entry's pool has got with it. */
const UNPACKED = 0
export const STAND_IN = 1
export const PACKED = 2

/** How far past its bounds an item can paint, in cell units: a soft edge, or a filtered mask. */
export const CELL_MARGIN = 3

/** A cell's items, back to front, with where each lies in its pool. */
export class DrawList {
  readonly kinds: Uint8Array
  readonly states: Uint8Array
  readonly starts: Uint32Array
  readonly counts: Uint32Array
  /** minX, minY, maxX, maxY of all that each can paint, in cell space. */
  readonly boxes: Float32Array
  /** 1 for those that paper hides in the window that was last prepared. */
  readonly occluded: Uint8Array
  /** The order to draw them in. */
  readonly order: Uint32Array

  /** Items that `previous` holds too keep their place in their pool. */
  constructor(
    readonly placed: Placed[],
    space: CellSpace,
    size: number,
    kindOf: (placed: Placed) => number,
    previous?: { entries: DrawList; positions: number[] },
  ) {
    const { length } = placed
    const kinds = (this.kinds = new Uint8Array(length))
    const boxes = (this.boxes = new Float32Array(length * 4))
    this.states = new Uint8Array(length)
    this.occluded = new Uint8Array(length)
    this.starts = new Uint32Array(length)
    this.counts = new Uint32Array(length)
    for (let entry = 0; entry < length; entry++) {
      const old = previous ? previous.positions[entry] : -1
      if (old >= 0) {
        const { entries } = previous!
        kinds[entry] = entries.kinds[old]
        this.states[entry] = entries.states[old]
        this.starts[entry] = entries.starts[old]
        this.counts[entry] = entries.counts[old]
        for (let side = 0; side < 4; side++) boxes[entry * 4 + side] = entries.boxes[old * 4 + side]
      } else {
        const bounds = placed[entry]
        kinds[entry] = kindOf(bounds)
        boxes[entry * 4] = (bounds.minX - space.x) * space.scale - CELL_MARGIN
        boxes[entry * 4 + 1] = (bounds.minY - space.y) * space.scale - CELL_MARGIN
        boxes[entry * 4 + 2] = (bounds.maxX - space.x) * space.scale + CELL_MARGIN
        boxes[entry * 4 + 3] = (bounds.maxY - space.y) * space.scale + CELL_MARGIN
      }
    }
    this.order = layerOrder(kinds, boxes, size)
  }

  get bytes(): number {
    return this.placed.length * 36
  }

  /** The items after a change, and for each its position here, or −1 for one that has come. */
  merged(gone: Set<Placed>, come: Placed[]): { placed: Placed[]; positions: number[] } {
    const placed: Placed[] = []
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

  /** The runs of a pool that drawing everything takes, in order. */
  spansOf(kind: number): Span[] {
    const { kinds, starts, counts, order } = this
    const spans: Span[] = []
    let span: Span | undefined
    for (let position = 0; position < order.length; position++) {
      const entry = order[position]
      if (kinds[entry] !== kind || counts[entry] === 0) continue
      if (span && span.start + span.count === starts[entry]) span.count += counts[entry]
      else spans.push((span = { start: starts[entry], count: counts[entry] }))
    }
    return spans
  }

  /** Follows a pool that has gathered `spansOf(kind)`. */
  closeUp(kind: number): void {
    let end = 0
    for (const entry of this.order) {
      if (this.kinds[entry] !== kind) continue
      this.starts[entry] = end
      end += this.counts[entry]
    }
  }

  /** Follows a pool that was cleared. */
  unpack(kind: number): void {
    this.kinds.forEach((own, entry) => {
      if (own === kind) this.states[entry] = this.counts[entry] = UNPACKED
    })
  }

  /**
   * Gives the runs that draw every entry in `window`. A run passes over up to `drawCallCosts[kind]` units of entries
   * outside it, which the scissor then discards.
   */
  forEachRun(
    window: Bounds,
    drawCallCosts: number[],
    draw: (kind: number, start: number, count: number) => void,
  ): void {
    const { kinds, starts, counts, order } = this
    let kind = -1
    let start = 0
    let end = 0
    let reach = 0
    for (let position = 0; position < order.length; position++) {
      const entry = order[position]
      if (counts[entry] === 0) continue
      const follows = kinds[entry] === kind && starts[entry] === reach
      if (!this.meets(entry, window)) {
        if (follows) reach += counts[entry]
        continue
      }
      if (!follows || reach - end > drawCallCosts[kind]) {
        if (kind >= 0) draw(kind, start, end - start)
        kind = kinds[entry]
        start = starts[entry]
      }
      end = reach = starts[entry] + counts[entry]
    }
    if (kind >= 0) draw(kind, start, end - start)
  }
}
