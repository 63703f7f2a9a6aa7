// What is printed on paper: its ruling, or on its back a strip of glue and a crossed-out eye. The shader and the SVG
// writer share these numbers.
import type { Paper } from './paper.js'

export const PAPER_PRINT = {
  // In pitches: a pitch is the step from one line or dot to the next.
  ruleWidth: 1 / 30,
  ruleDotRadius: 1 / 18,
  ruleAlpha: 0.3,
  // In shares of the shorter side.
  glueHeight: 0.125,
  glueAlpha: 0.14,
  /** Half the eye's width in the middle of the back, and in the glue of a note that is peeked at. */
  eyeSize: 0.15,
  peekedEyeSize: 0.062,
  eyeAlpha: 0.5,
  // In the eye's own size: its lids are arcs through (±1, 0) and (0, ±eyeOpening).
  eyeOpening: 0.6,
  eyePupil: 0.28,
  /** The line across it runs from (−eyeSlash, −eyeSlash) to (eyeSlash, eyeSlash). */
  eyeSlash: 0.72,
  eyeLineWidth: 0.16,
  /** Paper whose luma is under this is printed on in white. */
  darkPaper: 0.4,
} as const

/** The blue of exercise books. */
export const RULE_COLOR = [40, 80, 160] as const

/** In board units. A line of handwriting fits, and the board's own ruling has the same. */
export const USUAL_PITCH = 25
const FEWEST_ROWS = 8
const MOST_ROWS = 64

/** How many pitches the shorter side is ruled into. A copy of a mark at another scale has the original's in `rows`. */
export function ruledRows({ width, height, rows }: Paper & { rows?: number }): number {
  return rows ?? Math.min(Math.max(Math.round(Math.min(width, height) / USUAL_PITCH), FEWEST_ROWS), MOST_ROWS)
}
