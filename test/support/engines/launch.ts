// Starts the browsers that the system provides. They run in a window, since headless they have no WebGL2 on Mesa.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import puppeteer from 'puppeteer-core'
import { QUIET_FLAGS } from '../chromium.ts'
import { openScreen } from './screen.ts'
import { launchWebKit } from './webkit.ts'

/** The path in that environment variable, or else the first of those programs on the PATH. */
function findProgram(variable, ...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env[variable] ?? paths.find((candidate) => existsSync(candidate))
  if (!path)
    throw new Error(`${names[0]} was not found. Install it, or set ${variable}: see docs/testing.md.`)
  return path
}

const IN_WINDOW = { headless: false, timeout: 120_000, protocolTimeout: 300_000 }

const LAUNCHERS = {
  firefox: (env, { firefoxPrefs }) =>
    puppeteer.launch({
      ...IN_WINDOW,
      env,
      browser: 'firefox',
      executablePath: findProgram('FIREFOX_PATH', 'firefox-esr', 'firefox'),
      extraPrefsFirefox: { 'webgl.force-enabled': true, ...firefoxPrefs },
    }),
  mesa: (env, { args = [] }) =>
    puppeteer.launch({
      ...IN_WINDOW,
      env,
      executablePath: findProgram('CHROME_PATH', 'chromium', 'chromium-browser', 'google-chrome'),
      args: [...QUIET_FLAGS, '--use-gl=angle', '--use-angle=gl', '--ignore-gpu-blocklist', ...args],
    }),
  webkit: (env) => launchWebKit(findProgram('WEBKIT_DRIVER_PATH', 'WebKitWebDriver'), env),
}

/** A browser with a new profile, on a screen of its own. Gives `newPage`, `close` and its driver's `browser`. */
export async function launchEngine(engine, options = {}) {
  const screen = await openScreen()
  try {
    const browser = await LAUNCHERS[engine](screen.env, options)
    return { browser, newPage: () => browser.newPage(), close: () => browser.close().finally(screen.close) }
  } catch (error) {
    screen.close()
    throw error
  }
}
