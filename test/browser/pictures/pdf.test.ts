import { beforeAll, expect, test } from 'vitest'
import { check } from '../../support/figures.ts'
import { loadModules } from '../../support/page.ts'
import { useStage } from '../../visual/use-stage.ts'

const inPage = useStage()
beforeAll(() => loadModules(inPage.page, ['/test/browser/pictures/pdf-page.ts']))

const BLUE = [0, 0, 255, 255]
const WHITE = [255, 255, 255, 255]

test('pages are drawn when they come into view, stay sharp, follow a dark theme, and run no script', async () => {
  const seen = await inPage(async () => {
    const catalogEntries = '/OpenAction << /S /JavaScript /JS (globalThis.hasRun = true) >>'
    const board = await reportBoard(200, { lines: 0, catalogEntries })
    const stage = new Stage({ width: 300, height: 200 }, board)
    const first = await stage.picture()
    const bytes = stage.renderer.stats.gpuBytes
    stage.lookAt(140, board.items().at(-1).y + 60, 30)
    const widths = edgeWidths(await stage.picture())
    stage.renderer.setCamera({ x: 0, y: 0, zoom: 1 })
    stage.renderer.setInkFilter((color) => (color === '#000000' ? '#eeeeee' : color))
    const dark = pixelAt(await stage.picture(), 200, 150)
    stage.destroy()
    const colors = [pixelAt(first, 50, 50), pixelAt(first, 200, 150)]
    return {
      colors,
      bytes,
      dark,
      edges: widths.length,
      edge: widths[widths.length >> 1],
      hasRun: 'hasRun' in window,
    }
  })
  expect(seen).toMatchObject({ colors: [BLUE, WHITE], hasRun: false })
  // One whole page would take 14 MB at this level.
  expect(seen.bytes).toBeLessThan(12 * 2 ** 20)
  expect(seen.edges).toBeGreaterThan(100)
  expect(seen.edge).toBeLessThanOrEqual(1)
  expect(Math.max(...seen.dark.slice(0, 3))).toBeLessThan(60)
})

test.each(['/CropBox [0 542 400 842]', '/Rotate 90 /CropBox [0 400 300 842]'])(
  'imported pages (%s) come out with their text, and look as they do on the board',
  async (pageEntries) => {
    const { texts, views, tinted } = await inPage(async (pageEntries) => {
      const board = await reportBoard(2, { lines: 0, pageEntries })
      const [frame, page] = board.items()
      // A second copy of the first page, which must not get the first one's ink.
      const frameId = board.add({ ...frame, id: undefined, order: undefined, y: 5000 })
      board.add({ ...page, id: undefined, order: undefined, y: 5000, frameId })
      board.addNote({ x: 150, y: 150, width: 120, height: 120, text: 'Why?', frameId: frame.id })
      const line = (y) => [
        [10, y],
        [frame.width - 10, y],
      ]
      board.addStroke({ points: line(200), color: '#c2255c' })
      for (const y of [60, 240])
        board.addStroke({ points: line(y), size: 30, color: '#ffff00', blend: 'multiply' })

      const pages = await viewPdf(await toPdf(board, { scale: 2 }))
      const stage = new Stage({ width: 380, height: 300 }, board)
      const views = []
      for (const [at, { y }] of board
        .items()
        .filter(({ type }) => type === 'frame')
        .entries()) {
        stage.renderer.setCamera({ x: 5, y: y + 5, zoom: 1 })
        const shown = await stage.picture()
        const written = crop(pages[at].picture, 5, 5, 380, 300)
        const { off, where } = comparePictures(written, shown, { tolerance: 48 })
        // Of all the pixels, since the turned page shows little else than white here.
        views.push({ share: off / (380 * 300), evidence: off > 0 && evidenceOf(written, shown, where) })
      }
      stage.destroy()
      return {
        texts: pages.map(({ text }) => text),
        views,
        tinted: pixelAt(pages[0].picture, pageEntries.includes('Rotate') ? frame.width - 50 : 50, 60),
      }
    }, pageEntries)
    expect(texts).toEqual(['Page 1', 'Page 2', 'Page 1'])
    for (const { share, evidence } of views)
      check('a page of a PDF: share of pixels off by more than 48', share, 0.002, evidence)
    // Yellow over the blue square.
    expect(tinted).toEqual([0, 0, 0, 255])
  },
)

test('frames are pages in reading order, or else the board is one', async () => {
  const [byFrames, whole] = await inPage(async () => {
    const board = new Board({ kinds: allKinds })
    board.add({ type: 'frame', x: 400, y: 0, width: 100, height: 200, fill: '#00ff00' })
    board.add({ type: 'frame', x: 0, y: 0, width: 300, height: 200 })
    board.add({ type: 'shape', x: 20, y: 10, width: 80, height: 80, fill: '#ff0000' })
    const files = [
      await toBlob(board, 'pdf', { background: '#000080' }),
      await toPdf(board, { pages: 'board', scale: 1 }),
    ]
    const pages = await Promise.all(files.map(viewPdf))
    return pages.map((all) =>
      all.map(({ picture }) => [picture.width, pixelAt(picture, 70, 85), pixelAt(picture, 90, 195)]),
    )
  })
  expect(byFrames).toEqual([
    [300, [255, 0, 0, 255], [0, 0, 128, 255]],
    [100, [0, 255, 0, 255], [0, 255, 0, 255]],
  ])
  expect(whole).toEqual([[expect.closeTo(534, -1), [255, 0, 0, 255], WHITE]])
})

test('an SVG and an Excalidraw file hold the pages as pictures', async () => {
  const { color, files } = await inPage(async () => {
    const board = await reportBoard(2, { lines: 0, pageEntries: '/CropBox [0 742 100 842]' })
    const svg = await toBlob(board, 'svg', { ids: [board.items()[1].id], padding: 0 })
    const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) })
    await image.decode()
    const context = createContext(50, 50)
    context.drawImage(image, 0, 0)
    const { elements, files } = JSON.parse(await (await toBlob(board, 'excalidraw')).text())
    return {
      color: pixelAt(context.getImageData(0, 0, 50, 50), 40, 40),
      files: elements.flatMap(({ fileId }) => (fileId ? files[fileId].mimeType : [])),
    }
  })
  expect({ color, files }).toEqual({ color: BLUE, files: ['image/png', 'image/png'] })
})

test('writing reports its progress, and can be cancelled', async () => {
  const outcome = await inPage(async () => {
    const board = new Board({ kinds: allKinds })
    for (let at = 0; at < 20; at++) board.add({ type: 'frame', x: 1000 * at, y: 0, fill: 'red' })
    const controller = new AbortController()
    const onProgress = (share) =>
      share > 0.02 && controller.abort(`stopped ${share < 0.5 ? 'early' : 'late'}`)
    return toPdf(board, { signal: controller.signal, onProgress, scale: 1 }).catch((reason) => reason)
  })
  expect(outcome).toBe('stopped early')
})
