import type { Bounds } from '../../geometry/bounds.js'
import type { Words } from '../../text/text-box.js'
import type { Gpu } from '../gpu/gpu.js'
import { Texture } from '../gpu/texture.js'
import { Shelves, type Shelf } from './shelves.js'

/** A picture of a mark's text, or of a window on it. */
export interface Raster {
  /** The `markKey`. */
  key: string
  mark: Words
  color: string
  /** Texels per board unit. */
  scale: number
  /** What it shows, in the mark's own space: from the centre of its first texel to the centre of its last. */
  box: Bounds
  /** The same rectangle in the atlas, in texels: left, top, right, bottom. */
  texels: number[]
  /** Whether it holds all of the text. */
  isWhole: boolean
  /** Which fonts were loaded when it was made. */
  fontsVersion: number
  shelf: Shelf<Raster>
}

/** 1 MB, which holds a small board's text. */
const FIRST_SIZE = 512
/** The atlas grows to this size before it evicts: 16 MB. */
const USUAL_SIZE = 2048
/** And to this one, 64 MB, only when what is being drawn would not fit. */
const LARGEST_SIZE = 4096

/** One texture for all text, of bounded size. */
export class TextAtlas {
  texture: Texture | undefined
  readonly largestSize: number
  /** Whether a raster has found no room since the last `tick`. */
  isFull = false
  private shelves: Shelves<Raster>
  private clock = 0

  constructor(
    private readonly gpu: Gpu,
    private readonly onEvicted: (raster: Raster) => void,
  ) {
    this.largestSize = Math.min(LARGEST_SIZE, gpu.maxTextureSize)
    this.shelves = new Shelves(onEvicted)
  }

  /** Starts a draw: what is added or kept from now until the next call is not evicted. */
  tick(): void {
    this.clock++
    this.isFull = false
  }

  keep(raster: Raster): void {
    raster.shelf.lastUsed = this.clock
  }

  /** Finds room, and only then asks for a canvas with the pixels at its top-left. Gives nothing when the atlas is full. */
  add(
    fields: Omit<Raster, 'texels' | 'shelf'>,
    width: number,
    height: number,
    paint: () => HTMLCanvasElement,
  ): Raster | undefined {
    let place
    while (!(place = this.shelves.take(width, height, this.shelves.size < USUAL_SIZE ? 0 : this.clock))) {
      this.isFull = this.shelves.size >= this.largestSize
      if (this.isFull) return undefined
      this.grow()
    }
    const { x, y, shelf } = place
    const raster = { ...fields, shelf, texels: [x + 0.5, y + 0.5, x + width - 0.5, y + height - 0.5] }
    shelf.contents.push(raster)
    this.keep(raster)
    this.texture!.copyFrom(x, y, width, height, paint())
    return raster
  }

  clear(): void {
    this.texture?.destroy()
    this.texture = undefined
    this.shelves = new Shelves(this.onEvicted)
  }

  private grow(): void {
    const old = this.texture
    const size = old ? old.width * 2 : FIRST_SIZE
    const grown = new Texture(this.gpu, size, size, 'color')
    if (old) {
      const source = this.gpu.regl.framebuffer({ color: old.handle, depthStencil: false })
      // regl's types lack this form of its own call.
      const copy = { copy: true, x: 0, y: 0, width: old.width, height: old.height }
      source.use(() => grown.handle.subimage(copy as never))
      source.destroy()
      old.destroy()
    }
    this.texture = grown
    this.shelves.grow(size)
  }
}
