import { beforeAll, expect, test } from 'vitest'
import { check } from '../../support/figures.ts'
import { loadModules } from '../../support/page.ts'
import { seededRandom } from '../../support/random.ts'
import { useEditor } from './driver.ts'

const user = useEditor()
beforeAll(() => loadModules(user.page, ['/test/support/stage.ts', '/test/browser/editor/both-pictures.ts']))

const level = (y, more) => ({
  points: Array.from({ length: 41 }, (_, at) => [40 + 10 * at, y]),
  size: 8,
  ...more,
})
const DOWN = [
  [240, 20],
  [240, 150],
  [240, 300],
]

async function mountEraser(items, style, options) {
  const ids = await user.mount(items, options)
  await user.evaluate((style) => (editor.setTool('eraser'), editor.setStyle('eraser', style)), style)
  return ids
}

const inkAt = (...points) =>
  user.evaluate((points) => points.map(([x, y]) => board.hitPoint({ x, y })?.type), points)

test('part of each stroke goes, the pieces keep their place in the stack, and one undo brings all back', async () => {
  await mountEraser([level(100, { meta: { by: 'me' } }), level(200), { x: 380, y: 60 }], {
    mode: 'part',
    size: 20,
  })
  const before = await user.items()
  await user.drag(DOWN)
  expect(await inkAt([227, 100], [232, 100], [248, 100], [253, 100], [240, 200], [400, 100])).toEqual([
    'stroke',
    null,
    null,
    'stroke',
    null,
    'note',
  ])
  const after = await user.items()
  expect(after.map(({ type, meta }) => meta?.by ?? type)).toEqual(['me', 'me', 'stroke', 'stroke', 'note'])
  await user.press('Control+z')
  expect(await user.items()).toEqual(before)
  await user.press('Control+y')
  expect(await user.items()).toEqual(after)
})

test('it spares what is under paper or locked, and erases on a turned note', async () => {
  const items = [
    level(100),
    { x: 200, y: 60, fold: 0 },
    level(160, { locked: true }),
    { x: 200, y: 200, rotation: 0.3 },
  ]
  await mountEraser(
    [
      ...items,
      {
        on: 3,
        points: [
          [5, 40],
          [75, 40],
        ],
        size: 4,
      },
    ],
    { mode: 'part' },
  )
  await user.drag(DOWN)
  const strokes = (await user.items()).filter(({ points }) => points)
  expect(strokes.map(({ trim, noteId }) => [Boolean(trim), Boolean(noteId)])).toEqual([
    [false, false],
    [false, false],
    [true, true],
    [true, true],
  ])
})

test.each(['stroke', 'part'])(
  'with highlightsOnly, a %s eraser leaves the writing under a highlight',
  async (mode) => {
    const [id] = await mountEraser(
      [level(100), level(100, { blend: 'multiply', size: 22 }), level(200, { opacity: 0.4 })],
      { mode, highlightsOnly: true },
    )
    await user.drag(DOWN)
    expect(
      await user.evaluate(() => board.hitLine({ x: 240, y: 0 }, { x: 240, y: 300 }, 0).map(({ id }) => id)),
    ).toEqual([id])
  },
)

test('a bad style is refused by name', async () => {
  await user.mount()
  for (const [style, cause] of [
    [{ mode: 'half' }, /mode/],
    [{ size: -1 }, /size/],
    [{ width: 3 }, /width/],
  ])
    await expect(user.evaluate((style) => editor.setStyle('eraser', style), style)).rejects.toThrow(cause)
})

test.each(Array.from({ length: 16 }, (_, at) => at + 1))(
  'part-erasing changes no pixel more than a stroke’s width from the eraser’s path, seed %i',
  async (seed) => {
    const random = seededRandom(seed)
    const between = (least, most) => least + (most - least) * random()
    const strokes = Array.from({ length: 3 }, () => {
      const [swing, pace, loop, step] = [between(10, 90), between(4, 14), between(0, 40), between(3, 9)]
      return {
        points: Array.from({ length: 360 / step }, (_, at) => [
          60 + step * at + loop * Math.cos(at / (pace / 2)),
          180 + swing * Math.sin(at / (pace / 2)),
          0.5 + 0.5 * Math.sin(at / 7),
        ]),
        size: between(2, 20),
        thinning: between(-0.5, 0.9),
        streamline: random(),
        simulatePressure: random() < 0.5,
        ...[{}, { opacity: 0.5 }, { blend: 'multiply', color: '#ff6fae' }][Math.floor(between(0, 3))],
        start: { taper: random() < 0.5 && between(0, 200), cap: random() < 0.7 },
        end: { taper: random() < 0.3, cap: random() < 0.7 },
      }
    })
    const size = between(4, 30)
    const path = [
      [between(120, 360), 40],
      [between(120, 360), between(120, 240)],
      [between(120, 360), 330],
    ].map((point) => point.map(Math.round))
    await mountEraser(strokes, { mode: 'part', size }, { pixelRatio: 1 })
    await user.evaluate(async () => (window.before = await bothPictures()))
    await user.drag(path)
    const { outlines, screen } = await user.evaluate(
      async (path, size, width) => {
        const after = await bothPictures()
        const within = (reach) => {
          const context = createContext(after.screen.width, after.screen.height)
          Object.assign(context, { lineWidth: 2 * reach, lineCap: 'round', lineJoin: 'round' })
          context.stroke(new Path2D(`M${path.join(' ')}`))
          const { data } = context.getImageData(0, 0, after.screen.width, after.screen.height)
          return (pixel) => data[4 * pixel + 3] > 0
        }
        const [isNear, isUnder] = [within(size / 2 + width), within(size / 2 - 1.5)]
        const changeIn = (name, tolerance) => {
          const { where, painted } = comparePictures(after[name], before[name], { tolerance })
          const left = after[name].data.filter((value, at) => value < 200 && isUnder(at >> 2)).length
          const strayShare = where.filter((pixel) => !isNear(pixel)).length / painted
          return { strayShare, changed: where.length > 0, left }
        }
        return { outlines: changeIn('outlines', 8), screen: changeIn('screen', 32) }
      },
      path,
      size,
      Math.max(...strokes.map(({ size, thinning }) => size * (1 + Math.abs(thinning)))),
    )
    expect.soft({ seed, ...outlines }).toEqual({ seed, strayShare: 0, changed: true, left: 0 })
    // The GPU meshes each piece anew, which can shade a pixel differently where a gap in the ink is narrower than one.
    expect.soft({ seed, ...screen }).toMatchObject({ seed, changed: true, left: 0 })
    check(
      `part-erasing, seed ${seed}: share of far pixels on screen off by more than 32`,
      screen.strayShare,
      0.0005,
    )
  },
)
