import { mat2d, type ReadonlyMat2d } from 'gl-matrix'
import { expand, intersects, type Bounds } from '../../geometry/bounds.js'
import { compareStacking, type PlacedMark } from '../../board/placed.js'
import type { CellSpace, Pass } from '../marks/pool.js'
import { overlap } from '../rectangles.js'
import { boxOf, surfaceOf, toBoard, toPixels, type Target, type View } from '../view.js'
import { BuildBudget, type FrameBudget } from '../budgets.js'
import type { Resources } from '../resources.js'
import { Cell } from './cell.js'
import { LARGEST_SPRITE, scaleOfLevel } from './level-of-detail.js'

/** The marks that a scene draws. */
export interface MarkSource {
  /** In any order. */
  search(bounds: Bounds): PlacedMark[]
  /** What to draw for the marks that a search of `bounds` found, once they are back to front. By default, themselves. */
  present?(marks: PlacedMark[], bounds: Bounds): PlacedMark[]
  /** It may count items, and so say no where there are more marks. */
  holdsMoreThan(bounds: Bounds, count: number): boolean
}

/** A cell, and the view's pixels that it draws. */
export interface Patch {
  cell: Cell
  pixels: Bounds
}

export interface Cover {
  patches: Patch[]
  /** The view's pixels whose cells are not built yet. */
  missing: Bounds[]
}

// Cells' sides, in their own units. A few of the largest fill a screen, and the smallest is about one sprite.
const LARGEST_CELL = 1024
const SMALLEST_CELL = 32
/** A cell is split while its small marks weigh more than this. It bounds the time to build or edit one. */
const MOST_WEIGHT = 8192
/** Ink takes about this many times as long to pack as any other small mark, which weighs 1. */
const INK_WEIGHT = 6
/** A large square that holds more items than this is split without a look at them. */
const PLAINLY_TOO_MANY = 16384
/** After this many changes, a cell is quicker to build anew. */
const MOST_CHANGES = 4096
const BUDGET_BYTES = 64 * 2 ** 20
/** Every edit looks at every cell, so there is a limit even to empty ones. */
const MOST_CELLS = 512
/** A point whose centre is outside the viewport may be dropped whole, so the viewport reaches past the cell. */
const VIEWPORT_MARGIN = LARGEST_SPRITE

/**
 * Draws marks through cells: for each octave of zoom, a quadtree of squares that are built when they come into view.
 * So the work follows the view, whatever the size of the board.
 */
export class Scene {
  private readonly cells = new Map<string, Cell>()
  private readonly splits = new Set<string>()
  private frame = 0

  constructor(
    private readonly source: MarkSource,
    private readonly resources: Resources,
    /** `lifted` marks cast a deeper shadow, and `draft` ones last for a frame. */
    private readonly role: 'board' | 'lifted' | 'draft' = 'board',
  ) {}

  change(gone: PlacedMark[], come: PlacedMark[]): void {
    for (const [key, cell] of this.cells) {
      for (const placed of gone) if (intersects(cell.paddedBounds, placed)) cell.remove(placed)
      for (const placed of come) if (intersects(cell.paddedBounds, placed)) cell.add(placed)
      // A cell that has grown much is built anew, and may then be split.
      const hasOutgrown = cell.markCount > cell.firstCount + MOST_CHANGES
      if (hasOutgrown || cell.waitingChanges > MOST_CHANGES) this.drop(key)
    }
  }

  /** Finds the cells that cover some of a view's pixels, and builds those that the budget allows. */
  cover(view: View, pixels: Bounds, buildBudget: BuildBudget): Cover {
    const scale = scaleOfLevel(view.scale)
    const cover: Cover = { patches: [], missing: [] }
    const visit = (column: number, row: number, size: number): void => {
      const space = { x: (column * size) / scale, y: (row * size) / scale, scale }
      const covered = overlap(pixelsOf(space, size, view), pixels)
      if (!covered) return
      const key = `${scale} ${size} ${column} ${row}`
      if (!this.cells.has(key) && !this.splits.has(key)) {
        if (buildBudget.isSpent) return void cover.missing.push(covered)
        buildBudget.spend(() => this.build(key, space, size))
      }
      const cell = this.cells.get(key)
      if (cell) {
        cell.lastUsed = this.frame
        cover.patches.push({ cell, pixels: covered })
      } else {
        for (let part = 0; part < 4; part++) visit(column * 2 + (part & 1), row * 2 + (part >> 1), size / 2)
      }
    }

    const region = toBoard(view, expand(pixels, 1))
    const root = (position: number): number => Math.floor((position * scale) / LARGEST_CELL)
    for (let row = root(region.minY); row <= root(region.maxY); row++) {
      for (let column = root(region.minX); column <= root(region.maxX); column++) {
        visit(column, row, LARGEST_CELL)
      }
    }
    return cover
  }

  /** As `cover`, and gets the cells ready to draw. */
  prepare(view: View, pixels: Bounds, budget: FrameBudget, buildBudget = new BuildBudget()): Cover {
    const cover = this.cover(view, pixels, buildBudget)
    for (const patch of cover.patches) patch.cell.prepare(toBoard(view, patch.pixels), view.scale, budget)
    this.resources.texts.serve(view.scale, budget)
    this.resources.pictures.serve(view.scale, budget)
    for (const { cell } of cover.patches) cell.flush()
    return cover
  }

  /** Draws the part of the patches that lies in `pixels`, over what the target holds. */
  draw(patches: Patch[], view: View, pixels: Bounds, target: Target): void {
    // Each pixel belongs to one cell, so one clear serves them all.
    if (patches.some(({ cell }) => cell.usesDepth))
      this.resources.gpu.clear(surfaceOf(target, pixels), { depth: 1 })
    for (const patch of patches) {
      const covered = overlap(patch.pixels, pixels)
      if (!covered) continue
      const { space, size } = patch.cell
      // The viewport carries the whole pixels, so a cell is rasterised alike wherever on a target it lands.
      const viewport = expand(pixelsOf(space, size, view), VIEWPORT_MARGIN)
      const pass = {
        ...passOf(space, view, viewport, target),
        scissor: boxOf(target, covered),
        lift: this.role === 'lifted' ? 1 : 0,
      }
      patch.cell.draw(pass, toBoard(view, covered))
    }
  }

  /** Frees the cells that were used longest ago, down to the budget, but none that this frame used. */
  endFrame(): void {
    let bytes = 0
    for (const cell of this.cells.values()) bytes += cell.bytes
    if (bytes > BUDGET_BYTES || this.cells.size > MOST_CELLS) {
      for (const [key, cell] of [...this.cells].sort(([, a], [, b]) => a.lastUsed - b.lastUsed)) {
        if (cell.lastUsed === this.frame || (bytes <= BUDGET_BYTES && this.cells.size <= MOST_CELLS * 0.75))
          break
        bytes -= cell.bytes
        this.drop(key)
      }
    }
    if (this.splits.size > MOST_CELLS * 8) this.splits.clear()
    this.frame++
  }

  clear(): void {
    for (const key of this.cells.keys()) this.drop(key)
    this.splits.clear()
  }

  private drop(key: string): void {
    this.cells.get(key)!.destroy()
    this.cells.delete(key)
  }

  /** Makes a cell or splits its square. Returns the weight that it packed or, for a split, about what it read. */
  private build(key: string, space: CellSpace, size: number): number {
    const paddedBounds = Cell.paddedBounds(space, size)
    if (size > SMALLEST_CELL * 4 && this.source.holdsMoreThan(paddedBounds, PLAINLY_TOO_MANY)) {
      this.splits.add(key)
      return MOST_WEIGHT
    }
    const placed = this.source.search(paddedBounds)
    // Splitting does not thin out marks that are about as large as the cell.
    const small = size / 4 / space.scale
    let weight = 0
    for (const { minX, minY, maxX, maxY, markType } of placed) {
      if (maxX - minX < small && maxY - minY < small) weight += markType === 'ink' ? INK_WEIGHT : 1
    }
    if (size > SMALLEST_CELL && weight > MOST_WEIGHT) {
      this.splits.add(key)
      return MOST_WEIGHT
    }
    placed.sort(compareStacking)
    const context = { resources: this.resources, space, isDraft: this.role === 'draft' }
    this.cells.set(key, new Cell(context, size, this.source.present?.(placed, paddedBounds) ?? placed))
    return weight
  }
}

/** The pixels that a cell draws. Neighbours round their shared edge alike, so they tile exactly. */
function pixelsOf({ x, y, scale }: CellSpace, size: number, view: View): Bounds {
  const edges = toPixels(view, { minX: x, minY: y, maxX: x + size / scale, maxY: y + size / scale })
  const { minX, minY, maxX, maxY } = edges
  return { minX: Math.round(minX), minY: Math.round(minY), maxX: Math.round(maxX), maxY: Math.round(maxY) }
}

/** How a cell's space, or one that `toCell` takes there, lands in a viewport, which is given in the view's whole pixels. */
export function passOf(
  space: CellSpace,
  view: View,
  viewport: Bounds,
  target: Target,
  toCell?: ReadonlyMat2d,
): Pass {
  const box = boxOf(target, viewport)
  const magnification = view.scale / space.scale
  // A plain array, since gl-matrix's own are float32. The camera is subtracted before anything is narrowed.
  const toClip = [2 / box.width, 0, 0, -2 / box.height, -1, 1]
  const origin = [
    (space.x - view.x) * view.scale - viewport.minX,
    (space.y - view.y) * view.scale - viewport.minY,
  ]
  mat2d.translate(toClip, toClip, origin)
  mat2d.scale(toClip, toClip, [magnification, magnification])
  if (toCell) mat2d.multiply(toClip, toClip, toCell)
  const [a, b, c, d, x, y] = toClip
  const viewportBox = [box.x, box.y, box.width, box.height]
  return {
    framebuffer: target.framebuffer,
    viewport: box,
    scissor: box,
    viewportBox,
    toClip: [a, b, 0, c, d, 0, x, y, 1],
    magnification,
    lift: 0,
  }
}
