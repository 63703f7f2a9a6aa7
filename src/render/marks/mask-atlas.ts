import type { Point } from '../../geometry/bounds.js'
import type { InkMask } from '../../mesh/ink-mask.js'
import type { Gpu } from '../gpu/gpu.js'
import { Texture } from '../gpu/texture.js'
import type { MaskTile } from './mask-tiles.js'

/** In texels. The atlas grows downward only, so that tiles keep their place. */
const WIDTH = 1024
/** Masks share a shelf with those of about their height. */
const HEIGHT_STEP = 2

/** The tiles of one cell's coverage masks. */
export class MaskAtlas {
  texture: Texture | undefined
  /** Rows in use. */
  rows = 0
  private coverage = new Uint8Array(0)
  /** By height: where the next mask of that height goes. */
  private shelves: Point[] = []
  private firstChanged = Infinity
  private lastChanged = 0

  constructor(private readonly gpu: Gpu) {}

  /** The texels that masks may take, with room to spare for the ends of shelves and for masks that have gone. */
  static capacity(gpu: Gpu): number {
    return (WIDTH * Math.min(gpu.maxTextureSize, 4096)) / 3
  }

  get isNearlyFull(): boolean {
    return this.rows * WIDTH > MaskAtlas.capacity(this.gpu) * 1.5
  }

  get bytes(): number {
    return this.coverage.length * 2
  }

  /** Returns where the tile's top-left texel went. */
  add(mask: InkMask, { left, top, spanX, spanY }: MaskTile): Point {
    const width = spanX + 1
    const height = spanY + 1
    const shelfHeight = Math.ceil(height / HEIGHT_STEP) * HEIGHT_STEP
    let shelf = this.shelves[shelfHeight]
    if (!shelf || shelf.x + width >= WIDTH) {
      shelf = this.shelves[shelfHeight] = { x: 0, y: this.rows }
      this.rows += shelfHeight
      if (this.rows * WIDTH > this.coverage.length) {
        const grown = new Uint8Array(2 ** Math.ceil(Math.log2(this.rows)) * WIDTH)
        grown.set(this.coverage)
        this.coverage = grown
      }
    }
    const { x, y } = shelf
    const { coverage } = this
    shelf.x += width
    const firstColumn = Math.max(left, 0)
    const columns = Math.min(left + width, mask.width) - firstColumn
    for (let row = Math.max(top, 0); row < Math.min(top + height, mask.height); row++) {
      const from = row * mask.width + firstColumn
      const to = (y + row - top) * WIDTH + x + firstColumn - left
      for (let column = 0; column < columns; column++) coverage[to + column] = mask.coverage[from + column]
    }
    this.firstChanged = Math.min(this.firstChanged, y)
    this.lastChanged = Math.max(this.lastChanged, y + height)
    return { x, y }
  }

  flush(): void {
    const height = this.coverage.length / WIDTH
    if (height > (this.texture?.height ?? 0)) {
      this.texture?.destroy()
      this.texture = new Texture(this.gpu, WIDTH, height, 'coverage')
      this.firstChanged = 0
      this.lastChanged = this.rows
    }
    const { firstChanged: first, lastChanged: last } = this
    if (first < last) {
      this.texture!.write(0, first, WIDTH, last - first, this.coverage.subarray(first * WIDTH, last * WIDTH))
    }
    this.firstChanged = Infinity
    this.lastChanged = 0
  }

  clear(): void {
    this.texture?.destroy()
    Object.assign(this, new MaskAtlas(this.gpu), { texture: undefined })
  }
}
