import { contains, expand, union, type Bounds } from '../../geometry/bounds.js'
import type { Size } from '../camera.js'
import type { Gpu, Surface } from '../gpu/gpu.js'
import { TargetTexture } from '../gpu/texture.js'
import { areaOf, overlap, roundOut, subtract } from '../rectangles.js'
import { EDGE_REACH, surfaceOf, toBoard, toPixels, wholeOf, type Target, type View } from '../view.js'
import { BLITS } from './blit.js'

/** A pan draws what comes into view in strips this many pixels thick, so most of its frames draw nothing new. */
const STRIP = 64
/** Each dirty rectangle costs a pass over the cells that it touches, so beyond this many the nearest are merged. */
const MOST_DIRTY = 6
/** A view this close to the cache's grid, in pixels, is on it: no edge would change by more than half of 1/255. */
const SAME_GRID = 0.002

const sideFor = (pixels: number): number => (Math.ceil(pixels / STRIP) + 2) * STRIP
const modulo = (value: number, period: number): number => ((value % period) + period) % period

/**
 * The scene's pixels, in a texture a little larger than the canvas that wraps at its edges: a pan moves nothing, and
 * writes what comes into view over what has left it. Rectangles here are in the pixels of the cache's own `view`.
 */
export class PixelCache {
  /** Absent while it holds nothing. */
  view: View | undefined
  /** The part that was drawn with stand-ins, and must be drawn again when their text or meshes are ready. */
  provisional: Bounds | undefined
  /** What could not be drawn for want of its cells, and holds older pixels or the background. */
  missing: Bounds[] = []
  private valid: Bounds | undefined
  private dirty: Bounds[] = []
  private readonly texture: TargetTexture

  constructor(
    private readonly gpu: Gpu,
    readonly size: Size,
  ) {
    this.texture = new TargetTexture(gpu, sideFor(size.width), sideFor(size.height))
  }

  static isPossible(gpu: Gpu, size: Size): boolean {
    return sideFor(Math.max(size.width, size.height)) <= gpu.maxTextureSize
  }

  reset(view?: View): void {
    this.view = view
    this.valid = this.provisional = undefined
    this.dirty = []
    this.missing = []
  }

  markProvisional(): void {
    this.provisional = this.valid
  }

  /** `bounds` is in board space. */
  invalidate(bounds: Bounds): void {
    if (!this.view || !this.valid) return
    const pixels = overlap(roundOut(expand(toPixels(this.view, bounds), EDGE_REACH + 2)), this.valid)
    if (pixels) this.markDirty(pixels)
  }

  /** By default, all that it holds. */
  markDirty(pixels = this.valid): void {
    if (!pixels) return
    const waste = (other: Bounds): number => areaOf(union(other, pixels)) - areaOf(other) - areaOf(pixels)
    let nearest = 0
    for (let at = 1; at < this.dirty.length; at++)
      if (waste(this.dirty[at]) < waste(this.dirty[nearest])) nearest = at
    if (this.dirty.length === MOST_DIRTY || (this.dirty.length > 0 && waste(this.dirty[nearest]) <= 0)) {
      this.markDirty(union(this.dirty.splice(nearest, 1)[0], pixels))
    } else {
      this.dirty.push(pixels)
    }
  }

  /** Whether a view's pixels are the cache's own. */
  isOnGrid(view: View): boolean {
    if (view.scale !== this.view?.scale) return false
    const { minX, minY } = this.windowOf(view)
    return Math.abs(minX - Math.round(minX)) < SAME_GRID && Math.abs(minY - Math.round(minY)) < SAME_GRID
  }

  /** Whether the texture is large enough to show a view, and already holds some of it. */
  canShow(view: View): boolean {
    if (!this.view || !this.valid) return false
    const needed = this.neededFor(view)
    return (
      needed.maxX - needed.minX <= this.texture.width &&
      needed.maxY - needed.minY <= this.texture.height &&
      overlap(needed, this.valid) !== undefined
    )
  }

  /**
   * The rectangles to draw before a view is shown: those that are new to the texture, and those that hold an older
   * picture of the same place. From now on they count as drawn.
   */
  takeRegions(view: View): { blank: Bounds[]; stale: Bounds[] } {
    const needed = this.neededFor(view)
    const old = this.valid
    if (!old) return { blank: [(this.valid = needed)], stale: [] }

    let blank: Bounds[] = []
    if (!contains(old, needed)) {
      const [minX, maxX] = extend(old.minX, old.maxX, needed.minX, needed.maxX, this.texture.width)
      const [minY, maxY] = extend(old.minY, old.maxY, needed.minY, needed.maxY, this.texture.height)
      this.valid = { minX, minY, maxX, maxY }
      blank = subtract(this.valid, old)
      this.provisional &&= overlap(this.provisional, this.valid)
    }
    const stale = [...this.dirty.splice(0), ...this.missing.splice(0)]
    return { blank, stale: stale.flatMap((pixels) => overlap(pixels, this.valid!) ?? []) }
  }

  /** A rectangle cut where the texture wraps, and where each piece lies in it. */
  piecesOf(pixels: Bounds): { pixels: Bounds; target: Target }[] {
    const { width, height, framebuffer } = this.texture
    const pieces = []
    // Rows start so that a view that has not moved has the canvas's own window coordinates, and so its rounding.
    const top = pixels.minY - modulo(pixels.minY - this.size.height, height)
    for (let minY = top; minY < pixels.maxY; minY += height) {
      for (let minX = Math.floor(pixels.minX / width) * width; minX < pixels.maxX; minX += width) {
        pieces.push({
          pixels: overlap(pixels, { minX, minY, maxX: minX + width, maxY: minY + height })!,
          target: { framebuffer, height, offsetX: -minX, offsetY: -minY },
        })
      }
    }
    return pieces
  }

  /** Fills the canvas. At the cache's own scale it copies whole pixels, so a pan is never blurred. */
  show(view: View, canvas: Target, blit: keyof typeof BLITS = 'copy'): void {
    const isSameScale = view.scale === this.view!.scale
    this.texture.setSmooth(!isSameScale)
    this.stretch(
      isSameScale ? this.neededFor(view) : this.windowOf(view),
      surfaceOf(canvas, wholeOf(this.size)),
      blit,
    )
  }

  /** Fills some pixels of another view with what the cache holds of that place, scaled to fit. */
  drawInto(view: View, pixels: Bounds, target: Target): void {
    if (!this.view || !this.valid) return
    // The outermost texels are left out, since filtering would mix them with stale neighbours.
    const held = toPixels(view, toBoard(this.view, expand(this.valid, -1)))
    const shared = overlap(expand(roundOut(held), -1), pixels)
    if (!shared) return
    this.texture.setSmooth(true)
    this.stretch(toPixels(this.view, toBoard(view, shared)), surfaceOf(target, shared), 'copy')
  }

  destroy(): void {
    this.texture.destroy()
  }

  private stretch(window: Bounds, surface: Surface, blit: keyof typeof BLITS): void {
    const { texture, size } = this
    const source = [
      modulo(window.minX, texture.width) / texture.width,
      modulo(size.height - window.maxY, texture.height) / texture.height,
      (window.maxX - window.minX) / texture.width,
      (window.maxY - window.minY) / texture.height,
    ]
    this.gpu.draw(BLITS[blit], { ...surface, source, image: texture.handle }, 1)
  }

  private windowOf(view: View): Bounds {
    return toPixels(this.view!, toBoard(view, wholeOf(this.size)))
  }

  private neededFor(view: View): Bounds {
    const window = this.windowOf(view)
    if (view.scale !== this.view!.scale) return roundOut(expand(window, 1))
    const minX = Math.round(window.minX)
    const minY = Math.round(window.minY)
    return { minX, minY, maxX: minX + this.size.width, maxY: minY + this.size.height }
  }
}

/** Along one axis: the range grown by whole strips to hold what is needed, and cut at its far end to `room`. */
function extend(
  low: number,
  high: number,
  neededLow: number,
  neededHigh: number,
  room: number,
): [number, number] {
  if (neededLow < low) {
    low = Math.max(low - Math.ceil((low - neededLow) / STRIP) * STRIP, neededHigh - room)
    high = Math.min(high, low + room)
  }
  if (neededHigh > high) {
    high = Math.min(high + Math.ceil((neededHigh - high) / STRIP) * STRIP, neededLow + room)
    low = Math.max(low, high - room)
  }
  return [low, high]
}
