import { beforeAll, expect, test } from 'vitest'
import { HIGHLIGHTS, INKS } from '../../src/app/palettes.ts'
import { PRESETS } from '../../src/app/pen/presets.ts'
import { check } from '../support/figures.ts'
import { loadModules } from '../support/page.ts'
import { useStage } from './use-stage.ts'

const inPage = useStage()

const steady = { thinning: 0, streamline: 0, simulatePressure: false }
const line = (fromX, fromY, toX, toY, fields) => ({
  ...steady,
  points: Array.from({ length: 41 }, (_, i) => [
    fromX + ((toX - fromX) * i) / 40,
    fromY + ((toY - fromY) * i) / 40,
  ]),
  ...fields,
})
const HIGHLIGHT = { blend: 'multiply', color: '#ffd500', opacity: 0.8, size: 22 }
/** It crosses itself at (160, 100). */
const LOOP = {
  ...steady,
  ...HIGHLIGHT,
  points: Array.from({ length: 80 }, (_, i) => [160 + 120 * Math.cos(i / 13), 100 + 50 * Math.sin(i / 6.5)]),
}
const PAGE = [
  { x: 190, y: 30, width: 120, height: 140, color: '#94d8ff', rotation: 0.1 },
  line(20, 70, 300, 70, { size: 8 }),
  LOOP,
  line(100, 20, 100, 180, { ...HIGHLIGHT, color: '#ff6fae', opacity: 1 }),
  line(20, 130, 300, 130, { size: 8, color: 'navy' }),
]

test.each([1, 4, 0.2])("a highlight matches Canvas 2D's multiply at zoom %d", async (zoom) => {
  const { share, evidence } = await inPage(
    (items, zoom) => {
      const stage = stageOf({ width: 320, height: 200 })
      stage.show(items)
      stage.lookAt(130, 90, zoom)
      return stage.compare({ tolerance: 12 })
    },
    PAGE,
    zoom,
  )
  check(`highlights at zoom ${zoom}: share off`, share, 0.005, evidence)
})

test('a highlight keeps one tone and leaves black black: drawn, live and lifted', async () => {
  const seen = await inPage(
    async (writing, { points, ...style }) => {
      const stage = stageOf({ width: 320, height: 200 })
      const look = async () => {
        const picture = await stage.picture()
        const places = [[160, 100], points[10], [280, 100]]
        return places.map(([x, y]) => pixelAt(picture, x, y).slice(0, 3))
      }
      stage.show([writing])
      const live = stage.renderer.beginStroke(style)
      for (const point of points) live.add(...point)
      const looks = [await look()]
      live.end()
      const id = stage.board.addStroke({ ...style, points })
      looks.push(await look())
      const lift = stage.renderer.lift([id])
      looks.push(await look())
      lift.end()
      return looks
    },
    line(250, 100, 310, 100, { size: 8 }),
    LOOP,
  )
  for (const [crossing, single, writing] of seen) {
    single.forEach((channel, at) => expect(Math.abs(channel - [255, 221, 51][at])).toBeLessThanOrEqual(1))
    expect(crossing).toEqual(single)
    expect(writing).toEqual([0, 0, 0])
  }
})

const BOARDS = { light: '#f5f3ee', dark: '#1d1e23' }
const THEMES = Object.entries(BOARDS)
/** A light and a dark paper between strips of bare board. The glossy corner of each is out of view. */
const PAPERS = [
  { x: 60, y: 10, width: 100, height: 320, color: '#ffe866', fold: 0, rotation: 0 },
  { x: 160, y: 10, width: 100, height: 320, color: '#3b3f4a', fold: 0, rotation: 0 },
]
const COLUMNS = [30, 110, 210, 290]

/** WCAG's, written out here so that the test does not lean on the code under it. */
function contrast(a, b) {
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4)
  const [high, low] = [a, b]
    .map(([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05)
    .sort((x, y) => y - x)
  return high / low
}

beforeAll(async () => {
  await loadModules(inPage.page, ['/src/files.ts'])
  await inPage((columns) => {
    window.stageOn = (background) => {
      const stage = stageOf({ width: 320, height: 200, background })
      stage.renderer.setMinContrast(4.8)
      return stage
    }
    window.rowOf = (picture, y) => columns.map((x) => pixelAt(picture, x, y))
    /** The board's exports, as pictures in which board points are pixels. */
    window.exportsOf = async ({ board, background }) => {
      const frame = board.addNote({ x: 0, y: 0, width: 320, height: 200, color: 'transparent' })
      const options = { background, minContrast: 4.8, padding: 0 }
      const svg = await toSvg(board, options)
      const [x, y] = /viewBox="(\S+) (\S+)/.exec(svg).slice(1).map(Number)
      const files = [new Blob([svg], { type: 'image/svg+xml' }), await toPng(board, options)]
      board.remove(frame)
      return Promise.all(
        files.map(async (file) => {
          const image = Object.assign(new Image(), { src: URL.createObjectURL(file) })
          await image.decode()
          const context = createContext(320, 200)
          context.drawImage(image, x, y)
          return context.getImageData(0, 0, 320, 200)
        }),
      )
    }
  }, COLUMNS)
})

test.each(THEMES)(
  'ink has a contrast of 4.5 on the %s board and on each paper that it crosses',
  async (_, board) => {
    const inks = [...Object.values(INKS), 'grey'].map((color, at) =>
      line(10, 30 + 18 * at, 310, 30 + 18 * at, { color, size: 6 }),
    )
    const ways = await inPage(
      async (background, papers, inks) => {
        const stage = stageOn(background)
        const { board, renderer } = stage
        const rows = (picture) =>
          inks.map(({ points }) => [0, 8].map((below) => rowOf(picture, points[0][1] + below)))
        const ways = {}
        const [first] = stage.show(papers)
        const lives = inks.map(({ points, ...style }) => {
          const live = renderer.beginStroke(style)
          for (const point of points) live.add(...point)
          return live
        })
        ways.live = rows(await stage.picture())
        for (const live of lives) live.end()
        const ids = inks.map((ink) => board.addStroke(ink))
        ways.drawn = rows(await stage.picture())
        ;[ways.svg, ways.png] = (await exportsOf(stage)).map(rows)
        board.transform(first, [1, 0, 0, 1, -70, 0])
        ways.paperMoved = rows(await stage.picture())
        board.transform(ids, [1, 0, 0, 1, 0, 500])
        const lift = renderer.lift(ids)
        lift.moveTo(0, -500)
        ways.lifted = rows(await stage.picture())
        lift.end()
        const stuck = inks.map((ink) => ({ ...ink, points: ink.points.map(([x, y]) => [x - 160, y - 10]) }))
        stage.show([papers[0], { ...papers[1], strokes: stuck }])
        ways.stuck = rows(await stage.picture())
        return ways
      },
      board,
      PAPERS,
      inks,
    )
    for (const [way, rows] of Object.entries(ways)) {
      const least = Math.min(
        ...rows.flatMap(([ink, ground]) => ink.map((pixel, at) => contrast(pixel, ground[at]))),
      )
      expect(least, way).toBeGreaterThanOrEqual(4.5)
    }
  },
)

test.each(THEMES)(
  'a label can be read on the %s board and on each paper that it crosses',
  async (_, board) => {
    const label = {
      x: 0,
      y: 60,
      width: 320,
      height: 80,
      color: 'transparent',
      fontSize: 56,
      rotation: 0,
      text: 'HHHHHHHH',
    }
    const bands = await inPage(
      async (background, items, columns) => {
        const stage = stageOn(background)
        stage.show(items)
        const band = (picture, x) =>
          Array.from({ length: 50 * 40 }, (_, at) => pixelAt(picture, x - 20 + (at % 40), 75 + at / 40))
        const pictures = [await stage.picture(), ...(await exportsOf(stage))]
        return JSON.stringify(
          pictures.flatMap((picture) => columns.map((x) => [pixelAt(picture, x, 50), band(picture, x)])),
        )
      },
      board,
      [...PAPERS, label],
      COLUMNS,
    )
    for (const [ground, pixels] of JSON.parse(bands)) {
      expect(pixels.filter((pixel) => contrast(pixel, ground) >= 4.5).length).toBeGreaterThan(50)
    }
  },
)

test.each([...THEMES, ['transparent', 'transparent']])(
  'on the %s board a highlight shows everywhere, and the writing under it stays readable',
  async (theme, board) => {
    const writing = line(10, 100, 310, 100, { color: INKS.black, size: 6 })
    for (const color of theme === 'dark' ? Object.values(HIGHLIGHTS) : [HIGHLIGHTS.yellow]) {
      const highlight = line(10, 100, 310, 100, { ...PRESETS.highlighter.roundNib, blend: 'multiply', color })
      const seen = await inPage(
        async (background, items, isExported) => {
          const stage = stageOn(background)
          stage.show(items)
          const pictures = [await stage.picture(), ...(isExported ? await exportsOf(stage) : [])]
          return pictures.map((picture) => [100, 108, 130].map((y) => rowOf(picture, y)))
        },
        board,
        [{ ...PAPERS[0], color: '#fdfdfb' }, PAPERS[1], writing, highlight, highlight],
        color === HIGHLIGHTS.yellow,
      )
      for (const [ink, tinted, bare] of seen) {
        // Columns: the board, white paper, dark paper, the board.
        for (const at of theme === 'light' ? [0, 1, 3] : [1])
          expect(Math.max(...ink[at].slice(0, 3))).toBeLessThan(24)
        // Green on dark paper differs least, by 57: any brighter, and the writing would fall short of its contrast.
        tinted.forEach((pixel, at) => {
          expect(Math.max(...pixel.map((channel, i) => Math.abs(channel - bare[at][i])))).toBeGreaterThan(50)
          expect(contrast(ink[at], pixel)).toBeGreaterThanOrEqual(4.5)
        })
      }
    }
  },
)

test('after any edit, the tones on show are those of a picture drawn from nothing', async () => {
  const worst = await inPage(
    async (papers, ink) => {
      const stage = stageOn('#1d1e23')
      const { board, renderer } = stage
      const [light, dark, stroke] = stage.show([...papers, ink])
      board.addStroke({ ...ink, noteId: light })
      let worst = 0
      let lift
      for (const edit of [
        () => board.update(light, { color: 'navy' }),
        () => board.update(dark, { color: 'white', rotation: 0.4 }),
        () => board.bringToFront(light),
        () => (lift = renderer.lift([dark])).moveTo(10, 60),
        () => lift.end(),
        () => board.update(stroke, { color: 'darkred' }),
        () => board.remove(dark),
      ]) {
        await stage.picture()
        edit()
        const edited = await stage.picture()
        renderer.setMinContrast(4.8)
        worst = Math.max(worst, largestDifference(edited, await stage.picture()))
      }
      return worst
    },
    PAPERS,
    line(10, 40, 310, 150, { size: 6 }),
  )
  expect(worst).toBeLessThanOrEqual(2)
})
