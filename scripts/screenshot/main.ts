// Photographs the app on its opening board, for the README: `npm run screenshot`.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { PNG } from 'pngjs'
import { launchChromium } from '../../test/support/chromium.ts'
import { serveProject } from '../../test/support/server.ts'

const path = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url))

const [server, browser] = await Promise.all([serveProject(), launchChromium()])
try {
  const page = await browser.newPage()
  await page.setViewport({ width: 1280, height: 720, deviceScaleFactor: 1.25 })
  await page.goto(`${server.origin}/demo/index.html`)
  await page.waitForFunction(`window.app?.element.shadowRoot.querySelector('[data-status=saved]')`)
  await page.evaluate(`(async () => {
    await editor.renderer.settled()
    await document.fonts.ready
    await editor.renderer.settled()
  })()`)
  // Packed again, harder than the browser does.
  const picture = PNG.sync.read(Buffer.from(await page.screenshot()))
  const packing = { colorType: 2, deflateStrategy: 0, filterType: 0 }
  writeFileSync(path('docs/images/screenshot.png'), PNG.sync.write(picture, packing))
} finally {
  await browser.close()
  await server.close()
}
