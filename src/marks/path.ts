// The path mark: any SVG path, filled by the nonzero rule and outlined.
import { parseColor } from '../fields/color.js'
import { readPath } from '../fields/path.js'
import { expand } from '../geometry/bounds.js'
import { boxToBoard } from '../geometry/box.js'
import { flattenPath, mapPath, pathBounds, type Contour, type PathData } from '../geometry/path-data.js'
import { silhouetteOfContours } from '../geometry/silhouette.js'
import { hatchLines } from './hatch-lines.js'
import type { MarkGeometry, Optional } from './mark-type.js'
import { hatchSpacing, PAINT_NAMES, readPaint, type Paint } from './paint.js'

export interface PathFields extends Optional<Paint> {
  /** SVG path data. A list of absolute commands saves parsing it. */
  d: string | PathData
}

/** One colour of a path. A path that is both filled and outlined makes two of these. */
export interface Path {
  readonly data: PathData
  readonly color: string
  readonly opacity: number
  /** The width of the outline, or 0 for the fill. */
  readonly size: number
  readonly dash?: Paint['dash']
  /** For the lines of a hatched fill, the path that they fill. */
  readonly hatched?: PathData
}

/** Hit tests and hatching follow curves to this share of a path's size. */
const TOLERANCE = 1 / 4000

export function contoursOf(data: PathData): Contour[] {
  const { minX, minY, maxX, maxY } = pathBounds(data)
  return flattenPath(data, Math.max(maxX - minX, maxY - minY, Number.MIN_VALUE) * TOLERANCE)
}

export const path: MarkGeometry<Path> = {
  names: ['d', ...PAINT_NAMES],
  read(fields) {
    const data = readPath('d', fields.d)
    const { fill, hatch, color, size, dash, opacity } = readPaint(fields)
    const marks: Path[] = []
    if (parseColor(fill)[3] > 0 && hatch === 'none') marks.push({ data, color: fill, opacity, size: 0 })
    else if (parseColor(fill)[3] > 0) {
      const { gap, width } = hatchSpacing(size)
      const contours = contoursOf(data)
      const lines = hatchLines(contours, gap, -1).concat(
        hatch === 'cross' ? hatchLines(contours, gap, 1) : [],
      )
      marks.push({ data: lines, color: fill, opacity, size: width, hatched: data })
    }
    if (parseColor(color)[3] > 0 && size > 0) marks.push({ data, color, opacity, size, dash })
    return marks.filter((mark) => mark.data.length > 0)
  },
  bounds({ data, hatched = data, size }, host) {
    return expand(pathBounds(host ? mapPath(hatched, (point) => boxToBoard(host, point)) : hatched), size / 2)
  },
  silhouette: ({ data, hatched, size }) =>
    hatched
      ? silhouetteOfContours(contoursOf(hatched), true, 0)
      : silhouetteOfContours(contoursOf(data), size === 0, size / 2),
}
