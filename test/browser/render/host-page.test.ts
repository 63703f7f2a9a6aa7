// The renderer in other people's pages: hidden, scaled, in a frame, one of many, and used after its end.
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { engine, useBrowser } from '../../support/page.ts'
import { darkness } from '../../support/pictures.ts'
import { IN_PAGE, usePage } from './use-page.ts'

const shared = usePage()
const { run } = shared

test.each(['hidden', 'zero-sized', 'detached'])(
  'zoomToFit on a canvas that is %s fits once it is shown, unless the camera was set since',
  async (fault) => {
    const { late, expected, overruled, resized } = await run(async (fault) => {
      const shown = 'width: 400px; height: 300px'
      const cameraAfter = async (meanwhile) => {
        const { canvas, board, renderer, unmount } = mount(shown)
        board.addNote({ x: 900, y: 500, rotation: 0 })
        if (fault === 'detached') canvas.remove()
        else canvas.style.cssText += fault === 'hidden' ? 'display: none' : 'height: 0'
        renderer.zoomToFit()
        meanwhile(renderer)
        await renderer.settled()
        canvas.style.cssText = shown
        document.body.append(canvas)
        await ownFrame(renderer, ({ width, height }) => width === 400 && height === 300)
        const late = renderer.camera
        canvas.style.width = '200px'
        await renderer.settled()
        const resized = renderer.camera
        canvas.style.cssText = shown
        renderer.zoomToFit()
        unmount()
        return { late: { ...late }, resized: { ...resized }, expected: { ...renderer.camera } }
      }
      const { late: overruled } = await cameraAfter((renderer) => renderer.setCamera({ x: 1, y: 2, zoom: 3 }))
      return { ...(await cameraAfter(() => {})), overruled }
    }, fault)
    expect([late, resized]).toEqual([expected, expected])
    expect(overruled).toEqual({ x: 1, y: 2, zoom: 3 })
  },
)

test('a canvas in a scaled parent has one pixel for each on the screen, and follows the scale while idle', async () => {
  const scales = [
    ['transform: scale(2.5)', 2.5],
    ['scale: 0.5', 0.5],
    // WebKit leaves CSS zoom out of every measure that it gives a script.
    ...(engine === 'webkit' ? [] : [['zoom: 2', 2]]),
    ['rotate: 90deg', 1],
    ['transform: scale(3); transition: transform 0.2s', 3],
  ]
  const sizes = await run(async (scales) => {
    const { canvas, renderer, unmount } = mount('display: block; width: 120px; height: 80px')
    const parent = document.body.appendChild(document.createElement('div'))
    parent.append(canvas)
    await ownFrame(renderer)
    const sizes = []
    for (const [style, scale] of scales) {
      parent.style.cssText = `position: fixed; left: 0; top: 0; transform-origin: 0 0; ${style}`
      await ownFrame(renderer, ({ width }) => width === 120 * scale)
      sizes.push([canvas.width, canvas.height, renderer.viewport.width])
    }
    unmount()
    parent.remove()
    return sizes
  }, scales)
  expect(sizes).toEqual(scales.map(([, scale]) => [120 * scale, 80 * scale, 120]))
})

test('at a pixel ratio of 1.5 the canvas has as many pixels as lie between its edges', async () => {
  const page = await shared.open({ modules: IN_PAGE, viewport: { deviceScaleFactor: 1.5 } })
  const widths = await page.evaluate(() =>
    [13, 14].map((left) => {
      const { canvas, renderer, unmount } = mount(
        `position: fixed; left: ${left}px; width: 801px; height: 9px`,
      )
      renderer.render()
      const { width } = canvas
      unmount()
      return width
    }),
  )
  await page.close()
  // From 19.5 to 1221, and from 21 to 1222.5. A half rounds up.
  expect(widths).toEqual([1201, 1202])
})

test.each(['made in', 'moved to'])(
  "a canvas %s an iframe has the font there, as the page's would",
  async (how) => {
    const result = await run(async (how) => {
      const inPage = mount()
      const note = inPage.board.get(
        inPage.board.addNote({ x: 20, y: 20, text: 'Words that wrap in a frame' }),
      )
      await inPage.renderer.settled()
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<body></body>' })
      await nextEvent(document.body.appendChild(frame), 'load')
      const inner = frame.contentDocument
      const canvas = (how === 'made in' ? inner : document).createElement('canvas')
      canvas.style.cssText = 'width: 400px; height: 300px'
      const renderer = createRenderer(canvas, inPage.board)
      await renderer.settled()
      inner.body.append(canvas)
      const difference = await differenceFromNew(inPage.board, renderer)

      // A text field in the frame takes its font from the frame's document.
      const widths = [document, inner].map((owner) => {
        const context = owner.createElement('canvas').getContext('2d')
        context.font = `100px ${renderer.fontFamily}`
        return context.measureText(note.text).width
      })
      renderer.destroy()
      frame.remove()
      inPage.unmount()
      return { difference, widthError: widths[1] - widths[0] }
    }, how)
    expect(result).toEqual({ difference: 0, widthError: 0 })
  },
)

test('each of 18 boards down a page draws when it is in view, though the browser keeps 16 contexts', async () => {
  const page = await shared.open({ modules: IN_PAGE, viewport: { width: 480, height: 360 } })
  const pixels = await page.evaluate(async () => {
    const board = new Board()
    board.addNote({ x: -150, y: -20, color: 'blue' })
    const boards = Array.from({ length: 18 }, () =>
      mount('display: block; width: 20px; height: 20px; margin-bottom: 400px', undefined, board),
    )
    const pixels = []
    for (const at of [0, 1, 2, 17, 3, 0]) {
      const { canvas, renderer } = boards[at]
      canvas.scrollIntoView()
      const drawn = ownFrame(renderer)
      renderer.render()
      pixels.push(String(pixelAt(await drawn, 15, 5)))
    }
    // A program that waits for a board gets it too, in view or not.
    for (const { canvas, renderer } of boards.slice(4, 7)) {
      await renderer.settled()
      pixels.push(String(pixelAt(readCanvas(canvas), 15, 5)))
    }
    return pixels
  })
  await page.close()
  expect(pixels).toEqual(Array(9).fill('0,0,255,255'))
})

test('after destroy, no call changes the renderer or its canvas, or reaches a listener', async () => {
  const [before, after] = await run(async () => {
    const { canvas, board, renderer, unmount } = mount('', { pixelRatio: 2 })
    const id = board.addNote({ x: 500, y: 500 })
    const held = [renderer.lift([id]), renderer.beginStroke()]
    await renderer.settled()
    renderer.destroy()
    let heard = 0
    renderer.subscribe('camera', () => heard++)
    canvas.width = 77
    const state = () => [{ ...renderer.camera }, typeof renderer.inkFilter, canvas.outerHTML, heard]
    const before = state()
    renderer.setCamera({ x: 5 })
    renderer.zoomToFit()
    renderer.setInkFilter(() => 'red')
    renderer.setBackground('black')
    renderer.setGrid(true)
    renderer.hideText(id)
    for (const handle of [...held, renderer.lift([id]), renderer.beginStroke()]) {
      ;(handle.moveTo ?? handle.add)(1, 1)
      handle.end()
    }
    renderer.render()
    await renderer.settled()
    const after = renderer.viewport && state()
    unmount()
    return [before, after]
  })
  expect(after).toEqual(before)
})

describe.runIf(engine === 'firefox')('where the browser answers a reading of a canvas with stripes', () => {
  const browser = useBrowser({ firefoxPrefs: { 'privacy.resistFingerprinting': true } })

  test('text is drawn', async () => {
    const page = await browser.open({ modules: IN_PAGE })
    await page.evaluate(async () => {
      const { board, renderer } = mount('position: fixed; left: 0; top: 0; width: 200px; height: 200px')
      board.addNote({ x: 0, y: 0, rotation: 0, text: 'Ship it', color: 'transparent', textColor: 'black' })
      await renderer.settled()
    })
    const shot = await page.screenshot({ clip: { x: 0, y: 0, width: 200, height: 200 } })
    const picture = PNG.sync.read(Buffer.from(shot))
    const colored = picture.data.filter((red, at) => at % 4 === 0 && Math.abs(red - picture.data[at + 2]) > 8)
    expect(colored.length).toBe(0)
    expect(darkness(picture)).toBeGreaterThan(0.03)
    expect(darkness(picture)).toBeLessThan(0.2)
  })

  test('a PNG is refused with the reason, and does not come out striped', async () => {
    const page = await browser.open({ modules: [...IN_PAGE, '/src/files.ts'] })
    const message = await page.evaluate(() => {
      const board = new Board()
      board.addNote({ x: 0, y: 0 })
      return toPng(board).then(() => 'a file', String)
    })
    expect(message).toMatch(/^InkfoldError: .*fingerprinting.*SVG/)
  })
})
