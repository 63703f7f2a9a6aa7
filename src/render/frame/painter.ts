import { union, type Bounds } from '../../geometry/bounds.js'
import type { Placed } from '../../board/spatial-index.js'
import type { BoardFeed } from '../board-feed.js'
import type { Size } from '../camera.js'
import { roundOut } from '../rectangles.js'
import type { Supplies } from '../scene/cell.js'
import { Scene, type Cover, type Patch } from '../scene/scene.js'
import { surfaceOf, toBoard, toPixels, type Target, type View } from '../view.js'
import { BuildAllowance, type Work } from '../work.js'
import { drawDotGrid } from './dot-grid.js'
import type { LiveStroke } from './live-stroke.js'
import { Overlay } from './overlay.js'
import { PixelCache } from './pixel-cache.js'

/** What to draw. Sizes are in device pixels. */
export interface Frame {
  view: View
  size: Size
  pixelRatio: number
  grid: boolean
  liveStrokes: LiveStroke[]
  /**
   * - `fresh`: reuse no pixels.
   * - `exact`: reuse pixels only where they are the very same.
   * - `resting`: as `exact`, but keep the old picture up for a moment while the new one is got ready.
   * - `moving`: pixels may be shifted by a fraction, or scaled.
   */
  manner: 'fresh' | 'exact' | 'resting' | 'moving'
  /** Whether thousands of items that come into view at once may fill in over several frames. */
  mayLeaveGaps: boolean
}

/** A moving view is drawn anew once its pixels are magnified this much, if its cells are ready. */
const SOFTEST = 1.5
/** And at this much whether they are ready or not. */
const BLURRIEST = 4
/** Zooming out draws for a view this much wider, which then lasts for many frames. */
const LOOK_AHEAD = 1.4
/** A better picture that is not yet the final one is drawn after this long, then after twice as long each time. */
const PATIENCE_MS = 250
/** A frame that may leave gaps builds cells for this long, and for at least this weight: a small board has none. */
const BUILD_MS = 12
const BUILD_WEIGHT = 4096
/** More changed items than this are redrawn as one rectangle. */
const MOST_SEPARATE = 256

/** Draws frames, and decides which pixels of earlier ones to keep. All it holds is a cache of the board. */
export class Painter {
  private readonly scene: Scene
  private readonly overlay: Overlay
  private cache: PixelCache | undefined
  private size: Size = { width: 0, height: 0 }
  /** Since when a better picture has been in the making. */
  private waitingSince: number | undefined
  private patience = PATIENCE_MS

  constructor(
    private readonly feed: BoardFeed,
    private readonly supplies: Supplies,
  ) {
    this.scene = new Scene(feed, supplies)
    this.overlay = new Overlay(supplies)
  }

  change(gone: Placed[], come: Placed[]): void {
    this.scene.change(gone, come)
    if (!this.cache?.view) return
    const changed: Bounds[] = gone.concat(come)
    for (const bounds of changed.length > MOST_SEPARATE ? [changed.reduce(union)] : changed) {
      this.cache.invalidate(bounds)
    }
  }

  /** Has the pixels of some board-space bounds drawn again, or all of them. */
  redraw(bounds?: Bounds): void {
    if (bounds) this.cache?.invalidate(bounds)
    else this.cache?.reset()
  }

  /** Has all pixels drawn again once their text is ready, and keeps them until then. */
  roughen(): void {
    this.cache?.roughen()
  }

  /** Drops all that was packed from the board. */
  clear(): void {
    this.scene.clear()
    this.overlay.clear()
    this.cache?.reset()
  }

  /** Returns whether the canvas now shows the view at final quality. */
  paint(frame: Frame, work: Work): boolean {
    const { view, size, manner } = frame
    const { gpu } = this.supplies
    if (size.width !== this.size.width || size.height !== this.size.height) {
      this.cache?.destroy()
      this.cache = undefined
      this.overlay.clear()
      this.size = size
    }

    const canvas = { framebuffer: null, height: size.height, offsetX: 0, offsetY: 0 }
    let isFinal = true
    if (manner === 'fresh' || !PixelCache.isPossible(gpu, size)) {
      const { patches } = this.prepare(view, wholeOf(size), work)
      this.drawPiece(frame, view, patches, wholeOf(size), canvas)
    } else {
      const cache = this.update(frame, work)
      cache.show(view, canvas)
      isFinal = cache.isOnGrid(view) && !cache.rough && !this.hasGaps
      // The scene's pixels are kept, so its text may make room. All that each frame draws again must be one draw, or
      // its parts could evict each other's text for ever.
      if (this.feed.lifts.length > 0) this.supplies.texts.startDraw()
    }
    this.overlay.draw(this.feed.lifts, frame.liveStrokes, view, size, canvas, work)
    this.scene.endFrame()
    return isFinal && work.shortfalls === 0
  }

  /** Whether the last frame that reused pixels left part of the view for later ones. */
  get hasGaps(): boolean {
    return this.cache !== undefined && this.cache.missing.length > 0
  }

  /** Draws into the cache what it lacks for this frame. */
  private update(frame: Frame, work: Work): PixelCache {
    const { view, size, manner } = frame
    const { gpu } = this.supplies
    const hurried = new BuildAllowance(BUILD_MS, BUILD_WEIGHT)
    const allowance = frame.mayLeaveGaps ? hurried : new BuildAllowance()
    let cache = (this.cache ??= new PixelCache(gpu, size))
    /** The picture on the old grid, which fills the gaps in the new one. */
    let backdrop: PixelCache | undefined

    const grid = this.nextGrid(cache, frame, work, hurried)
    if (grid) {
      const window = toPixels(grid, toBoard(view, wholeOf(size)))
      if (cache.view && this.scene.cover(grid, roundOut(window), allowance).missing.length > 0) {
        backdrop = cache
        cache = this.cache = new PixelCache(gpu, size)
      }
      cache.reset(grid)
      this.waitingSince = undefined
      this.patience = PATIENCE_MS
    }
    if (manner !== 'moving' && cache.isOnGrid(view)) this.refine(cache, work, allowance)

    const { blank, stale } = cache.takeRegions(view)
    for (const region of [...blank, ...stale]) {
      const before = work.shortfalls
      const { patches, missing } = this.prepare(cache.view!, region, work, allowance)
      const keepsGaps = missing.length > 0 && stale.includes(region)
      for (const drawn of keepsGaps ? patches.map((patch) => patch.pixels) : [region]) {
        for (const { pixels, target } of cache.piecesOf(drawn)) {
          this.drawPiece(frame, cache.view!, patches, pixels, target)
        }
      }
      for (const { pixels, target } of missing.flatMap((gap) => cache.piecesOf(gap))) {
        backdrop?.lend(cache.view!, pixels, target)
      }
      cache.missing.push(...missing)
      if (work.shortfalls > before) cache.rough = cache.rough ? union(cache.rough, region) : region
    }
    backdrop?.destroy()
    return cache
  }

  /** A new grid for the cache, or nothing if its own will do for this frame. */
  private nextGrid(
    cache: PixelCache,
    { view, size, manner }: Frame,
    work: Work,
    allowance: BuildAllowance,
  ): View | undefined {
    const canShow = cache.canShow(view)
    const magnified = view.scale / (cache.view?.scale ?? NaN)
    if (canShow && cache.isOnGrid(view)) return undefined
    if (canShow && manner !== 'exact' && magnified <= BLURRIEST) {
      if (manner === 'moving' && magnified <= SOFTEST) return undefined
      const { missing } = this.prepare(view, wholeOf(size), work, allowance)
      work.ranOut ||= missing.length > 0
      if (missing.length > 0 || (manner === 'resting' && work.ranOut && !this.hasWaitedEnough()))
        return undefined
    }
    const isZoomingOut = manner === 'moving' && magnified < 1 && magnified > 1 / 2
    return isZoomingOut ? { ...view, scale: view.scale / LOOK_AHEAD } : view
  }

  /** Gets more of what stand-ins stand for, and has them replaced when all of it is there. */
  private refine(cache: PixelCache, work: Work, allowance: BuildAllowance): void {
    if (!cache.rough) return
    const before = work.shortfalls
    this.prepare(cache.view!, cache.rough, work, allowance)
    const isReady = work.shortfalls === before
    if (!isReady && !this.hasWaitedEnough()) return
    this.patience = isReady ? PATIENCE_MS : this.patience * 2
    cache.markDirty(cache.rough)
    cache.rough = this.waitingSince = undefined
  }

  private prepare(view: View, pixels: Bounds, work: Work, allowance?: BuildAllowance): Cover {
    this.supplies.texts.startDraw()
    return this.scene.prepare(view, pixels, work, allowance)
  }

  private hasWaitedEnough(): boolean {
    return performance.now() - (this.waitingSince ??= performance.now()) > this.patience
  }

  private drawPiece(frame: Frame, view: View, patches: Patch[], pixels: Bounds, target: Target): void {
    const { gpu, palette } = this.supplies
    gpu.clear(surfaceOf(target, pixels), { color: palette.clearColor })
    if (frame.grid) drawDotGrid(this.supplies, view, frame.pixelRatio, pixels, target)
    this.scene.draw(patches, view, pixels, target)
  }
}

const wholeOf = (size: Size): Bounds => ({ minX: 0, minY: 0, maxX: size.width, maxY: size.height })
