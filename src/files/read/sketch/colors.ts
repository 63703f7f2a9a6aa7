import { parseColor } from '../../../fields/color.js'
import { InkfoldError } from '../../../error.js'
import type { BoardBuilder } from '../board-builder.js'

/** sRGB's curve, taken as a power. */
const GAMMA = 2.2

/** The luminance that has a contrast of 4.5 with both white and black. */
const MID_TONE = 0.18

export function isColor(value: unknown): value is string {
  try {
    return typeof value === 'string' && Boolean(parseColor(value))
  } catch (error) {
    if (error instanceof InkfoldError) return false
    throw error
  }
}

/** A colour from a file. One that cannot be read is counted, and costs the item only its colour. */
export function colorOr(value: unknown, fallback: string, builder: BoardBuilder): string {
  if (value === undefined || value === null || value === '') return fallback
  if (value === 'none') return 'transparent'
  if (isColor(value)) return value
  builder.skip('unknown colour')
  return fallback
}

export function isClear(color: string): boolean {
  return parseColor(color)[3] === 0
}

/** Whether this is a colour that shows on white. */
export function isTinted(value: unknown): value is string {
  return isColor(value) && luminance(parseColor(value)) < 0.999
}

/**
 * A program that knows nothing of backgrounds shows every file on white. So ink that was pale to show on a dark
 * background is darkened, to a tone that shows on both.
 */
export function seenOnWhite(color: string, background: string | undefined): string {
  if (background === undefined || luminance(parseColor(background)) > MID_TONE) return color
  const [red, green, blue, alpha] = parseColor(color)
  const share = (MID_TONE / luminance([red, green, blue, 1])) ** (1 / GAMMA)
  return share >= 1
    ? color
    : `rgba(${[red, green, blue].map((channel) => Math.round(channel * share)).join(', ')}, ${alpha})`
}

/** Mixed with that share of white. */
export function paled(color: string, share: number): string {
  const channels = parseColor(color).slice(0, 3)
  return `rgb(${channels.map((channel) => Math.round(channel + (255 - channel) * share)).join(', ')})`
}

export function fade(color: string, opacity: number): string {
  if (opacity >= 1) return color
  const [red, green, blue, alpha] = parseColor(color)
  return `rgba(${red}, ${green}, ${blue}, ${Number((alpha * opacity).toFixed(3))})`
}

/**
 * The text's colour, or undefined (which the board makes readable) if it would not show on this paper. That happens
 * where the source had a fill, a hatching or a dark background behind it.
 */
export function ifLegible(text: string | undefined, paper = '#ffffff'): string | undefined {
  if (text === undefined || isClear(text)) return undefined
  const [red, green, blue] = parseColor(text)
  const [darker, lighter] = [luminance([red, green, blue, 1]), luminance(parseColor(paper))].sort(
    (a, b) => a - b,
  )
  return (lighter + 0.05) / (darker + 0.05) >= (paper === '#ffffff' ? 1.3 : 2.5) ? text : undefined
}

/** Relative luminance over white, from 0 to 1. */
function luminance([red, green, blue, alpha]: readonly number[]): number {
  const linear = (channel: number): number => ((channel / 255) * alpha + 1 - alpha) ** GAMMA
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}
