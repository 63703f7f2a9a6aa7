// Numbers and colours in the plain forms that other programs read.
import type { Rgba } from '../../fields/color.js'

/** `#rrggbb`, without the alpha. */
export function hexOf([red, green, blue]: Rgba): string {
  const pairs = [red, green, blue].map((channel) => Math.round(channel).toString(16).padStart(2, '0'))
  return `#${pairs.join('')}`
}

/** `#rrggbb`, or `#rrggbbaa` for a colour that is not opaque. */
export function hexWithAlphaOf(color: Rgba): string {
  const alpha = Math.round(255 * color[3])
  return hexOf(color) + (alpha === 255 ? '' : alpha.toString(16).padStart(2, '0'))
}

export type Rounding = (value: number) => number

/** Rounds to the fewest decimals whose last is worth at most `step`. */
export function roundingTo(step: number): Rounding {
  const factor = 10 ** Math.min(22, Math.max(0, Math.ceil(-Math.log10(step))))
  return (value) => Math.round(value * factor) / factor
}
