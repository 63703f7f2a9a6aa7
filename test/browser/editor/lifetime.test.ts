import { beforeAll, expect, test } from 'vitest'
import { useEditor } from './driver.ts'

const user = useEditor()

beforeAll(() =>
  user.evaluate(() => {
    // Counts the frames and timers that are waiting to fire, and the workers that are alive.
    window.waiting = new Set()
    window.ownFrame = requestAnimationFrame.bind(window)
    for (const [start, stop] of [
      ['requestAnimationFrame', 'cancelAnimationFrame'],
      ['setTimeout', 'clearTimeout'],
      ['setInterval', 'clearInterval'],
    ]) {
      const [realStart, realStop] = [window[start], window[stop]]
      window[start] = (callback, ...rest) => {
        const id = realStart(
          (...values) => {
            if (start !== 'setInterval') waiting.delete(start + id)
            callback(...values)
          },
          ...rest,
        )
        waiting.add(start + id)
        return id
      }
      window[stop] = (id) => [waiting.delete(start + id), realStop(id)]
    }
    window.gpuObjects = { made: 0, held: new Set() }
    for (const kind of ['Buffer', 'Texture', 'Renderbuffer']) {
      const gl = WebGL2RenderingContext.prototype
      const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]]
      gl[`create${kind}`] = function () {
        const object = create.call(this)
        gpuObjects.made++
        gpuObjects.held.add(object)
        return object
      }
      gl[`delete${kind}`] = function (object) {
        gpuObjects.held.delete(object)
        remove.call(this, object)
      }
    }
    window.workers = { started: 0, alive: 0 }
    window.Worker = class extends Worker {
      constructor(...values) {
        super(...values)
        workers.started++
        workers.alive++
      }
      terminate() {
        workers.alive--
        super.terminate()
      }
    }
  }),
)

/** Waits until no frame or timer is pending. It never resolves if one always is. */
const rest = () =>
  user.evaluate(async () => {
    await editor.renderer.settled()
    while (waiting.size > 0) await new Promise(ownFrame)
  })

test('when idle there are no frames and no timers, with a selection, find, the minimap and typing open', async () => {
  await user.mount(
    [
      { x: 60, y: 60, text: 'a' },
      {
        points: [
          [200, 50],
          [250, 90],
        ],
      },
    ],
    { minimap: true, grid: true },
  )
  await user.drag([
    [100, 100],
    [120, 100],
  ])
  await user.press('Control+f', 'a')
  await user.doubleClick([240, 180])
  await rest()
  const later = await user.evaluate(async () => {
    let busy = 0
    for (let frame = 0; frame < 10; frame++, await new Promise(ownFrame)) busy += waiting.size
    return { busy, editing: editor.state.editing === ids[0] }
  })
  expect(later).toEqual({ busy: 0, editing: true })
})

test('destroy in the middle of a stroke keeps the ink, and leaves no DOM, frames or timers', async () => {
  await user.mount([{ x: 900, y: 60 }], { minimap: true })
  await user.press('p')
  await user.hold([
    [100, 100],
    [150, 120],
  ])
  const left = await user.evaluate(() => {
    const container = part('editor').parentElement
    editor.destroy()
    editor.destroy()
    editor.undo()
    editor.run('addNote')
    board.addNote({ x: 0, y: 0 })
    return [container.innerHTML, [...waiting], board.items().map(({ type }) => type)]
  })
  await user.mouse.up()
  expect(left).toEqual(['', [], ['note', 'stroke', 'note']])
})

test('the overlay and the minimap do no more in a frame on a large board than on a small one', async () => {
  /** How many calls the editor's functions take for a few frames of panning and editing, with 1,000 selected. */
  const costOf = async (count) => {
    await user.evaluate((count) => {
      const notes = Array.from({ length: count }, (_, at) => ({
        x: (at % 100) * 100,
        y: Math.floor(at / 100) * 100,
      }))
      mount(notes, { minimap: true })
      editor.select(ids.slice(0, 1000))
    }, count)
    await rest()
    await user.cdp.send('Profiler.takePreciseCoverage')
    await user.evaluate(async () => {
      for (let frame = 1; frame <= 4; frame++) {
        editor.renderer.setCamera({ x: frame })
        board.update(ids[1010], { color: frame % 2 ? 'red' : 'blue' })
        await new Promise(ownFrame)
      }
    })
    const { result } = await user.cdp.send('Profiler.takePreciseCoverage')
    const functions = result
      .filter(({ url }) => url.includes('/src/editor/'))
      .flatMap(({ functions }) => functions)
    return functions.reduce((calls, { ranges }) => calls + ranges[0].count, 0)
  }
  await user.cdp.send('Profiler.enable')
  await user.cdp.send('Profiler.startPreciseCoverage', { callCount: true })
  const [small, large] = [await costOf(1100), await costOf(10_000)]
  await user.cdp.send('Profiler.stopPreciseCoverage')
  expect(small).toBeGreaterThan(1000)
  expect(large).toBeLessThan(1.1 * small)
})

test('100 rounds of creating and destroying an editor leave heap, GPU, workers, DOM and listeners flat', async () => {
  await user.mount([
    { x: 10, y: 10, text: 'a' },
    { points: Array.from({ length: 600 }, (_, x) => [x / 6, 20 + (x % 9)]) },
  ])
  await user.evaluate(() => {
    window.losses = 0
    editor.renderer.canvas.addEventListener('webglcontextlost', () => losses++)
  })
  await rest()
  const rounds = async (count) => {
    await user.evaluate(async (count) => {
      const box = document.body.appendChild(document.createElement('div'))
      box.style.cssText = 'width:120px;height:90px'
      for (let round = 0; round < count; round++) {
        const editor = createEditor(box, board)
        for (const command of ['selectAll', 'duplicate', 'find', 'zoomIn']) editor.run(command)
        editor.undo()
        // Compiling shaders is slow on a software rasteriser, so only some rounds live to draw.
        if (round % 25 === 0) await editor.renderer.settled()
        editor.run('addNote')
        editor.undo()
        editor.select([ids[0]])
        editor.run('editText')
        editor.destroy()
      }
      box.remove()
      await editor.renderer.settled()
      while (waiting.size > 0) await new Promise(ownFrame)
      await new Promise(ownFrame).then(() => new Promise(ownFrame))
    }, count)
    for (let pass = 0; pass < 2; pass++) await user.cdp.send('HeapProfiler.collectGarbage')
    const { usedSize } = await user.cdp.send('Runtime.getHeapUsage')
    const { nodes, jsEventListeners } = await user.cdp.send('Memory.getDOMCounters')
    return {
      usedSize,
      nodes,
      jsEventListeners,
      ...(await user.evaluate(() => ({
        ...workers,
        waiting: waiting.size,
        losses,
        gpuMade: gpuObjects.made,
        gpuHeld: gpuObjects.held.size,
      }))),
    }
  }
  // The first rounds get the code compiled.
  const [before, after] = [await rounds(50), await rounds(100)]
  expect(after.started).toBeGreaterThan(before.started)
  expect(after).toMatchObject({ alive: before.alive, waiting: 0 })
  expect(after.losses, 'contexts taken from the editor that stayed').toBe(0)
  expect(after.gpuMade).toBeGreaterThan(before.gpuMade + 20)
  expect(after.gpuHeld).toBeLessThanOrEqual(before.gpuHeld)
  expect(after.nodes).toBeLessThanOrEqual(before.nodes)
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners)
  // What grows is compiled code. An editor that stayed would hold about 1 MB.
  expect((after.usedSize - before.usedSize) / 100).toBeLessThan(10_000)
}, 180_000)
