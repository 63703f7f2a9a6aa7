// What all of Excalidraw's elements have.
import { parseColor } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import type { Box } from '../../../geometry/box.js'
import type { Paint } from '../../../marks/paint.js'
import { hexWithAlphaOf, roundingTo } from '../values.js'

/** Without its `id`, and with only the fields that differ from `COMMON`. */
export interface Element {
  type: string
  [field: string]: unknown
}

export const COMMON = {
  angle: 0,
  strokeColor: 'transparent',
  backgroundColor: 'transparent',
  fillStyle: 'solid',
  strokeWidth: 1,
  strokeStyle: 'solid',
  roughness: 0,
  opacity: 100,
  frameId: null,
  roundness: null,
  seed: 1,
  version: 1,
  versionNonce: 0,
  isDeleted: false,
  boundElements: null,
  link: null,
  locked: false,
}

/** The types of `roundness`: a curve through a line's points or a quarter of a side, and a radius that is given. */
export const [PROPORTIONAL, FIXED] = [2, 3]

const FILL_STYLES = { none: 'solid', lines: 'hachure', cross: 'cross-hatch' }

export function colorOf(css: string): string {
  const color = parseColor(css)
  return color[3] === 0 ? 'transparent' : hexWithAlphaOf(color)
}

/** Excalidraw's angles run from 0 to 2π. */
export function placeOf({ x, y, width, height, rotation }: Box): object {
  const angle = rotation % (2 * Math.PI)
  return { x, y, width, height, angle: angle < 0 ? angle + 2 * Math.PI : angle }
}

export function styleOf({ fill, hatch, color, size, dash, opacity }: Paint): object {
  return {
    strokeColor: size > 0 ? colorOf(color) : 'transparent',
    strokeWidth: size || 1,
    strokeStyle: !dash ? 'solid' : dash[0] > size ? 'dashed' : 'dotted',
    backgroundColor: colorOf(fill),
    fillStyle: FILL_STYLES[hatch],
    opacity: Math.round(100 * opacity),
  }
}

/** The place of a line, whose points count from its first. They are rounded to `step`. */
export function lineOf(points: readonly Point[], step: number): object {
  const round = roundingTo(step)
  const [{ x, y }] = points
  const offsets = points.map((point) => [round(point.x - x), round(point.y - y)])
  const extent = (axis: number): number =>
    offsets.reduce((most, offset) => Math.max(most, offset[axis]), 0) -
    offsets.reduce((least, offset) => Math.min(least, offset[axis]), 0)
  return { x, y, width: extent(0), height: extent(1), points: offsets }
}
