// The board runs without a DOM. These tests hold what it works out by itself against the browser's own answers.
import { beforeAll, expect, test } from 'vitest'
import { useBrowser } from '../../support/page.ts'

const { open } = useBrowser()
let page

beforeAll(async () => {
  const board = ['board/board', 'fields/color', 'marks/paper-shape', 'marks/samples', 'marks/ink'].map(
    (name) => `/src/${name}.ts`,
  )
  page = await open({ modules: [...board, '/src/freehand.ts', '/test/support/random.ts'] })
})

test('colours are read as the browser reads them, and refused where it refuses them', async () => {
  // prettier-ignore
  const colors = [
    '#f80', '#F808', '#ff8800', '#ff880080', 'RebeccaPurple', 'transparent', ' red ', 'rgb(1,2,3)', 'rgba(1, 2, 3, .5)',
    'RGB(10% 20% 30% / 40%)', 'rgb(300 -5 1e2)', 'rgb(none 20% 3 / none)', 'hsl(120, 50%, 40%)', 'hsla(-0.25turn 80 60 / 0.2)',
    'hsl(none 0% 50%)', 'hwb(200 10% 30%)', 'hwb(1rad 80% 80% / 50%)', 'color(srgb 1 0.5 0)', 'color(srgb 20% none .25 / 0.5)',
    '', 'yelow', '#ff', '#ff000', 'ff0000', 'rgb(1,2)', 'rgb(1%,2,3)', 'rgb(none,2,3)', 'hsl(1,2,3)', 'constructor',
    '\u00a0red', 'red;', 'url(#a)', 'color(srgb 1 0)', 'color(srgb 0x1 0 0)', 'color(srgb 1, 0, 0)',
  ]
  const readings = await page.evaluate((colors) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
    return colors.map((css) => {
      context.reset()
      context.fillStyle = css
      context.fillRect(0, 0, 1, 1)
      const theirs = CSS.supports('color', css) ? [...context.getImageData(0, 0, 1, 1).data] : null
      try {
        return { css, theirs, ours: parseColor(css) }
      } catch {
        return { css, theirs, ours: null }
      }
    })
  }, colors)
  for (const { css, ours, theirs } of readings) {
    expect(ours === null, css).toBe(theirs === null)
    if (!ours) continue
    // A canvas keeps its pixels premultiplied.
    const [alpha, theirAlpha] = [ours[3], theirs[3] / 255]
    for (const channel of [0, 1, 2])
      expect(Math.abs(ours[channel] * alpha - theirs[channel] * theirAlpha), css).toBeLessThan(1.5)
    expect(alpha, css).toBeCloseTo(theirAlpha, 2)
  }
})

test('a point hits the item that Canvas 2D has on top there', async () => {
  const { wrong, types } = await page.evaluate(() => {
    const random = seededRandom(3)
    const board = new Board()
    const scribble = (x, y) =>
      Array.from({ length: 30 }, () => [(x += random() * 50 - 25), (y += random() * 50 - 25)])
    for (let count = 0; count < 25; count++) {
      const noteId = board.addNote({
        x: random() * 700,
        y: random() * 700,
        width: 40 + random() * 200,
        height: 40 + random() * 200,
        rotation: random() * 7,
        fold: random() * 0.3,
        foldSide: random() < 0.5 ? 'left' : 'right',
      })
      board.addStroke({ noteId, points: scribble(50, 50), size: 4 + random() * 20 })
      board.addStroke({ points: scribble(random() * 900, random() * 900), end: { taper: 60 } })
    }
    const shapes = board.items().map((item) => {
      const note = item.type === 'note' ? item : board.get(item.noteId)
      const matrix = new DOMMatrix()
      if (note) {
        matrix
          .translateSelf(note.x + note.width / 2, note.y + note.height / 2)
          .rotateSelf((note.rotation * 180) / Math.PI)
        matrix
          .scaleSelf(item.foldSide === 'right' ? -1 : 1, 1)
          .translateSelf(-note.width / 2, -note.height / 2)
      }
      const data =
        item === note
          ? paperPath(note.width, note.height, note.fold)
          : getSvgPathFromStroke(getStroke(item.points, strokeOptionsOf(item)))
      const path = new Path2D()
      path.addPath(new Path2D(data), matrix)
      return { item, path }
    })
    const context = new OffscreenCanvas(1, 1).getContext('2d')
    context.lineWidth = 0.3
    const wrong = []
    const types = { note: 0, stroke: 0, undefined: 0 }
    for (let count = 0; count < 4000; count++) {
      const [x, y] = [random() * 900, random() * 900]
      const theirs = shapes.findLast(({ path }) => context.isPointInPath(path, x, y))?.item
      const ours = board.hitPoint({ x, y })
      types[theirs?.type]++
      const isOnEdge = ({ item, path }) =>
        (item === ours || item === theirs) && context.isPointInStroke(path, x, y)
      if (ours !== theirs && !shapes.some(isOnEdge)) wrong.push({ x, y })
    }
    return { wrong, types }
  })
  expect(wrong).toEqual([])
  expect(Math.min(...Object.values(types))).toBeGreaterThan(200)
})
