import type { Bounds, Point } from '../geometry/bounds.js'
import { boxToBoard } from '../geometry/box.js'

/** A turned rectangle in board space, placed as a note is: corner before rotation, turned about its centre. */
export interface Frame {
  x: number
  y: number
  width: number
  height: number
  rotation: number
}

export function frameOf({ minX, minY, maxX, maxY }: Bounds): Frame {
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY, rotation: 0 }
}

/** The board point at a place in the frame, where −1 and 1 are its sides and 0 is its middle. */
export function pointOn(frame: Frame, across: number, down: number): Point {
  return boxToBoard(frame, { x: ((across + 1) / 2) * frame.width, y: ((down + 1) / 2) * frame.height })
}

export function centreOf(frame: Frame): Point {
  return { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 }
}

export function cornersOf(frame: Frame): Point[] {
  return [pointOn(frame, -1, -1), pointOn(frame, 1, -1), pointOn(frame, 1, 1), pointOn(frame, -1, 1)]
}

/** `points` must not be empty. */
export function boundsOf(points: readonly Point[]): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
  for (const { x, y } of points) {
    bounds.minX = Math.min(bounds.minX, x)
    bounds.minY = Math.min(bounds.minY, y)
    bounds.maxX = Math.max(bounds.maxX, x)
    bounds.maxY = Math.max(bounds.maxY, y)
  }
  return bounds
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y)
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}
