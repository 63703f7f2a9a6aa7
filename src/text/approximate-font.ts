// The bundled font's sizes from a table, for where there is no canvas to ask or no time to ask it.

import { CODE_SCALE, type FontMetrics } from './font-metrics.js'

/** Advances from the space to the tilde, in hundredths of an em. */
// prettier-ignore
export const ASCII_WIDTHS = [
  32, 30, 41, 61, 60, 87, 76, 25, 40, 39, 51, 65, 27, 48, 26, 41, 73, 45, 71, 66, 66, 64, 70, 57, 62, 58, 28, 28,
  65, 65, 65, 52, 85, 77, 66, 77, 79, 63, 58, 84, 77, 31, 60, 68, 58, 94, 78, 80, 62, 81, 73, 62, 68, 78, 70, 103,
  66, 64, 65, 48, 47, 48, 65, 52, 50, 62, 58, 52, 59, 53, 41, 58, 58, 28, 28, 61, 29, 91, 60, 55, 60, 58, 46, 46,
  41, 58, 51, 77, 52, 57, 47, 41, 32, 40, 65,
]

const LETTER_WIDTH = 0.56
const EMOJI_WIDTH = 1.25
const JOINER = 0x200d

/** Whether a UTF-16 unit starts a character that is about an em square: Chinese, Japanese, Korean or an emoji. */
export function isSquare(unit: number): boolean {
  if (unit < 0x2600) return false
  return (
    unit < 0x27c0 ||
    (unit >= 0x2e80 && unit < 0xdc00) ||
    (unit >= 0xf900 && unit < 0xfb00) ||
    (unit >= 0xff01 && unit < 0xff61)
  )
}

export function isEmoji(unit: number): boolean {
  return (unit >= 0x2600 && unit < 0x27c0) || (unit >= 0xd83c && unit <= 0xd83e)
}

/** What the UTF-16 unit at `index` adds to a line's width, in ems. */
export function approximateWidthAt(text: string, index: number): number {
  const unit = text.charCodeAt(index)
  if (unit < 0x7f) return unit < 0x20 ? 0 : ASCII_WIDTHS[unit - 0x20] / 100
  if (unit < 0x590) return (unit >= 0x300 && unit < 0x370) || unit === 0xad ? 0 : LETTER_WIDTH
  // Arabic joins up, and a share of the Indic and Thai characters are marks with no width.
  if (unit < 0x1100) return unit < 0x600 ? 0.53 : 0.45
  if (isEmoji(unit)) {
    const next = text.charCodeAt(index + 1)
    const isSkinTone = unit === 0xd83c && next >= 0xdffb
    if (isSkinTone || text.charCodeAt(index - 1) === JOINER) return 0
    const isHalfFlag = unit === 0xd83c && next >= 0xdde6 && next <= 0xddff
    return isHalfFlag ? EMOJI_WIDTH / 2 : EMOJI_WIDTH
  }
  if (isSquare(unit)) return 1
  const isInvisible = (unit >= 0x200b && unit <= 0x200f) || (unit >= 0xfe00 && unit <= 0xfe0f)
  return isInvisible || (unit >= 0xdc00 && unit < 0xe000) ? 0 : LETTER_WIDTH
}

function width(text: string): number {
  let sum = 0
  for (let index = 0; index < text.length; index++) sum += approximateWidthAt(text, index)
  return sum
}

function faceWith(width: FontMetrics['width']): FontMetrics {
  return {
    ascent: 1.17,
    descent: 0.34,
    width,
    extent: (text) => ({ width: width(text), above: 1.17, below: 0.34, overhang: 0.1 }),
  }
}

const MONOSPACE_WIDTH = 0.6
const codeFace = /* @__PURE__ */ faceWith((text) => {
  let sum = 0
  for (let index = 0; index < text.length; index++)
    sum += text.charCodeAt(index) < 0x7f ? MONOSPACE_WIDTH : approximateWidthAt(text, index)
  return sum * CODE_SCALE
})

/** Its bold and italic are made from the one face, and are as wide. */
export const approximateFont: FontMetrics = {
  .../* @__PURE__ */ faceWith(width),
  styled: ({ code }) => (code ? codeFace : approximateFont),
}
