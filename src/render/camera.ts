import type { Bounds, Point } from '../geometry/bounds.js'
import { InkfoldError } from '../error.js'

export interface Camera {
  /** The board point at the canvas's top-left. */
  readonly x: number
  readonly y: number
  /** CSS pixels per board unit. */
  readonly zoom: number
}

export interface Size {
  readonly width: number
  readonly height: number
}

export const MIN_ZOOM = 0.001
export const MAX_ZOOM = 100
/** Far past any item, and near enough that float64 still tells pixels apart at the highest zoom. */
const MAX_POSITION = 1e11

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high)

/** The camera with some fields replaced, brought within the limits. */
export function patchCamera(camera: Camera, patch: Partial<Camera>): Camera {
  if (typeof patch !== 'object' || patch === null) {
    throw new InkfoldError(`The camera must be { x, y, zoom }, not ${String(patch)}`)
  }
  const { x = camera.x, y = camera.y, zoom = camera.zoom } = patch
  for (const [field, value] of Object.entries({ x, y, zoom })) {
    if (!Number.isFinite(value)) {
      throw new InkfoldError(`The camera's ${field} must be a finite number, not ${String(value)}`)
    }
  }
  if (zoom <= 0) throw new InkfoldError(`The camera's zoom must be above 0, not ${zoom}`)
  return Object.freeze({
    x: clamp(x, -MAX_POSITION, MAX_POSITION),
    y: clamp(y, -MAX_POSITION, MAX_POSITION),
    zoom: clamp(zoom, MIN_ZOOM, MAX_ZOOM),
  })
}

export function screenToBoard(camera: Camera, cssPoint: Point): Point {
  return { x: camera.x + cssPoint.x / camera.zoom, y: camera.y + cssPoint.y / camera.zoom }
}

export function boardToScreen(camera: Camera, point: Point): Point {
  return { x: (point.x - camera.x) * camera.zoom, y: (point.y - camera.y) * camera.zoom }
}

/** The camera at another zoom, with the same board point under `cssPoint`. */
export function zoomAbout(camera: Camera, cssPoint: Point, zoom: number): Camera {
  const limited = clamp(zoom, MIN_ZOOM, MAX_ZOOM)
  const anchor = screenToBoard(camera, cssPoint)
  return { x: anchor.x - cssPoint.x / limited, y: anchor.y - cssPoint.y / limited, zoom: limited }
}

/** The camera that centres `bounds`. `padding` is in CSS pixels, and shrinks on a small viewport. */
export function fitCamera(
  bounds: Bounds,
  viewport: Size,
  { padding = 32, maxZoom = MAX_ZOOM }: { padding?: number; maxZoom?: number } = {},
): Camera {
  const margin = 2 * Math.min(padding, Math.min(viewport.width, viewport.height) / 8)
  const fitted = Math.min(
    (viewport.width - margin) / (bounds.maxX - bounds.minX),
    (viewport.height - margin) / (bounds.maxY - bounds.minY),
  )
  const zoom = clamp(fitted > 0 ? fitted : 1, MIN_ZOOM, Math.min(maxZoom, MAX_ZOOM))
  return {
    x: (bounds.minX + bounds.maxX - viewport.width / zoom) / 2,
    y: (bounds.minY + bounds.maxY - viewport.height / zoom) / 2,
    zoom,
  }
}
