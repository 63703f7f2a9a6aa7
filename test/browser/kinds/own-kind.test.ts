// A kind that the library has never heard of, through the public API alone.
import { PNG } from 'pngjs'
import { beforeAll, expect, test } from 'vitest'
import { loadModules } from '../../support/page.ts'
import { useEditor } from '../editor/driver.ts'

const user = useEditor()
const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
]

const definePin = () => {
  window.pin = defineKind({
    type: 'pin',
    defaults: { x: 0, y: 0, color: 'red' },
    marks: ({ x, y, color }) => [{ mark: 'path', d: `M${x} ${y}h40v40h-40z`, fill: color }],
  })
}

/** The colours on the screen at some board points. */
const colorsAt = (...points) =>
  user.evaluate(async (points) => {
    await editor.renderer.settled()
    const context = new OffscreenCanvas(480, 360).getContext('2d')
    context.drawImage(editor.renderer.canvas, 0, 0)
    return points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3))
  }, points)
const pins = async () => (await user.items()).filter(({ type }) => type === 'pin')

beforeAll(async () => {
  await loadModules(user.page, ['/src/index.ts', '/src/files.ts', '/src/storage.ts'])
  await user.evaluate(definePin)
  await user.evaluate(() => {
    window.board = new Board({ kinds: [pin] })
    const paper = { width: 100, height: 60, rotation: 0, fold: 0, color: 'blue' }
    board.addNote({ ...paper, x: 20, y: 90 })
    window.id = board.add({ type: 'pin', x: 100, y: 100, meta: { ticket: 7 } })
    board.addNote({ ...paper, x: 30, y: 125 })
    window.editor = addEditor(board, { grid: false, minimap: false, pixelRatio: 1 }, 'position:fixed;inset:0')
    editor.focus()
  })
})

test('it is drawn in its place in the stack', async () => {
  expect(await colorsAt([95, 110], [110, 110], [125, 135], [135, 110], [150, 110])).toEqual([
    BLUE,
    RED,
    BLUE,
    RED,
    WHITE,
  ])
})

test('it is hit, selected, moved and put back by undo', async () => {
  await user.drag([
    [135, 110],
    [200, 110],
    [335, 210],
  ])
  const [moved] = await pins()
  expect([moved.x, moved.y, await user.selection()]).toEqual([300, 200, [moved.id]])
  expect(await colorsAt([320, 220], [135, 110])).toEqual([RED, WHITE])
  await user.press('Control+z')
  expect(await pins()).toMatchObject([{ x: 100, y: 100 }])
})

test('it is copied and pasted, with its meta', async () => {
  await user.press('Control+c')
  await user.mouse.move(400, 300)
  await user.press('Control+v')
  await user.page.waitForFunction(() => board.size === 4)
  expect(await pins()).toMatchObject([{ x: 100 }, { x: 380, y: 280, meta: { ticket: 7 } }])
})

test('it is exported to SVG and PNG', async () => {
  const { svgColor, png } = await user.evaluate(async () => {
    const image = new Image()
    image.src = URL.createObjectURL(new Blob([await toSvg(board, { ids: [id] })], { type: 'image/svg+xml' }))
    await image.decode()
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    return {
      svgColor: [...context.getImageData(image.width / 2, image.height / 2, 1, 1).data].slice(0, 3),
      png: [...new Uint8Array(await (await toBlob(board, 'png', { ids: [id] })).arrayBuffer())],
    }
  })
  const { data, width, height } = PNG.sync.read(Buffer.from(png))
  const middle = 4 * ((height >> 1) * width + (width >> 1))
  expect([svgColor, [...data.subarray(middle, middle + 3)]]).toEqual([RED, RED])
})

test('it is filed and autosaved, and comes back after a reload', async () => {
  const items = await user.items()
  const file = await user.evaluate(async () => {
    await (await autosave(board, { name: 'own-kind' })).flush()
    return writeBoard(board)
  })
  await user.page.reload()
  await loadModules(user.page, ['/src/index.ts', '/src/files.ts', '/src/storage.ts'])
  await user.evaluate(definePin)
  const back = await user.evaluate(async (file) => {
    const saved = new Board({ kinds: [pin] })
    await autosave(saved, { name: 'own-kind' })
    return [saved.items(), (await readBoard(file, { kinds: [pin] })).board.items()]
  }, file)
  expect(back).toEqual([items, items])
})
