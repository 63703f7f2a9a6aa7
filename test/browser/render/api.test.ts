import { expect, test } from 'vitest'
import { IN_PAGE, usePage } from './use-page.ts'

const shared = usePage()
const { run } = shared

test('the camera maps between board and screen, and keeps within its zoom limits', async () => {
  const result = await run(() => {
    const { renderer, unmount } = mount()
    const first = renderer.camera
    renderer.setCamera({ x: 100, y: -50, zoom: 4 })
    const mapped = [renderer.toScreen({ x: 110, y: -45 }), renderer.toBoard({ x: 40, y: 20 })]
    const zooms = [1e-9, 1e9].map((zoom) => (renderer.setCamera({ zoom }), renderer.camera))
    unmount()
    return { first, mapped, zooms }
  })
  expect(result).toEqual({
    first: { x: 0, y: 0, zoom: 1 },
    mapped: [
      { x: 40, y: 20 },
      { x: 110, y: -45 },
    ],
    zooms: [
      { x: 100, y: -50, zoom: 0.001 },
      { x: 100, y: -50, zoom: 100 },
    ],
  })
})

test('zoomToFit centres the whole board with a margin, and an empty board goes home', async () => {
  const { corners, home } = await run(() => {
    const { renderer, board, unmount } = mount()
    const id = board.addNote({ x: 5000, y: -3000, width: 4000, height: 1000, rotation: 0 })
    renderer.zoomToFit()
    const corners = [renderer.toScreen({ x: 5000, y: -3000 }), renderer.toScreen({ x: 9000, y: -2000 })]
    board.remove(id)
    renderer.zoomToFit()
    unmount()
    return { corners, home: renderer.camera }
  })
  expect(corners[0].x).toBeCloseTo(32)
  expect(corners[1].x).toBeCloseTo(368)
  expect(corners[0].y + corners[1].y).toBeCloseTo(300)
  expect(home).toEqual({ x: 0, y: 0, zoom: 1 })
})

test('bad arguments are refused by name, and change nothing', async () => {
  const { messages, camera } = await run(() => {
    const { renderer, board, canvas, unmount } = mount()
    const messages = [
      () => renderer.setCamera({ x: 5, zoom: NaN }),
      () => renderer.setCamera({ zoom: 0 }),
      () => renderer.setBackground('blurple'),
      () => renderer.beginStroke({ size: -1 }),
      () => renderer.subscribe('resize', () => {}),
      () => createRenderer(null, board),
      () => createRenderer(canvas, {}),
      () => createRenderer(canvas, board, { pixelRatio: 0 }),
    ].map(messageOf)
    unmount()
    return { messages, camera: renderer.camera }
  })
  const named = [
    'zoom.*NaN',
    'zoom.*0',
    'background.*blurple',
    'size.*-1',
    'event.*resize',
    'canvas',
    'board',
    'pixelRatio',
  ]
  expect(messages).toEqual(named.map((pattern) => expect.stringMatching(`^InkfoldError: .*${pattern}`)))
  expect(camera).toEqual({ x: 0, y: 0, zoom: 1 })
})

test('a canvas with no WebGL2 gets an error that says so', async () => {
  const message = await run(() => {
    const canvas = document.createElement('canvas')
    canvas.getContext('2d')
    return messageOf(() => createRenderer(canvas, new Board()))
  })
  expect(message).toMatch(/^InkfoldError: .*needs WebGL2/)
})

test("a page whose policy forbids eval gets an error that names 'unsafe-eval'", async () => {
  const page = await shared.open({ modules: IN_PAGE })
  const message = await page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "script-src 'self'" }
    document.head.append(Object.assign(document.createElement('meta'), policy))
    // In a later task, since the policy does not bind the debugger's own.
    return new Promise((resolve) => setTimeout(() => resolve(messageOf(() => mount()))))
  })
  await page.close()
  // Firefox also reports what the policy blocked, as an error of the page.
  expect(shared.errors.splice(0).filter((error) => !/Content-Security-Policy/.test(error))).toEqual([])
  expect(message).toMatch(/^InkfoldError: .*'unsafe-eval'/)
})

test('the background may be any colour or none, and labels and filtered ink follow it', async () => {
  const result = await run(async () => {
    const { renderer, board, canvas, unmount } = mount(undefined, { background: 'transparent' })
    const line = (y) => [20, 60, 100].map((x) => [x, y])
    board.addStroke({ points: line(20) })
    board.addStroke({ points: line(20), noteId: board.addNote({ x: 0, y: 60, rotation: 0 }) })
    board.addNote({ x: 220, y: 60, width: 150, color: 'transparent', text: 'MW' })
    const look = async () => {
      await renderer.settled()
      const picture = readCanvas(canvas)
      const label = crop(picture, 220, 60, 150, 200).data
      const pixels = [pixelAt(picture, 300, 10), pixelAt(picture, 50, 20), pixelAt(picture, 50, 80)]
      return {
        pixels,
        brightestInLabel: label.reduce((most, value, at) => (at % 4 ? most : Math.max(most, value)), 0),
      }
    }
    const clear = await look()
    renderer.setBackground('#102030')
    renderer.setInkFilter(() => 'lime')
    const dark = await look()
    unmount()
    return { clear, dark }
  })
  const black = [0, 0, 0, 255]
  expect(result.clear.pixels).toEqual([[0, 0, 0, 0], black, black])
  expect(result.dark.pixels).toEqual([[16, 32, 48, 255], [0, 255, 0, 255], black])
  expect(result.dark.brightestInLabel).toBe(255)
})

test('the dot grid lies on the board and is about as dense at any zoom', async () => {
  const { onDot, between, weights } = await run(async () => {
    const { renderer, canvas, unmount } = mount(undefined, { grid: true })
    renderer.setCamera({ x: -13.5, y: 6.5 })
    await renderer.settled()
    const picture = readCanvas(canvas)
    const weights = []
    for (const zoom of [0.001, 0.03, 0.45, 7, 100]) {
      renderer.setCamera({ x: 1e9, y: -1e9, zoom })
      await renderer.settled()
      weights.push(darkness(readCanvas(canvas)))
    }
    unmount()
    return { onDot: pixelAt(picture, 113, 93)[0], between: pixelAt(picture, 125, 105)[0], weights }
  })
  expect(onDot).toBeLessThan(220)
  expect(between).toBe(255)
  for (const weight of weights) expect(weight).toBeGreaterThan(0.0002)
  for (const weight of weights) expect(weight).toBeLessThan(0.002)
})

test("hideText leaves out one note's text until it is shown again", async () => {
  const differences = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    const other = { x: 210, y: 20, width: 150, text: 'other' }
    stage.show([{ x: 0, y: 20 }, other])
    const blank = await stage.picture()
    const [id] = stage.show([{ x: 0, y: 20, text: 'words' }, other])
    const written = await stage.picture()
    stage.renderer.hideText(id)
    const hidden = await stage.picture()
    stage.renderer.hideText(undefined)
    return [
      largestDifference(blank, written),
      largestDifference(blank, hidden),
      largestDifference(written, await stage.picture()),
    ]
  })
  expect(differences[0]).toBeGreaterThan(200)
  expect(differences.slice(1)).toEqual([0, 0])
})

test('two renderers share a board, and one goes on when the other is destroyed', async () => {
  const pixels = await run(async () => {
    const first = mount()
    const second = mount(undefined, undefined, first.board)
    second.renderer.setCamera({ x: -200 })
    const id = first.board.addNote({ x: 0, y: 0, color: 'blue' })
    const pictures = await Promise.all([ownFrame(first.renderer), ownFrame(second.renderer)])
    first.unmount()
    first.board.update(id, { color: 'red' })
    pictures.push(await ownFrame(second.renderer))
    second.unmount()
    return [pixelAt(pictures[0], 180, 30), pixelAt(pictures[1], 380, 30), pixelAt(pictures[2], 380, 30)]
  })
  expect(pixels.map(String)).toEqual(['0,0,255,255', '0,0,255,255', '255,0,0,255'])
})

test('a listener that throws does not stop the others, or the drawing', async () => {
  const heard = await run(async () => {
    const { renderer, board, unmount } = mount()
    const heard = []
    addEventListener('error', (event) => (event.preventDefault(), heard.push('reported')), { once: true })
    const stop = renderer.subscribe('frame', () => {
      stop()
      throw new Error('bad listener')
    })
    renderer.subscribe('frame', () => heard.push('frame'))
    renderer.render()
    board.addNote({ x: 0, y: 0 })
    await ownFrame(renderer)
    unmount()
    return heard
  })
  expect(heard).toEqual(['reported', 'frame', 'frame'])
})
