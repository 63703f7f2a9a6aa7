import { POINT, PRESSURE, RUN } from './centre-line.js'
import { checkNumber } from './check-input.js'
import type { FloatList } from './float-list.js'
import { cutPiece } from './live-piece.js'
import { resolveOptions, type Settings, type StrokeOptions } from './options.js'
import { Stages, traceOutline } from './outline.js'
import { addSides } from './sides.js'
import { addDiscs, WARM_UP_POINTS, simulatePressure, SKID_REACH } from './discs.js'

/** A piece is cut off once the sides hold this many final points. Fewer make the tail cheaper, and more pieces. */
const PIECE_POINTS = 40

/** How closely a piece follows the true curve, as a share of `size`: 0.1 px for a pen 200 px wide. */
const TOLERANCE = 1 / 2000

/**
 * A taper of `true` spans the whole stroke, so each sample changes every width a little. The fixed pieces stand until
 * the stroke has grown by this share, and are then made again. That is the work of about 200 samples for each one,
 * however long the stroke is. The default easings have a slope of at most 3, so no width is out by over 1.5% of the pen's.
 */
const GROWTH_TO_RESTART = 1 / 200

/**
 * The outline of a stroke that is still being drawn, in overlapping pieces. Their nonzero fills, united, are the stroke
 * as it would be if it ended now. The mean work for a sample does not grow with the stroke.
 */
export class LiveOutline {
  /** How often all the fixed pieces have been withdrawn. Only a taper of `true` does that. */
  restarts = 0
  private readonly settings: Settings
  /** Holds only what no later sample can change; `tail` adds the rest and takes it back. */
  private readonly stages = new Stages()
  /** The first two samples and the newest, packed. The newest joins the centre line when the next one comes. */
  private readonly samples = new Float64Array(9)
  private sampleCount = 0
  /** Where each stage goes on: offsets into the centre line for the first two, and into the discs for the last. */
  private nextForPressure = 0
  private nextForDiscs = 0
  private nextForSides = 0
  /** The running length at which the tail starts. */
  private tailRun = -Infinity
  /** The running length when the first of the discs was settled. */
  private firstSettledRun = 0
  private fixed: Float64Array[] = []

  constructor(options: StrokeOptions) {
    this.settings = { ...resolveOptions(options), last: true }
  }

  /** `pressure` is NaN where the device gives none. */
  add(x: number, y: number, pressure: number): void {
    checkNumber('x', x)
    checkNumber('y', y)
    const { samples, settings } = this
    if (this.sampleCount > 0) this.stages.line.add(samples[6], samples[7], samples[8], settings, false)
    samples[6] = x
    samples[7] = y
    samples[8] = pressure
    if (this.sampleCount < 2) samples.copyWithin(3 * this.sampleCount, 6)
    this.sampleCount++
    const { values, length, run } = this.stages.line
    if (settings.size <= 0 || length < WARM_UP_POINTS * POINT) return
    if (settings.start.taper + settings.end.taper === Infinity) {
      const wholeRun = run + Math.hypot(x - values[length - POINT], y - values[length - POINT + 1])
      const isOutgrown = (earlierRun: number): boolean => wholeRun > earlierRun * (1 + GROWTH_TO_RESTART)
      if (this.nextForDiscs > 0 && isOutgrown(this.firstSettledRun)) this.restart()
      // While the stroke is short, the newest sample alone changes it too much.
      if (isOutgrown(run)) return
    }
    this.settle()
  }

  /** The pieces that have become final since the last call. */
  takeFixed(): Float64Array[] {
    return this.fixed.splice(0)
  }

  /** The pieces that later samples may still change. */
  tail(): Float64Array[] {
    const { samples, settings, stages } = this
    if (this.sampleCount === 0 || settings.size <= 0) return []
    if (this.sampleCount <= 2) {
      return [traceOutline(samples.subarray(0, 3 * this.sampleCount), settings)]
    }
    const { line, discs, left, right } = stages
    const lists = [line, discs, left, right]
    const lengths = lists.map((list) => list.length)
    const { run } = line
    const bend = { ...stages.bend }
    const firstPressure = line.values[PRESSURE]

    line.add(samples[6], samples[7], samples[8], settings, true)
    if (this.nextForPressure === 0) stages.placeSides(settings)
    else {
      if (settings.simulatePressure) simulatePressure(line, this.nextForPressure, settings.size)
      addDiscs(line, this.nextForDiscs, line.length, settings, discs)
      addSides(discs, this.nextForSides, discs.length, settings, false, stages)
    }
    const piece = this.tailRun > -Infinity ? this.cut(Infinity) : stages.writeOutline()

    lists.forEach((list, i) => (list.length = lengths[i]))
    line.run = run
    stages.bend = bend
    line.values[PRESSURE] = firstPressure
    return [piece]
  }

  /** Carries on through every stage as far as the stroke's end can no longer reach. */
  private settle(): void {
    const { settings, stages } = this
    const { line, discs, left, right } = stages
    if (settings.simulatePressure) simulatePressure(line, this.nextForPressure, settings.size)
    this.nextForPressure = line.length

    const endTaper = settings.end.taper < Infinity ? settings.end.taper : 0
    const settledRun = line.run - Math.max(SKID_REACH * settings.size, endTaper)
    const from = this.nextForDiscs
    if (from === 0) this.firstSettledRun = line.run
    while (line.values[this.nextForDiscs + RUN] < settledRun) this.nextForDiscs += POINT
    addDiscs(line, from, this.nextForDiscs, settings, discs)

    // A disc's sides depend on the disc after it, and on whether that one is the last.
    const to = discs.length - 2 * POINT
    if (to <= this.nextForSides) return
    addSides(discs, this.nextForSides, to, settings, false, stages)
    this.nextForSides = to
    if (left.length + right.length >= PIECE_POINTS * POINT) this.fixPiece()
  }

  /** Keeps the centre line, and drops all that was made from it. */
  private restart(): void {
    const { discs, left, right } = this.stages
    for (const list of [discs, left, right]) list.clear()
    this.nextForDiscs = this.nextForSides = 0
    this.tailRun = -Infinity
    this.fixed = []
    this.restarts++
  }

  private fixPiece(): void {
    const { left, right } = this.stages
    if (Math.min(left.length, right.length) < 3 * POINT) return
    const { size } = this.settings
    const runNearEnd = (side: FloatList): number => side.values[side.length - 2 * POINT + RUN]
    const toRun = Math.min(runNearEnd(left), runNearEnd(right)) - size * TOLERANCE
    const length = toRun - Math.max(0, this.tailRun)
    if (length < 2 * size) return
    this.fixed.push(this.cut(toRun))
    // Anti-aliased ends hide each other only if they overlap by a pixel, which can be more than a fine pen's size.
    this.tailRun = toRun - Math.max(size / 2, length / 8)
    dropBefore(left, this.tailRun)
    dropBefore(right, this.tailRun)
  }

  private cut(toRun: number): Float64Array {
    return cutPiece(this.stages, this.tailRun, toRun, this.settings.size * TOLERANCE)
  }
}

/** Forgets a side's points before a running length, but for the two that shape the curve there. */
function dropBefore(side: FloatList, run: number): void {
  let first = 0
  while (side.values[first + 2 * POINT + RUN] < run) first += POINT
  side.values.copyWithin(0, first, side.length)
  side.length -= first
}
