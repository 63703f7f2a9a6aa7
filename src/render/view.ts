import type { Framebuffer2D } from 'regl'
import type { Bounds } from '../geometry/bounds.js'
import type { Size } from './camera.js'
import type { Surface } from './gpu/gpu.js'

/** A grid of device pixels on the board, y down. */
export interface View {
  /** The board point at pixel (0, 0). */
  readonly x: number
  readonly y: number
  /** Device pixels per board unit. */
  readonly scale: number
}

/** Where a view's pixels go: pixel (x, y) lands at (x + offsetX, y + offsetY) from the target's top-left. */
export interface Target {
  framebuffer: Framebuffer2D | null
  height: number
  offsetX: number
  offsetY: number
}

/** How far past its bounds an item's soft edge can reach, in pixels. */
export const EDGE_REACH = 2

export function toPixels(view: View, bounds: Bounds): Bounds {
  return {
    minX: (bounds.minX - view.x) * view.scale,
    minY: (bounds.minY - view.y) * view.scale,
    maxX: (bounds.maxX - view.x) * view.scale,
    maxY: (bounds.maxY - view.y) * view.scale,
  }
}

export function toBoard(view: View, pixels: Bounds): Bounds {
  return {
    minX: view.x + pixels.minX / view.scale,
    minY: view.y + pixels.minY / view.scale,
    maxX: view.x + pixels.maxX / view.scale,
    maxY: view.y + pixels.maxY / view.scale,
  }
}

/** A view's whole pixels as a box in a target's window coordinates. */
export function boxOf(target: Target, pixels: Bounds): Surface['scissor'] {
  return {
    x: pixels.minX + target.offsetX,
    y: target.height - pixels.maxY - target.offsetY,
    width: pixels.maxX - pixels.minX,
    height: pixels.maxY - pixels.minY,
  }
}

export function surfaceOf(target: Target, pixels: Bounds): Surface {
  const box = boxOf(target, pixels)
  return { framebuffer: target.framebuffer, viewport: box, scissor: box }
}

/** All the pixels of a canvas. */
export const wholeOf = ({ width, height }: Size): Bounds => ({ minX: 0, minY: 0, maxX: width, maxY: height })

export const sameView = (a: View, b: View): boolean => a.x === b.x && a.y === b.y && a.scale === b.scale
