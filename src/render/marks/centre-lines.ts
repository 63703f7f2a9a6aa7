import { flattenPath } from '../../geometry/path-data.js'
import { dashesOf, lineOf } from '../../mesh/dashes.js'
import type { PathShape } from '../../mesh/path-mesh.js'

/** Under this width in cell units, a line's outline has nothing to show, so it is drawn from its middle. */
export const HAIRLINE_SIZE = 1.25
/** How far such a line may stray from the true curve, in cell units. */
export const CENTRE_LINE_TOLERANCE = 0.2
/** Dashes that repeat within this many cell units cannot be told apart. */
const SHORTEST_PERIOD = 2

/**
 * The middle of a path's outline at a cell's scale, as lines of x, y pairs: one for each dash. Dashes that are too
 * fine to see come as one line, and `strength` is then the share of it that they cover.
 */
export function centreLinesOf(
  { data, size, dash }: PathShape,
  scale: number,
): { lines: number[][]; strength: number } {
  const lines = flattenPath(data, CENTRE_LINE_TOLERANCE / scale).map(lineOf)
  if (!dash) return { lines, strength: 1 }
  const period = dash[0] + dash[1]
  if (period * scale >= SHORTEST_PERIOD) return { lines: dashesOf(lines, dash), strength: 1 }
  // A dash's two round ends add a disc.
  return { lines, strength: Math.min(1, (dash[0] + (Math.PI / 4) * size) / period) }
}
