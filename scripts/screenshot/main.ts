// Photographs and films the app on its opening board, for the manual and the README: `npm run screenshot`.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { PNG } from 'pngjs'
import { launchChromium } from '../../test/support/chromium.ts'
import { serveProject } from '../../test/support/server.ts'
import { createFilm } from './film.ts'
import { playTour } from './tour.ts'

const path = (name) => fileURLToPath(new URL(`../../docs/images/${name}`, import.meta.url))

const settle = (page) =>
  page.evaluate(`(async () => {
    await editor.renderer.settled()
    await document.fonts.ready
    await editor.renderer.settled()
  })()`)

const [server, browser] = await Promise.all([serveProject(), launchChromium()])

async function openApp(deviceScaleFactor) {
  const page = await (await browser.createBrowserContext()).newPage()
  await page.setViewport({ width: 1280, height: 720, deviceScaleFactor })
  // A headless browser refuses, and the app's advice about that would cover the board.
  await page.evaluateOnNewDocument('navigator.storage.persist = async () => true')
  await page.goto(`${server.origin}/demo/index.html`)
  await page.waitForFunction(`window.app?.element.shadowRoot.querySelector('[data-status=saved]')`)
  await settle(page)
  return page
}

try {
  // Packed again, harder than the browser does.
  const picture = PNG.sync.read(Buffer.from(await (await openApp(1.25)).screenshot()))
  const packing = { colorType: 2, deflateStrategy: 0, filterType: 0 }
  writeFileSync(path('screenshot.png'), PNG.sync.write(picture, packing))

  const page = await openApp(0.75)
  const film = createFilm(page)
  await playTour(page, (milliseconds) => settle(page).then(() => film.shoot(milliseconds)))
  writeFileSync(path('tour.gif'), film.finish())
} finally {
  await browser.close()
  await server.close()
}
