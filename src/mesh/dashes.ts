import type { Contour } from '../geometry/path-data.js'

/** Past this many dashes the pattern is stretched, so that a huge path with a fine pen stays cheap. */
const MOST_DASHES = 5000

/** A contour's x, y pairs, with the first again at the end if it is closed. */
export function lineOf({ points, isClosed }: Contour): number[] {
  return isClosed ? [...points, points[0], points[1]] : points
}

export function lengthOf(line: number[]): number {
  let length = 0
  for (let at = 2; at < line.length; at += 2)
    length += Math.hypot(line[at] - line[at - 2], line[at + 1] - line[at - 1])
  return length
}

/** Cuts lines of x, y pairs into their dashes. As in SVG, the pattern starts anew on each line. */
export function dashesOf(
  lines: number[][],
  dash: readonly [on: number, off: number] | undefined,
): number[][] {
  if (!dash) return lines
  const total = lines.reduce((sum, line) => sum + lengthOf(line), 0)
  const stretch = Math.max(1, total / (dash[0] + dash[1]) / MOST_DASHES)
  const dashes: number[][] = []
  for (const line of lines) {
    /** Absent in a gap. */
    let current: number[] | undefined = line.slice(0, 2)
    dashes.push(current)
    // How far from the start of the segment in hand this dash or gap ends.
    let end = dash[0] * stretch
    for (let at = 2; at < line.length; at += 2) {
      const [x, y, dx, dy] = [
        line[at - 2],
        line[at - 1],
        line[at] - line[at - 2],
        line[at + 1] - line[at - 1],
      ]
      const length = Math.hypot(dx, dy)
      for (; end < length; end += dash[current ? 0 : 1] * stretch) {
        const point = [x + (dx * end) / length, y + (dy * end) / length]
        current?.push(...point)
        current = current ? undefined : point
        if (current) dashes.push(current)
      }
      current?.push(line[at], line[at + 1])
      end -= length
    }
  }
  return dashes
}
