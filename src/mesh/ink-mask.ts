import { FloatList } from '../freehand/float-list.js'
import { outlineOf, type OutlineOptions } from '../freehand/outline.js'
import { flattenInto } from './flatten-curves.js'
import { scanPolygon } from './scan-polygon.js'

/** How much of each pixel a stroke covers, 0 to 255, in rows from the whole pixel (x, y). */
export interface InkMask {
  x: number
  y: number
  width: number
  height: number
  coverage: Uint8Array
}

/** Scan lines to a pixel at least, and to the ink's mean width. */
const LINES_PER_PIXEL = 4
const LINES_PER_WIDTH = 3
/** Bounds the work for a line so long and fine that it is all but invisible. */
const MAX_LINES = 4096

const outline = /* @__PURE__ */ new FloatList()
const polygon = /* @__PURE__ */ new FloatList()
const cover = /* @__PURE__ */ new FloatList()

function allocateOutline(length: number): Float64Array {
  outline.clear().extend(length)
  return outline.values
}

/**
 * Rasterises a stroke that is small on screen. `matrix` (a, b, c, d, e, f) takes stroke space to pixels. The coverage
 * sums to the area of the nonzero fill, however thin the ink and however often it crosses itself.
 */
export function maskOf(samples: Float64Array, options: OutlineOptions, matrix: ArrayLike<number>): InkMask {
  outlineOf(samples, options, allocateOutline)
  if (outline.length === 0) return { x: 0, y: 0, width: 0, height: 0, coverage: new Uint8Array(0) }
  transform(outline, matrix)
  const { area, inkWidth } = measureCurve(outline)
  flattenInto(outline.values, outline.length, Math.min(0.08, inkWidth / 6), 0, 0, polygon)

  const { values, length } = polygon
  let minX = Infinity
  let minY = Infinity
  let maxX = -Infinity
  let maxY = -Infinity
  for (let at = 0; at < length; at += 2) {
    if (values[at] < minX) minX = values[at]
    if (values[at] > maxX) maxX = values[at]
    if (values[at + 1] < minY) minY = values[at + 1]
    if (values[at + 1] > maxY) maxY = values[at + 1]
  }
  const x = Math.floor(minX)
  const y = Math.floor(minY)
  const width = Math.floor(maxX) + 1 - x
  const height = Math.floor(maxY) + 1 - y
  const wanted = Math.min(LINES_PER_WIDTH / inkWidth, MAX_LINES / (maxY - minY), 1 << 16)
  const linesPerPixel = Math.max(LINES_PER_PIXEL, Math.ceil(wanted))

  const scannedArea = scanPolygon(polygon, { x, y, width, height, minY, maxY, linesPerPixel }, cover)
  // A level line meets a whole number of scan lines, which can be a third out. The exact signed area tells by how much.
  const gain = scannedArea ? Math.min(2, Math.abs(area / scannedArea)) : 0
  // Where the stroke lies decides how its faintest ink rounds, so that a field of specks keeps its mean darkness.
  const dither = (((minX - x) * 97 + (minY - y) * 61) % 1) - 0.5
  return { x, y, width, height, coverage: toBytes(width, height, linesPerPixel, gain, dither) }
}

function transform({ values, length }: FloatList, matrix: ArrayLike<number>): void {
  const a = matrix[0]
  const b = matrix[1]
  const c = matrix[2]
  const d = matrix[3]
  for (let at = 0; at < length; at += 2) {
    const x = values[at]
    const y = values[at + 1]
    values[at] = a * x + c * y + matrix[4]
    values[at + 1] = b * x + d * y + matrix[5]
  }
}

/** The exact signed area of an outline's curves, and the ink's mean width, roughly. */
function measureCurve({ values, length }: FloatList): { area: number; inkWidth: number } {
  let area = 0
  let perimeter = 0
  let inX = values[0] - values[length - 2]
  let inY = values[1] - values[length - 1]
  for (let at = 0; at < length; at += 2) {
    const after = at + 2 < length ? at + 2 : 0
    const outX = values[after] - values[at]
    const outY = values[after + 1] - values[at + 1]
    // The control polygon's area, less the third of each corner's triangle that a parabola leaves out.
    area += (values[at] - values[0] + outX / 2) * outY - (inX * outY - inY * outX) / 24
    perimeter += Math.sqrt(outX * outX + outY * outY)
    inX = outX
    inY = outY
  }
  return { area, inkWidth: perimeter && (2 * Math.abs(area)) / perimeter }
}

/** Sums each row of `cover`. Rounding errors are carried to the next inked pixel, so faint lines lose nothing. */
function toBytes(
  width: number,
  height: number,
  linesPerPixel: number,
  gain: number,
  carry: number,
): Uint8Array {
  const coverage = new Uint8Array(width * height)
  const { values } = cover
  const scale = (255 * gain) / linesPerPixel
  const full = 0.999 * linesPerPixel
  for (let row = 0; row < height; row++) {
    let lines = 0
    for (let column = 0; column < width; column++) {
      lines += values[row * (width + 1) + column]
      if (lines < 1e-9) continue
      const exact = lines > full ? 255 : Math.min(255, lines * scale + carry)
      const rounded = (exact + 0.5) | 0
      if (exact < 255) carry = exact - rounded
      coverage[row * width + column] = rounded
    }
  }
  return coverage
}
