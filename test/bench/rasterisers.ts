// Two software rasterisers that share no code, so that nothing is tuned to one alone.
import { launchChromium } from '../support/chromium.ts'
import { launchEngine } from '../support/engines/launch.ts'

const args = ['--enable-precise-memory-info', '--js-flags=--expose-gc']
const CASE_TIMEOUT_MS = 600_000

/** `launch` gives a Chromium as `browser`, and `close`. */
export const RASTERISERS = {
  swiftshader: {
    title: 'SwiftShader',
    async launch() {
      const browser = await launchChromium({ args, protocolTimeout: CASE_TIMEOUT_MS })
      return { browser, close: () => browser.close() }
    },
  },
  mesa: { title: 'Mesa', launch: () => launchEngine('mesa', { args }) },
}
