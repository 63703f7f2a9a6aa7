// What an item covers, as a polygon: a note's paper, or a stroke's filled outline.
import { outlineOf } from '../freehand/outline.js'
import { flattenCurves } from '../mesh/flatten-curves.js'
import { parseColor } from '../fields/color.js'
import type { Note, Stroke } from '../kinds/item.js'
import { PAPER_SHAPE } from '../marks/paper-shape.js'
import { boxMatrix } from '../geometry/box.js'
import type { Placed } from './placed.js'
import type { Polygon } from '../geometry/polygon.js'
import { samplesOf } from '../marks/samples.js'
import { strokeOptionsOf } from '../marks/ink.js'

/** A chord of the curl then strays less than 1/10,000 of the note's size from it. */
const CURL_STEPS = 48
/** How far a stroke's polygon may stray from its curves, as a share of its size. */
const INK_TOLERANCE = 1 / 200
/** 16 MB. The pointer tests the same few strokes over and over, and a lasso those along its edge. */
const CACHED_NUMBERS = 2_000_000

let inkShapes = new WeakMap<Stroke, Polygon>()
let cachedNumbers = 0

/** The note whose space an item's shape is in. Absent for a stroke in board space. */
export function frameOf(placed: Placed): Note | undefined {
  return placed.item.type === 'note' ? placed.item : placed.note
}

/** In the space of `frameOf(placed)`. It may be shared: never write to it. */
export function localShape({ item }: Placed): Polygon {
  return item.type === 'note' ? paperShape(item) : inkShape(item)
}

/** In board space. */
export function boardShape(placed: Placed): Polygon {
  const local = localShape(placed)
  const frame = frameOf(placed)
  if (!frame) return local
  const [a, b, c, d, e, f] = boxMatrix(frame)
  const shape = new Float64Array(local.length)
  for (let at = 0; at < local.length; at += 2) {
    shape[at] = a * local[at] + c * local[at + 1] + e
    shape[at + 1] = b * local[at] + d * local[at + 1] + f
  }
  return shape
}

function inkShape(stroke: Stroke): Polygon {
  let shape = inkShapes.get(stroke)
  if (!shape) {
    shape = flattenCurves(outlineOf(samplesOf(stroke), strokeOptionsOf(stroke)), stroke.size * INK_TOLERANCE)
    cachedNumbers += shape.length
    if (cachedNumbers > CACHED_NUMBERS) {
      inkShapes = new WeakMap()
      cachedNumbers = shape.length
    }
    inkShapes.set(stroke, shape)
  }
  return shape
}

/** A label has no paper to curl, and is its rectangle. */
function paperShape({ width, height, fold, foldSide, color }: Note): Polygon {
  if (fold === 0 || parseColor(color)[3] === 0)
    return Float64Array.of(0, 0, width, 0, width, height, 0, height)
  const { curlStart, curlEnd, bottomControl, sideControl } = PAPER_SHAPE
  const shape = new Float64Array(2 * (4 + 2 * CURL_STEPS))
  let length = 0
  // In shares of the width and height, with the fold on the left.
  const add = (x: number, y: number): void => {
    shape[length++] = (foldSide === 'left' ? x : 1 - x) * width
    shape[length++] = y * height
  }
  add(0, 0)
  add(1, 0)
  add(1, 1)
  add(curlStart, 1)
  for (let step = 1; step <= CURL_STEPS; step++) {
    const t = step / CURL_STEPS
    add(quadratic(curlStart, bottomControl * fold, fold, t), quadratic(1, 1, 1 - fold, t))
  }
  for (let step = 1; step <= CURL_STEPS; step++) {
    const t = step / CURL_STEPS
    add(quadratic(fold, 0, 0, t), quadratic(1 - fold, 1 - sideControl * fold, curlEnd, t))
  }
  return shape
}

function quadratic(start: number, control: number, end: number, t: number): number {
  return start + t * (2 * (control - start) + t * (start - 2 * control + end))
}
