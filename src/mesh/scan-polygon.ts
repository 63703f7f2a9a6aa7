import type { FloatList } from '../freehand/float-list.js'

/** The whole pixels that hold a polygon, its exact top and bottom, and how finely to scan it. */
export interface ScanArea {
  x: number
  y: number
  width: number
  height: number
  minY: number
  maxY: number
  linesPerPixel: number
}

/** Up to this many crossings on a scan line, sorting by insertion beats a call to `sort`. */
const FEW = 24

/** For each scan line, where its crossings end. */
let lineEnds = /* @__PURE__ */ new Int32Array(1024)
/** Fixed-point x, doubled, plus 1 for an edge that runs down: one integer to sort. */
let crossings = /* @__PURE__ */ new Int32Array(4096)

/**
 * Fills a polygon (pixels) by the nonzero rule along level scan lines, exactly in x. `cover` gets `height` rows of
 * `width + 1` differences: summed along a row, they give how many scan lines' worth of each pixel is inked.
 * Returns the signed area as the scan lines see it, overlaps counted again.
 */
export function scanPolygon(polygon: FloatList, area: ScanArea, cover: FloatList): number {
  const { width, height, linesPerPixel } = area
  const firstLine = Math.floor((area.minY - area.y) * linesPerPixel)
  const lineCount = Math.ceil((area.maxY - area.y) * linesPerPixel) + 1 - firstLine
  const unitsPerPixel = 2 ** 29 / width
  findCrossings(polygon, area, firstLine, lineCount, unitsPerPixel)

  cover.clear().extend((width + 1) * height)
  const differences = cover.values
  for (let at = 0; at < cover.length; at++) differences[at] = 0
  const pixelsPerUnit = 1 / unitsPerPixel
  const found = crossings
  let signedUnits = 0
  for (let line = 0, from = 0; line < lineCount; from = lineEnds[line++]) {
    const to = lineEnds[line]
    if (to === from) continue
    sortCrossings(found, from, to)
    const row = (((firstLine + line) / linesPerPixel) | 0) * (width + 1)
    let winding = 0
    for (let at = from; at < to; at++) {
      const direction = 2 * (found[at] & 1) - 1
      const units = found[at] >> 1
      signedUnits += direction * units
      const change = winding === 0 ? 1 : winding + direction === 0 ? -1 : 0
      winding += direction
      if (change === 0) continue
      const x = units * pixelsPerUnit
      const column = x < width ? x | 0 : width - 1
      differences[row + column] += change * (column + 1 - x)
      differences[row + column + 1] += change * (x - column)
    }
  }
  return (signedUnits * pixelsPerUnit) / linesPerPixel
}

/** Counts each scan line's crossings, then files them. It overwrites the polygon with scan coordinates. */
function findCrossings(
  { values, length }: FloatList,
  area: ScanArea,
  firstLine: number,
  lineCount: number,
  unitsPerPixel: number,
): void {
  if (lineEnds.length < lineCount + 2) lineEnds = new Int32Array(2 * lineCount + 2)
  const ends = lineEnds
  for (let line = 0; line <= lineCount; line++) ends[line] = 0
  // In scan coordinates line n lies at n + 1, so truncating a y gives the first line below it.
  for (let at = 0; at < length; at += 2) {
    values[at] = (values[at] - area.x) * unitsPerPixel
    values[at + 1] = (values[at + 1] - area.y) * area.linesPerPixel - firstLine + 0.5
  }
  for (let at = 0, before = values[length - 1] | 0; at < length; at += 2) {
    const line = values[at + 1] | 0
    ends[Math.min(line, before)]++
    ends[Math.max(line, before)]--
    before = line
  }
  let total = 0
  for (let line = 0, count = 0; line < lineCount; line++) {
    count += ends[line]
    ends[line] = total
    total += count
  }

  if (crossings.length < total || crossings.length > Math.max(1 << 18, 4 * total)) {
    crossings = new Int32Array(2 * total)
  }
  const found = crossings
  for (let at = 0, before = length - 2; at < length; before = at, at += 2) {
    const isDown = values[at + 1] > values[before + 1] ? 1 : 0
    const top = isDown ? before : at
    const bottom = isDown ? at : before
    const end = values[bottom + 1] | 0
    let line = values[top + 1] | 0
    if (line === end) continue
    const slope = (values[bottom] - values[top]) / (values[bottom + 1] - values[top + 1])
    let x = values[top] + (line + 1 - values[top + 1]) * slope
    for (; line < end; line++, x += slope) found[ends[line]++] = (x << 1) | isDown
  }
}

function sortCrossings(found: Int32Array, from: number, to: number): void {
  if (to - from > FEW) return void found.subarray(from, to).sort()
  for (let next = from + 1; next < to; next++) {
    const crossing = found[next]
    let at = next
    for (; at > from && found[at - 1] > crossing; at--) found[at] = found[at - 1]
    found[at] = crossing
  }
}
