// The colour and the blending that ink is shown with, which depend on the ground that it lies on.
import { parseColor, type Rgba } from '../fields/color.js'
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

/** As luminance. Near-white writing keeps a contrast of 4.5 with this, even where a dark paper adds its own light. */
const BRIGHTEST_GLOW = 0.14
/** Ink with less alpha than this is a wash, which is meant to be faint. */
const LEAST_SOLID = 0.8

/** `ground` is absent where it has no one colour, as in a picture. */
export function toneOn(
  color: Rgba,
  blend: Ink['blend'],
  ground: Rgba | undefined,
  minContrast: number,
): Tone {
  const isSeeThrough = ground !== undefined && ground[3] < 0.5
  if (!blend) {
    const isAdjusted = ground && !isSeeThrough && color[3] >= LEAST_SOLID
    return { color: isAdjusted ? withContrast(color, ground, minContrast) : color, blend: 'normal' }
  }
  if (isSeeThrough) return { color, blend: 'behind' }
  if (!ground || !isDark(ground)) return { color, blend }
  return { color: glowOf(color), blend: 'lighten' }
}

/** A dimmed pastel would look grey, so half of the white in it is taken out first. From half opacity on, it is at its brightest. */
function glowOf([red, green, blue, alpha]: Rgba): Rgba {
  const white = Math.min(red, green, blue) / 2
  const vivid = shadeUntil(
    [red - white, green - white, blue - white, 1],
    0,
    (dimmed) => luminanceOf(dimmed) <= BRIGHTEST_GLOW,
  )
  return [vivid[0], vivid[1], vivid[2], Math.min(1, 2 * alpha)]
}

export const sameTone = (a: Tone, b: Tone): boolean =>
  a.blend === b.blend && a.color.every((channel, at) => channel === b.color[at])

/** Ink as it is shown. It has a `tone` where its own colour is not the one to show. */
export type TonedInk = Ink & { readonly tone?: Tone }

export const blendOf = ({ mark }: { mark: TonedInk }): Blend => mark.tone?.blend ?? mark.blend ?? 'normal'

export const isHighlight = ({ blend, color, opacity }: Ink): boolean =>
  blend !== undefined || parseColor(color)[3] * opacity < LEAST_SOLID
