// Contrast as WCAG measures it, and the changes of colour that reach a given contrast.
import type { Rgba } from './color.js'

/** That of black on white. */
export const MOST_CONTRAST = 21

const WHITE: Rgba = [255, 255, 255, 1]
/** Below this luminance, white has more contrast with a colour than black has. */
const DARKEST_LIGHT = Math.sqrt(1.05 * 0.05) - 0.05
/** Eight halvings find a share to within one step of a channel. */
const HALVINGS = 8

/** `top` laid over `below`. */
export function over(top: Rgba, below: Rgba): Rgba {
  const alpha = top[3] + below[3] * (1 - top[3])
  const channel = (at: number): number => below[at] + ((top[at] - below[at]) * top[3]) / (alpha || 1)
  return [channel(0), channel(1), channel(2), alpha]
}

/** Relative luminance, from 0 to 1. Whatever shows through the colour is taken to be white. */
export function luminanceOf(color: Rgba): number {
  const opaque = over(color, WHITE)
  const linear = (at: number): number => {
    const value = opaque[at] / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  }
  return 0.2126 * linear(0) + 0.7152 * linear(1) + 0.0722 * linear(2)
}

export const isDark = (color: Rgba): boolean => luminanceOf(color) < DARKEST_LIGHT

/** From 1 to 21. */
export function contrastOf(color: Rgba, ground: Rgba): number {
  const ratio = (luminanceOf(over(color, ground)) + 0.05) / (luminanceOf(ground) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** The colour mixed with as little black (0) or white (255) as makes it `isEnough`. */
export function shadeUntil(color: Rgba, shade: 0 | 255, isEnough: (color: Rgba) => boolean): Rgba {
  if (isEnough(color)) return color
  const mixed = (share: number): Rgba => {
    const channel = (at: number): number => Math.round(color[at] + (shade - color[at]) * share)
    return [channel(0), channel(1), channel(2), color[3]]
  }
  let [low, high] = [0, 1]
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2
    if (isEnough(mixed(middle))) high = middle
    else low = middle
  }
  return mixed(high)
}

/**
 * A colour of the same hue that has at least that contrast with the ground, or else the most that any can have. Its
 * lightness is mirrored first, so that black on a dark ground turns white, and not the dimmest grey that would pass.
 */
export function withContrast(color: Rgba, ground: Rgba, least: number): Rgba {
  if (contrastOf(color, ground) >= least) return color
  const [red, green, blue, alpha] = color
  const isOnDark = isDark(ground)
  const mirror = 255 - Math.max(red, green, blue) - Math.min(red, green, blue)
  const shift = isOnDark ? Math.max(mirror, 0) : Math.min(mirror, 0)
  return shadeUntil(
    [red + shift, green + shift, blue + shift, alpha],
    isOnDark ? 255 : 0,
    (shaded) => contrastOf(shaded, ground) >= least,
  )
}
