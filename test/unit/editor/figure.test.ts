import { describe, expect, test } from 'vitest'
import { recognize } from '../../../src/geometry/figure.ts'
import { seededRandom } from '../../support/random.ts'

/** A shaky hand's way through some corners, turned, scaled and moved. */
function rough(corners, seed, turn = 0) {
  const random = seededRandom(seed)
  const [scale, phase] = [10 ** (4 * random() - 2), 6 * random()]
  const points = corners.slice(1).flatMap(([x, y], at) => {
    const [fromX, fromY] = corners[at]
    const count = Math.ceil(Math.hypot(x - fromX, y - fromY) / (2 + 6 * random()))
    return Array.from({ length: count }, (_, step) => [
      fromX + ((x - fromX) * step) / count,
      fromY + ((y - fromY) * step) / count,
    ])
  })
  const line = [...points, corners.at(-1)].map(([x, y]) => {
    const [shakenX, shakenY] = [
      x + 3 * Math.sin(y / 25 + phase) + random() - 0.5,
      y + 3 * Math.sin(x / 30 + phase) + random() - 0.5,
    ]
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)]
    return { x: scale * (shakenX * cos - shakenY * sin), y: scale * (shakenX * sin + shakenY * cos) }
  })
  return { figure: recognize(line), scale }
}

const curve = (count, at) => Array.from({ length: count + 1 }, (_, step) => at(step / count))
const oval = (across, down, laps) =>
  curve(60, (t) => [across * Math.cos(2 * Math.PI * laps * t), down * Math.sin(2 * Math.PI * laps * t)])
const path = (text) => text.split(' ').map((pair) => pair.split(',').map(Number))
const SEEDS = Array.from({ length: 20 }, (_, at) => at + 1)

describe.each([
  ['a line', 'line', path('0,0 200,0')],
  ['a box', 'rectangle', path('0,0 200,0 200,120 0,120 0,5')],
  [
    'a box from the middle of a side, with an overlap',
    'rectangle',
    path('60,0 120,0 120,120 0,120 0,0 90,3'),
  ],
  ['a circle', 'ellipse', oval(70, 70, 1.1)],
  ['an open oval', 'ellipse', oval(120, 50, 0.94)],
  ['an arrow', 'arrow', path('0,0 200,0 170,-20 200,0 170,20')],
  ['an arrow with a closed head', 'arrow', path('0,0 200,0 170,-20 170,20 200,0')],
  ['a triangle', undefined, path('0,0 200,0 100,160 0,0')],
  ['a tick', undefined, path('0,0 30,40 120,-90')],
  ['a C', undefined, oval(70, 70, 0.65)],
  ['a spiral', undefined, curve(90, (t) => [90 * t * Math.cos(18 * t), 90 * t * Math.sin(18 * t)])],
  ['a wave', undefined, curve(60, (t) => [200 * t, 30 * Math.sin(14 * t)])],
  ['a scribble', undefined, path('0,0 200,4 0,8 200,12')],
])('%s', (_, form, corners) => {
  test(`is ${form ?? 'no figure'}, at any turn and scale`, () => {
    expect(SEEDS.map((seed) => rough(corners, seed, seed).figure?.form)).toEqual(SEEDS.map(() => form))
  })
})

test('a box has the size that was drawn, and is upright if it nearly was', () => {
  for (const [turn, rotation] of [
    [0.04, 0],
    [0.5, 0.5],
  ]) {
    const { figure, scale } = rough(path('0,0 200,0 200,120 0,120 0,0'), 1, turn)
    expect(Math.abs(figure.box.rotation - rotation)).toBeLessThanOrEqual(rotation / 10)
    expect([figure.box.width / scale, figure.box.height / scale]).toEqual([
      expect.closeTo(200, -1.2),
      expect.closeTo(120, -1.2),
    ])
  }
})
