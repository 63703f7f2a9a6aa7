import { once } from 'node:events'
import { createServer } from 'node:http'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { check } from '../support/figures.ts'
import { loadModules } from '../support/page.ts'
import { SMALL_PICTURES } from '../support/small-pictures.ts'
import { useStage } from './use-stage.ts'

const inPage = useStage()
beforeAll(() => loadModules(inPage.page, ['/test/visual/diagram.ts', '/test/support/sample-pictures.ts']))

const LIMIT = 0.005
const OFF = 'share of pixels off by more than 32'
const near = (...channels) => channels.map((channel) => expect.closeTo(channel, -1.5))

test.each(Object.keys(SMALL_PICTURES))('a %s is drawn', async (format) => {
  const seen = await inPage(async (base64) => {
    const stage = diagramStage()
    const assetId = await stage.board.assets.add(Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0)))
    stage.board.add({ type: 'image', assetId, width: 320, height: 160 })
    const picture = await stage.picture()
    return [pixelAt(picture, 80, 80), pixelAt(picture, 240, 80)]
  }, SMALL_PICTURES[format])
  expect(seen).toEqual([near(255, 0, 0, 255), near(0, 0, 255, 255)])
})

test('each of the eight EXIF orientations is upright, from afar and at full size', async () => {
  const shares = await inPage(async () => {
    const stage = diagramStage()
    const jpeg = await encode(paintSample(701, 403), 'image/jpeg')
    const shares = []
    for (let orientation = 1; orientation <= 8; orientation++) {
      stage.show([])
      stage.board.add({
        type: 'image',
        ...(await addPicture(stage.board, withOrientation(jpeg, orientation))),
      })
      for (const zoom of [0.11, 1]) {
        stage.lookAt(300, 300, zoom)
        shares.push((await stage.compare({ tolerance: 32 })).share)
      }
    }
    return shares
  })
  check(`EXIF orientations: ${OFF}`, Math.max(...shares), LIMIT)
})

test('at its own size a picture keeps every pixel where tiles meet, also far from the origin', async () => {
  const difference = await inPage(async () => {
    const stage = diagramStage()
    const context = createContext(700, 700)
    const random = seededRandom(1)
    const noise = new Uint8ClampedArray(4 * 700 * 700).map((_, at) => (at % 4 === 3 ? 255 : 256 * random()))
    context.putImageData(new ImageData(noise, 700), 0, 0)
    const assetId = await stage.board.assets.add(await encode(context.canvas))
    stage.board.add({ type: 'image', assetId, x: 1e9, y: -1e9, width: 700, height: 700 })
    stage.renderer.setCamera({ x: 1e9 + 300, y: -1e9 + 350, zoom: 1 })
    return largestDifference(await stage.picture(), context.getImageData(300, 350, 400, 300))
  })
  expect(difference).toBeLessThanOrEqual(2)
})

test('pictures are the same while they are dragged, and in a PNG', async () => {
  const shares = await inPage(async () => {
    const stage = diagramStage()
    const { board, renderer } = stage
    addScene(board, 'pictures', 1)
    const ids = board.items().map(({ id }) => id)
    const lift = renderer.lift(ids)
    lift.moveTo(-15, 10)
    const held = await stage.picture()
    lift.end()
    board.transform(ids, [1, 0, 0, 1, -15, 10])
    const dragged = comparePictures(held, stage.reference(), { tolerance: 32 }).share

    const { toPng } = await importFiles()
    const png = await createImageBitmap(await toPng(board, { padding: 0 }))
    const context = createContext(png.width, png.height)
    context.drawImage(png, 0, 0)
    const { minX: x, minY: y } = board.bounds()
    const reference = stage.reference(1, { width: png.width, height: png.height, camera: { x, y, zoom: 1 } })
    return [
      dragged,
      comparePictures(context.getImageData(0, 0, png.width, png.height), reference, { tolerance: 32 }).share,
    ]
  })
  check(`pictures, dragged and exported: ${OFF}`, Math.max(...shares), LIMIT)
})

test('a placeholder says why it is one, and gives way to a picture that arrives', async () => {
  const { signs, before, after } = await inPage(async () => {
    const lines = []
    const { fillText } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      lines.push(text)
      fillText.call(this, text, ...rest)
    }
    const png = await encode(paintSample(64, 64))
    const huge = png.slice()
    huge.set([0, 0, 255, 0, 0, 0, 255, 0], 16)
    // A store may hold what `assets.add` would refuse.
    const held = new Map(
      Object.entries({ cut: png.slice(0, 40), huge }).map(([id, bytes]) => [
        id,
        { bytes, type: 'image/png' },
      ]),
    )
    const { constructor: Board, kinds } = diagramStage().board
    const board = new Board({
      kinds,
      assets: { get: async (id) => held.get(id), put: async (id, asset) => void held.set(id, asset) },
    })
    const stage = new Stage({ width: 300, height: 200, words: { pictureMissing: 'Falta' } }, board)
    const signs = []
    for (const assetId of ['cut', 'huge', await new Board().assets.add(png)]) {
      stage.show([])
      board.add({ type: 'image', assetId, width: 280, height: 180 })
      await stage.picture()
      signs.push([...new Set(lines.splice(0))].join(' '))
    }
    const before = pixelAt(await stage.picture(), 270, 170)
    await board.assets.add(png)
    const after = pixelAt(await stage.picture(), 270, 170)
    stage.destroy()
    CanvasRenderingContext2D.prototype.fillText = fillText
    return { signs, before, after }
  })
  expect(signs).toEqual([
    'This picture cannot be decoded',
    'The picture has 65280 × 65280 pixels, over the limit of 100 megapixels',
    'Falta',
  ])
  expect([before, after]).toEqual([near(232, 232, 229, 255), near(255, 212, 59, 255)])
})

test('an SVG runs no script and fetches nothing, whatever size it states', async () => {
  const asked = []
  const server = createServer(({ url }, response) => asked.push(url) && response.end())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const elsewhere = `http://127.0.0.1:${server.address().port}`
  const content = `<style>@import url(${elsewhere}/style);</style><image href="${elsewhere}/image" width="9" height="9"/>
    <rect width="100%" height="100%" fill="#00ff00"/>
    <script>document.querySelector('rect').setAttribute('fill', 'red')</script>`

  const colors = await inPage(async (content) => {
    const stage = diagramStage()
    const sizes = [
      'width="40" height="30"',
      'viewBox="0 0 4 3"',
      'width="100%" height="100%" viewBox="0 0 4 3"',
      'width="4cm" height="3cm"',
      '',
    ]
    const colors = []
    for (const size of sizes) {
      stage.show([])
      const assetId = await stage.board.assets.add(svgOf(content, size))
      stage.board.add({ type: 'image', assetId, width: 400, height: 300 })
      const picture = await stage.picture()
      colors.push(pixelAt(picture, 2, 2), pixelAt(picture, 200, 150), pixelAt(picture, 397, 297))
    }
    return colors
  }, content)
  expect(colors).toEqual(Array(15).fill([0, 255, 0, 255]))
  expect(asked).toEqual([])

  // As a document, the same file does fetch.
  await inPage(async (content) => {
    const src = URL.createObjectURL(
      new Blob([svgOf(content.split('<script>')[0])], { type: 'image/svg+xml' }),
    )
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src }))
    await new Promise((resolve) => (frame.onload = resolve))
    frame.remove()
  }, content)
  expect(asked).toContain('/image')
})

test('small pictures share an atlas, and are decoded in a worker at about their size on screen', async () => {
  const { drawCalls, bytes, answers } = await inPage(async () => {
    let answers = 0
    const { Worker } = window
    window.Worker = class extends Worker {
      constructor(...options) {
        super(...options)
        this.addEventListener('message', () => answers++)
      }
    }
    // A board of its own, so that no other renderer decodes its pictures too.
    const { constructor: Board, kinds } = diagramStage().board
    const board = new Board({ kinds })
    const stage = new Stage({ width: 300, height: 200 }, board)
    const empty = (await stage.picture(), stage.renderer.stats.gpuBytes)
    const jpeg = await encode(paintSample(1200, 900), 'image/jpeg')
    for (let at = 0; at < 24; at++) {
      // What follows the end of a JPEG makes it another asset.
      const assetId = await board.assets.add(new Blob([jpeg, String(at)]))
      board.add({
        type: 'image',
        assetId,
        x: 50 * (at % 6),
        y: 50 * Math.floor(at / 6),
        width: 40,
        height: 30,
      })
    }
    await stage.picture({ fresh: true })
    const { drawCalls, gpuBytes } = stage.renderer.stats
    stage.destroy()
    window.Worker = Worker
    return { drawCalls, bytes: gpuBytes - empty, answers }
  })
  expect({ drawCalls, answers }).toEqual({ drawCalls: 1, answers: 24 })
  // Whole, they would take 104 MB.
  expect(bytes).toBeLessThan(5 * 2 ** 20)
})

test('a pile that would take more than the budget settles within it', async () => {
  const { bytes, color } = await inPage(async () => {
    const { board } = diagramStage()
    const stage = new Stage({ width: 8, height: 8 }, board)
    // Each is drawn at 512 × 512 texels, which is 1 MB.
    for (let at = 0; at < 170; at++) {
      const svg = svgOf(
        `<rect width="9" height="9" fill="rgb(${at} 0 0)"/>`,
        'width="512" height="512" viewBox="0 0 9 9"',
      )
      board.add({ type: 'image', assetId: await board.assets.add(svg), x: 0, y: 0, width: 250, height: 250 })
    }
    const color = pixelAt(await stage.picture(), 4, 4)
    const bytes = stage.renderer.stats.gpuBytes
    stage.destroy()
    return { bytes, color }
  })
  expect(color).toEqual([169, 0, 0, 255])
  expect(bytes).toBeLessThan(160 * 2 ** 20)
})
