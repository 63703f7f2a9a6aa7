import { PNG } from 'pngjs'
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { reportPdf } from '../../../demo/scenes/report-pdf.ts'
import { useApp } from './user.ts'

const openApp = useApp()
let user, page
beforeAll(async () => {
  user = await openApp()
  page = user.page
})
beforeEach(() => user.reset())

const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
]

/** 200 × 100 pixels, red on the left and blue on the right. */
function halves() {
  const png = new PNG({ width: 200, height: 100 })
  for (let at = 0; at < 200 * 100; at++) png.data.set(at % 200 < 100 ? RED : BLUE, 4 * at)
  return PNG.sync.write(png)
}

const near = (value) => expect.closeTo(value, 6)
const pictures = async () => (await user.items()).filter(({ type }) => type === 'image')

async function dropPicture(x = 400, y = 300) {
  await user.drop({ 'halves.png': halves() }, x, y)
  await page.waitForFunction(() => editor.state.selection.length === 1)
  return (await pictures())[0]
}

const colorAt = (x, y) =>
  page.evaluate(
    async (x, y) => {
      await editor.renderer.settled()
      editor.renderer.render()
      const context = new OffscreenCanvas(innerWidth, innerHeight).getContext('2d')
      context.drawImage(editor.renderer.canvas, 0, 0, innerWidth, innerHeight)
      return [...context.getImageData(x, y, 1, 1).data]
    },
    x,
    y,
  )

test('a dropped picture has its own size, is flipped by a button, and outlives a reload', async () => {
  expect(await dropPicture()).toMatchObject({ x: 300, y: 250, width: 200, height: 100 })
  expect(await colorAt(340, 300)).toEqual(RED)
  await user.press('Flip left to right')
  expect(await colorAt(340, 300)).toEqual(BLUE)
  await user.saved()
  await page.reload()
  await user.ready()
  await page.evaluate(() => editor.renderer.setCamera({ x: 0, y: 0, zoom: 1 }))
  expect([await colorAt(340, 300), await colorAt(460, 300)]).toEqual([BLUE, RED])
})

test('a picture is picked from the tools, as one undo step', async () => {
  const choosing = page.waitForFileChooser()
  await user.press('More tools', 'Add a picture')
  await (await choosing).accept(user.onDisk({ 'halves.png': halves() }))
  await expect.poll(pictures, { timeout: 10_000 }).toHaveLength(1)
  await user.press('Undo')
  expect(await user.items()).toEqual([])
})

test('cropping by a handle and by keys leaves the rest where it was, and can be taken off', async () => {
  const whole = await dropPicture()
  await user.press('Crop')
  await user.drag([300, 300], [350, 300])
  await user.keys('Escape', 'Alt+Shift+ArrowDown')

  expect((await pictures())[0]).toMatchObject({
    ...{ x: near(350), y: near(250), width: near(150), height: near(95) },
    crop: { x: near(0.25), y: near(0), width: near(0.75), height: near(0.95) },
  })
  expect([await colorAt(385, 280), await colorAt(415, 280)]).toEqual([RED, BLUE])
  expect(await colorAt(325, 280)).not.toEqual(RED)
  await user.press('Show the whole picture')
  expect((await pictures())[0]).toMatchObject({ x: near(300), height: near(100), crop: whole.crop })
})

test('one dropped on a note sticks to it, and fits it', async () => {
  await user.reset([{ x: 300, y: 200 }])
  await user.drop({ 'halves.png': halves() }, 400, 300)
  await expect.poll(pictures, { timeout: 10_000 }).toHaveLength(1)
  const [note, picture] = await user.items()
  expect(picture).toMatchObject({ noteId: note.id, x: near(30), y: near(65), width: 140, height: 70 })
})

test('a header that claims too many pixels is refused by name, with nothing added', async () => {
  const huge = halves()
  for (const offset of [16, 20]) huge.writeUInt32BE(50_000, offset)
  await user.drop({ 'halves.png': halves(), 'huge.png': huge }, 400, 300)
  expect(await user.notice('huge.png')).toMatch(/limit/)
  expect(await user.items()).toEqual([])
})

test('a PDF opens as locked pages in frames, and is exported as one', async () => {
  await user.open({ 'report.pdf': reportPdf(2) })
  await expect.poll(pictures, { timeout: 20_000 }).toMatchObject([
    { page: 1, locked: true, frameId: expect.any(String) },
    { page: 2, locked: true, frameId: expect.any(String) },
  ])
  await user.keys('Control+e')
  const { text } = await user.download(() => user.press('PDF', 'Download'))
  expect(text).toMatch(/^%PDF-/)
})
