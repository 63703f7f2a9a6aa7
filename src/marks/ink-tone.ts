// The colour and the blending that ink is shown with, which depend on the ground that it lies on.
import type { Rgba } from '../fields/color.js'
import { isDark, luminanceOf, shadeUntil, withContrast } from '../fields/contrast.js'
import type { Ink } from './ink.js'

/**
 * How ink meets what is under it. Ink that multiplies would not show on a dark ground, or on none. There it lightens
 * what is darker than itself, or goes behind what is drawn. All three leave the writing under it as readable as it was.
 */
export type Blend = 'normal' | 'multiply' | 'lighten' | 'behind'

export interface Tone {
  /** With the opacity in its alpha. */
  readonly color: Rgba
  readonly blend: Blend
}

/** The brightest that a highlight on a dark ground can be, as luminance, for near-white writing to keep a contrast of 4.5. */
const BRIGHTEST_GLOW = 0.15
/** Ink with less alpha than this is a wash, which is meant to be faint. */
const LEAST_SOLID = 0.8

/** `ground` is absent where it has no one colour, as in a picture. */
export function toneOn(
  color: Rgba,
  blend: Ink['blend'],
  ground: Rgba | undefined,
  minContrast: number,
): Tone {
  if (!blend) {
    const isAdjusted = ground && minContrast > 1 && color[3] >= LEAST_SOLID
    return { color: isAdjusted ? withContrast(color, ground, minContrast) : color, blend: 'normal' }
  }
  if (ground && ground[3] < 0.5) return { color, blend: 'behind' }
  if (!ground || !isDark(ground)) return { color, blend }
  const [red, green, blue, alpha] = color
  const onBlack: Rgba = [red * alpha, green * alpha, blue * alpha, 1]
  return {
    color: shadeUntil(onBlack, 0, (dimmed) => luminanceOf(dimmed) <= BRIGHTEST_GLOW),
    blend: 'lighten',
  }
}

/** A placed mark of ink has a `tone` where its own colour and its note do not tell how it is shown. */
export interface Toned {
  readonly mark: Pick<Ink, 'color' | 'opacity' | 'blend'>
  readonly tone?: Tone
}

export const blendOf = ({ mark, tone }: Toned): Blend => tone?.blend ?? mark.blend ?? 'normal'
