// How a path or a box is filled and outlined. The fill is painted first. An outline is centred on the edge, and has
// round joins and round ends, also on each dash.
import { readColor } from '../fields/color.js'
import { LIMITS } from '../fields/limits.js'
import { readChoice, readNumber, refuse, type Fields } from '../fields/readers.js'

export const HATCHES = ['none', 'lines', 'cross'] as const

export interface Paint {
  /** `'transparent'` by default. */
  readonly fill: string
  /** Paints the fill as diagonal lines, one way or both. */
  readonly hatch: (typeof HATCHES)[number]
  /** Of the outline. `'transparent'` by default. */
  readonly color: string
  /** The outline's width. 2 by default. */
  readonly size: number
  /** Lengths along the outline, from its start, not counting the round ends. Absent for a solid one. */
  readonly dash?: readonly [on: number, off: number]
  /** Multiplies the alpha of the fill and of the outline, each by itself. */
  readonly opacity: number
}

export const PAINT_NAMES = ['fill', 'hatch', 'color', 'size', 'dash', 'opacity'] as const

export function readPaint(fields: Fields): Paint {
  return {
    fill: readColor('fill', fields.fill, 'transparent'),
    hatch: readChoice('hatch', fields.hatch, HATCHES, 'none'),
    color: readColor('color', fields.color, 'transparent'),
    size: readNumber('size', fields.size, 0, LIMITS.coordinate, 2),
    dash: readDash(fields.dash),
    opacity: readNumber('opacity', fields.opacity, 0, 1, 1),
  }
}

function readDash(value: unknown): Paint['dash'] {
  if (value === undefined) return undefined
  if (!Array.isArray(value) || value.length !== 2) refuse('dash', 'two lengths, [on, off]', value)
  const [on, off] = value.map((length) => readNumber('dash', length, 0, LIMITS.coordinate))
  return off > 0 ? [on, off] : undefined
}

/**
 * The distance between the middles of hatch lines, and their width, for an outline of that size. Lines rise to the
 * right at 45°, and `'cross'` adds those that fall. One of each passes through a box's corner or a path's first point.
 */
export function hatchSpacing(size: number): { gap: number; width: number } {
  const pen = size > 0 ? size : 2
  return { gap: 4 * pen, width: pen / 2 }
}
