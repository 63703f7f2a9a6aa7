// Excalidraw draws all ink with one set of stroke options, and an element gives only samples and a width.
// Ink with other options is redrawn: samples along its middle, with the pressures that give its width.
import { boxMatrix, type Box } from '../../../geometry/box.js'
import { transformOf } from '../../../geometry/transform.js'
import { samplesOf } from '../../../marks/samples.js'
import { ink, strokeOptionsOf, transformInk, type Ink } from '../../../marks/ink.js'
import { ribbonOf } from '../../../mesh/ribbon.js'

export interface Freedraw {
  /** x, y, pressure triples in board space. */
  samples: ArrayLike<number>
  simulatePressure: boolean
  strokeWidth: number
}

const SIZE_PER_STROKE_WIDTH = 4.25
const THINNING = 0.6
/** The share of the way to a sample that Excalidraw's line falls short of it, at its streamline of 0.5. */
const LAG = 0.425

/** Ink is followed no closer than this share of its extent, or a long hairline would take samples without end. */
const FINEST = 1e-5

/** As a share of the size. */
function radiusAt(pressure: number): number {
  return Math.sin((Math.PI / 2) * (0.5 - THINNING * (0.5 - pressure)))
}

function pressureFor(radius: number): number {
  const eased = Math.asin(Math.min(1, radius)) / (Math.PI / 2)
  return Math.min(1, Math.max(0, 0.5 - (0.5 - eased) / THINNING))
}

function isNative({ thinning, smoothing, streamline, easing, start, end, trim }: Ink): boolean {
  const isPlain = !trim && [start, end].every(({ cap, taper }) => cap && !taper)
  return (
    isPlain && thinning === THINNING && smoothing === 0.5 && streamline === 0.5 && easing === 'easeOutSine'
  )
}

/** Samples that keep Excalidraw's lagging line on the ribbon. A straight stretch takes some twenty at most. */
function follow(ribbon: Float64Array, size: number): number[] {
  const samples = [ribbon[0], ribbon[1], pressureFor(ribbon[2] / size)]
  for (let at = 3; at < ribbon.length; at += 3) {
    const add = (share: number): void => {
      const mix = (field: number): number => ribbon[at - 3 + field] * (1 - share) + ribbon[at + field] * share
      samples.push(mix(0), mix(1), pressureFor(mix(2) / size))
    }
    const length = Math.hypot(ribbon[at] - ribbon[at - 3], ribbon[at + 1] - ribbon[at - 2])
    const step = Math.max(size, length / 1024)
    // Steps are short beside each vertex, and double toward the middle.
    let reach = step
    for (; reach < length / 2; reach *= 2) add(reach / length)
    if (length > step) add(0.5)
    for (reach /= 2; reach >= step; reach /= 2) add(1 - reach / length)
    add(1)
    if (length > 4 * step) add(1)
  }
  // Repeats of the last sample let the line arrive. Those of a dot are a hair away: Excalidraw drops a single point.
  const [x, y, pressure] = samples.slice(-3)
  const hair = ribbon.length > 3 ? 0 : size / 100
  for (let gap = 1; gap > 0.1; gap *= LAG) samples.push(x + hair, y, pressure)
  return samples
}

export function freedrawOf(stroke: Ink, note: Box | undefined): Freedraw {
  const samples = samplesOf(note ? (transformInk(stroke, transformOf(boxMatrix(note))) as Ink) : stroke)
  if (isNative(stroke) && samples.length > 3) {
    const { simulatePressure, size } = stroke
    return { samples, simulatePressure, strokeWidth: size / SIZE_PER_STROKE_WIDTH }
  }
  const { minX, minY, maxX, maxY } = ink.bounds(stroke, undefined)
  const tolerance = Math.max(stroke.size / 25, Math.max(maxX - minX, maxY - minY) * FINEST)
  const ribbon = ribbonOf(samples, strokeOptionsOf(stroke), tolerance)
  let widest = stroke.size / 100
  for (let at = 2; at < ribbon.length; at += 3) widest = Math.max(widest, ribbon[at])
  const size = widest / radiusAt(1)
  return { samples: follow(ribbon, size), simulatePressure: false, strokeWidth: size / SIZE_PER_STROKE_WIDTH }
}
