// Finds the clean figure that a rough line was meant to be. Nothing here depends on scale.
import type { Point } from './bounds.js'
import { boxToBoard, type Box } from './box.js'
import { distance } from './measure.js'

export type Figure =
  { form: 'line' | 'arrow'; from: Point; to: Point } | { form: 'rectangle' | 'ellipse'; box: Box }

/** The rough line is looked at in this many even steps. */
const STEPS = 96
/** As shares of its length: how far a line may stray from straight, and how much further the pen may have gone. */
const MOST_BOW = 0.07
const MOST_DETOUR = 0.2
/** As shares of the shaft: how far an arrow's head reaches from the tip, and at least to either side. */
const LONGEST_HEAD = 0.55
const NARROWEST_HEAD = 0.02
/** How far a box or an ellipse may stray on average, as a share of its mean radius. A triangle is at twice this. */
const MOST_STRAY = 0.075
/** How much of the way round a box or an ellipse the pen must have gone, and may have. */
const LAPS = [0.85, 1.35]
/** Turns are tried in steps of this angle. A figure that is nearly as good upright is upright. */
const TURN_STEP = Math.PI / 60
const UPRIGHT_SLACK = 0.02

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length
const lengthOf = (line: readonly Point[]): number =>
  line.reduce((sum, point, at) => sum + distance(point, line[at - 1] ?? point), 0)

function evenSteps(line: readonly Point[]): Point[] {
  const step = lengthOf(line) / STEPS
  const points = [line[0]]
  let run = 0
  for (let at = 1; at < line.length; at++) {
    const [from, to] = [line[at - 1], line[at]]
    const leg = distance(from, to)
    for (run += leg; points.length < STEPS && points.length * step <= run;) {
      const back = (run - points.length * step) / leg
      points.push({ x: to.x + (from.x - to.x) * back, y: to.y + (from.y - to.y) * back })
    }
  }
  return [...points, line.at(-1)!]
}

/** How far a point lies to the left of the way from one point to another, as a share of that way's length. */
const sideOf = ({ x, y }: Point, from: Point, to: Point): number =>
  ((x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x)) / distance(from, to) ** 2

function isStraight(points: Point[]): boolean {
  const [from, to] = [points[0], points.at(-1)!]
  const isNear = (point: Point): boolean => Math.abs(sideOf(point, from, to)) <= MOST_BOW
  return points.every(isNear) && lengthOf(points) <= (1 + MOST_DETOUR) * distance(from, to)
}

/** A straight shaft, and then a head with a barb on each side. */
function arrowOf(points: Point[]): Figure | undefined {
  const [from] = points
  const reaches = points.map((point) => distance(from, point))
  // The pen may come back to the tip, and go a little further the second time.
  const farthest = Math.max(...reaches)
  const tip = reaches.findIndex((reach, at) => reach > 0.9 * farthest && !(reaches[at + 1] > reach))
  const to = points[tip]
  const head = points.slice(tip)
  const sides = head.map((point) => sideOf(point, from, to))
  const hasBarbs = Math.min(-Math.min(...sides), Math.max(...sides)) >= NARROWEST_HEAD
  const isSmall = head.every((point) => distance(point, to) <= LONGEST_HEAD * reaches[tip])
  return hasBarbs && isSmall && isStraight(points.slice(0, tip + 1)) ? { form: 'arrow', from, to } : undefined
}

/** The figure of that form and turn that the points lie nearest to, and how far they stray from it. */
function fit(points: Point[], form: 'rectangle' | 'ellipse', rotation: number): [Figure, stray: number] {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)]
  const [xs, ys] = [points.map(({ x, y }) => x * cos + y * sin), points.map(({ x, y }) => y * cos - x * sin)]
  const [[left, right], [top, bottom]] = [xs, ys].map((all) => [Math.min(...all), Math.max(...all)])
  const [x, y, across, down] = [
    (left + right) / 2,
    (top + bottom) / 2,
    (right - left) / 2,
    (bottom - top) / 2,
  ]
  // How far inside the outermost figure each point lies. The figure is drawn in by the mean of that.
  const depths = xs.map((_, at) => {
    const [dx, dy] = [Math.abs(xs[at] - x), Math.abs(ys[at] - y)]
    if (form === 'rectangle') return Math.min(across - dx, down - dy)
    const radius = Math.hypot(dx / across, dy / down)
    return ((1 - radius) * radius) / Math.hypot(dx / across ** 2, dy / down ** 2)
  })
  const inset = mean(depths)
  const [width, height] = [2 * (across - inset), 2 * (down - inset)]
  const box = { x: x * cos - y * sin - width / 2, y: x * sin + y * cos - height / 2, width, height, rotation }
  return [{ form, box }, mean(depths.map((depth) => Math.abs(depth - inset))) / Math.sqrt(across * down)]
}

function loopOf(points: Point[]): Figure | undefined {
  let best: [Figure | undefined, number] = [undefined, MOST_STRAY]
  for (const form of ['rectangle', 'ellipse'] as const) {
    for (let step = -15; step < 15; step++) {
      const [figure, stray] = fit(points, form, step * TURN_STEP)
      const score = step === 0 ? stray : stray + UPRIGHT_SLACK
      if (score < best[1]) best = [figure, score]
    }
  }
  const [figure] = best
  const laps = figure ? lengthOf(points) / lengthOf(lineOfFigure(figure)) : 0
  return laps >= LAPS[0] && laps <= LAPS[1] ? figure : undefined
}

export function recognize(line: readonly Point[]): Figure | undefined {
  if (lengthOf(line) === 0) return undefined
  const points = evenSteps(line)
  const figure = arrowOf(points) ?? loopOf(points)
  return figure ?? (isStraight(points) ? { form: 'line', from: line[0], to: line.at(-1)! } : undefined)
}

/** A drawn arrow's barbs are this share of its shaft, and this far off it. */
const BARB = { share: 0.18, angle: Math.PI / 7 }

/** The figure as one line through its corners. */
export function lineOfFigure(figure: Figure): Point[] {
  if ('from' in figure) {
    const { form, from, to } = figure
    const [back, length] = [Math.atan2(from.y - to.y, from.x - to.x), BARB.share * distance(from, to)]
    const barb = (angle: number): Point => ({
      x: to.x + length * Math.cos(angle),
      y: to.y + length * Math.sin(angle),
    })
    return form === 'line' ? [from, to] : [from, to, barb(back + BARB.angle), to, barb(back - BARB.angle)]
  }
  const { form, box } = figure
  const [sides, radius] = form === 'rectangle' ? [4, Math.SQRT1_2] : [STEPS, 0.5]
  return Array.from({ length: sides + 1 }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / sides + 1 / 8)
    const [x, y] = [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)]
    return boxToBoard(box, { x: x * box.width, y: y * box.height })
  })
}
