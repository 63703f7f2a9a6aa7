// Draws the pictures of docs/paper.md: `npm run pictures`.
import { writeFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { launchChromium } from '../../test/support/chromium.ts'
import { serveProject } from '../../test/support/server.ts'

const [server, browser] = await Promise.all([serveProject(), launchChromium()])
try {
  const page = await browser.newPage()
  await page.goto(`${server.origin}/test/support/blank.html`)
  const pictures = await page.evaluate(`(async () => {
    const { SCENES, drawBothLooks } = await import('/scripts/paper-pictures/scenes.ts')
    const pictures = {}
    for (const [name, scene] of Object.entries(SCENES)) pictures[name] = await drawBothLooks(scene)
    return pictures
  })()`)
  for (const [name, url] of Object.entries(pictures)) {
    // Packed again, harder than the browser does.
    const picture = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'))
    const file = new URL(`../../docs/images/paper/${name}.png`, import.meta.url)
    writeFileSync(file, PNG.sync.write(picture, { colorType: 2, deflateStrategy: 0 }))
  }
} finally {
  await browser.close()
  await server.close()
}
