import { describe, expect, test } from 'vitest'
import * as freehand from 'inkfold/freehand'
import { InkfoldError } from '../../../src/error.ts'
import { maxRadius, outlineOf } from '../../../src/freehand/outline.ts'
import { packSamples } from '../../../src/freehand/pack-samples.ts'
import { boundsOf, curveOf, difference, distanceToLine, pairs } from './shapes.ts'
import { generated, handLine, roughLine, scaled } from './strokes.ts'

const { defaultStrokeOptions, easings, getStroke, getStrokeOutlinePoints, getStrokePoints } = freehand
const { getOutlinePoints, simplifyPoints, withSimulatedPressure } = freehand

const VARIANTS = [
  {},
  { last: false, streamline: 0, smoothing: 0 },
  { thinning: -0.8, easing: 'easeInOutSine', start: { cap: false }, end: { cap: false } },
  { thinning: 1, start: { taper: true }, end: { taper: 40 } },
]
const short = [1, 2, 3].map((count) => ({ points: handLine(count, count), options: { size: 16 } }))
const strokes = [...short, ...generated(handLine, 6), ...generated(roughLine, 12)].flatMap(
  ({ points, options }) => VARIANTS.map((variant) => ({ points, options: { ...options, ...variant } })),
)
const straight = (pressure) => Array.from({ length: 30 }, (_, i) => [5 * i, 0, pressure])
const halfWidth = (outline) => boundsOf(outline).maxY

describe('getStroke', () => {
  test('is the default export, its two halves in turn, and what the renderer draws', () => {
    expect(freehand.default).toBe(getStroke)
    expect(getOutlinePoints).toBe(getStrokeOutlinePoints)
    for (const { points, options } of strokes) {
      const outline = String(getStroke(points, options))
      expect(String(getStrokeOutlinePoints(getStrokePoints(points, options), options))).toBe(outline)
      expect(String(outlineOf(packSamples(points), options))).toBe(outline)
    }
  })

  test('takes arrays, objects or both, counts missing pressure as 0.5, and changes nothing', () => {
    const points = handLine(1).map(([x, y]) => Object.freeze([x, y, 0.5]))
    const expected = getStroke(Object.freeze(points))
    expect(getStroke(points.map(([x, y]) => [x, y]))).toEqual(expected)
    expect(getStroke(points.map(([x, y], i) => (i % 2 ? { x, y } : { x, y, pressure: 0.5 })))).toEqual(
      expected,
    )
    expect(getStroke(points.map(([x, y], i) => (i % 2 ? { x, y } : [x, y, -1])))).toEqual(expected)
    expect(getStroke(points, defaultStrokeOptions)).toEqual(expected)
    expect(getStroke(points, { size: undefined, start: { taper: false }, end: undefined })).toEqual(expected)
  })

  test('gives nothing for no samples or no size', () => {
    expect(getStroke([])).toEqual([])
    expect(getStrokePoints([])).toEqual([])
    for (const size of [0, -3]) expect(getStroke(handLine(1), { size })).toEqual([])
  })

  test.each([
    [0, 0.5, 4],
    [1, 0.5, 12],
    [1.25, 0.5, 14],
    [1, -0.5, 4],
    [1, 0, 8],
  ])(
    'pressure %d with thinning %d gives radius %d, also between just two samples',
    (pressure, thinning, radius) => {
      const points = straight(pressure)
      for (const line of [points, [points[0], points.at(-1)]]) {
        const outline = getStroke(line, { thinning, simulatePressure: false })
        expect(halfWidth(outline.filter(([x]) => x > 40))).toBeCloseTo(radius)
      }
    },
  )

  test('keeps the points of a side size × smoothing apart', () => {
    const points = Array.from({ length: 300 }, (_, x) => [x, 0])
    for (const smoothing of [0.25, 1]) {
      const side = getStroke(points, { smoothing, thinning: 0 }).filter(
        ([x, y]) => y < 0 && x > 20 && x < 280,
      )
      const gaps = side.slice(1).map(([x], i) => x - side[i][0])
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(16 * smoothing)
      expect(Math.max(...gaps)).toBeLessThan(16 * smoothing + 1.1)
    }
  })

  test.each([
    [1 / 80, 0],
    [0.3, 0],
    [1000, 0],
    [1, 1e9],
  ])('scaling by %d and moving by %d does the same to the outline', (scale, offset) => {
    for (const { points, options } of strokes) {
      const end = typeof options.end?.taper === 'number' ? { taper: options.end.taper * scale } : options.end
      const actual = getStroke(scaled(points, scale, offset, -offset), {
        ...options,
        size: 16 * scale,
        end,
      }).flat()
      const expected = scaled(getStroke(points, options), scale, offset, -offset).flat()
      expect(actual.length).toBe(expected.length)
      const error = Math.max(...actual.map((value, i) => Math.abs(value - expected[i])))
      expect(error / scale).toBeLessThan(offset ? 0.01 : 1e-6)
    }
  })

  test('stays within maxRadius of the centre line', () => {
    for (const { points, options } of strokes) {
      const hard = points.map(([x, y, pressure]) => [x, y, 3 * pressure])
      const line = getStrokePoints(hard, options).map(({ point }) => point)
      const reach = Math.max(...getStroke(hard, options).map((point) => distanceToLine(point, line)))
      expect(reach).toBeLessThanOrEqual(maxRadius(options))
    }
    expect(maxRadius({ thinning: 0 })).toBeLessThan(12)
  })

  test('can be called from inside an easing', () => {
    const easing = (t) => (getStroke(handLine(2, 5)), t)
    expect(getStroke(handLine(1), { easing })).toEqual(getStroke(handLine(1)))
  })
})

describe('easings', () => {
  test.each(Object.keys(easings))('%s rises from 0 to 1, and works by name', (name) => {
    const values = Array.from({ length: 81 }, (_, i) => easings[name](i / 40 - 0.5))
    expect([values[20], values[60]]).toEqual([0, 1])
    expect(values).toEqual(values.toSorted((a, b) => a - b))
    const outline = getStroke(straight(0.9), { easing: name, simulatePressure: false })
    expect(halfWidth(outline)).toBeCloseTo(16 * easings[name](0.7))
  })

  test('have their usual shapes', () => {
    const { easeInQuad, easeOutCubic, easeInOutQuart, easeOutSine, easeInExpo } = easings
    const values = [easeInQuad, easeOutCubic, easeInOutQuart, easeOutSine, easeInExpo].map((ease) =>
      ease(0.25),
    )
    expect(values).toEqual([0.0625, 0.578125, 0.03125, 0.38268, 0.00552].map((v) => expect.closeTo(v, 4)))
  })
})

describe('bad input', () => {
  const good = [[0, 0]]
  // prettier-ignore
  test.each([
    [[[0, 0], [NaN, 0]], {}, 'points[1].x must be a finite number, not NaN'],
    [[{ x: 0, y: Infinity }], {}, 'points[0].y must be a finite number, not Infinity'],
    [[['3', 0]], {}, 'points[0].x must be a finite number, not "3"'],
    [[[3]], {}, 'points[0].y must be a finite number, not undefined'],
    [[[0, 0, '1']], {}, 'points[0].pressure must be a finite number, not "1"'],
    [[[1e200, 0]], {}, 'points[0].x must be within ±1e+100, not 1e+200'],
    [[null], {}, 'points[0] must be [x, y] or { x, y }, not null'],
    [undefined, {}, 'points must be an array, not undefined'],
    [good, 16, 'options must be an object, not 16'],
    [good, { size: NaN }, 'size must be a finite number, not NaN'],
    [good, { thinning: '1' }, 'thinning must be a finite number, not "1"'],
    [good, { smoothing: [] }, 'smoothing must be a finite number, not an array'],
    [[], { streamline: {} }, 'streamline must be a finite number, not an object'],
    [good, { last: 'no' }, 'last must be true or false, not "no"'],
    [good, { end: { taper: '9' } }, 'end.taper must be a finite number, not "9"'],
    [good, { start: { easing: 'toString' } }, 'start.easing must be a function or a name from easings, not "toString"'],
    [good, { easing: () => NaN }, 'easing(0.5) must be a finite number, not NaN'],
  ])('%#: is named', (points, options, message) => {
    expect(() => getStroke(points, options)).toThrow(new InkfoldError(message))
  })

  test('is named by every other function too', () => {
    for (const take of [getStrokePoints, withSimulatedPressure, simplifyPoints]) {
      expect(() => take([[0, NaN]])).toThrow('points[0].y')
    }
    for (const name of [
      'getSvgPathFromStroke',
      'flattenStroke',
      'getFlatSvgPathFromStroke',
      'triangulateStroke',
    ]) {
      expect(() => freehand[name]([[0, NaN]])).toThrow('outline[0][1]')
    }
    expect(() => getStrokeOutlinePoints([{ point: [0, 0], pressure: 1 }])).toThrow('strokePoints[0].distance')
    expect(() => simplifyPoints(good, { threshold: NaN })).toThrow('threshold')
  })

  test('extreme but finite input gives no NaN', () => {
    const extremes = [
      ...[1e-300, 1e100].map((size) => ({ size })),
      ...[-50, 50].flatMap((value) => [{ thinning: value }, { smoothing: value }, { streamline: value }]),
      { thinning: -1, easing: Math.sqrt, simulatePressure: false },
      { start: { taper: -5 }, end: { taper: 1e100 } },
    ]
    for (const options of extremes) {
      for (const scale of [0, 1e-200, 1, 1e90]) {
        const points = scaled(roughLine(3, 12), scale).map(([x, y, pressure]) => [x, y, 9 * pressure])
        const outline = getStroke(points, options)
        expect(outline.length).toBeGreaterThan(2)
        expect(
          [...outline.flat(), ...freehand.triangulateStroke(outline).positions].every(Number.isFinite),
        ).toBe(true)
        expect(freehand.getSvgPathFromStroke(outline)).not.toMatch(/NaN|Infinity/)
      }
    }
  })
})

describe('storing a stroke', () => {
  test('withSimulatedPressure draws the same with simulatePressure off', () => {
    for (const { points, options } of strokes) {
      const written = withSimulatedPressure(points, options)
      if (points.length !== 2) expect(written.map(([x, y]) => [x, y])).toEqual(points.map(([x, y]) => [x, y]))
      expect(String(outlineOf(packSamples(written), { ...options, simulatePressure: false }))).toBe(
        String(getStroke(points, { ...options, simulatePressure: true })),
      )
    }
  })

  test('simplifyPoints drops near samples, keeps the ends, and keeps the look', () => {
    const slow = Array.from({ length: 600 }, (_, i) => [i / 4, 30 * Math.sin(i / 100)])
    const written = withSimulatedPressure(slow, { last: true })
    const kept = simplifyPoints(written)
    const gaps = kept.slice(1).map(([x, y], i) => Math.hypot(x - kept[i][0], y - kept[i][1]))
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1.6)
    expect(Math.max(...gaps)).toBeLessThan(3.6)
    expect([kept[0], kept.at(-1)]).toEqual([written[0], written.at(-1)])
    const drawn = pairs(outlineOf(packSamples(kept), { last: true, simulatePressure: false }))
    expect(difference([curveOf(drawn)], [curveOf(getStroke(slow, { last: true }))])).toBeLessThan(0.03)
    expect(simplifyPoints(slow, { size: 32, threshold: 0.5 }).length).toBeLessThan(14)
    expect(simplifyPoints([])).toEqual([])
    expect(simplifyPoints([{ x: 1, y: 2 }])).toEqual([{ x: 1, y: 2 }])
  })
})
