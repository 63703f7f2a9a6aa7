import type { Point } from '../../geometry/bounds.js'
import { clamp, distance } from '../../geometry/measure.js'
import { MAX_ZOOM, MIN_ZOOM } from '../../render/camera.js'
import type { EditorContext } from '../context.js'

function spanOf(fingers: readonly Point[]): { middle: Point; spread: number } {
  const [a, b = a] = fingers
  return { middle: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, spread: Math.max(1, distance(a, b)) }
}

/**
 * Returns a function that keeps the board under the fingers as they move. They are screen points, and one alone
 * pans. It counts from the start, since fingers report one by one and their steps would not add up at a zoom limit.
 */
export function pinch({ renderer, view }: EditorContext, fingers: readonly Point[]): (now: Point[]) => void {
  const start = spanOf(fingers)
  const anchor = renderer.toBoard(start.middle)
  const startZoom = renderer.camera.zoom
  return (now) => {
    const { middle, spread } = spanOf(now)
    const zoom = clamp((startZoom * spread) / start.spread, MIN_ZOOM, MAX_ZOOM)
    view.jumpTo({ x: anchor.x - middle.x / zoom, y: anchor.y - middle.y / zoom, zoom })
  }
}
