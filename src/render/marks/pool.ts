import { mat2d, type mat3 } from 'gl-matrix'
import type { PlacedMark } from '../../board/placed.js'
import type { Bounds } from '../../geometry/bounds.js'
import { boxMatrix, type Box } from '../../geometry/box.js'
import type { MarkType } from '../../marks/mark.js'
import type { FrameBudget } from '../budgets.js'
import type { Span } from '../gpu/append-buffer.js'
import type { Surface } from '../gpu/gpu.js'
import type { Resources } from '../resources.js'
import type { Depths } from './ink-vertices.js'

export type MarkOf<Type extends MarkType> = Extract<PlacedMark, { markType: Type }>

/**
 * Cell space: a nearby origin and a unit of about one pixel. Float32 is precise enough there, however far from
 * the board's origin it lies.
 */
export interface CellSpace {
  /** The board point at the origin. */
  readonly x: number
  readonly y: number
  /** Cell units per board unit. */
  readonly scale: number
}

/** What a pool knows of its cell. */
export interface PoolContext {
  readonly resources: Resources
  readonly space: CellSpace
  /** In cell space. What lies outside need not be packed. */
  readonly window: Bounds
  /** Whether the marks will be replaced in the next frame, so that no mesh is worth making for an outline. */
  readonly isDraft: boolean
  readonly depths: Depths
}

/** The part of a cell that is about to be drawn. */
export interface Showing {
  /** In board space. */
  region: Bounds
  /** Device pixels per board unit. */
  viewScale: number
  budget: FrameBudget
  /** Visits the pool's marks that can show there, each with the start of its span. */
  forEach(visit: (placed: PlacedMark, start: number) => void): void
}

/** How cell space lands on a surface. */
export interface Pass extends Surface {
  toClip: mat3
  /** The viewport's x, y, width and height. */
  viewportBox: number[]
  /** Device pixels per cell unit. */
  magnification: number
  /** 1 for marks held above the board, else 0. */
  lift: number
}

/**
 * What a cell keeps on the GPU for one shader pair. It counts in units of its own (records, indices or points), and
 * each mark is a span of them. A pool has either `pack` or `packInView`, and is given only the marks that
 * level-of-detail.ts sends to it.
 */
export interface Pool {
  /** Where the next mark's span will start. */
  readonly end: number
  readonly bytes: number
  /** Drawing this many unneeded units costs about what one more draw call does. */
  readonly drawCallCost: number
  /** Edits scatter the spans. Once drawing them all takes more runs than this, the pool is put back in order. */
  readonly mostRuns: number
  /** Whether the surface's depth must be cleared before it draws. */
  readonly usesDepth?: boolean

  /** Appends a mark when its cell is built or changed. */
  pack?(placed: PlacedMark): void
  /**
   * Appends a mark when it comes into view, in the best form at hand. If it `hasStandIn` and there is still nothing
   * better, it appends nothing and returns nothing.
   */
  packInView?(placed: PlacedMark, budget: FrameBudget, hasStandIn: boolean): 'final' | 'stand-in' | undefined
  /** Where every mark is one unit: writes an edited mark over its old self, which keeps the pool in order. */
  overwrite?(placed: PlacedMark, start: number): void
  /** Called before each draw, for what depends on the view and lives outside the pool, such as text in an atlas. */
  show?(showing: Showing): void
  /** Whether it is better emptied and packed anew, when only that many units belong to marks that are still there. */
  isWasteful(live: number): boolean
  /** Keeps only these spans, back to back in this order. */
  gather(spans: Span[]): void
  /** Uploads what was added. */
  flush(): void
  draw(pass: Pass, start: number, count: number): void
  /** Drops every mark and frees the GPU's memory. */
  clear(): void
}

/** Packing anew costs about as much as the marks that are left, so it waits until two thirds have gone. */
export function isMostlyGone(held: number, live: number, drawCallCost: number): boolean {
  return held > 3 * live + (live > 0 ? drawCallCost : 0)
}

/** The space that a mark is given in, which is its note's or the board's → cell space, in float64. */
export function markToCell(note: Box | undefined, space: CellSpace): mat2d {
  const matrix: mat2d = note ? [...boxMatrix(note)] : [1, 0, 0, 1, 0, 0]
  matrix[4] -= space.x
  matrix[5] -= space.y
  return mat2d.multiplyScalar(matrix, matrix, space.scale)
}
