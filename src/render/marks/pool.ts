import { mat2d, type mat3 } from 'gl-matrix'
import { boxMatrix } from '../../geometry/box.js'
import type { Placed } from '../../board/spatial-index.js'
import type { Surface } from '../gpu/gpu.js'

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

/** How cell space lands on a surface. */
export interface Pass extends Surface {
  toClip: mat3
  /** The viewport's x, y, width and height. */
  viewportBox: number[]
  /** Device pixels per cell unit. */
  magnification: number
  /** 1 for notes held above the board, else 0. */
  lift: number
}

/** What a cell keeps on the GPU for one kind of item. An item is a span of the pool's units. */
export interface Pool {
  /** Where the next item's span will start. */
  readonly end: number
  readonly bytes: number
  /** Drawing this many unneeded units costs about what one more draw call does. */
  readonly drawCallCost: number
  /** Uploads what was added. */
  flush(): void
  draw(pass: Pass, start: number, count: number): void
  /** Drops every item and frees the GPU's memory. */
  clear(): void
}

/** A stroke's own space → cell space, in float64. */
export function strokeToCell({ note }: Pick<Placed, 'note'>, space: CellSpace): mat2d {
  const matrix: mat2d = note ? [...boxMatrix(note)] : [1, 0, 0, 1, 0, 0]
  matrix[4] -= space.x
  matrix[5] -= space.y
  return mat2d.multiplyScalar(matrix, matrix, space.scale)
}
