import { vec2 } from 'gl-matrix'
import type { Bounds, Point } from '../geometry/bounds.js'
import { InkfoldError } from '../error.js'
import type { Camera } from '../geometry/camera.js'
import { clamp } from '../geometry/measure.js'

export type { Camera }

export interface Size {
  readonly width: number
  readonly height: number
}

export const MIN_ZOOM = 0.001
export const MAX_ZOOM = 100
/** Far past any item, and near enough that float64 still tells pixels apart at the highest zoom. */
const MAX_POSITION = 1e11

// Vectors here are plain arrays, which hold float64: gl-matrix's own are float32.
const pointOf = (vector: vec2): Point => ({ x: vector[0], y: vector[1] })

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

/**
 * Board space → CSS pixels takes two steps, subtracting the camera's position and then scaling. One matrix for both
 * would subtract two large products, and lose precision far from the origin.
 */
export function boardToScreen({ x, y, zoom }: Camera, point: Point): Point {
  const offset = vec2.subtract([0, 0], [point.x, point.y], [x, y])
  return pointOf(vec2.scale(offset, offset, zoom))
}

export function screenToBoard({ x, y, zoom }: Camera, cssPoint: Point): Point {
  const offset = vec2.divide([0, 0], [cssPoint.x, cssPoint.y], [zoom, zoom])
  return pointOf(vec2.add(offset, offset, [x, y]))
}

/** The camera at another zoom, with the same board point under `cssPoint`. */
export function zoomAbout(camera: Camera, cssPoint: Point, zoom: number): Camera {
  const limited = clamp(zoom, MIN_ZOOM, MAX_ZOOM)
  const onAnchor = { ...screenToBoard(camera, cssPoint), zoom: limited }
  return { ...screenToBoard(onAnchor, { x: -cssPoint.x, y: -cssPoint.y }), zoom: limited }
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
