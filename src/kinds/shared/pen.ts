// The fields of a drawn line, which shapes and arrows share.
import { readColor } from '../../fields/color.js'
import { LIMITS } from '../../fields/limits.js'
import { readChoice, readNumber } from '../../fields/readers.js'
import type { Paint } from '../../marks/paint.js'
import type { Kind } from '../kind.js'

export const DASHES = ['solid', 'dashed', 'dotted'] as const

export interface Pen {
  readonly color: string
  /** The line's width. */
  readonly size: number
  readonly dash: (typeof DASHES)[number]
  readonly opacity: number
}

export const PEN_DEFAULTS: Pen = { color: '#000000', size: 2, dash: 'solid', opacity: 1 }

export const PEN_CHECKS: Kind<Pen>['checks'] = {
  color: readColor,
  size: (field, value) => readNumber(field, value, 0, LIMITS.coordinate),
  dash: (field, value) => readChoice(field, value, DASHES),
  opacity: (field, value) => readNumber(field, value, 0, 1),
}

/** A pen as a mark takes it. Dashes grow with the width, so that a shape looks the same at any scale. */
export function outlineOf({
  color,
  size,
  dash,
  opacity,
}: Pen): Pick<Paint, 'color' | 'size' | 'dash' | 'opacity'> {
  const pattern = { solid: undefined, dashed: [4 * size, 5 * size], dotted: [size / 2, 3.5 * size] } as const
  return { color, size, dash: pattern[dash], opacity }
}
