// The ink mark: one stroke of a pen, whose outline follows its samples and their pressure.
import { readColor } from '../fields/color.js'
import { readBoolean, readChoice, readLength, readNumber, type Fields } from '../fields/readers.js'
import { maxRadius, outlineOf } from '../freehand/outline.js'
import { partsOf } from '../freehand/trim.js'
import type { Bounds } from '../geometry/bounds.js'
import { boxMatrix, type Box } from '../geometry/box.js'
import { silhouetteBounds, silhouetteOnBoard, type Silhouette } from '../geometry/silhouette.js'
import { translation, type Transform } from '../geometry/transform.js'
import { flattenCurves } from '../mesh/flatten-curves.js'
import {
  INK_DEFAULTS,
  readEasing,
  readEnd,
  readTrim,
  sameOptions,
  scaleEnd,
  type InkOptions,
  type StrokeEnd,
} from './ink-options.js'
import type { MarkGeometry, Optional } from './mark-type.js'
import {
  checkSamples,
  packedOf,
  readSamples,
  sameSamples,
  samplesOf,
  shiftedSamplesOf,
  shiftSamples,
  withSamples,
  type SampleFields,
  type StrokeSample,
} from './samples.js'

export interface Ink extends InkOptions {
  /** In board space or, for ink on a note, counted from that note's unrotated top-left corner. */
  readonly points: readonly StrokeSample[]
  readonly color: string
  readonly opacity: number
  /** It tints what is under it, as a highlighter does. Absent for ink that covers. */
  readonly blend?: 'multiply'
}

export interface InkFields extends Optional<Omit<Ink, 'points' | 'start' | 'end'>> {
  points: readonly SampleFields[]
  start?: Optional<StrokeEnd> | undefined
  end?: Optional<StrokeEnd> | undefined
}

const LARGEST_SMOOTHING = 2

/**
 * An item that is its own mark passes its identity, so that all its fields are stored in one compact object. Samples
 * that equal those of `previous` are shared with it.
 */
export function readInk(fields: Fields, id?: string, type?: string, order?: string, previous?: Ink): Ink {
  // `last` is taken and dropped, so that one options object can serve `getStroke` and the board.
  readBoolean('last', fields.last, true)
  const samples = readSamples(fields)
  const earlier = previous && packedOf(previous)
  const kept = earlier && sameSamples(samples, earlier) ? earlier : samples
  return withSamples(readPen(fields, id, type, order, previous), kept)
}

/** A copy of an item that is its own ink, moved. It has only the mark's fields, and the identity. */
export function translateInk(
  item: Ink & Fields & { type: string },
  x: number,
  y: number,
  id: string,
  order: string,
): Ink {
  const { base, dx, dy } = shiftedSamplesOf(item)
  return withSamples(
    readPen(item, id, item.type, order, item),
    checkSamples(shiftSamples(base, dx + x, dy + y)),
  )
}

/** All of the mark but its samples. */
function readPen(
  fields: Fields,
  id?: string,
  type?: string,
  order?: string,
  previous?: Ink,
): Omit<Ink, 'points'> {
  const defaults = INK_DEFAULTS
  const mark = {
    id,
    type,
    order,
    color: readColor('color', fields.color, defaults.color),
    opacity: readNumber('opacity', fields.opacity, 0, 1, defaults.opacity),
    size: readLength('size', fields.size, defaults.size),
    thinning: readNumber('thinning', fields.thinning, -1, 1, defaults.thinning),
    smoothing: readNumber('smoothing', fields.smoothing, 0, LARGEST_SMOOTHING, defaults.smoothing),
    streamline: readNumber('streamline', fields.streamline, 0, 1, defaults.streamline),
    simulatePressure: readBoolean('simulatePressure', fields.simulatePressure, defaults.simulatePressure),
    easing: readEasing('easing', fields.easing, defaults.easing),
    start: readEnd('start', fields.start, previous?.start),
    end: readEnd('end', fields.end, previous?.end),
  }
  if (fields.blend !== undefined)
    Object.assign(mark, { blend: readChoice('blend', fields.blend, ['multiply']) })
  if (fields.trim !== undefined) Object.assign(mark, { trim: readTrim(fields.trim) })
  return mark
}

/** The options that give this ink's outline. They are plain data, so they can be posted to a worker. */
export function strokeOptionsOf(mark: InkOptions): InkOptions & { last: true } {
  const { size, thinning, smoothing, streamline, simulatePressure, easing, start, end, trim } = mark
  const options = {
    size,
    thinning,
    smoothing,
    streamline,
    simulatePressure,
    easing,
    start,
    end,
    last: true as const,
  }
  return trim ? { ...options, trim } : options
}

/** The control points of each part's outline. */
export function outlinesOf(mark: Ink): Float64Array[] {
  return partsOf(strokeOptionsOf(mark)).map((options) => outlineOf(samplesOf(mark), options))
}

/** Whether two marks are sure to have one outline, in one place. It reads no samples. */
export function sameShape(a: Ink, b: Ink): boolean {
  return packedOf(a) === packedOf(b) && sameOptions(a, b)
}

/** The fields that change when ink is carried through a transform. */
export function transformInk(mark: Ink, { matrix, isTranslation, scale }: Transform): Partial<InkFields> {
  const [a, b, c, d, e, f] = matrix
  const { base, dx, dy } = shiftedSamplesOf(mark)
  if (isTranslation) return withSamples({}, shiftSamples(base, dx + e, dy + f))
  const samples = base.slice()
  for (let at = 0; at < samples.length; at += 3) {
    const x = base[at] + dx
    const y = base[at + 1] + dy
    samples[at] = a * x + c * y + e
    samples[at + 1] = b * x + d * y + f
  }
  return withSamples(
    { size: mark.size * scale, start: scaleEnd(mark.start, scale), end: scaleEnd(mark.end, scale) },
    samples,
  )
}

let latest: { options: InkOptions; reach: number } | undefined

/** How far ink can lie from its samples. Strokes come in long runs by one pen, so the latest answer is kept. */
function reachOf(mark: Ink): number {
  if (!latest || !sameOptions(latest.options, mark)) {
    const options = strokeOptionsOf(mark)
    latest = { options, reach: maxRadius(options) }
  }
  return latest.reach
}

const IDENTITY = translation(0, 0)

/** For a whole stroke, from the samples alone: an outline would cost a hundred times as much. */
function bounds(mark: Ink, host: Box | undefined): Bounds {
  if (mark.trim) {
    const controls = { rings: outlinesOf(mark), reach: 0 }
    return silhouetteBounds(host ? silhouetteOnBoard(controls, host) : controls)
  }
  const { base, dx, dy } = shiftedSamplesOf(mark)
  const { 0: cos, 1: sin, 4: originX, 5: originY } = host ? boxMatrix(host) : IDENTITY
  let minX = Infinity
  let minY = Infinity
  let maxX = -Infinity
  let maxY = -Infinity
  for (let at = 0; at < base.length; at += 3) {
    const x = (base[at] + dx) * cos - (base[at + 1] + dy) * sin
    const y = (base[at] + dx) * sin + (base[at + 1] + dy) * cos
    if (x < minX) minX = x
    if (x > maxX) maxX = x
    if (y < minY) minY = y
    if (y > maxY) maxY = y
  }
  const radius = reachOf(mark)
  return {
    minX: originX + (minX - radius),
    minY: originY + (minY - radius),
    maxX: originX + (maxX + radius),
    maxY: originY + (maxY + radius),
  }
}

/** How far a silhouette may stray from the outline's curves, as a share of the ink's size. */
const TOLERANCE = 1 / 200

function silhouette(mark: Ink): Silhouette {
  return {
    rings: outlinesOf(mark).map((outline) => flattenCurves(outline, mark.size * TOLERANCE)),
    reach: 0,
  }
}

export const ink: MarkGeometry<Ink> = {
  names: [...Object.keys(INK_DEFAULTS), 'points', 'last', 'blend', 'trim'],
  read: (fields) => [readInk(fields)],
  bounds,
  silhouette,
}
