// Turns path data into the samples that a hand with a pressure-sensitive pen would have left.
import { getPointsFromSvgPath } from '../../freehand.js'
import { LETTERS, X_HEIGHT } from './letters.js'

export type Trace = [x: number, y: number, pressure: number][]

export interface Placement {
  x?: number
  y?: number
  scale?: number
  /** Radians, clockwise, about the path's own origin. */
  turn?: number
  /** How far a point leans right for each unit of its height. */
  slant?: number
}

/** Board units between samples. */
const SPACING = 1.5
/** Board units over which the pen lands and lifts. */
const TOUCH_DISTANCE = 6

/** One trace for each subpath. As in real writing, the pen presses on its way down and lightens on its way up. */
export function trace(
  path: string,
  { x = 0, y = 0, scale = 1, turn = 0, slant = 0 }: Placement = {},
): Trace[] {
  const [cos, sin] = [Math.cos(turn) * scale, Math.sin(turn) * scale]
  return getPointsFromSvgPath(path, { spacing: SPACING / scale }).map((points) => {
    const distances = [0]
    for (let i = 1; i < points.length; i++) {
      distances.push(
        distances[i - 1] + Math.hypot(points[i][0] - points[i - 1][0], points[i][1] - points[i - 1][1]),
      )
    }
    const length = distances[distances.length - 1]
    let weight = 0.55
    return points.map(([pathX, pathY], i) => {
      const step = i && distances[i] - distances[i - 1]
      const descent = step && (pathY - points[i - 1][1]) / step
      weight += (0.55 + 0.4 * descent - weight) * Math.min(1, (step * scale) / TOUCH_DISTANCE)
      const fromEnd = Math.min(distances[i], length - distances[i]) * scale
      const touch = length * scale < TOUCH_DISTANCE ? 1.4 : Math.min(1, 0.65 + fromEnd / TOUCH_DISTANCE / 3)
      const leaning = pathX - slant * pathY
      return [x + leaning * cos - pathY * sin, y + leaning * sin + pathY * cos, Math.min(1, weight * touch)]
    })
  })
}

/** Writes small letters `height` tall, from (x, y) on the baseline. No two come out quite alike. */
export function write(words: string, x: number, y: number, height: number, turn = 0): Trace[] {
  const scale = height / X_HEIGHT
  let along = 0
  return [...words].flatMap((letter, i) => {
    const [advance, path] = LETTERS[letter]
    const placement = {
      x: x + along * Math.cos(turn),
      y: y + along * Math.sin(turn) + 0.5 * scale * Math.sin(i * 2.3),
      scale: scale * (1 + 0.04 * Math.sin(i * 5.1)),
      slant: 0.17 + 0.04 * Math.sin(i * 3.7),
      turn,
    }
    along += (advance + 0.4) * scale
    return path ? trace(path, placement) : []
  })
}
