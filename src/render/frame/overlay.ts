import type { PlacedMark } from '../../board/placed.js'
import { intersects, type Bounds } from '../../geometry/bounds.js'
import type { BoardFeed } from '../board-feed.js'
import type { FrameBudget } from '../budgets.js'
import type { Size } from '../camera.js'
import type { Resources } from '../resources.js'
import { Scene, type MarkSource } from '../scene/scene.js'
import type { Target, View } from '../view.js'
import { LiveInk } from './live-ink.js'
import type { LiveStroke } from './live-stroke.js'

/** What moves over the scene without changing it: lifted items and live strokes. */
export class Overlay {
  /** By the list of marks that each draws. A lift makes a new list when they change. */
  private readonly scenes = new Map<PlacedMark[], Scene>()
  /** Kept between strokes, so that the next starts without an allocation. */
  private ink: LiveInk | undefined

  constructor(private readonly resources: Resources) {}

  /** `size` is the same at every call until the next `clear`. */
  draw(
    feed: BoardFeed,
    strokes: LiveStroke[],
    view: View,
    size: Size,
    canvas: Target,
    budget: FrameBudget,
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
      scene.clear()
      this.scenes.delete(marks)
    }

    const pixels = { minX: 0, minY: 0, maxX: size.width, maxY: size.height }
    const drawMarks = (marks: PlacedMark[], role: 'lifted' | 'draft', from: View): void => {
      if (marks.length === 0) return
      const scene = this.scenes.get(marks) ?? new Scene(sourceOf(marks), this.resources, role)
      this.scenes.set(marks, scene)
      scene.draw(scene.prepare(from, pixels, budget).patches, from, pixels, canvas)
      scene.endFrame()
    }
    for (const { rigid, followers, dx, dy } of lifts) {
      drawMarks(rigid, 'lifted', { ...view, x: view.x - dx, y: view.y - dy })
      drawMarks(followers, 'draft', view)
    }

    if (strokes.length > 0) this.ink ??= new LiveInk(this.resources.gpu, size)
    this.ink?.draw(strokes, view, tones, canvas)
  }

  clear(): void {
    for (const scene of this.scenes.values()) scene.clear()
    this.scenes.clear()
    this.ink?.destroy()
    this.ink = undefined
  }
}

function sourceOf(marks: PlacedMark[]): MarkSource {
  const search = (bounds: Bounds): PlacedMark[] => marks.filter((placed) => intersects(bounds, placed))
  return { search, holdsMoreThan: (bounds, count) => marks.length > count && search(bounds).length > count }
}
