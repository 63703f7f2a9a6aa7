import { PNG } from 'pngjs'
import { beforeAll, describe, expect, test } from 'vitest'
import { check } from '../support/figures.ts'
import { comparePictures } from '../support/pictures.ts'
import { SCRIPTS } from '../support/script-fonts.ts'
import { STAGE_MODULES, useStage } from './use-stage.ts'

const inPage = useStage()

beforeAll(() => inPage(() => declareScriptFonts()))

const decode = (url) => PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'))

/** Counted both ways round, since a thin stroke that is missing still lies within its neighbourhood's range. */
function shareOff(a, b) {
  return Math.max(
    comparePictures(a, b, { tolerance: 96 }).share,
    comparePictures(b, a, { tolerance: 96 }).share,
  )
}

describe.each(Object.keys(SCRIPTS))('%s', (name) => {
  test("has the shapes and order of the browser's own paragraph", async () => {
    const actual = await inPage(async (text) => {
      const stage = stageOf({ width: 400, height: 400, fontFamily: SCRIPT_FONT_FAMILY })
      const label = { x: 0, y: 0, width: 400, height: 400, rotation: 0, color: 'transparent' }
      const [id] = stage.show([{ ...label, text, fontSize: 40, textColor: '#000000' }])
      const picture = await stage.picture()
      // The browser wraps, orders and shapes the whole text by itself. It is told only where the block lies.
      const { box, top, lineHeight } = stage.renderer.textLayout(stage.board.get(id))
      const sheet = document.createElement('div')
      sheet.style.cssText = 'position: absolute; inset: 0; background: #fff'
      const block = sheet.appendChild(document.createElement('div'))
      for (const textContent of text.split('\n')) {
        block.append(Object.assign(document.createElement('div'), { textContent, dir: 'auto' }))
      }
      // At the size that the renderer measures, since WebKitGTK rounds the widths of letters to whole pixels.
      const scale = 40 / 100
      block.style.cssText = `position: absolute; left: ${box.minX}px; top: ${top}px; will-change: opacity;
        width: ${(box.maxX - box.minX) / scale}px; font: 100px/${lineHeight / scale}px ${SCRIPT_FONT_FAMILY};
        transform: scale(${scale}); transform-origin: 0 0; color: #000;
        text-align: center; text-rendering: geometricPrecision`
      document.body.append((window.sheet = sheet))
      await document.fonts.ready
      return toDataUrl(picture)
    }, SCRIPTS[name])
    const screenshot = await inPage.page.screenshot({
      clip: { x: 0, y: 0, width: 400, height: 400 },
      captureBeyondViewport: false,
      encoding: 'base64',
    })
    await inPage(() => window.sheet.remove())
    const reference = `data:image/png;base64,${screenshot}`
    check(`${name}, against the page: share off`, shareOff(decode(actual), decode(reference)), 0.005, {
      actual,
      reference,
    })
  })

  test('turns with its note', async () => {
    const evidence = await inPage(async (text) => {
      const stage = stageOf({ width: 400, height: 400, fontFamily: SCRIPT_FONT_FAMILY })
      stage.show([
        { x: 0, y: 0, text, rotation: -0.5, color: 'transparent', foldSide: 'right', textColor: '#1c3fd1' },
      ])
      stage.lookAt(100, 100, 1.7)
      return { actual: toDataUrl(await stage.picture()), reference: toDataUrl(stage.reference()) }
    }, SCRIPTS[name])
    check(
      `${name}, turned: share off`,
      shareOff(decode(evidence.actual), decode(evidence.reference)),
      0.005,
      evidence,
    )
  })
})

test('the comparison notices two letters that changed places, and emoji have their colours', async () => {
  const [right, swapped] = (
    await inPage(async () => {
      const stage = stageOf({ width: 400, height: 400, fontFamily: SCRIPT_FONT_FAMILY })
      const pictures = []
      for (const text of ['שלום עולם 🍎', 'שלום עלום 🍎']) {
        stage.show([{ x: 0, y: 0, width: 400, height: 400, text, fontSize: 40, color: 'transparent' }])
        pictures.push(toDataUrl(await stage.picture()))
      }
      return pictures
    })
  ).map(decode)
  expect(shareOff(right, swapped)).toBeGreaterThan(0.01)
  const reds = right.data.filter(
    (value, index) => index % 4 === 0 && value > 180 && right.data[index + 1] < 80,
  )
  expect(reds.length).toBeGreaterThan(400)
})

describe.each([1, 2])('at pixel ratio %d', (pixelRatio) => {
  test.each([1, 5, 40])(
    'letters are sharp at zoom %d: an edge is at most 2 device pixels wide',
    async (zoom) => {
      const { widths, expected, evidence } = await inPage(
        async (pixelRatio, zoom) => {
          const stage = stageOf({ width: 400, height: 400, pixelRatio })
          const [id] = stage.show([
            {
              x: 0,
              y: 0,
              text: 'HELLO Hello HOLD',
              color: 'transparent',
              fontSize: 36,
              textColor: '#000000',
            },
          ])
          await stage.renderer.settled()
          const [first] = stage.renderer.textLayout(stage.board.get(id)).lines
          stage.lookAt(first.x + (zoom === 40 ? 7 : 35), first.baseline - 12, zoom)
          const actual = await stage.picture()
          const reference = stage.reference()
          return {
            widths: edgeWidths(actual),
            expected: edgeWidths(reference).length,
            evidence: evidenceOf(actual, reference),
          }
        },
        pixelRatio,
        zoom,
      )
      check(
        `letter edges, zoom ${zoom}, ratio ${pixelRatio}: widest in pixels`,
        widths.at(-1) ?? NaN,
        2,
        evidence,
      )
      // Strokes so blurred that they never get dark would have no edges to measure.
      check(
        `letter edges, zoom ${zoom}, ratio ${pixelRatio}: share not found`,
        1 - widths.length / expected,
        0.5,
        evidence,
      )
    },
  )
})

test('text that cannot fit is clipped at the paper, and a label at its rectangle', async () => {
  const { share, evidence } = await inPage(async () => {
    const stage = stageOf({ width: 400, height: 400 })
    const long = {
      width: 170,
      height: 170,
      text: 'MMMMM '.repeat(20),
      fontSize: 25,
      textColor: '#000000',
      align: 'left',
    }
    stage.show([
      { ...long, x: 15, y: 10, fold: 0.3, width: 300 },
      { ...long, x: 15, y: 200, fold: 0.3, foldSide: 'right', align: 'right', color: '#7ad0ff88' },
      { ...long, x: 215, y: 200, color: 'transparent' },
    ])
    const { share, evidence } = await stage.compare({ tolerance: 48, limit: 0.0005 })
    return { share, evidence: evidence?.() }
  })
  check('overflowing text: share off', share, 0.0005, evidence)
})

test('the default colour of text is readable on any paper', async () => {
  const contrasts = await inPage(async () => {
    const stage = stageOf({ width: 400, height: 400 })
    const luminance = (pixel) =>
      [0.2126, 0.7152, 0.0722].reduce(
        (sum, weight, at) => sum + weight * ((pixel[at] / 255 + 0.055) / 1.055) ** 2.4,
        0.05,
      )
    const contrasts = []
    for (const color of [
      '#ffff00',
      '#ffffff',
      '#000000',
      '#23264a',
      '#d11c2e',
      '#808080',
      '#0000ff',
      '#00000020',
    ]) {
      stage.show([{ x: 100, y: 100, color, text: 'H', fontSize: 100 }])
      const { data } = crop(await stage.picture(), 170, 170, 60, 60)
      const levels = Array.from({ length: 3600 }, (_, pixel) => luminance(data.subarray(4 * pixel)))
      contrasts.push(Math.max(...levels) / Math.min(...levels))
    }
    return contrasts
  })
  expect(Math.min(...contrasts)).toBeGreaterThan(4.5)
})

test.each([
  ["the host's font", "Broken, 'Noto Sans Hebrew'"],
  ['the bundled font', undefined],
])('when %s fails to load, text is drawn in the fallback', async (name, fontFamily) => {
  const page = await inPage.browser.open({ modules: STAGE_MODULES })
  const evidence = await page.evaluate(async (fontFamily) => {
    await declareScriptFonts()
    document.fonts.add(new FontFace('Broken', 'url(data:font/woff2;base64,AAAA)'))
    FontFace.prototype.load = () => Promise.reject(new Error('The face does not decode.'))
    const stage = stageOf({ width: 200, height: 200, fontFamily: fontFamily ?? undefined })
    stage.show([{ x: 0, y: 0, text: 'Still here', color: 'transparent', textColor: '#000000' }])
    return { actual: toDataUrl(await stage.picture()), reference: toDataUrl(stage.reference()) }
  }, fontFamily)
  await page.close()
  check(
    `${name} failed: share off`,
    shareOff(decode(evidence.actual), decode(evidence.reference)),
    0.005,
    evidence,
  )
})
