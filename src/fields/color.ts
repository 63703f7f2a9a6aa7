import { colord, extend } from 'colord'
import hwb from 'colord/plugins/hwb'
import names from 'colord/plugins/names'
import { luminanceOf, over } from './contrast.js'
import { refuse } from './readers.js'

/** Red, green and blue from 0 to 255, and alpha from 0 to 1, not premultiplied. */
export type Rgba = readonly [r: number, g: number, b: number, a: number]

interface Parsed {
  /** The one copy of this string that every item of the colour shares. */
  css: string
  rgba: Rgba
}

const CACHE_SIZE = 4096
const cache = new Map<string, Parsed>()

/** Colours reach canvases and exported files as they were written, so nothing else gets past. */
const COLOR_CHARACTERS = /^[a-z\d#(),.%/+\- \t\n]{1,200}$/i

function parse(field: string, css: unknown): Parsed {
  let parsed = cache.get(css as string)
  if (parsed) return parsed
  extend([names, hwb])
  const color = typeof css === 'string' && COLOR_CHARACTERS.test(css) ? colord(respell(css)) : undefined
  if (!color?.isValid()) refuse(field, 'a CSS colour in sRGB', css)
  const { r, g, b, a } = color.toRgb()
  parsed = { css: css as string, rgba: Object.freeze([r, g, b, a] as const) }
  if (cache.size >= CACHE_SIZE) cache.clear()
  cache.set(parsed.css, parsed)
  return parsed
}

/** Rewrites the two notations that colord lacks: `none` for a channel, and `color(srgb …)`. */
function respell(css: string): string {
  const text = css.includes(',') ? css : css.replace(/(?<=[(\s/])none(?=[)\s/])/gi, '0')
  const parts = /^\s*color\(\s*srgb\s+([^/)]+)(.*)$/is.exec(text)
  if (!parts) return text
  const channels = parts[1].trim().split(/\s+/)
  return `rgb(${channels.map((share) => (share.endsWith('%') ? share : `${toPercent(share)}%`)).join(' ')}${parts[2]}`
}

function toPercent(share: string): number {
  return /^[+-]?\d*\.?\d+(e[+-]?\d+)?$/i.test(share) ? Number(share) * 100 : NaN
}

/** Cached, so a hot path may call it for every item. Throws an `InkfoldError` for what is not a colour. */
export function parseColor(css: string): Rgba {
  return parse('color', css).rgba
}

export function cssOf([red, green, blue, alpha]: Rgba): string {
  return `rgb(${Math.round(red)} ${Math.round(green)} ${Math.round(blue)} / ${alpha.toFixed(3)})`
}

export function readColor(field: string, value: unknown, fallback?: string): string {
  return value === undefined && fallback !== undefined ? fallback : parse(field, value).css
}

/** WCAG asks for a contrast of 4.5. These are the darkest papers, by relative luminance, that give it. */
const DARKEST_UNDER_PENCIL = 0.231
const DARKEST_UNDER_BLACK = 0.175

/** The note's `textColor`, or else one that is readable on its paper as it looks over `background`. */
export function textColorOf(note: { color: string; textColor?: string }, background = '#ffffff'): string {
  if (note.textColor !== undefined) return note.textColor
  const luminance = luminanceOf(over(parseColor(note.color), parseColor(background)))
  if (luminance >= DARKEST_UNDER_PENCIL) return '#1c1c1c'
  return luminance >= DARKEST_UNDER_BLACK ? '#000000' : '#ffffff'
}
