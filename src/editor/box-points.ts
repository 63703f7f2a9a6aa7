import type { Bounds, Point } from '../geometry/bounds.js'
import { boardToBox, boxToBoard, type Box } from '../geometry/box.js'
import { distance } from '../geometry/measure.js'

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

export function covers(box: Box, point: Point): boolean {
  const { x, y } = boardToBox(box, point)
  return x >= 0 && y >= 0 && x <= box.width && y <= box.height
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

/** Shift keeps lines to steps of 15°. */
const ANGLE_STEP = Math.PI / 12

/** The point as far from `from` as `to` is, in the nearest direction that is a whole number of steps. */
export function inAngleSteps(from: Point, to: Point): Point {
  const angle = Math.round(Math.atan2(to.y - from.y, to.x - from.x) / ANGLE_STEP) * ANGLE_STEP
  return {
    x: from.x + distance(from, to) * Math.cos(angle),
    y: from.y + distance(from, to) * Math.sin(angle),
  }
}
