import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { corpusStrokes, hasCorpus } from '../support/corpus.ts'
import { createProfiler } from './profile.ts'

/** Gives `use` the site's page in a process of its own, so that no case inherits another's heap. */
export async function withPage(browser, site, use) {
  const context = await browser.createBrowserContext()
  try {
    const page = await context.newPage()
    const failure = new Promise((_, reject) => page.on('pageerror', reject).on('error', reject))
    const work = async () => {
      await page.setViewport({ width: 1280, height: 720 })
      await page.goto(site.url)
      return use(page)
    }
    return await Promise.race([work(), failure])
  } finally {
    await context.close()
  }
}

/** The page's cases, and what draws them. */
export function describePage(browser, site) {
  return withPage(browser, site, (page) =>
    page.evaluate(() => ({
      cases: window.inkfoldBench.CASES.map(({ name, title }) => ({ name, title })),
      rasteriser: window.inkfoldBench.rasteriser().name,
    })),
  )
}

/** Each picture is a label and a data URL. */
export function savePictures(folder, name, pictures) {
  mkdirSync(folder, { recursive: true })
  pictures.forEach(([label, url], index) => {
    const file = `${name}-${index}-${label.toLowerCase().replace(/\W+/g, '-')}.png`
    writeFileSync(join(folder, file), Buffer.from(url.split(',')[1], 'base64'))
  })
}

export function driveCase(
  browser,
  site,
  name,
  { quick, scale, alone, checksPictures, profile, pictures: folder },
) {
  return withPage(browser, site, async (page) => {
    const profiler = profile ? await createProfiler(page, site.outDir) : undefined
    if (profiler) await page.exposeFunction('setProfiling', profiler.setRunning)
    const strokes = hasCorpus ? corpusStrokes().flatMap((file) => file.strokes) : undefined
    const { result, pictures } = await page.evaluate(
      async (name, options, keepPictures) => {
        const { CASES, runCase } = window.inkfoldBench
        const kept = []
        const result = await runCase(
          CASES.find((candidate) => candidate.name === name),
          {
            ...options,
            onTiming: window.setProfiling,
            onPicture: (...picture) => keepPictures && kept.push(picture),
          },
        )
        return { result, pictures: kept.map(([label, canvas]) => [label, canvas.toDataURL()]) }
      },
      name,
      { quick, scale, alone, checksPictures, strokes },
      Boolean(folder),
    )
    if (folder) savePictures(folder, name, pictures)
    return { result, profile: profiler?.report() }
  })
}
