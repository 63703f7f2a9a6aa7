import type { Placed } from '../../board/spatial-index.js'
import type { Lifted } from '../board-feed.js'
import type { Size } from '../camera.js'
import type { Resources } from '../resources.js'
import { Scene } from '../scene/scene.js'
import type { Target, View } from '../view.js'
import type { FrameBudget } from '../budgets.js'
import { LiveInk } from './live-ink.js'
import type { LiveStroke } from './live-stroke.js'

/** What moves over the scene without changing it: lifted items and live strokes. */
export class Overlay {
  private readonly scenes = new Map<Lifted, { scene: Scene; placed: Placed[] }>()
  /** One is kept between strokes, so that the next starts without an allocation. */
  private readonly inks: LiveInk[] = []

  constructor(private readonly resources: Resources) {}

  /** `size` is the same at every call until the next `clear`. */
  draw(
    lifts: Lifted[],
    strokes: LiveStroke[],
    view: View,
    size: Size,
    canvas: Target,
    budget: FrameBudget,
  ): void {
    for (const [lifted, { scene, placed }] of this.scenes) {
      if (lifts.includes(lifted) && lifted.placed === placed) continue
      scene.clear()
      this.scenes.delete(lifted)
    }
    const pixels = { minX: 0, minY: 0, maxX: size.width, maxY: size.height }
    for (const lifted of lifts) {
      const scene = this.scenes.get(lifted)?.scene ?? new Scene(lifted, this.resources, 1)
      this.scenes.set(lifted, { scene, placed: lifted.placed })
      const moved = { ...view, x: view.x - lifted.dx, y: view.y - lifted.dy }
      scene.draw(scene.prepare(moved, pixels, budget).patches, moved, pixels, canvas)
      scene.endFrame()
    }

    for (const spare of this.inks.splice(Math.max(strokes.length, 1))) spare.destroy()
    strokes.forEach((stroke, position) => {
      this.inks[position] ??= new LiveInk(this.resources.gpu, size)
      this.inks[position].draw(stroke, view, this.resources.palette, canvas)
    })
  }

  clear(): void {
    for (const { scene } of this.scenes.values()) scene.clear()
    this.scenes.clear()
    for (const ink of this.inks.splice(0)) ink.destroy()
  }
}
