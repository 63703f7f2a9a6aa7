import type { Contour, PathData } from '../geometry/path-data.js'

/** Past this many lines each way the gap is widened, so that a huge path with a fine pen stays cheap. */
const MOST_LINES = 2000

/** Parallel lines inside the contours, by the nonzero rule. They rise to the right (−1) or fall (1) at 45°. */
export function hatchLines(contours: Contour[], gap: number, slope: 1 | -1): PathData {
  if (contours.length === 0) return []
  const [originX, originY] = contours[0].points
  const across = (points: number[], at: number): number =>
    (points[at + 1] - originY - slope * (points[at] - originX)) * Math.SQRT1_2
  let farthest = 0
  for (const { points } of contours) {
    for (let at = 0; at < points.length; at += 2) farthest = Math.max(farthest, Math.abs(across(points, at)))
  }
  const spacing = Math.max(gap, (2 * farthest) / MOST_LINES)

  const crossingsByLine = new Map<number, { x: number; y: number; winding: number }[]>()
  for (const { points } of contours) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const [start, end] = [across(points, from) / spacing, across(points, to) / spacing]
      for (let line = Math.ceil(Math.min(start, end)); line < Math.max(start, end); line++) {
        const share = (line - start) / (end - start)
        if (!crossingsByLine.has(line)) crossingsByLine.set(line, [])
        crossingsByLine.get(line)!.push({
          x: points[from] + share * (points[to] - points[from]),
          y: points[from + 1] + share * (points[to + 1] - points[from + 1]),
          winding: Math.sign(end - start),
        })
      }
    }
  }

  const data: PathData[number][] = []
  for (const crossings of crossingsByLine.values()) {
    let winding = 0
    for (const crossing of crossings.sort((a, b) => a.x - b.x)) {
      if (winding === 0) data.push('M', crossing.x, crossing.y)
      winding += crossing.winding
      if (winding === 0) data.push('L', crossing.x, crossing.y)
    }
  }
  return data
}
