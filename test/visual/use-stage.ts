import { beforeAll, vi } from 'vitest'
import { useBrowser } from '../support/page.ts'

export const STAGE_MODULES = [
  '/test/support/stage.ts',
  '/test/support/script-fonts.ts',
  '/test/visual/generated.ts',
]

/** One page for a test file, with the stage's exports on its `window`. Gives a function that runs code there. */
export function useStage() {
  // Some comparisons draw hundreds of views, and the machine may be busy.
  vi.setConfig({ testTimeout: 400_000 })
  const browser = useBrowser()
  const inPage = (run, ...args) => inPage.page.evaluate(run, ...args)
  inPage.browser = browser
  beforeAll(async () => {
    inPage.page = await browser.open({ modules: STAGE_MODULES, viewport: { width: 400, height: 400 } })
  })
  return inPage
}
