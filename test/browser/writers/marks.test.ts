import { beforeAll, expect, test } from 'vitest'
import { check } from '../../support/figures.ts'
import { engine, useBrowser } from '../../support/page.ts'
import { MODULES } from './modules.ts'

const { open } = useBrowser()
let page

beforeAll(async () => {
  page = await open({ modules: [...MODULES, '/test/unit/writers/board-of-all-kinds.ts'] })
  // Firefox says that an SVG has loaded before an SVG picture inside it has, so there the picture is a PNG.
  await page.evaluate(async (asPng) => {
    if (!asPng) return
    const context = createContext(400, 200)
    for (const [half, color] of ['blue', 'red'].entries()) {
      context.fillStyle = color
      context.fillRect(200 * half, 0, 200, 200)
    }
    const blob = await new Promise((done) => context.canvas.toBlob(done))
    window.picture = new Uint8Array(await blob.arrayBuffer())
  }, engine === 'firefox')
})

test('an SVG and a PNG of every kind show the same picture', async () => {
  const { share, evidence } = await page.evaluate(async () => {
    const board = await boardOfAllKinds(window.picture)
    const [svg, png] = [
      await pixelsOf(await toBlob(board, 'svg')),
      await pixelsOf(await toBlob(board, 'png')),
    ]
    const { share, where } = comparePictures(svg, png, { tolerance: 32 })
    return { share, evidence: share <= 0.005 ? undefined : evidenceOf(svg, png, where) }
  })
  check('SVG of every kind, share of pixels off by more than 32 from the PNG', share, 0.005, evidence)
})

test('a picture in an SVG is cropped, and then flipped', async () => {
  const colors = await page.evaluate(async () => {
    const board = await boardOfAllKinds(window.picture)
    const { id } = board.items().find(({ type }) => type === 'image')
    const { data, width } = await pixelsOf(await toBlob(board, 'svg', { ids: id, padding: 0 }))
    return [5, 75, 85, 115].map((x) => data.slice(4 * (40 * width + x), 4 * (40 * width + x) + 3).join())
  })
  expect(colors).toEqual(['255,0,0', '255,0,0', '0,0,255', '0,0,255'])
})

test('a PNG at a scale that the camera cannot reach shows every mark in proportion', async () => {
  const { share, evidence } = await page.evaluate(async () => {
    const drawAt = async (unit) => {
      const marks = () => [
        {
          mark: 'box',
          x: 0,
          y: 0,
          width: 90 * unit,
          height: 60 * unit,
          radius: 20 * unit,
          fill: 'gold',
          color: 'red',
          size: 4 * unit,
          dash: [9 * unit, 9 * unit],
        },
        {
          mark: 'path',
          d: `M0 ${70 * unit}h${90 * unit}v${40 * unit}z`,
          fill: 'teal',
          hatch: 'lines',
          color: 'blue',
          size: 3 * unit,
        },
        { mark: 'text', x: 0, y: 0, width: 90 * unit, height: 60 * unit, text: 'Ship', fontSize: 24 * unit },
      ]
      const board = new Board({ kinds: [defineKind({ type: 'sign', marks })] })
      board.add({ type: 'sign' })
      return pixelsOf(await toBlob(board, 'png', { scale: 1 / unit, padding: 4 * unit }))
    }
    const [tiny, usual] = [await drawAt(2 ** -12), await drawAt(1)]
    const { share, where } = comparePictures(tiny, usual, { tolerance: 32 })
    return { share, evidence: share <= 0.005 ? undefined : evidenceOf(tiny, usual, where) }
  })
  check('PNG of marks at scale 4,096, share of pixels off by more than 32', share, 0.005, evidence)
})
