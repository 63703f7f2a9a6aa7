import puppeteer from 'puppeteer-core'
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest'
import { differenceOf } from './engines/differences.ts'
import { launchEngine } from './engines/launch.ts'

/** 'chromium' under `npm test`. Otherwise 'firefox', 'webkit' or 'mesa', which is Chromium on another GL driver. */
export const engine = inject('engine') ?? 'chromium'

export const BLANK_PAGE = '/test/support/blank.html'
/** As blank, under `script-src 'self'` and with `inkfold/strict-csp` imported. */
export const STRICT_PAGE = '/test/support/strict.html'
const USUAL_PAGE = inject('strictCsp') ? STRICT_PAGE : BLANK_PAGE

/** Imports modules, by their path from the project's root, and puts their exports on the page's `window`. */
export async function loadModules(page, modules) {
  // A string, because Vitest would rewrite an import() in a function.
  await page.evaluate(
    `Promise.all(${JSON.stringify(modules)}.map((path) => import(path)))
      .then((all) => { for (const exports of all) Object.assign(window, exports) })`,
  )
}

/** A new profile in the Chromium that the run keeps for this worker. */
async function joinChromium() {
  const endpoints = inject('browserEndpoints')
  const browserWSEndpoint = endpoints[process.env.VITEST_POOL_ID % endpoints.length]
  const browser = await puppeteer.connect({ browserWSEndpoint })
  const context = await browser.createBrowserContext()
  return { newPage: () => context.newPage(), close: () => context.close().then(() => browser.disconnect()) }
}

/** Makes a test skip itself, with the reason, when it asks for what this engine's driver cannot do. */
function skipBeyondDriver(page, skip) {
  if (engine === 'firefox' || engine === 'webkit') {
    page.createCDPSession = () => skip('It needs the DevTools protocol.')
  }
  if (engine === 'webkit') {
    const setViewport = page.setViewport.bind(page)
    page.setViewport = ({ deviceScaleFactor = 1, ...size }) =>
      deviceScaleFactor === 1 ? setViewport(size) : skip('WebDriver cannot set the pixel ratio.')
  }
}

/**
 * Gives a test file its own browser profile, and fails any test during which a page threw.
 * A test that expects uncaught errors takes them out of `errors`. `options` may hold `firefoxPrefs`.
 */
export function useBrowser(options) {
  let browser, running
  const errors = []

  beforeAll(async () => {
    browser = await (engine === 'chromium' ? joinChromium() : launchEngine(engine, options))
  })
  beforeEach((context) => {
    running = context
    const difference = differenceOf(engine, context.task.name)
    if (difference) context.skip(difference)
  })
  afterEach(() => expect(errors.splice(0)).toEqual([]))
  afterAll(() => browser?.close())

  /** Opens a tab. Tabs of one test file share their storage. `viewport` is Puppeteer's. */
  async function open({ path = USUAL_PAGE, modules = [], viewport = {} } = {}) {
    const page = await browser.newPage()
    skipBeyondDriver(page, (reason) => (running ? running.skip(reason) : expect.unreachable(reason)))
    page.on('pageerror', (error) => {
      // Firefox reports a font that does not decode as an error of the page, though nothing threw.
      if (!/^(Error: )?downloadable font/.test(String(error))) errors.push(error.stack ?? String(error))
    })
    await page.setViewport({ width: 1280, height: 720, ...viewport })
    await page.goto(inject('origin') + path)
    await loadModules(page, modules)
    return page
  }

  return { open, errors }
}
