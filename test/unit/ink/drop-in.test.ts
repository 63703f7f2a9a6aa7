// inkfold/freehand in place of perfect-freehand, over all that the original's types allow.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import * as original from 'perfect-freehand'
import { expect, test } from 'vitest'
import { Board } from 'inkfold'
import * as ours from 'inkfold/freehand'
import { typeErrorsIn } from '../../support/type-errors.ts'
import { boundsOf } from './shapes.ts'
import { handLine } from './strokes.ts'

const RUNS = { seed: 93, numRuns: 1500 }

class Vector {
  constructor(x, y, pressure) {
    Object.assign(this, { x, y, pressure })
  }
  length() {
    return Math.hypot(this.x, this.y)
  }
}

/** Each way to write a sample. */
const form = fc.constantFrom(
  (x, y) => [x, y],
  (x, y, pressure) => [x, y, pressure],
  (x, y, pressure) => [x, y, pressure, 1e12, NaN],
  (x, y, pressure) => Object.assign([x, y, pressure], { x: NaN, y: NaN }),
  (x, y) => ({ x, y }),
  (x, y, pressure) => Object.freeze({ x, y, pressure, length: 3, 0: NaN }),
  (x, y, pressure) => new Vector(x, y, pressure),
  // As a PointerEvent has them: getters of the prototype.
  (x, y, pressure) => Object.create(Object.defineProperties({}, getters({ x, y, pressure }))),
)
const getters = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, { get: () => value }]))

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100)
const ODD = [NaN, Infinity, -Infinity, -0, -3, 1e-300, 1e6, 1e300]
const anyNumber = (min, max) =>
  fc.oneof({ arbitrary: between(min, max), weight: 4 }, { arbitrary: fc.constantFrom(...ODD), weight: 1 })
const optional = (model) => {
  const fields = Object.entries(model).map(([name, value]) => [name, fc.option(value, { nil: undefined })])
  return fc.record(Object.fromEntries(fields), { requiredKeys: [] })
}

const TAME_EASINGS = [(t) => t, (t) => t * (2 - t), (t) => Math.sin((t * Math.PI) / 2)]
const WILD_EASINGS = [...TAME_EASINGS, Math.sqrt, Math.log, (t) => 1 / t, (t) => -t, () => 0, () => -Infinity]

function optionsOf(number, easings) {
  const easing = fc.constantFrom(...easings)
  const end = optional({ cap: fc.boolean(), taper: fc.oneof(fc.boolean(), number(0, 100)), easing })
  return optional({
    size: between(4, 40),
    thinning: number(-1, 1),
    smoothing: number(0, 1),
    streamline: number(0, 1),
    simulatePressure: fc.boolean(),
    last: fc.boolean(),
    easing,
    start: end,
    end,
  })
}

const anySamples = fc
  .tuple(form, fc.array(fc.tuple(between(-200, 200), between(-200, 200), anyNumber(0, 1)), { maxLength: 12 }))
  .map(([write, samples]) => samples.map((sample) => write(...sample)))
const isFinite = (outline) => outline.flat().every(Number.isFinite)

test('whatever the original draws is drawn, in one step or in two', () => {
  let drawn = 0
  const property = fc.property(anySamples, optionsOf(anyNumber, WILD_EASINGS), (points, options) => {
    const expected = original.getStroke(points, options)
    if (!isFinite(expected)) return
    drawn++
    const line = original.getStrokePoints(points, options)
    // A huge streamline flings the original's centre line past the stated limit of coordinates.
    const isInRange = line.every(({ point }) => Math.hypot(...point) <= 1e100)
    const outlines = [
      ours.getStroke(points, options),
      ours.getStrokeOutlinePoints(ours.getStrokePoints(points, options), options),
      ...(isInRange ? [ours.getStrokeOutlinePoints(line, options)] : []),
    ]
    return outlines.every((outline) => isFinite(outline) && outline.length > 0 === expected.length > 0)
  })
  fc.assert(property, RUNS)
  expect(drawn).toBeGreaterThan(RUNS.numRuns / 2)
})

test('with options in their usual ranges, and samples in any form, the ink lies where the original puts it', () => {
  const property = fc.property(fc.nat(), form, optionsOf(between, TAME_EASINGS), (seed, write, options) => {
    const points = handLine(seed, 30).map((sample) => write(...sample))
    const lineOf = ({ getStrokePoints }) => getStrokePoints(points, options).flatMap(({ point }) => point)
    expect(lineOf(ours)).toEqual(lineOf(original).map((value) => expect.closeTo(value, 9)))
    const [box, expected] = [ours, original].map(({ getStroke }) => boundsOf(getStroke(points, options)))
    for (const side in box) expect(Math.abs(box[side] - expected[side])).toBeLessThan(options.size ?? 16)
  })
  fc.assert(property, { ...RUNS, numRuns: 300 })
})

test('a pressure of NaN is a missing one, though a board still refuses it', () => {
  const points = handLine(1).map(([x, y]) => [x, y, NaN])
  const options = { simulatePressure: false }
  const bare = points.map(([x, y]) => [x, y])
  expect(ours.getStroke(points, options)).toEqual(ours.getStroke(bare, options))
  expect(() => new Board().addStroke({ points })).toThrow('pressure')
  expect(() => new Board().addStroke({ points: bare, thinning: NaN })).toThrow('thinning')
})

test('a program for the original compiles with only its import changed, and names of easings still do', () => {
  const path = (name) => fileURLToPath(new URL(`../../fixtures/programs/${name}.ts`, import.meta.url))
  const read = (name) => readFileSync(path(name), 'utf8')
  const moved = read('perfect-freehand')
    .replaceAll("'perfect-freehand'", "'inkfold/freehand'")
    .replace('type { StrokeOptions', 'type { FunctionStrokeOptions as StrokeOptions')
  const programs = [
    [path('perfect-freehand'), read('perfect-freehand')],
    [path('moved'), moved],
    [path('named-easings'), read('named-easings')],
  ]
  expect(typeErrorsIn(new Map(programs))).toEqual([])
})
