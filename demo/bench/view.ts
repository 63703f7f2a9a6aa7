import type { Bounds, Camera } from 'inkfold'
import { NOTE_SIZE, type SceneCell } from '../scenes/seeded-board.js'

/** Every contender's view is this many CSS pixels. */
export const WIDTH = 1280
export const HEIGHT = 720
export const BACKGROUND = '#ffffff'

/** How far a turned note and its shadow reach from its centre, in board units. */
export const NOTE_REACH = 0.6 * NOTE_SIZE

/** Canvases stay out of the document, so that no contender pays for compositing the page. */
export function createCanvas(width = WIDTH, height = HEIGHT): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height })
}

export function softwareContext(width = WIDTH, height = HEIGHT): CanvasRenderingContext2D {
  return createCanvas(width, height).getContext('2d', { willReadFrequently: true })!
}

export function emptyBounds(): Bounds {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
}

/** Grows `bounds` to hold a square that reaches `reach` from (x, y). */
export function include(bounds: Bounds, x: number, y: number, reach = 0): void {
  bounds.minX = Math.min(bounds.minX, x - reach)
  bounds.minY = Math.min(bounds.minY, y - reach)
  bounds.maxX = Math.max(bounds.maxX, x + reach)
  bounds.maxY = Math.max(bounds.maxY, y + reach)
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY
}

export function boundsOfCells(cells: Iterable<SceneCell>): Bounds {
  const bounds = emptyBounds()
  for (const { note, strokes } of cells) {
    if (note) include(bounds, note.x + NOTE_SIZE / 2, note.y + NOTE_SIZE / 2, NOTE_REACH)
    else for (const { points, size } of strokes) for (const [x, y] of points) include(bounds, x, y, size)
  }
  return bounds
}

/** The part of the board that `camera` shows. */
export function viewOf({ x, y, zoom }: Camera): Bounds {
  return { minX: x, minY: y, maxX: x + WIDTH / zoom, maxY: y + HEIGHT / zoom }
}

export function cameraAt(centreX: number, centreY: number, zoom: number): Camera {
  return { x: centreX - WIDTH / 2 / zoom, y: centreY - HEIGHT / 2 / zoom, zoom }
}

/** Shows all of `bounds`, with a margin of 8 pixels. */
export function cameraFitting({ minX, minY, maxX, maxY }: Bounds): Camera {
  const zoom = Math.min((WIDTH - 16) / (maxX - minX), (HEIGHT - 16) / (maxY - minY))
  return cameraAt((minX + maxX) / 2, (minY + maxY) / 2, zoom)
}

/** Moves the camera by a distance in pixels. */
export function panned({ x, y, zoom }: Camera, dx: number, dy: number): Camera {
  return { x: x + dx / zoom, y: y + dy / zoom, zoom }
}

/** A slightly different view for each frame, within the margin, so that no two frames in a row are alike. */
export function nudged(camera: Camera, frame: number): Camera {
  return panned(camera, 0.37 * (frame % 11), 0.29 * (frame % 7))
}
