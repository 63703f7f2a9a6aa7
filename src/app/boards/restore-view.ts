import type { AppContext } from '../context.js'

// CSS pixels kept clear of the bars and the app's sides.
const TOP = 64
const BOTTOM = 76
const SIDE = 16
const MOST_ZOOM = 1.15

/** Puts the camera where the user left it, or else around the board, and keeps it for next time. */
export function restoreView({ board, editor: { renderer }, opened, root }: AppContext): void {
  const { saved, firstView } = opened
  const camera = opened.camera ?? (firstView ? undefined : saved?.camera)
  renderer.subscribe('camera', () => {
    opened.camera = renderer.camera
    saved?.saveCamera(renderer.camera)
  })
  if (camera) return renderer.setCamera(camera)
  const bounds = firstView ?? board.bounds()
  if (!bounds) return

  const [width, height] = [root.clientWidth - 2 * SIDE, root.clientHeight - TOP - BOTTOM]
  // The app is hidden, or too small to leave room. The renderer's own fit waits for a size.
  if (Math.min(width, height) < TOP) return renderer.zoomToFit(bounds)
  const zoom = Math.min(MOST_ZOOM, width / (bounds.maxX - bounds.minX), height / (bounds.maxY - bounds.minY))
  // First, since the renderer holds the zoom within its limits.
  renderer.setCamera({ zoom })
  renderer.setCamera({
    x: (bounds.minX + bounds.maxX) / 2 - (SIDE + width / 2) / renderer.camera.zoom,
    y: (bounds.minY + bounds.maxY) / 2 - (TOP + height / 2) / renderer.camera.zoom,
  })
}
