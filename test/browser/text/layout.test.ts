import { beforeAll, expect, test } from 'vitest'
import { check } from '../../support/figures.ts'
import { engine, useBrowser } from '../../support/page.ts'
import { SCRIPTS } from '../../support/script-fonts.ts'

const browser = useBrowser()
let page

beforeAll(async () => {
  page = await browser.open({ modules: ['/test/browser/text/in-page.ts'] })
  await page.evaluate(() => declareScriptFonts())
})

const TEXTS = {
  ...SCRIPTS,
  punctuation: `Call (again!) the well-known "cook" — or don't… 50% off: $4.99/kg, -5 °C, 2024-01-15, and/or x–y`,
  'long words':
    'See https://example.org/a/very-long/path?query=1&b=two#c or Donaudampfschifffahrtsgesellschaft!',
  'tabs and spaces': 'a\tbb\tccc ddd\n\n\tindent  two   three    \n   lead x\t\ty',
  'Chinese punctuation': '他说：“你好，世界！”然后走了……价格是￥100或50%，iPhone手机——完。',
  'joined emoji': '👩‍👩‍👧‍👦👩‍👩‍👧‍👦👍🏽🇯🇵🇫🇷🇩🇪ok🎉!❤️❤️a',
}

/** Engines disagree on these, and layout follows Chromium: Firefox also breaks after a slash, for one. */
const DISPUTED = [
  'Japanese',
  'mixed directions',
  'punctuation',
  'long words',
  'tabs and spaces',
  'Chinese punctuation',
]

test.for(Object.keys(TEXTS))(
  '%s: lines break and lie where the browser puts them',
  async (name, { skip }) => {
    skip(['firefox', 'webkit'].includes(engine) && DISPUTED.includes(name))
    const results = await page.evaluate(async (text) => {
      const results = []
      for (let step = 0; step < 24; step++) {
        const align = ['left', 'center', 'right'][step % 3]
        const note = noteWith({
          text,
          align,
          width: 77 + 14 * step,
          height: 1500,
          fontSize: 20,
          color: 'transparent',
        })
        const layout = await layOut(note)
        const field = fieldOver(note, layout, 'textarea')
        Object.assign(field.style, { height: '0', overflow: 'hidden' })
        const fieldLines = Math.round(field.scrollHeight / layout.lineHeight)
        const extraLines = fieldLines - layout.lines.length
        results.push({ ours: ourLines(note, layout), theirs: browserLines(note, layout), extraLines })
      }
      return results
    }, TEXTS[name])

    for (const { ours, theirs, extraLines } of results) {
      const breaks = (lines) => lines.map(({ row, text }) => `${row} ${text}`)
      expect(breaks(ours)).toEqual(breaks(theirs))
      expect(extraLines).toBe(0)
      // The right edge, since ours takes in the indent on the left.
      for (const [index, line] of ours.entries())
        expect(Math.abs(line.right - theirs[index].right)).toBeLessThan(1)
    }
  },
)

test("the baseline is the browser's", async () => {
  const { ours, theirs } = await page.evaluate(async () => {
    const note = noteWith({ text: 'Ship it', width: 600, height: 600, fontSize: 100 })
    const layout = await layOut(note)
    const marker = fieldOver(note, layout).appendChild(document.createElement('span'))
    marker.style.display = 'inline-block'
    return { ours: layout.lines[0].baseline, theirs: marker.getBoundingClientRect().bottom }
  })
  expect(Math.abs(ours - theirs)).toBeLessThanOrEqual(1)
})

test('the ink bounds hold every painted pixel, and little more', async () => {
  const texts = [
    ...Object.values(TEXTS),
    'jiffy ƒ',
    'a\u0301\u0301\u0301\u0301\u0301\u0301q\u0323\u0323\u0323\u0323',
    'ปั๊ม ฐู',
  ]
  const margins = await page.evaluate(async (texts) => {
    const margins = []
    for (const text of texts) {
      const note = noteWith({ text })
      const layout = await layOut(note)
      const { minX, minY, maxX, maxY } = paintedBounds(paint(note, layout, 2))
      const { ink, fontSize } = layout
      const sides = [minX / 2 - ink.minX, minY / 2 - ink.minY, ink.maxX - maxX / 2, ink.maxY - maxY / 2]
      // An indent counts as ink.
      margins.push(...sides.slice(text.includes('\t') ? 1 : 0).map((margin) => margin / fontSize))
    }
    return margins
  }, texts)
  expect(Math.min(...margins)).toBeGreaterThanOrEqual(0)
  expect(Math.max(...margins)).toBeLessThan(1)
})

test('a line has the same width at every scale', async () => {
  const widths = await page.evaluate(async () => {
    const widths = []
    for (const scale of [0.1, 0.37, 1, 7, 200]) {
      const size = 1 / scale
      const note = noteWith({
        text: 'Hold the same width',
        width: 400 * size,
        height: 60 * size,
        fontSize: 30 * size,
      })
      const { minX, maxX } = paintedBounds(paint(note, await layOut(note), scale))
      widths.push(maxX - minX)
    }
    return widths
  })
  expect(widths[0]).toBeGreaterThan(200)
  expect(Math.max(...widths) - Math.min(...widths)).toBeLessThanOrEqual(1)
})

test('the text box is on the paper, whatever the fold, side and shape', async () => {
  const outside = await page.evaluate(async () => {
    const context = document.createElement('canvas').getContext('2d')
    const outside = []
    for (const [width, height] of [
      [200, 200],
      [900, 60],
      [60, 900],
    ]) {
      for (let fold = 0; fold <= 0.301; fold += 0.01) {
        for (const foldSide of ['left', 'right']) {
          const note = noteWith({ width, height, fold, foldSide })
          const { box } = await layOut(note)
          const nearest = foldSide === 'left' ? box.minX : width - box.maxX
          if (!context.isPointInPath(paperOutline(note), nearest, box.maxY)) outside.push(note)
        }
      }
    }
    return outside
  })
  expect(outside).toEqual([])
})

test('the estimate for small text is about as dark as the text', async () => {
  const long = 'Some longer words, which go on and on. '.repeat(30)
  const notes = [...Object.values(TEXTS), 'Ship it', 'BUY MILK', '1\n2\n3', long].map((text) => ({ text }))
  notes.push({ text: long, fontSize: 20 }, { text: 'Title', width: 500, height: 80, color: 'transparent' })
  const ratios = await page.evaluate(async (notes) => {
    const ratios = []
    // How dark an emoji is depends on its colours.
    for (const note of notes.filter(({ text }) => !text.includes('🎉')).map(noteWith)) {
      ratios.push(estimateInkShare(note) / darkness(paint(note, await layOut(note), 2)))
    }
    return ratios
  }, notes)
  const errors = ratios.map((ratio) => Math.abs(ratio - 1)).sort((a, b) => a - b)
  check('estimated ink, median error', errors[errors.length >> 1], 0.1)
  check('estimated ink, largest error', errors.at(-1), 0.3)
})
