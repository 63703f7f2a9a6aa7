import { describe, expect, test } from 'vitest'
import { near, useEditor } from './driver.ts'

const user = useEditor()
const PATH = [
  [100, 100],
  [150, 130],
  [200, 110],
]
const withPen = async (items) => {
  const ids = await user.mount(items)
  await user.press('p')
  return ids
}
/** How dark the canvas is in all, as drawn now. */
const darkness = () =>
  user.evaluate(() => {
    const { canvas } = editor.renderer
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', {
      willReadFrequently: true,
    })
    editor.renderer.render()
    context.drawImage(canvas, 0, 0)
    return context
      .getImageData(0, 0, canvas.width, canvas.height)
      .data.reduce((sum, value) => sum + 255 - value, 0)
  })

describe('drawing', () => {
  test('a pen gives real pressure, and a mouse or finger simulated', async () => {
    await withPen()
    await user.drag(PATH)
    await user.swipe(PATH)
    const pressed = [
      [100, 200, 0.25],
      [150, 230, 0.5],
      [200, 210, 0.875],
    ]
    await user.penStroke(pressed)
    expect(await user.items()).toMatchObject([
      { points: PATH, simulatePressure: true },
      { points: PATH, simulatePressure: true },
      { points: pressed, simulatePressure: false },
    ])
  })

  test('ink shows while it is drawn, and Escape takes it away', async () => {
    await withPen()
    await user.hold(PATH)
    expect(await darkness()).toBeGreaterThan(0)
    await user.press('Escape')
    await user.mouse.move(300, 300)
    await user.mouse.up()
    expect([await darkness(), await user.items()]).toEqual([0, []])
    expect((await user.state()).tool).toBe('pen')
  })

  test('press and release in place gives a round dot', async () => {
    await user.mount([], { pixelRatio: 1 })
    await user.press('p')
    await user.click([100, 100])
    await user.swipe([[200, 100]])
    await user.penStroke([[300, 100, 0.5]])
    const boxes = await user.evaluate(() => board.items().map(({ id }) => board.bounds(id)))
    expect(boxes).toHaveLength(3)
    boxes.forEach(({ minX, minY, maxX, maxY }, at) => {
      expect([(minX + maxX) / 2, (minY + maxY) / 2, (maxX - minX) / (maxY - minY)]).toEqual(
        near([100 + 100 * at, 100, 1]),
      )
    })
    expect(await darkness()).toBeGreaterThan(3 * 255 * 3 * 8)
  })

  test('a style has the same size on screen at every zoom, and the highlighter is translucent', async () => {
    await withPen()
    await user.evaluate(() => {
      editor.setStyle('pen', { color: 'red', size: 8, thinning: 0.2, end: { taper: 40 } })
      editor.renderer.setCamera({ zoom: 20 })
    })
    await user.drag(PATH)
    await user.press('m')
    await user.drag(PATH)
    expect(await user.items()).toMatchObject([
      {
        color: 'red',
        size: 0.4,
        thinning: 0.2,
        end: { taper: 2 },
        points: [
          [5, 5],
          [7.5, 6.5],
          [10, 5.5],
        ],
      },
      { opacity: 0.4, size: 1.1 },
    ])
  })

  test('samples are rounded to a binary grid, far finer than a pixel', async () => {
    await withPen()
    await user.evaluate(() => editor.renderer.setCamera({ zoom: 3 }))
    await user.click([100, 200])
    const [[x, y]] = (await user.items())[0].points
    expect([(x * 512) % 1, (y * 512) % 1, 3 * x, 3 * y]).toEqual([0, 0, ...near([100, 200])])
  })

  test('writing sticks to a note that holds more than half of it', async () => {
    const [note] = await withPen([{ x: 60, y: 60, width: 200, fold: 0 }])
    for (const end of [310, 450]) {
      await user.drag([
        [160, 100],
        [end, 100],
      ])
    }
    expect((await user.items()).slice(1).map(({ noteId }) => noteId)).toEqual([note, undefined])
  })

  test("a ruled line is as wide as the user's own stroke", async () => {
    await withPen()
    await user.evaluate(() => editor.setStyle('pen', { size: 16, thinning: 0.7 }))
    const blank = await darkness()
    await user.drag(Array.from({ length: 41 }, (_, at) => [40 + 10 * at, 100]))
    const free = (await darkness()) - blank
    await user.drag(
      [
        [40, 200],
        [440, 200],
      ],
      'Shift',
    )
    expect(((await darkness()) - blank - free) / free).toBeCloseTo(1, 0.8)
  })

  test('a stroke inside a note sticks to it, and one that is mostly off it or runs under another does not', async () => {
    const [note] = await withPen([
      { x: 60, y: 60, width: 200, height: 200, rotation: Math.PI / 2 },
      { x: 220, y: 200 },
    ])
    await user.drag(PATH)
    await user.drag([
      [100, 150],
      [150, 150],
      [300, 150],
    ])
    await user.drag([
      [100, 220],
      [150, 220],
      [240, 220],
    ])
    const [, stuck, , ...loose] = await user.items()
    expect(stuck).toMatchObject({
      noteId: note,
      points: near([
        [40, 160],
        [70, 110],
        [50, 60],
      ]),
    })
    expect(loose.map(({ noteId }) => noteId)).toEqual([undefined, undefined])
  })

  test('Shift draws a straight line, for the whole stroke or a part of it', async () => {
    await withPen()
    await user.drag(
      [
        [100, 100],
        [120, 250],
        [300, 200],
      ],
      'Shift',
    )
    await user.hold([
      [50, 300],
      [60, 280],
    ])
    await user.holding(['Shift'], async () => {
      await user.mouse.move(100, 100)
      await user.mouse.move(160, 280)
    })
    await user.mouse.move(170, 300)
    await user.mouse.up()
    const [line, mixed] = (await user.items()).map(({ points }) => points)
    // The pointer ended at 26.6°, and the nearest step of 15° is 30°.
    const [cos, sin] = [Math.cos(Math.PI / 6), 0.5]
    const length = Math.hypot(200, 100)
    expect([line[0], line.at(-1)]).toEqual([
      [100, 100],
      [100 + length * cos, 100 + length * sin].map((value) => expect.closeTo(value, 1)),
    ])
    for (const [x, y] of line) expect(y).toBeCloseTo(100 + ((x - 100) * sin) / cos, 1)
    expect(mixed.filter(([, y]) => y !== 280)).toEqual([
      [50, 300],
      [170, 300],
    ])
  })

  test('a fast small circle while frames are slow is a circle: every coalesced sample is used', async () => {
    await withPen()
    const circle = Array.from({ length: 41 }, (_, at) => {
      const angle = (at / 40) * 2 * Math.PI
      return [200 + 15 * Math.cos(angle), 150 + 15 * Math.sin(angle), 0.5]
    })
    await user.evaluate(() => {
      window.moves = 0
      editor.renderer.canvas.addEventListener('pointermove', () => {
        moves++
        for (const start = performance.now(); performance.now() - start < 60;);
      })
    })
    await user.pen('mousePressed', circle[0])
    await Promise.all(circle.slice(1).map((point) => user.pen('mouseMoved', point)))
    await user.pen('mouseReleased', circle[0])
    expect(await user.evaluate(() => moves)).toBeLessThan(30)
    expect((await user.items())[0].points).toEqual(near(circle))
  })

  test('a stroke that reaches the point limit goes on as a new one, in one undo step', async () => {
    await withPen()
    const limit = await user.evaluate(() => LIMITS.strokePoints)
    await user.evaluate(() => void (LIMITS.strokePoints = 3))
    const path = [0, 1, 2, 3, 4, 5].map((at) => [100 + 20 * at, 100])
    await user.drag(path)
    await user.evaluate((limit) => void (LIMITS.strokePoints = limit), limit)
    expect((await user.items()).map(({ points }) => points)).toEqual([
      path.slice(0, 3),
      path.slice(2, 5),
      path.slice(4),
    ])
    await user.press('Control+z')
    expect(await user.items()).toEqual([])
  })

  test('a stroke goes on through a lost context, and shows whole when that comes back', async () => {
    await withPen()
    await user.hold(PATH)
    const whole = await darkness()
    await user.press('Escape')
    await user.mouse.up()
    await user.hold(PATH.slice(0, 2))
    // The renderer may ask for the context back by itself, so the next sample is given while the loss is handled.
    await user.evaluate(async ([clientX, clientY]) => {
      const { canvas } = editor.renderer
      const gl = canvas.getContext('webgl2')
      const switcher = gl.getExtension('WEBGL_lose_context')
      const next = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve))
      const restored = next('webglcontextrestored')
      switcher.loseContext()
      await next('webglcontextlost')
      canvas.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, buttons: 1, clientX, clientY }))
      setTimeout(() => gl.isContextLost() && switcher.restoreContext())
      await restored
    }, PATH[2])
    expect(whole).toBeGreaterThan(0)
    expect((await darkness()) / whole).toBeCloseTo(1, 1)
    await user.mouse.move(...PATH[2])
    await user.mouse.up()
    expect(await user.items()).toMatchObject([{ points: PATH }])
  })

  test("a stroke is kept when its note is removed under it, or when it runs off the board's limit", async () => {
    await withPen([{ x: 60, y: 60, width: 200 }])
    await user.hold(PATH.slice(0, 2))
    await user.evaluate(() => board.remove(ids[0]))
    await user.mouse.move(...PATH[2])
    await user.mouse.up()
    await user.evaluate(() => editor.renderer.setCamera({ x: 2e9 - 180 }))
    await user.drag(PATH)
    expect((await user.items()).map(({ points }) => points.length)).toEqual([3, 2])
    expect(await user.evaluate(() => refusals)).toEqual([expect.stringMatching(/^x must be/)])
  })

  test('a tap on a button straight after a flick of the finger is not swallowed', async () => {
    await withPen()
    await user.evaluate(() => {
      const button = document.body.appendChild(document.createElement('button'))
      button.style.cssText = 'position:fixed;left:0;top:0;width:60px;height:60px;touch-action:manipulation'
      button.onclick = editor.undo
    })
    let timestamp = Date.now() / 1000
    const soon = () => ({ timestamp: (timestamp += 0.016) })
    await user.touch('touchStart', [[100, 200]], soon())
    for (const x of [160, 220, 280]) await user.touch('touchMove', [[x, 200]], soon())
    await user.touch('touchEnd', [], soon())
    expect(await user.items()).toHaveLength(1)
    await user.touch('touchStart', [[30, 30]], soon())
    await user.touch('touchEnd', [], soon())
    await user.page.waitForFunction(() => board.size === 0, { timeout: 5000 })
  })

  test('ink is kept when a program changes the tool in mid-stroke, and dropped when the system cancels a touch', async () => {
    await withPen()
    await user.touch('touchStart', [PATH[0]])
    await user.touch('touchMove', [PATH[1]])
    await user.touch('touchCancel')
    await user.hold(PATH)
    await user.evaluate(() => editor.setTool('select'))
    await user.mouse.up()
    expect(await user.items()).toMatchObject([{ points: PATH }])
  })
})

describe('a pen and a hand', () => {
  const STROKE = [
    [100, 100, 0.5],
    [150, 130, 0.5],
  ]

  test('a touch lands, then the pen: no line from palm to pen, and no pan', async () => {
    await withPen()
    // The first palm would draw. After the pen has been seen, the second would pan.
    for (const round of [1, 2]) {
      const later = { timestamp: Date.now() / 1000 + 5 }
      await user.touch('touchStart', [[300, 250]], later)
      await user.touch('touchMove', [[330, 270]], later)
      await user.frame()
      expect((await user.camera()).x).toBe(round === 1 ? 0 : -30)
      await user.pen('mousePressed', STROKE[0])
      await user.touch('touchMove', [[360, 290]], later)
      await user.touch(
        'touchStart',
        [
          [360, 290],
          [400, 300],
        ],
        later,
      )
      await user.pen('mouseMoved', STROKE[1])
      await user.pen('mouseReleased', STROKE[1])
      await user.touch(
        'touchMove',
        [
          [300, 200],
          [420, 320],
        ],
        later,
      )
      await user.touch('touchEnd', [], later)
      expect((await user.items()).map(({ points }) => points)).toEqual(Array(round).fill(STROKE))
      expect(await user.camera()).toEqual({ x: 0, y: 0, zoom: 1 })
    }
  })

  test('a touch just after the pen does nothing, and a finger draws again once a tool is chosen', async () => {
    await withPen()
    const timestamp = Date.now() / 1000
    await user.penStroke([STROKE[0]], { timestamp })
    await user.swipe(PATH, { timestamp: timestamp + 0.1 })
    expect([(await user.items()).length, await user.camera()]).toEqual([1, { x: 0, y: 0, zoom: 1 }])
    await user.press('p')
    await user.swipe(PATH)
    expect(await user.items()).toHaveLength(2)
  })

  test('a hand that comes down while the pen hovers leaves no mark', async () => {
    await withPen()
    const timestamp = Date.now() / 1000
    await user.pen('mouseMoved', [100, 100], { button: 'none', buttons: 0, timestamp })
    await user.swipe([[300, 250]], { timestamp: timestamp + 0.1 })
    expect(await user.items()).toEqual([])
  })

  test('two pen strokes in quick succession are two strokes, with no double-click action', async () => {
    await withPen()
    const timestamp = Date.now() / 1000
    await user.penStroke(
      [
        [100, 100, 0.5],
        [101, 101, 0.5],
      ],
      { timestamp },
    )
    await user.penStroke(
      [
        [102, 100, 0.5],
        [103, 101, 0.5],
      ],
      { timestamp: timestamp + 0.05, clickCount: 2 },
    )
    await user.doubleClick([300, 200])
    expect((await user.items()).map(({ type }) => type)).toEqual(Array(4).fill('stroke'))
    expect(await user.state()).toMatchObject({ tool: 'pen', selection: [] })
  })
})

describe('erasing', () => {
  const line = (x) => ({
    size: 4,
    points: [
      [x, 80],
      [x, 120],
    ],
  })
  const SCENE = [
    line(50),
    line(240),
    { x: 200, y: 60 },
    {
      on: 2,
      size: 4,
      points: [
        [20, 20],
        [20, 60],
      ],
    },
    line(350),
    line(450),
  ]

  test('one fast sweep takes all the ink that shows along it, and no note, as one undo step', async () => {
    const ids = await user.mount(SCENE)
    const before = await user.items()
    await user.press('e')
    await user.hold([
      [20, 100],
      [100, 100],
    ])
    expect(await user.items()).toHaveLength(5)
    await user.press('Escape')
    await user.mouse.up()
    expect(await user.items()).toEqual(before)
    await user.drag([
      [20, 100],
      [100, 100],
      [400, 100],
    ])
    expect((await user.items()).map(({ id }) => id)).toEqual([ids[1], ids[2], ids[5]])
    await user.press('Control+z')
    expect(await user.items()).toEqual(before)
  })

  test("the pen's eraser end erases with any tool", async () => {
    await withPen([line(50), line(350)])
    // The DevTools protocol has no eraser button, so these events are made by hand.
    await user.evaluate(() => {
      for (const [type, clientX, button, buttons] of [
        ['down', 20, 5, 32],
        ['move', 100, -1, 32],
        ['up', 100, 5, 0],
      ]) {
        const fields = {
          pointerType: 'pen',
          pointerId: 9,
          clientX,
          clientY: 100,
          button,
          buttons,
          bubbles: true,
        }
        editor.renderer.canvas.dispatchEvent(new PointerEvent(`pointer${type}`, fields))
      }
    })
    expect(await user.items()).toMatchObject([line(350)])
    expect((await user.state()).tool).toBe('pen')
  })
})
