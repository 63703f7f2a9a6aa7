import { expect, test } from 'vitest'
import { usePage } from './use-page.ts'

const { run } = usePage()

test.each([
  { size: 12 },
  { size: 18, opacity: 0.4, color: 'red', thinning: 0 },
  { size: 3, start: { taper: 40 }, end: { taper: 60 } },
])('live ink does not jump when the pen lifts: %j', async (fields) => {
  const { live, lifted, cancelled } = await run(async (fields) => {
    const stage = stageOf({ width: 400, height: 300 })
    stage.show([], { x: 1e9, y: -1e9, zoom: 1.5 })
    const empty = await stage.picture()
    const points = loops(1e9 + 40, -1e9 + 100, 22, 110)
    const cancel = stage.renderer.beginStroke(fields)
    cancel.add(1e9 + 10, -1e9 + 10)
    stage.frame()
    cancel.end()
    const cancelled = largestDifference(stage.frame(), empty)

    const stroke = stage.renderer.beginStroke(fields)
    points.forEach(([x, y], at) => {
      stroke.add(x, y)
      if (at === 60) stage.renderer.setCamera({ x: 1e9 + 10 })
      if (at % 3 === 0) stage.renderer.render()
    })
    const livePicture = stage.frame()
    stage.board.addStroke({ ...fields, points })
    stroke.end()
    const shareOff = (picture, reference) => comparePictures(picture, reference, { tolerance: 12 }).share
    return {
      live: shareOff(livePicture, stage.reference()),
      lifted: shareOff(stage.frame(), livePicture),
      cancelled,
    }
  }, fields)
  expect(live).toBeLessThanOrEqual(0.005)
  expect(lifted).toBeLessThanOrEqual(0.005)
  expect(cancelled).toBe(0)
})

test('a long live stroke that tapers all the way thins as it grows, and leaves no wider ink behind', async () => {
  const share = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    stage.show([])
    const fields = { size: 14, thinning: 0, opacity: 0.5, start: { taper: true }, end: { taper: true } }
    const points = Array.from({ length: 2000 }, (_, at) => {
      const radius = 10 + at / 15
      return [200 + radius * Math.cos(at / 50), 150 + radius * Math.sin(at / 50)]
    })
    const stroke = stage.renderer.beginStroke(fields)
    points.forEach(([x, y], at) => {
      stroke.add(x, y)
      if (at % 100 === 0 || at > 1980) stage.renderer.render()
    })
    const live = stage.frame()
    stage.board.addStroke({ ...fields, points })
    stroke.end()
    return comparePictures(live, stage.reference(), { tolerance: 12 }).share
  })
  expect(share).toBeLessThanOrEqual(0.005)
})

test('a long live stroke uploads and draws only its tail, and nothing of the board', async () => {
  const [early, late] = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    stage.show(randomItems(9, 40))
    await stage.picture()
    const stroke = stage.renderer.beginStroke({ size: 6 })
    const most = [0, 0]
    for (let at = 0; at < 3000; at++) {
      stroke.add(200 + 150 * Math.sin(at / 17), 150 + 100 * Math.sin(at / 11))
      const phase = at >= 100 && at < 150 ? 0 : at >= 2950 ? 1 : -1
      if (phase >= 0 || at % 50 === 49) stage.renderer.render()
      const { triangles, uploadedBytes } = stage.renderer.stats
      if (phase >= 0) most[phase] = Math.max(most[phase], uploadedBytes + triangles)
    }
    stroke.end()
    return most
  })
  expect(early).toBeGreaterThan(0)
  expect(late).toBeLessThanOrEqual(early * 2)
})

test('a lifted note carries its ink, lies on top with a deeper shadow, and leaves the board alone', async () => {
  const result = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    const note = { width: 100, height: 100, rotation: 0 }
    const strokes = [{ points: [20, 50, 80].map((x) => [x, 20]), size: 10 }]
    const [id] = stage.show([
      { ...note, x: 20, y: 20, color: 'blue', text: 'up', strokes },
      { ...note, x: 230, y: 60, color: 'red' },
    ])
    const before = await stage.picture()
    const lift = stage.renderer.lift([id])
    lift.moveTo(150, 60)
    await stage.picture()
    lift.moveTo(180, 60)
    const held = stage.frame()
    const { uploadedBytes } = stage.renderer.stats
    stage.board.update(id, { color: 'lime' })
    const recoloured = pixelAt(await stage.picture(), 295, 85)
    stage.board.update(id, { color: 'blue' })
    lift.end()
    const putBack = largestDifference(before, await stage.picture())

    const again = stage.renderer.lift([id])
    stage.frame()
    stage.board.update(id, { x: 200, y: 80 })
    again.end()
    const dropped = await stage.picture()
    return {
      pixels: [pixelAt(held, 70, 70), pixelAt(held, 295, 85), pixelAt(held, 250, 100), recoloured].map(
        String,
      ),
      shadows: [held, dropped].map((picture) => 255 - pixelAt(picture, 250, 185)[0]),
      uploadedBytes,
      putBack,
      dropped: await differenceFromNew(stage.board, stage.renderer),
    }
  })
  expect(result.pixels).toEqual(['255,255,255,255', '0,0,255,255', '0,0,0,255', '0,255,0,255'])
  expect(result.shadows[0]).toBeGreaterThan(result.shadows[1] + 15)
  expect(result).toMatchObject({ uploadedBytes: 0, putBack: 0, dropped: 0 })
})

test.each([
  ['keeps its pixels', {}, true],
  ['with a highlight is drawn afresh', { blend: 'multiply', color: 'yellow' }, false],
])('a lift of over a thousand marks %s, and shows what the exact frame does', async (_, pen, isCached) => {
  const { triangles, shares } = await run(async (pen) => {
    const stage = stageOf({ width: 400, height: 300 })
    const { renderer } = stage
    const stroke = { points: loops(200, 2000, 400), size: 120, ...pen }
    const [, ...ids] = stage.show(
      [{ x: 0, y: 0, width: 3000, height: 3000, color: 'skyblue' }, ...noteGrid(1200), stroke],
      { x: 0, y: 0, zoom: 0.1 },
    )
    const lift = renderer.lift(ids)
    await renderer.settled()
    const [triangles, shares] = [[], []]
    // The last two moves bring notes into view that no earlier frame has drawn.
    for (const [dx, dy] of [
      [0, 0],
      [100, 50],
      [-900, -400],
      [-3000, -2000],
    ]) {
      lift.moveTo(dx, dy)
      const own = await ownFrame(renderer)
      triangles.push(renderer.stats.triangles)
      shares.push(comparePictures(own, stage.frame(), { tolerance: 4 }).share)
    }
    lift.end()
    return { triangles, shares }
  }, pen)
  expect(triangles[1] < triangles[0] / 2).toBe(isCached)
  expect(Math.max(...shares)).toBeLessThanOrEqual(0.001)
})

test('a lift that begins or ends between a large edit and its frame shows each item once', async () => {
  const result = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    const { board, renderer } = stage
    const ids = stage.show(noteGrid(17_000, { rotation: 0, color: 'blue' }), { x: 0, y: 0, zoom: 0.5 })
    await stage.picture()
    board.transform(ids, [1, 0, 0, 1, 100, 100])
    const lift = renderer.lift([ids[0]])
    lift.moveTo(-100, -100)
    const held = await stage.picture()
    board.transform(ids, [1, 0, 0, 1, 20, 0])
    lift.end()
    return {
      // Blue paper has little red, and the white board all of it.
      hasPaper: [pixelAt(held, 25, 25), pixelAt(held, 135, 135)].map(([red]) => red < 255),
      putDown: await differenceFromNew(board, renderer),
    }
  })
  expect(result).toEqual({ hasPaper: [true, false], putDown: 0 })
})
