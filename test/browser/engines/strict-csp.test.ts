import { expect, test } from 'vitest'
import { BLANK_PAGE, STRICT_PAGE, useBrowser } from '../../support/page.ts'
import { STAGE_MODULES } from '../../visual/use-stage.ts'

const { open, errors } = useBrowser()

async function inNewPage(path, code) {
  const page = await open({ path, modules: STAGE_MODULES, viewport: { width: 480, height: 360 } })
  // In a later task, since the policy does not bind the driver's own.
  const result = await page.evaluate(`new Promise((resolve) => setTimeout(resolve)).then(${code})`)
  return { page, result }
}

test('the strict page really forbids eval, and a breach of its policy fails a test', async () => {
  const { page, result } = await inNewPage(STRICT_PAGE, async () =>
    new Promise(() => Function('')).catch(({ name }) => name),
  )
  expect(result).toBe('EvalError')
  await expect
    .poll(() => page.evaluate('0').then(() => errors.join()), { timeout: 30_000 })
    .toContain('blocked eval')
  errors.length = 0
  await page.close()
})

test('without eval it draws the very pixels that regl does, and still has its worker', async () => {
  async function draw() {
    let answers = 0
    window.Worker = class extends Worker {
      constructor(...options) {
        super(...options)
        this.addEventListener('message', () => answers++)
      }
    }
    const before = Function
    const stage = stageOf({ width: 300, height: 200 })
    const points = Array.from({ length: 5000 }, (_, at) => [at / 15, 150 + 30 * Math.sin(at / 150)])
    stage.show([...heap(5, 40, 400, 300).map(worded), { points, opacity: 0.5 }])
    stage.renderer.setGrid(true)
    const pictures = []
    for (const zoom of [0.05, 1, 5]) {
      stage.lookAt(200, 150, zoom)
      pictures.push(toDataUrl(await stage.picture({ fresh: true })))
    }
    const error = stage.canvas.getContext('webgl2').getError()
    closeStage()
    return { pictures, error, hasWorker: answers > 0, keepsFunction: Function === before }
  }
  const results = []
  for (const path of [STRICT_PAGE, BLANK_PAGE]) {
    const { page, result } = await inNewPage(path, draw)
    results.push(result)
    await page.close()
  }
  expect(results[0]).toMatchObject({ error: 0, hasWorker: true, keepsFunction: true })
  expect(new Set(results[0].pictures).size).toBe(3)
  expect(results[0].pictures.map((picture, at) => picture === results[1].pictures[at])).toEqual([
    true,
    true,
    true,
  ])
})
