import { BoundsTree } from '../../board/bounds-tree.js'
import type { PlacedMark } from '../../board/placed.js'
import type { Bounds } from '../../geometry/bounds.js'
import { blendOf } from '../../marks/ink-tone.js'
import type { FrameBudget } from '../budgets.js'
import type { Size } from '../camera.js'
import type { Resources } from '../resources.js'
import { Scene, type MarkSource } from '../scene/scene.js'
import { surfaceOf, wholeOf, type Target, type View } from '../view.js'
import { PixelCache } from './pixel-cache.js'

/** From this many marks on, to copy a canvas of pixels is quicker than to draw them all at every move. */
const FEWEST_TO_CACHE = 1000

/** Marks that are drawn over the board. Moving them is a pan of their own scene, so many of them keep their pixels. */
export class LiftedScene {
  private readonly scene: Scene
  private readonly cache: PixelCache | undefined

  /** `size` is the canvas's. */
  constructor(
    marks: PlacedMark[],
    private readonly resources: Resources,
    role: 'lifted' | 'draft',
    private readonly size: Size,
  ) {
    const { gpu } = resources
    this.scene = new Scene(sourceOf(marks), resources, role)
    // A highlight takes its colour from what lies under it on the canvas, so it has no pixels of its own to keep.
    const isPlain = (placed: PlacedMark): boolean => placed.markType !== 'ink' || blendOf(placed) === 'normal'
    const keepsPixels = role === 'lifted' && marks.length >= FEWEST_TO_CACHE && marks.every(isPlain)
    if (keepsPixels && PixelCache.isPossible(gpu, size)) this.cache = new PixelCache(gpu, size)
  }

  /** With `isExact`, it uses no pixels of earlier frames. */
  draw(view: View, canvas: Target, budget: FrameBudget, isExact: boolean): void {
    const { cache, scene } = this
    if (!cache || isExact) {
      const whole = wholeOf(this.size)
      scene.draw(scene.prepare(view, whole, budget).patches, view, whole, canvas)
    } else {
      if (cache.provisional || cache.view?.scale !== view.scale || !cache.canShow(view)) cache.reset(view)
      for (const region of cache.takeRegions(view).blank) this.drawInto(cache, region, budget)
      cache.show(view, canvas, 'over')
    }
    scene.endFrame()
  }

  destroy(): void {
    this.scene.clear()
    this.cache?.destroy()
  }

  private drawInto(cache: PixelCache, region: Bounds, budget: FrameBudget): void {
    const before = budget.standIns
    const { patches } = this.scene.prepare(cache.view!, region, budget)
    for (const { pixels, target } of cache.piecesOf(region)) {
      this.resources.gpu.clear(surfaceOf(target, pixels), { color: [0, 0, 0, 0] })
      this.scene.draw(patches, cache.view!, pixels, target)
    }
    if (budget.standIns > before) cache.markProvisional()
  }
}

function sourceOf(marks: PlacedMark[]): MarkSource {
  const tree = new BoundsTree(() => marks)
  return {
    search: (bounds) => tree.search(bounds, Infinity),
    holdsMoreThan: (bounds, count) => marks.length > count && tree.search(bounds, count).length > count,
  }
}
