// A box's own space has its origin at the unrotated top-left corner, y down, in board units. For a note that is
// called note space.
import type { Bounds, Point } from './bounds.js'

/** A rectangle that may be turned. */
export interface Box {
  /** The top-left corner before rotation, y down. */
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
  /** Radians, clockwise, about the centre. */
  readonly rotation: number
}

/** An affine map in the order of Canvas 2D, SVG and gl-matrix: x′ = ax + cy + e, and y′ = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

/** The box's own space → board space. */
export function boxMatrix(box: Box): Matrix {
  const cos = Math.cos(box.rotation)
  const sin = Math.sin(box.rotation)
  const origin = boxToBoard(box, { x: 0, y: 0 })
  return [cos, sin, -sin, cos, origin.x, origin.y]
}

// These two work from the box's corner, not through its matrix, so that an upright box converts points exactly.
export function boxToBoard(box: Box, point: Point): Point {
  const turned = turnAboutCentre(box, point.x, point.y, box.rotation)
  return { x: box.x + turned.x, y: box.y + turned.y }
}

export function boardToBox(box: Box, point: Point): Point {
  return turnAboutCentre(box, point.x - box.x, point.y - box.y, -box.rotation)
}

function turnAboutCentre(box: Box, x: number, y: number, angle: number): Point {
  if (angle === 0) return { x, y }
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  const dx = x - box.width / 2
  const dy = y - box.height / 2
  return { x: box.width / 2 + dx * cos - dy * sin, y: box.height / 2 + dx * sin + dy * cos }
}

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
}

export function boxAround({ minX, minY, maxX, maxY }: Bounds): Box {
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY, rotation: 0 }
}

/** In board space, a box that is given in the space of `host`. */
export function boxOnBoard(box: Box, host: Box | undefined): Box {
  if (!host) return box
  const { width, height } = box
  const { x, y } = boxToBoard(host, centreOf(box))
  return { x: x - width / 2, y: y - height / 2, width, height, rotation: box.rotation + host.rotation }
}

/** The upright bounds of a box that has grown by `margin` on every side. */
export function boundsOfBox(box: Box, margin = 0): Bounds {
  const across = box.width / 2 + margin
  const down = box.height / 2 + margin
  const cos = Math.abs(Math.cos(box.rotation))
  const sin = Math.abs(Math.sin(box.rotation))
  const halfWidth = across * cos + down * sin
  const halfHeight = across * sin + down * cos
  return {
    minX: box.x + (box.width / 2 - halfWidth),
    minY: box.y + (box.height / 2 - halfHeight),
    maxX: box.x + (box.width / 2 + halfWidth),
    maxY: box.y + (box.height / 2 + halfHeight),
  }
}
