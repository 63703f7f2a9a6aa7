import { build } from 'esbuild'
import { pathOf } from '../site.ts'

let bundle

/** Gives the page a global `probe`. */
export async function addProbe(page) {
  bundle ??= build({ entryPoints: [pathOf('test/bench/apps/probe.ts')], bundle: true, write: false })
  await page.addScriptTag({ content: (await bundle).outputFiles[0].text })
}
