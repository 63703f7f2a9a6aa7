import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import puppeteer from 'puppeteer-core'

/** For any Chromium: it asks no server for anything, and starts even as root. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--font-render-hinting=none',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]
const FLAGS = [...QUIET_FLAGS, '--use-angle=swiftshader', '--enable-unsafe-swiftshader']

/** The Chromium inside an npm package, with its own libraries and fonts, so that every machine draws alike. */
async function pinnedChromium() {
  const { default: chromium } = await import('@sparticuz/chromium')
  const executablePath = await chromium.executablePath()
  // The package unpacks its libraries (NSS and others that a bare machine lacks) only on AWS, and does not
  // export the function that does it.
  const entry = pathToFileURL(createRequire(import.meta.url).resolve('@sparticuz/chromium'))
  const { inflate } = await import(new URL('../esm/lambdafs.js', entry).href)
  const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)))
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(libraries, 'lib'),
    FONTCONFIG_PATH: join(dirname(executablePath), 'fonts'),
  }
  return { executablePath, env, headless: 'shell' }
}

export const hasPinnedChromium =
  !process.env.CHROME_PATH && process.platform === 'linux' && process.arch === 'x64'

/** Unpacked once: a second launch must not find a file that the first is still writing. */
let pinned

async function findChromium() {
  if (hasPinnedChromium) return (pinned ??= pinnedChromium())
  if (process.env.CHROME_PATH) return { executablePath: process.env.CHROME_PATH }
  return { channel: 'chrome' }
}

/** Starts Chromium on the software rasteriser. `options` are Puppeteer's. */
export async function launchChromium({ args = [], ...options } = {}) {
  return puppeteer.launch({ ...(await findChromium()), args: [...FLAGS, ...args], ...options })
}
