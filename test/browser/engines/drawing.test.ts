// Drawing with a mouse and a keyboard, in every engine.
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { check } from '../../support/figures.ts'
import { useBrowser } from '../../support/page.ts'

const { open } = useBrowser()
let page

beforeAll(async () => {
  page = await open({
    modules: ['/test/browser/editor/stage.ts', '/test/support/stage.ts'],
    viewport: { width: 500, height: 360 },
  })
})
beforeEach(() => page.evaluate(() => void mount([], { pixelRatio: 1, background: '#ffffff' })))

const items = () => page.evaluate(() => JSON.parse(JSON.stringify(board.items())))

async function drag([first, ...others]) {
  await page.mouse.move(...first)
  await page.mouse.down()
  for (const point of others) await page.mouse.move(...point)
  await page.mouse.up()
}

async function checkPicture(name) {
  const { share, evidence } = await page.evaluate(async () => {
    const { renderer } = editor
    await renderer.settled()
    renderer.render()
    const { width, height } = renderer.canvas
    const copy = createContext(width, height)
    copy.drawImage(renderer.canvas, 0, 0)
    const actual = copy.getImageData(0, 0, width, height)
    const text = { layout: (note) => renderer.textLayout(note), fontFamily: renderer.fontFamily }
    const view = { width, height, background: '#ffffff', pixelRatio: 1, camera: renderer.camera }
    const items = board.items().map((item) => ({ textColor: '#222', ...item }))
    const reference = drawReference(items, { ...view, text })
    const { share, where } = comparePictures(actual, reference, { tolerance: 64 })
    return { share, evidence: evidenceOf(actual, reference, where) }
  })
  check(`${name}: share off`, share, 0.005, evidence)
}

test('the pen follows the mouse, the eraser takes the stroke, and undo brings it back', async () => {
  const loop = Array.from({ length: 16 }, (_, at) => [
    Math.round(150 + 12 * at + 60 * Math.cos(at / 2)),
    Math.round(180 + 60 * Math.sin(at / 2)),
  ])
  await page.keyboard.press('p')
  await drag(loop)
  const drawn = await items()
  expect(drawn).toHaveLength(1)
  expect(drawn[0].points.map((point) => point.slice(0, 2))).toEqual(loop)
  await checkPicture('a stroke of the mouse')

  await page.keyboard.press('e')
  await drag([
    [100, 180],
    [400, 180],
  ])
  expect(await items()).toEqual([])
  await page.evaluate(() => editor.undo())
  expect(await items()).toEqual(drawn)
})

test('a note is made, typed in, drawn on and dragged, and its ink goes along', async () => {
  await page.mouse.click(200, 180, { count: 2 })
  await page.keyboard.type('Ship it')
  await page.keyboard.press('Escape')
  await page.keyboard.press('p')
  await drag([
    [150, 230],
    [200, 220],
    [250, 235],
  ])
  const [note, stroke] = await items()
  expect(note.text).toBe('Ship it')
  expect(stroke.noteId).toBe(note.id)

  await page.keyboard.press('v')
  await drag([
    [200, 130],
    [250, 140],
    [300, 150],
  ])
  expect(await items()).toEqual([
    { ...note, x: expect.closeTo(note.x + 100), y: expect.closeTo(note.y + 20) },
    stroke,
  ])
  await checkPicture('a note that was written on')
})
