import type { Head } from '../kinds/arrow/heads.js'

/** Excalidraw's name for each head, as its release 0.18 has them. Where it lacks one, the nearest comes after. */
export const EXCALIDRAW_HEADS: Readonly<Record<Head, string | null>> = {
  none: null,
  arrow: 'arrow',
  bar: 'bar',
  circle: 'circle',
  hollowCircle: 'circle_outline',
  triangle: 'triangle',
  hollowTriangle: 'triangle_outline',
  diamond: 'diamond',
  hollowDiamond: 'diamond_outline',
  one: 'crowfoot_one',
  many: 'crowfoot_many',
  oneOrMany: 'crowfoot_one_or_many',
  inverted: 'crowfoot_many',
  square: 'diamond',
  hollowSquare: 'diamond_outline',
  exactlyOne: 'crowfoot_one',
  zeroOrOne: 'crowfoot_one',
  zeroOrMany: 'crowfoot_many',
}
