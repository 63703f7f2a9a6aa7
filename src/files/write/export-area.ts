import { readColor } from '../../fields/color.js'
import { MOST_CONTRAST } from '../../fields/contrast.js'
import { readChoice, readNumber, refuse } from '../../fields/readers.js'
import { expand, union, type Bounds } from '../../geometry/bounds.js'
import { LIMITS } from '../../fields/limits.js'
import { LOOKS, type Look } from '../../marks/real-look.js'
import type { PictureOptions } from './options.js'

/** The part of the board that an SVG or a PNG shows, and how large. */
export interface ExportArea {
  /** The board point at its top-left corner. */
  x: number
  y: number
  /** In whole pixels. */
  width: number
  height: number
  /** Pixels to a board unit. */
  scale: number
  background: string
  look: Look
  minContrast: number
  fontFamily: string | undefined
}

const DEFAULT_PADDING = 16
const NOWHERE: Bounds = { minX: 0, minY: 0, maxX: 0, maxY: 0 }

/** Checks the options, and frames all that the items can paint. */
export function exportAreaOf(items: readonly Bounds[], options: PictureOptions): ExportArea {
  const scale = readNumber('scale', options.scale, -Infinity, Infinity, 1)
  if (scale <= 0) refuse('scale', 'above 0', scale)
  const padding = readNumber('padding', options.padding, 0, LIMITS.coordinate, DEFAULT_PADDING)
  const background = readColor('background', options.background, '#ffffff')
  const minContrast = readNumber('minContrast', options.minContrast, 1, MOST_CONTRAST, 1)
  const look = readChoice('look', options.look, LOOKS, 'classic')
  const { fontFamily } = options
  if (fontFamily !== undefined && (typeof fontFamily !== 'string' || fontFamily.trim() === '')) {
    refuse('fontFamily', 'a CSS font list', fontFamily)
  }
  const { minX, minY, maxX, maxY } = expand(items.reduce(union, items[0] ?? NOWHERE), padding)
  // A scale worked out from a wanted width must give that width, not one more for a rounding error.
  const pixels = (length: number): number => Math.max(1, Math.ceil(length * scale - 1e-6))
  const [width, height] = [pixels(maxX - minX), pixels(maxY - minY)]
  if (!Number.isFinite(width * height)) refuse('scale', 'small enough for the picture to have a size', scale)
  return { x: minX, y: minY, width, height, scale, background, look, minContrast, fontFamily }
}
