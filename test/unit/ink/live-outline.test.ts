import { describe, expect, test } from 'vitest'
import { LiveOutline } from '../../../src/freehand/live-outline.ts'
import { outlineOf } from '../../../src/freehand/outline.ts'
import { packSamples } from '../../../src/freehand/pack-samples.ts'
import { hasCorpus } from '../../support/corpus.ts'
import { curveOf, difference, integrate, pairs, sum } from './shapes.ts'
import { generated, handLine, realStrokes, roughLine, scribble } from './strokes.ts'

/** A cut piece gives each vertex twice, and needs no flattening. */
const ringOf = (piece, steps) =>
  piece[0] === piece[2] && piece[4] === piece[6] && piece[1] === piece[3]
    ? pairs(piece).filter((_, i) => i % 2)
    : curveOf(piece, steps)

function expectFinishedShape({ points, options }, everyNth = Infinity) {
  const live = new LiveOutline(options)
  const fixed = []
  // A fine pen shows the error of a coarse reference.
  const steps = options.size < 8 ? 24 : 6
  points.forEach(([x, y, pressure = NaN], i) => {
    const { restarts } = live
    live.add(x, y, pressure)
    if (live.restarts > restarts) fixed.length = 0
    fixed.push(...live.takeFixed())
    const tail = live.tail()
    if (i < points.length - 1 && !(everyNth < Infinity && (i < 3 || i % everyNth === 0))) return
    const finished = outlineOf(packSamples(points.slice(0, i + 1)), { ...options, last: true })
    expect(
      difference(
        [...fixed, ...tail].map((piece) => ringOf(piece, steps)),
        [curveOf(finished, steps)],
        40,
      ),
    ).toBeLessThan(0.01)
  })
  return fixed
}

describe('the pieces, united, are the finished stroke', () => {
  test.each([
    {},
    { size: 2, streamline: 0 },
    { smoothing: 0, thinning: 0.9 },
    { start: { cap: false }, end: { cap: false } },
    { start: { taper: 60 }, end: { taper: 90 } },
    { start: { taper: true }, end: { taper: true } },
  ])('all the way along, with %j', (variant) => {
    const strokes = [handLine(7, 120), handLine(8, 90), roughLine(9, 50)]
    const fixed = strokes.flatMap((points, i) =>
      expectFinishedShape({ points, options: { simulatePressure: i !== 1, ...variant } }, 23),
    )
    expect(fixed.length > 3).toBe(variant.end?.taper !== true)
  })

  test.each([
    { start: { taper: true } },
    { end: { taper: true } },
    { start: { taper: true }, end: { taper: true } },
  ])('far along a taper of the whole length, with %j', (options) => {
    const points = Array.from({ length: 1200 }, (_, i) => [4 * i, 60 * Math.sin(i / 15)])
    expect(expectFinishedShape({ points, options }, 199)).not.toEqual([])
  })

  test('for rough strokes', () => generated(roughLine, 20).forEach((stroke) => expectFinishedShape(stroke)))

  test.skipIf(!hasCorpus)('for real strokes', () => {
    for (const { strokes } of realStrokes) {
      for (const stroke of strokes.filter((_, i) => i % 10 === 1)) expectFinishedShape(stroke)
    }
  })
})

test('neighbouring pieces overlap, so their anti-aliased ends leave no seam', () => {
  const live = new LiveOutline({ thinning: 0 })
  for (let i = 0; i < 150; i++) live.add(5 * i, 20 * Math.sin(i / 20), NaN)
  const rings = [...live.takeFixed(), ...live.tail()].map((piece) => ringOf(piece, 6))
  expect(rings.length).toBeGreaterThan(3)
  rings.slice(1).forEach((ring, i) => {
    const [shared] = integrate([rings[i], ring], (windings) => [+windings.every(Boolean)])
    expect(shared).toBeGreaterThan(0.95 * 16 * 8)
  })
})

test.each([
  ['a dense scribble', scribble(1, 5050)],
  ['a pen that trembles in place', Array.from({ length: 5050 }, (_, i) => [(i * i) % 3, (i * i) % 5, 0.5])],
])('in %s, sample 5,000 takes no more work than sample 100', (_, points) => {
  let radii = 0
  const live = new LiveOutline({ easing: (t) => (radii++, t), end: { taper: 30 } })
  const work = points.map(([x, y, pressure], i) => {
    radii = 0
    live.add(x, y, pressure)
    if (i > 150 && i < 4950) return live.takeFixed()
    return { numbers: sum([...live.takeFixed(), ...live.tail()].map((piece) => piece.length)), radii }
  })
  for (const measure of ['numbers', 'radii']) {
    const around = (sample) => sum(work.slice(sample - 50, sample + 50).map((step) => step[measure]))
    expect(around(5000) / around(100)).toBeLessThan(1.5)
  }
})

test('with a taper of the whole length, a sample near 6,000 takes no more work on average than one near 1,500', () => {
  let radii = 0
  const live = new LiveOutline({ easing: (t) => (radii++, t), start: { taper: true }, end: { taper: true } })
  const work = Array.from({ length: 6500 }, (_, i) => {
    radii = 0
    live.add(4 * i, 60 * Math.sin(i / 15), NaN)
    return { numbers: sum([...live.takeFixed(), ...live.tail()].map((piece) => piece.length)), radii }
  })
  for (const measure of ['numbers', 'radii']) {
    const around = (sample) => sum(work.slice(sample - 500, sample + 500).map((step) => step[measure]))
    expect(around(6000) / around(1500)).toBeLessThan(1.2)
  }
})

test('there is nothing to draw before a sample or with no size, and a bad sample is refused', () => {
  expect(new LiveOutline({}).tail()).toEqual([])
  const live = new LiveOutline({ size: 0 })
  for (const [x, y, pressure] of handLine(1)) live.add(x, y, pressure)
  expect([live.takeFixed(), live.tail()]).toEqual([[], []])
  expect(() => live.add(0, NaN, 1)).toThrow('y must be a finite number, not NaN')
})
