// Dividing ink along its length, by where each part of it lies: under an eraser or not, on paper or off it.
import { partsOf, type Trim } from '../freehand/trim.js'
import { boxToBoard, type Box } from '../geometry/box.js'
import { spineOf, type SpinePoint } from '../mesh/ribbon.js'
import type { InkOptions } from './ink-options.js'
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

export const WHOLE: Trim = [0, 1]

/** The stretches of the ink from its start to its end. Those that meet have different values. `host` is its note. */
export function stretchesOf<Value>(ink: Ink, host: Box | undefined, zones: Zones<Value>): Stretch<Value>[] {
  return partsOf(strokeOptionsOf(ink)).flatMap((part) => {
    const spine = spineOf(samplesOf(ink), part, PRECISION * ink.size)
    return stretchesAlong(
      host ? spine.map((point) => ({ ...point, ...boxToBoard(host, point) })) : spine,
      part,
      zones,
    )
  })
}

function stretchesAlong<Value>(spine: SpinePoint[], ink: InkOptions, zones: Zones<Value>): Stretch<Value>[] {
  const [first, last] = ink.trim ?? WHOLE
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
