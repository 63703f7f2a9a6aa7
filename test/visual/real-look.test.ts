import { beforeAll, expect, test } from 'vitest'
import { check } from '../support/figures.ts'
import { loadModules } from '../support/page.ts'
import { useStage } from './use-stage.ts'

const inPage = useStage()
beforeAll(() => loadModules(inPage.page, ['/test/visual/real-reference.ts']))

const VIEW = { width: 400, height: 300, look: 'real' }
const FOLDS = [0, 0.05, 0.12, 0.18, 0.24, 0.3].map((fold, at) => ({
  x: 10 + 130 * (at % 3),
  y: 15 + 140 * Math.floor(at / 3),
  width: [120, 90, 120, 120, 120, 120][at],
  height: [120, 120, 120, 80, 120, 120][at],
  rotation: (at - 2) * 0.04,
  fold,
  foldSide: at % 2 ? 'right' : 'left',
  color: ['#ffff00', '#ffffff', '#ffa6c5', '#23264a', '#94d8ff', '#00c000'][at],
}))
const HEAP = FOLDS.map((note, at) => ({
  ...note,
  x: 40 + 38 * at,
  y: 170 - 30 * at,
  color: at === 4 ? '#94d8ff80' : '#ffe866',
}))

test.each([
  ['every fold', FOLDS, { x: 0, y: 0, zoom: 1 }, '#ffffff'],
  ['a heap', HEAP, { x: 0, y: 0, zoom: 1 }, '#f5f3ee'],
  ['a heap on a dark board', HEAP, { x: 0, y: 0, zoom: 1 }, '#1d1e23'],
  [
    'a curl at zoom 8',
    [{ x: 0, y: 0, width: 120, height: 120, fold: 0.2 }],
    { x: -8, y: 86, zoom: 8 },
    '#ffffff',
  ],
])('%s is as the formulas have it', async (name, notes, camera, background) => {
  const { share, evidence } = await inPage(
    async (options, notes, camera) => {
      const stage = stageOf(options)
      stage.show(notes, camera)
      const actual = await stage.picture()
      const reference = drawRealReference(stage.board.items(), { ...options, camera })
      const background = channelsOf(options.background).slice(0, 3)
      const { share, where } = comparePictures(actual, reference, { tolerance: 12, background })
      return { share, evidence: evidenceOf(actual, reference, where) }
    },
    { ...VIEW, background },
    notes,
    camera,
  )
  check(`real look, ${name}: share of pixels off by more than 12`, share, 0.005, evidence)
})

test.each(['#ffffff', '#1d1e23'])(
  'a field of notes on %s has one average colour at every level of detail',
  async (background) => {
    const error = await inPage(async (background) => {
      const stage = stageOf({ width: 240, height: 240, look: 'real', background })
      let worst = 0
      for (const [color, fold] of [
        ['#ffff00', 0.12],
        ['#ffa6c5', 0.3],
        ['#23264a', 0],
      ]) {
        const note = (at) => ({ x: 20 + 240 * (at % 30), y: 20 + 240 * Math.floor(at / 30), color, fold })
        stage.show(Array.from({ length: 900 }, (_, at) => note(at)))
        const wanted = averageColor(
          drawRealReference(stage.board.items().slice(0, 1), { ...stage, camera: { x: 0, y: 0, zoom: 1 } }),
        )
        // The smallest notes fall at every place between pixels, since one place alone would show aliasing and not the mean.
        for (const pitch of [960, 240, 60, 24, 12, 6, 3.7, 2.3, 1.3]) {
          const zoom = pitch / 240
          const side = Math.min(240, Math.round(30 * pitch))
          const tiles = Math.max(pitch / 240, 1)
          const sum = [0, 0, 0]
          for (let tile = 0; tile < tiles ** 2; tile++) {
            stage.renderer.setCamera({
              x: (240 * (tile % tiles)) / zoom,
              y: (240 * Math.floor(tile / tiles)) / zoom,
              zoom,
            })
            averageColor(crop(await stage.picture(), 0, 0, side, side)).forEach(
              (value, at) => (sum[at] += value / tiles ** 2),
            )
          }
          worst = Math.max(worst, ...sum.map((value, at) => Math.abs(value - wanted[at])))
        }
      }
      return worst
    }, background)
    check(`real look on ${background}: error in average colour`, error, 8)
  },
)

test('in a pile of 30 on white, no shadow is darker than mid-grey', async () => {
  const darkest = await inPage(async (options) => {
    const random = seededRandom(2)
    const pile = Array.from({ length: 30 }, () => ({
      x: 90 + 6 * random(),
      y: 40 + 6 * random(),
      color: 'white',
    }))
    const darkestIn = async (look) => {
      const stage = stageOf({ ...options, look })
      stage.show(pile)
      const { data } = await stage.picture()
      // The curl's own shade is paper. Shadows are below and beside the pile.
      return Math.min(...data.filter((_, at) => at % 4 === 1 && (at > 4 * 400 * 235 || at % 1600 < 4 * 100)))
    }
    return { real: await darkestIn('real'), classic: await darkestIn('classic') }
  }, VIEW)
  check('real look: how far the darkest shadow in a pile is under white', 255 - darkest.real, 127)
  expect(darkest.classic).toBeLessThan(30)
})

test('a shadow darkens a dark ground that a note lies on, also one that comes later or while it is dragged', async () => {
  const greens = await inPage(async (options) => {
    const stage = stageOf(options)
    const { board, renderer } = stage
    const [groundId, id] = stage.show([
      { x: -50, y: -50, width: 500, height: 500, rotation: 0, fold: 0 },
      { x: 100, y: 40, rotation: 0 },
    ])
    await stage.picture()
    board.update(groundId, { color: '#404040' })
    const greensIn = (picture) => [pixelAt(picture, 250, 243)[1], pixelAt(picture, 20, 243)[1]]
    const lying = greensIn(await stage.picture())
    const lift = renderer.lift([id])
    const lifted = greensIn(await stage.picture())
    lift.end()
    return [lying, lifted]
  }, VIEW)
  for (const [shadow, ground] of greens) expect(shadow).toBeLessThan(ground - 10)
})

test('grain shows only close up, and a label has no paper at all', async () => {
  const [far, near, label] = await inPage(async (options) => {
    const stage = stageOf(options)
    const spread = async (note, zoom) => {
      stage.show([{ x: 0, y: 0, rotation: 0, ...note }])
      stage.lookAt(130, 80, zoom)
      const row = crop(await stage.picture(), 170, 150, 60, 1).data.filter((_, at) => at % 4 === 1)
      return Math.max(...row) - Math.min(...row)
    }
    const spreads = [await spread({ color: '#ffa6c5' }, 2), await spread({ color: '#ffa6c5' }, 12)]
    stage.show([{ x: 20, y: 20, color: 'transparent' }])
    return [...spreads, darkness(await stage.picture())]
  }, VIEW)
  expect(far).toBeLessThanOrEqual(1)
  expect(near).toBeGreaterThanOrEqual(4)
  expect(near).toBeLessThanOrEqual(12)
  expect(label).toBe(0)
})

test('a PNG is what the screen shows, and an SVG comes near it', async () => {
  const [png, svg] = await inPage(
    async (options, notes) => {
      const stage = stageOf(options)
      stage.show(notes.map((note) => ({ ...note, text: 'Fold' })))
      const text = await toSvg(stage.board, { look: 'real' })
      const [x, y] = /viewBox="(\S+) (\S+)/.exec(text).slice(1).map(Number)
      stage.renderer.setCamera({ x, y, zoom: 1 })
      const shown = await stage.picture()
      const results = []
      for (const blob of [
        await toPng(stage.board, { look: 'real' }),
        new Blob([text], { type: 'image/svg+xml' }),
      ]) {
        const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) })
        await image.decode()
        const context = createContext(400, 300)
        context.drawImage(image, 0, 0)
        const written = context.getImageData(0, 0, 400, 300)
        const { share, where } = comparePictures(written, shown, { tolerance: 24 })
        results.push({ share, evidence: evidenceOf(written, shown, where) })
      }
      return results
    },
    VIEW,
    FOLDS,
  )
  check('real look in a PNG: share of pixels off by more than 24', png.share, 0.001, png.evidence)
  check('real look in an SVG: share of pixels off by more than 24', svg.share, 0.01, svg.evidence)
})

test.each([
  ['lined', [12, 0]],
  ['squared', [12, 16]],
])('a %s board has a line every 25 units', async (grid, counts) => {
  const places = await inPage(async (grid) => {
    const stage = stageOf({ width: 400, height: 300, grid })
    stage.show([], { x: -1000.5, y: 4999.5, zoom: 1 })
    const picture = await stage.picture()
    const marked = (line) =>
      [...line.data.keys()].filter((at) => at % 4 === 0 && line.data[at] < 250).map((at) => at / 4)
    return [marked(crop(picture, 7, 0, 1, 300)), marked(crop(picture, 0, 7, 400, 1))]
  }, grid)
  expect(places).toEqual(counts.map((count) => Array.from({ length: count }, (_, at) => 25 * at)))
})
