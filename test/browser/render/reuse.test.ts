import { expect, test } from 'vitest'
import { usePage } from './use-page.ts'

const { run } = usePage()

test('pans in every direction, with edits between them, give the picture of a fresh frame', async () => {
  const { worst, reused } = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    const area = { width: 1400, height: 1200 }
    const random = seededRandom(5)
    stage.show(randomItems(5, 260, area), { x: 700, y: 700, zoom: 1 })
    stage.renderer.setGrid(true)
    let worst = 0
    let reused = 0
    for (let step = 0; step < 36; step++) {
      const { x, y } = stage.renderer.camera
      const reach = step % 3 ? 14 : 330
      const [dx, dy] = [0, 0].map(() => Math.round((random() - 0.5) * reach))
      stage.renderer.setCamera({ x: x + dx, y: y + dy })
      if (stage.frame() && stage.renderer.stats.drawCalls === 1) reused++
      for (let edit = 0; edit < 3; edit++) editAtRandom(stage.board, random, area)
      if (step % 3 === 2)
        worst = Math.max(
          worst,
          largestDifference(await stage.picture(), await stage.picture({ fresh: true })),
        )
    }
    stage.renderer.setGrid(false)
    return { worst, reused }
  })
  expect(worst).toBeLessThanOrEqual(2)
  expect(reused).toBeGreaterThan(8)
})

test('a zoom in motion shows the whole scene in every frame, and sharpens by itself at rest', async () => {
  const { worstTone, scaledFrames } = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    stage.show(noteGrid(3000))
    stage.lookAt(7000, 6000, 0.2)
    await stage.picture()
    const frames = []
    let scaledFrames = 0
    for (let step = 0; step < 24; step++) {
      stage.lookAt(7000 + step * 20, 6000, 0.2 * 1.08 ** (Math.abs(step - 15) - 15.3))
      frames.push({ camera: stage.renderer.camera, picture: shrink(stage.frame(), 50) })
      if (stage.renderer.stats.triangles === 1) scaledFrames++
    }
    const sharp = await newRendererPicture(stage.board, stage.renderer)
    stage.lookAt(7000, 6000, 0.13)
    stage.frame()
    stage.renderer.setCamera(frames.at(-1).camera)
    await ownFrame(stage.renderer, (picture) => largestDifference(picture, sharp) === 0)

    const tones = frames.map(({ camera, picture }) => {
      stage.renderer.setCamera(camera)
      return largestDifference(picture, shrink(stage.frame({ fresh: true }), 50))
    })
    return { worstTone: Math.max(...tones), scaledFrames }
  })
  expect(worstTone).toBeLessThanOrEqual(6)
  expect(scaledFrames).toBeGreaterThan(8)
})

test('a crowd that comes into view fills in around the old picture, and render() shows it whole at once', async () => {
  const result = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    const { board, renderer } = stage
    stage.show(noteGrid(60_000, { color: '#000080' }))
    const [x, y] = [35_000, 26_000]
    stage.lookAt(x, y, 0.03)
    const close = await stage.picture()
    stage.lookAt(x, y, 0.006)
    const first = await ownFrame(renderer)
    const difference = await differenceFromNew(board, renderer)
    const whole = await stage.picture()

    stage.lookAt(x, y, 0.003)
    const asked = largestDifference(shrink(stage.frame(), 20), shrink(stage.frame({ fresh: true }), 20))
    stage.show([])
    const middle = (picture) => darkness(crop(picture, 170, 130, 60, 40))
    return {
      filled: darkness(first) / darkness(whole),
      kept: middle(first) / middle(close),
      difference,
      asked,
    }
  })
  expect(result.filled).toBeLessThan(0.8)
  expect(result.kept).toBeCloseTo(1, 0.7)
  expect(result.difference).toBe(0)
  expect(result.asked).toBe(0)
})

test('a frame drawn inside a transaction leaves nothing behind, whether it commits or throws', async () => {
  const differences = await run(async () => {
    const { board, renderer } = stageOf({ width: 400, height: 300 })
    const differences = []
    for (const throws of [false, true]) {
      stageOf({ width: 400, height: 300 }).show(randomItems(6, 12))
      messageOf(() =>
        board.transact(() => {
          board.addNote({ x: 50, y: 50, color: 'rgba(255, 0, 0, 0.5)' })
          board.remove(board.items()[0].id)
          renderer.render()
          if (throws) throw new Error('taken back')
        }),
      )
      differences.push(await differenceFromNew(board, renderer))
    }
    return differences
  })
  expect(differences).toEqual([0, 0])
})

test('10,000 notes take few draws, and a pan over them uploads nothing', async () => {
  const { draws, uploaded } = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    stage.show(noteGrid(10_000))
    stage.renderer.zoomToFit()
    await stage.picture({ fresh: true })
    const draws = stage.renderer.stats.drawCalls
    const { x, y, zoom } = stage.renderer.camera
    let uploaded = 0
    for (let step = 0; step < 12; step++) {
      stage.renderer.setCamera({ x: x + (step * 17.3) / zoom, y: y - (step * 6) / zoom })
      stage.renderer.render({ fresh: step % 2 === 0 })
      uploaded += stage.renderer.stats.uploadedBytes
    }
    return { draws, uploaded }
  })
  expect(draws).toBeGreaterThan(0)
  expect(draws).toBeLessThanOrEqual(100)
  expect(uploaded).toBe(0)
})

test('moving one note among 100,000 uploads at most 16 KB, far out and close up, move after move', async () => {
  const result = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    const { board, renderer } = stage
    const ids = stage.show(noteGrid(100_000))
    const random = seededRandom(7)
    const most = []
    const draws = []
    for (const zoom of [0.004, 0.1, 1]) {
      renderer.setCamera({ x: 0, y: 0, zoom })
      await renderer.settled()
      const uploads = []
      for (let move = 0; move < 30; move++) {
        board.update(ids[Math.floor(random() * 3)], {
          x: (random() * 400) / zoom,
          y: (random() * 300) / zoom,
        })
        renderer.render()
        uploads.push(renderer.stats.uploadedBytes)
      }
      most.push(Math.max(...uploads))
      renderer.render({ fresh: true })
      draws.push(renderer.stats.drawCalls)
    }
    const difference = await differenceFromNew(board, renderer)
    stage.show([])
    return { most, draws, difference }
  })
  expect(Math.min(...result.most)).toBeGreaterThan(0)
  expect(Math.max(...result.most)).toBeLessThanOrEqual(16_384)
  expect(Math.max(...result.draws)).toBeLessThanOrEqual(100)
  expect(result.difference).toBe(0)
})

test('after an edit of a whole large board, the old picture stays up until the new one replaces it', async () => {
  const { shares, difference } = await run(async () => {
    const stage = stageOf({ width: 400, height: 300 })
    const { board, renderer } = stage
    const ids = stage.show(noteGrid(40_000))
    renderer.zoomToFit()
    const before = darkness(await stage.picture())
    board.transform(ids, [1, 0, 0, 1, 125, 0])
    const shares = [darkness(await ownFrame(renderer)) / before]
    const difference = await differenceFromNew(board, renderer)
    stage.show([])
    shares.push(darkness(stage.frame()) / before)
    return { shares, difference }
  })
  expect(shares[0]).toBeGreaterThan(0.95)
  expect([difference, shares[1]]).toEqual([0, 0])
})

test('when idle it holds no frame and no timer', async () => {
  const { pending, made } = await run(async () => {
    const pending = new Set()
    let made = 0
    const pairs = {
      requestAnimationFrame: 'cancelAnimationFrame',
      setTimeout: 'clearTimeout',
      setInterval: 'clearInterval',
    }
    const originals = Object.fromEntries(
      Object.entries(pairs)
        .flat()
        .map((name) => [name, window[name]]),
    )
    for (const [start, stop] of Object.entries(pairs)) {
      window[start] = (callback, ...rest) => {
        const fire = (...args) => (start === 'setInterval' || pending.delete(start + id), callback(...args))
        const id = originals[start].call(window, fire, ...rest)
        pending.add(start + id)
        made++
        return id
      }
      window[stop] = (id) => (pending.delete(start + id), originals[stop].call(window, id))
    }
    const { board, renderer, unmount } = mount()
    for (const item of [...randomItems(8, 30), { points: loops(0, 100, 30, 900) }]) add(board, item)
    await ownFrame(renderer)
    renderer.setCamera({ zoom: 1.1 })
    await ownFrame(renderer)
    await renderer.settled()
    const result = { pending: [...pending], made }
    Object.assign(window, originals)
    unmount()
    return result
  })
  expect(made).toBeGreaterThan(0)
  expect(pending).toEqual([])
})
