// Dividing ink along its length, by where each part of it lies: under an eraser or not, on paper or off it.
import type { Trim } from '../freehand/trim.js'
import { boxToBoard, type Box } from '../geometry/box.js'
import { spineOf, type SpinePoint } from '../mesh/ribbon.js'
import { strokeOptionsOf, type Ink } from './ink.js'
import { samplesOf } from './samples.js'

/** How closely the middle of the ink is followed, and a border found, as a share of its size. */
const PRECISION = 1 / 50
/** This many halvings bring the longest leg that a screen can show down to less than a pixel. */
const MOST_HALVINGS = 24

/** Something that has a value everywhere on the board, and borders between its values. */
export interface Zones<Value> {
  at(point: SpinePoint): Value
  /** It may say yes in vain, which only costs time. */
  mayChangeBetween(from: SpinePoint, to: SpinePoint): boolean
}

export interface Stretch<Value> {
  trim: Trim
  value: Value
}

/** The middle of the ink, in board space. `host` is the note that it is stuck to. */
export function spineOnBoard(ink: Ink, host: Box | undefined): SpinePoint[] {
  const spine = spineOf(samplesOf(ink), strokeOptionsOf(ink), PRECISION * ink.size)
  return host ? spine.map((point) => ({ ...point, ...boxToBoard(host, point) })) : spine
}

/** The stretches of the ink from its start to its end. Neighbours have different values. */
export function stretchesOf<Value>(ink: Ink, host: Box | undefined, zones: Zones<Value>): Stretch<Value>[] {
  const spine = spineOnBoard(ink, host)
  const [first, last] = ink.trim ?? [0, 1]
  const starts = [{ share: first, value: zones.at(spine[0]) }]
  const visit = (from: SpinePoint, to: SpinePoint, halvings: number): void => {
    if (!zones.mayChangeBetween(from, to)) return
    const middle = {
      x: (from.x + to.x) / 2,
      y: (from.y + to.y) / 2,
      radius: (from.radius + to.radius) / 2,
      share: (from.share + to.share) / 2,
    }
    if (halvings < MOST_HALVINGS && Math.hypot(to.x - from.x, to.y - from.y) > PRECISION * ink.size) {
      visit(from, middle, halvings + 1)
      visit(middle, to, halvings + 1)
      return
    }
    const value = zones.at(to)
    if (value !== starts.at(-1)!.value && from.share < to.share) starts.push({ share: middle.share, value })
  }
  for (let at = 1; at < spine.length; at++) visit(spine[at - 1], spine[at], 0)
  return starts.map(({ share, value }, at) => ({ trim: [share, starts[at + 1]?.share ?? last], value }))
}
