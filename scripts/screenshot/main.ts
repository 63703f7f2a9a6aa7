// Photographs the app on its opening board, for the README: `npm run screenshot`.
import { readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PNG } from 'pngjs'
import { BUNDLED_FAMILY } from '../../src/text/fonts.ts'
import { launchChromium } from '../../test/support/chromium.ts'
import { serveProject } from '../../test/support/server.ts'

const path = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url))

/** The test browser lacks the system fonts that other scripts fall back on, so these stand in for them. */
const FALLBACKS = [
  'twemoji-colr-font/twemoji.css',
  '@fontsource-variable/noto-sans-sc/index.css',
  '@fontsource/noto-sans-arabic/index.css',
  '@fontsource/noto-sans-devanagari/index.css',
  '@fontsource/noto-sans-thai/index.css',
]

/** Their faces as part of the bundled family. Its own faces come later, and win wherever they have the letter. */
function fallbackRules(family) {
  return FALLBACKS.map((file) =>
    readFileSync(path(`node_modules/${file}`), 'utf8')
      .replace(/font-family:[^;]+/g, `font-family: '${family}'`)
      .replace(/font-weight:[^;]+/g, 'font-weight: 400')
      .replace(/url\(["']?/g, `$&/node_modules/${posix.dirname(file)}/`),
  ).join('\n')
}

const [server, browser] = await Promise.all([serveProject(), launchChromium()])
try {
  const page = await browser.newPage()
  await page.setViewport({ width: 1280, height: 720, deviceScaleFactor: 1.25 })
  await page.evaluateOnNewDocument(`addEventListener('DOMContentLoaded', () => {
    document.head.appendChild(document.createElement('style')).append(${JSON.stringify(fallbackRules(BUNDLED_FAMILY))})
  })`)
  await page.goto(`${server.origin}/demo/index.html`)
  await page.waitForFunction(`window.app?.element.shadowRoot.querySelector('[data-status=saved]')`)
  await page.evaluate(`(async () => {
    const text = editor.board.items().map((item) => item.text ?? '').join('')
    await editor.renderer.settled()
    await document.fonts.load('16px "${BUNDLED_FAMILY}"', text)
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
