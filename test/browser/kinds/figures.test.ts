import { expect, test } from 'vitest'
import { note, useKinds } from './use-kinds.ts'

const user = useKinds()

const BOX = [
  [100, 80],
  [200, 83],
  [301, 79],
  [298, 140],
  [302, 200],
  [200, 197],
  [99, 202],
  [102, 140],
  [100, 86],
]

/** Draws, and holds still until the figure is shown in the ink's place. */
async function drawAndHold(points) {
  await user.press('p')
  await user.hold(points)
  await user.evaluate(() => {
    const { renderer } = editor
    const { beginStroke } = renderer
    return new Promise((resolve) => {
      renderer.beginStroke = (fields) => (resolve(), (renderer.beginStroke = beginStroke)(fields))
      setTimeout(resolve, 1500)
    })
  })
}

test('a rough box that is held becomes a shape, and one undo gives the ink back', async () => {
  await user.mount()
  await drawAndHold(BOX)
  await user.mouse.up()
  const size = (length) => expect.closeTo(length, -1)
  expect(await user.items()).toMatchObject([
    { type: 'shape', form: 'rectangle', x: size(100), width: size(200), height: size(120), rotation: 0 },
  ])
  await user.press('Control+z')
  expect(await user.items()).toMatchObject([{ type: 'stroke', points: BOX }])
  await user.press('Control+z')
  expect(await user.items()).toEqual([])
})

test('moving on after the hold keeps the ink, and so does the option', async () => {
  await user.mount()
  await drawAndHold(BOX)
  await user.mouse.move(40, 40)
  await user.mouse.up()
  expect(await user.items()).toMatchObject([{ points: [...BOX, [40, 40]] }])
  await user.mount([], { recognize: false })
  await drawAndHold(BOX)
  await user.mouse.up()
  expect(await user.items()).toMatchObject([{ points: BOX }])
})

test('a drawn arrow attaches to what it joins', async () => {
  await user.mount([note('a', 40, 100), note('b', 320, 100)])
  await drawAndHold([
    [110, 140],
    [220, 144],
    [330, 140],
    [305, 122],
    [330, 140],
    [305, 158],
  ])
  await user.mouse.up()
  expect(await user.all('arrow')).toMatchObject([
    { from: { itemId: 'a' }, to: { itemId: 'b' }, endHead: 'arrow' },
  ])
  expect(await user.all('stroke')).toEqual([])
})

test('on a note, the clean figure is ink that sticks', async () => {
  await user.mount([note('a', 50, 50, { width: 300, height: 200 })])
  await drawAndHold([
    [100, 100],
    [160, 106],
    [220, 95],
    [300, 100],
  ])
  await user.mouse.up()
  const [{ noteId, points }] = await user.all('stroke')
  expect([noteId, new Set(points.map(([, y]) => y))]).toEqual(['a', new Set([50])])
})
