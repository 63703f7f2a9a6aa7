import type { Bounds, Point } from '../geometry/bounds.js'
import { boardToBox, boxToBoard, type Box } from '../geometry/box.js'

/** A corner or side of a box, where −1 and 1 are its sides and 0 is its middle. */
export interface Grip {
  across: number
  down: number
}

/** The board point at a place in the box, where −1 and 1 are its sides and 0 is its middle. */
export function pointOn(box: Box, across: number, down: number): Point {
  return boxToBoard(box, { x: ((across + 1) / 2) * box.width, y: ((down + 1) / 2) * box.height })
}

export function cornersOf(box: Box): Point[] {
  return [pointOn(box, -1, -1), pointOn(box, 1, -1), pointOn(box, 1, 1), pointOn(box, -1, 1)]
}

/** `overhang` is a margin around the box, as a share of its shorter side. */
export function covers(box: Box, point: Point, overhang = 0): boolean {
  const margin = overhang * Math.min(box.width, box.height)
  const { x, y } = boardToBox(box, point)
  return x >= -margin && y >= -margin && x <= box.width + margin && y <= box.height + margin
}

/** The box at another size, with the point opposite `grip` held still. */
export function resizeBox(box: Box, { across, down }: Grip, width: number, height: number): Box {
  const centre = boxToBoard(box, {
    x: (box.width + across * (width - box.width)) / 2,
    y: (box.height + down * (height - box.height)) / 2,
  })
  return { x: centre.x - width / 2, y: centre.y - height / 2, width, height, rotation: box.rotation }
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
