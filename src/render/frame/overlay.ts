import type { PlacedMark } from '../../board/placed.js'
import type { BoardFeed } from '../board-feed.js'
import type { FrameBudget } from '../budgets.js'
import type { Size } from '../camera.js'
import type { Resources } from '../resources.js'
import type { Target, View } from '../view.js'
import { LiftedScene } from './lifted-scene.js'
import { LiveInk } from './live-ink.js'
import type { LiveStroke } from './live-stroke.js'

/** What moves over the scene without changing it: lifted items and live strokes. */
export class Overlay {
  /** By the list of marks that each draws. A lift makes a new list when they change. */
  private readonly scenes = new Map<PlacedMark[], LiftedScene>()
  /** Kept between strokes, so that the next starts without an allocation. */
  private ink: LiveInk | undefined

  constructor(private readonly resources: Resources) {}

  /** `size` is the same at every call until the next `clear`. With `isExact`, no pixels of earlier frames are used. */
  draw(
    feed: BoardFeed,
    { liveStrokes, view, size }: { liveStrokes: LiveStroke[]; view: View; size: Size },
    canvas: Target,
    budget: FrameBudget,
    isExact: boolean,
  ): void {
    const { tones } = feed
    const lifts = feed.lifts.map((lift) => ({
      rigid: tones.lifted(lift),
      followers: lift.followers,
      dx: lift.dx,
      dy: lift.dy,
    }))
    const inUse = new Set(lifts.flatMap(({ rigid, followers }) => [rigid, followers]))
    for (const [marks, scene] of this.scenes) {
      if (inUse.has(marks)) continue
      scene.destroy()
      this.scenes.delete(marks)
    }

    const drawMarks = (marks: PlacedMark[], role: 'lifted' | 'draft', from: View): void => {
      if (marks.length === 0) return
      const scene = this.scenes.get(marks) ?? new LiftedScene(marks, this.resources, role, size)
      this.scenes.set(marks, scene)
      scene.draw(from, canvas, budget, isExact)
    }
    for (const { rigid, followers, dx, dy } of lifts) {
      drawMarks(rigid, 'lifted', { ...view, x: view.x - dx, y: view.y - dy })
      drawMarks(followers, 'draft', view)
    }

    if (liveStrokes.length > 0) this.ink ??= new LiveInk(this.resources.gpu, size)
    this.ink?.draw(liveStrokes, view, tones, canvas)
  }

  clear(): void {
    for (const scene of this.scenes.values()) scene.destroy()
    this.scenes.clear()
    this.ink?.destroy()
    this.ink = undefined
  }
}
