import { expect, test } from 'vitest'
import { usePage } from './use-page.ts'

const { run } = usePage()

test('where shaders can compile in the background, a zoom and a first stroke meet no new one', async () => {
  const result = await run(async () => {
    const sources = []
    const { prototype } = WebGL2RenderingContext
    const { shaderSource } = prototype
    prototype.shaderSource = function (shader, source) {
      sources.push(source)
      shaderSource.call(this, shader, source)
    }
    const { board, canvas, renderer, unmount } = mount()
    board.transact(() => randomItems(3, 60).forEach((fields) => add(board, fields)))
    renderer.setCamera({ x: -2000, y: -2000, zoom: 0.05 })
    await renderer.settled()
    // A pan by one whole pixel: the first finished frame that the renderer draws unasked starts the compiling.
    renderer.setCamera({ x: -2020 })
    await ownFrame(renderer)
    await renderer.settled()
    const known = new Set(sources.splice(0))

    for (const zoom of [0.1, 0.3, 1, 4]) {
      renderer.setCamera({ x: 0, y: 0, zoom })
      await renderer.settled()
    }
    const stroke = renderer.beginStroke({ size: 8 })
    for (const [x, y] of loops(20, 20)) stroke.add(x, y)
    await renderer.settled()
    const isPossible = canvas.getContext('webgl2').getExtension('KHR_parallel_shader_compile') !== null
    const fresh = sources.filter((source) => !known.has(source)).length
    unmount()
    prototype.shaderSource = shaderSource
    return { isPossible, compiled: sources.length, fresh }
  })
  expect(result.compiled).toBeGreaterThan(3)
  // Without the extension nothing is compiled ahead, since that would hold up frames.
  expect(result.fresh === 0).toBe(result.isPossible)
})
