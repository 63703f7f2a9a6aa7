import type { TextStyle } from './blocks.js'

/** A monospace font looks larger than others, so code is set at this share of the size. */
export const CODE_SCALE = 0.9
export const CODE_FONT_FAMILY = 'ui-monospace, Menlo, Consolas, monospace'

export type Direction = 'ltr' | 'rtl'

/** The size of a piece of text on one line, in ems. */
export interface Extent {
  /** How far the pen advances. */
  width: number
  /** How far its ink reaches above and below the baseline. */
  above: number
  below: number
  /** How far its ink reaches past either end of the advance. */
  overhang: number
}

/** All that layout needs to know of a font. Lengths are in ems, so that one measurement serves every size. */
export interface FontMetrics {
  /** Of the first font of the list. As in CSS, these two alone place the baseline in a line. */
  ascent: number
  descent: number
  /** The advance of a word or so. Called for every word, so it should be cheap. */
  width(text: string): number
  /** Called once for each finished line. */
  extent(text: string, direction: Direction): Extent
  /** Its bold, italic or code face. Without this, they all measure alike. */
  styled?(style: TextStyle): FontMetrics
}
