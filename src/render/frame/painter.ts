import type { Ruling } from '../../marks/paper.js'
import { union, type Bounds } from '../../geometry/bounds.js'
import type { PlacedMark } from '../../board/placed.js'
import type { BoardFeed } from '../board-feed.js'
import type { Size } from '../camera.js'
import { roundOut } from '../rectangles.js'
import type { Resources } from '../resources.js'
import { Scene, type Cover, type Patch } from '../scene/scene.js'
import { sameView, surfaceOf, toBoard, toPixels, wholeOf, type Target, type View } from '../view.js'
import { BuildBudget, type FrameBudget } from '../budgets.js'
import { drawBoardGrid } from './board-grid.js'
import type { LiveStroke } from './live-stroke.js'
import { Overlay } from './overlay.js'
import { PixelCache } from './pixel-cache.js'

/** What to draw. Sizes are in device pixels. */
export interface FrameRequest {
  view: View
  size: Size
  pixelRatio: number
  grid: Ruling | undefined
  liveStrokes: LiveStroke[]
  /**
   * Which pixels of earlier frames may be shown again.
   * - `fresh`: none.
   * - `exact`: only those that would come out the same.
   * - `resting`: as `exact`, but the old picture may stay up for a moment while the new one is prepared.
   * - `moving`: also those that must be scaled, or shifted by a fraction of a pixel.
   */
  reuse: 'fresh' | 'exact' | 'resting' | 'moving'
  /** Whether thousands of items that come into view at once may fill in over several frames. */
  mayLeaveGaps: boolean
  /** Whether a program asked for the frame, and may read it. Lifted items are then drawn in their exact place. */
  isAsked: boolean
}

/** A zoom in stretches the cached pixels for one octave, as a map does its tiles. They are then drawn anew if the cells are built. */
const REDRAW_IF_READY = 2
/** From this magnification on they are a blur, and are drawn anew even if that leaves gaps. */
const REDRAW_ALWAYS = 4
/** Zooming out draws a view that is half an octave wider than needed, which then lasts for many frames. */
const LOOK_AHEAD = 1.4
/**
 * While text and meshes are still arriving, those that are there are shown after this long, and then after twice as
 * long each time. Redrawing at every arrival would leave no time to make the rest.
 */
const REFINE_DELAY_MS = 250
/** A frame that may leave gaps builds cells for three quarters of its 16 ms… */
const BUILD_MS = 12
/** …and for at least this weight of items, so that a small board never shows a gap, even on a slow machine. */
const BUILD_WEIGHT = 4096
/** More changed marks than this are redrawn as one rectangle: their own would merge into about that anyway. */
const MOST_SEPARATE = 256

/** Draws frames, and decides which pixels of earlier ones to keep. All it holds is a cache of the board. */
export class Painter {
  private readonly scene: Scene
  private readonly overlay: Overlay
  private cache: PixelCache | undefined
  private size: Size = { width: 0, height: 0 }
  /** When the wait for the text and meshes that will replace the stand-ins began. */
  private waitingSince: number | undefined
  private refineDelay = REFINE_DELAY_MS
  /** The view that the canvas shows, unless something lies over it or the scene has been drawn on since. */
  private shown: View | undefined

  constructor(
    private readonly feed: BoardFeed,
    private readonly resources: Resources,
  ) {
    this.scene = new Scene(feed, resources)
    this.overlay = new Overlay(resources)
  }

  change(gone: PlacedMark[], come: PlacedMark[]): void {
    this.scene.change(gone, come)
    if (!this.cache?.view) return
    const changed: Bounds[] = gone.concat(come)
    for (const bounds of changed.length > MOST_SEPARATE ? [changed.reduce(union)] : changed) {
      this.cache.invalidate(bounds)
    }
  }

  /** Makes the next frame draw the pixels of some board-space bounds again, or all pixels. */
  redraw(bounds?: Bounds): void {
    if (bounds) this.cache?.invalidate(bounds)
    else this.cache?.reset()
  }

  /** Marks all cached pixels as stand-ins: they stay on show until their text is ready, and are then drawn again. */
  markProvisional(): void {
    this.cache?.markProvisional()
  }

  /** Drops all that was packed from the board. On a large one, the old pixels stay up until new ones replace them. */
  clear(): void {
    this.scene.clear()
    this.overlay.clear()
    this.cache?.markDirty()
  }

  /** Says whether the canvas was drawn on, and whether it now shows the view at final quality. */
  paint(frame: FrameRequest, budget: FrameBudget): { isShown: boolean; isFinal: boolean } {
    const { view, size, reuse } = frame
    const { gpu } = this.resources
    if (size.width !== this.size.width || size.height !== this.size.height) {
      this.cache?.destroy()
      this.cache = this.shown = undefined
      this.overlay.clear()
      this.size = size
    }

    const canvas = { framebuffer: null, height: size.height, offsetX: 0, offsetY: 0 }
    const isBare = this.feed.lifts.length + frame.liveStrokes.length === 0
    let [isShown, isFinal] = [true, true]
    if (reuse === 'fresh' || !PixelCache.isPossible(gpu, size)) {
      const { patches } = this.prepare(view, wholeOf(size), budget)
      this.drawPiece(frame, view, patches, wholeOf(size), canvas)
    } else {
      const cache = this.update(frame, budget)
      isFinal = cache.isOnGrid(view) && !cache.provisional && !this.hasGaps
      // While text and meshes are being made, most frames have nothing new, and the copy would only slow that work.
      isShown = isFinal || !frame.mayLeaveGaps || !isBare || !this.shown || !sameView(view, this.shown)
      if (isShown) cache.show(view, canvas)
      // The scene is in the pixel cache now, so lifted items may evict its text from the atlas. Without the cache, both
      // are drawn in every frame, and must share one draw or they would evict each other's text for ever.
      if (this.feed.lifts.length > 0) this.resources.texts.startDraw()
    }
    this.shown = isBare ? view : undefined
    this.overlay.draw(this.feed, frame, canvas, budget, frame.isAsked || this.resources.faces.isTurning)
    this.scene.endFrame()
    this.resources.pictures.server?.endFrame(toBoard(view, wholeOf(size)))
    return { isShown, isFinal: isFinal && budget.standIns === 0 }
  }

  /** Whether the last frame that reused pixels left part of the view for later ones. */
  get hasGaps(): boolean {
    return this.cache !== undefined && this.cache.missing.length > 0
  }

  /** Draws into the cache what it lacks for this frame. */
  private update(frame: FrameRequest, budget: FrameBudget): PixelCache {
    const { view, size, reuse } = frame
    const { gpu } = this.resources
    const limited = new BuildBudget(BUILD_MS, BUILD_WEIGHT)
    const buildBudget = frame.mayLeaveGaps ? limited : new BuildBudget()
    let cache = (this.cache ??= new PixelCache(gpu, size))
    /** The picture on the old grid, which fills the gaps in the new one. */
    let backdrop: PixelCache | undefined

    const grid = this.nextGrid(cache, frame, budget, limited)
    if (grid) {
      const window = toPixels(grid, toBoard(view, wholeOf(size)))
      if (cache.view && this.scene.cover(grid, roundOut(window), buildBudget).missing.length > 0) {
        backdrop = cache
        cache = this.cache = new PixelCache(gpu, size)
      }
      cache.reset(grid)
      this.waitingSince = undefined
      this.refineDelay = REFINE_DELAY_MS
    }
    if (reuse !== 'moving' && cache.isOnGrid(view)) this.refine(cache, budget, buildBudget)

    const { blank, stale } = cache.takeRegions(view)
    for (const region of [...blank, ...stale]) {
      const before = budget.standIns
      const { patches, missing } = this.prepare(cache.view!, region, budget, buildBudget)
      const keepsGaps = missing.length > 0 && stale.includes(region)
      for (const drawn of keepsGaps ? patches.map((patch) => patch.pixels) : [region]) {
        for (const { pixels, target } of cache.piecesOf(drawn)) {
          this.drawPiece(frame, cache.view!, patches, pixels, target)
        }
      }
      for (const { pixels, target } of missing.flatMap((gap) => cache.piecesOf(gap))) {
        backdrop?.drawInto(cache.view!, pixels, target)
      }
      cache.missing.push(...missing)
      if (budget.standIns > before)
        cache.provisional = cache.provisional ? union(cache.provisional, region) : region
    }
    backdrop?.destroy()
    return cache
  }

  /** The pixel grid that the cache should start again on, or nothing if its present one will do for this frame. */
  private nextGrid(
    cache: PixelCache,
    { view, size, reuse }: FrameRequest,
    budget: FrameBudget,
    buildBudget: BuildBudget,
  ): View | undefined {
    const canShow = cache.canShow(view)
    const magnified = view.scale / (cache.view?.scale ?? NaN)
    if (canShow && cache.isOnGrid(view)) return undefined
    if (canShow && reuse !== 'exact' && magnified <= REDRAW_ALWAYS) {
      if (reuse === 'moving' && magnified <= REDRAW_IF_READY) return undefined
      const { missing } = this.prepare(view, wholeOf(size), budget, buildBudget)
      budget.ranOut ||= missing.length > 0
      if (missing.length > 0 || (reuse === 'resting' && budget.ranOut && !this.hasWaitedEnough()))
        return undefined
    }
    const isZoomingOut = reuse === 'moving' && magnified < 1 && magnified > 1 / 2
    return isZoomingOut ? { ...view, scale: view.scale / LOOK_AHEAD } : view
  }

  /**
   * Works on the text and meshes for the part of the cache that was drawn with stand-ins. When they are all ready, or
   * the wait has been long, that part is marked to be drawn again.
   */
  private refine(cache: PixelCache, budget: FrameBudget, buildBudget: BuildBudget): void {
    if (!cache.provisional) return
    const before = budget.standIns
    this.prepare(cache.view!, cache.provisional, budget, buildBudget)
    const isReady = budget.standIns === before
    if (!isReady && !this.hasWaitedEnough()) return
    this.refineDelay = isReady ? REFINE_DELAY_MS : this.refineDelay * 2
    cache.markDirty(cache.provisional)
    cache.provisional = this.waitingSince = undefined
  }

  private prepare(view: View, pixels: Bounds, budget: FrameBudget, buildBudget?: BuildBudget): Cover {
    this.resources.texts.startDraw()
    return this.scene.prepare(view, pixels, budget, buildBudget)
  }

  private hasWaitedEnough(): boolean {
    return performance.now() - (this.waitingSince ??= performance.now()) > this.refineDelay
  }

  private drawPiece(frame: FrameRequest, view: View, patches: Patch[], pixels: Bounds, target: Target): void {
    const { gpu, palette } = this.resources
    this.shown = undefined
    gpu.clear(surfaceOf(target, pixels), { color: palette.clearColor })
    if (frame.grid) drawBoardGrid(this.resources, frame.grid, view, frame.pixelRatio, pixels, target)
    this.scene.draw(patches, view, pixels, target)
  }
}
