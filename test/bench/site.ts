import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { alias } from '../../vite.config.ts'
import { bundleRelease, DROPPED_PACKAGES, hasRelease } from '../support/release.ts'

/** Takes each entry point from the source in that folder, if it has one. */
const aliasesInto = (folder) =>
  ['index', 'freehand', 'files', 'storage', 'kinds']
    .map((entry) => ({
      find: new RegExp(entry === 'index' ? '^inkfold$' : `^inkfold/${entry}$`),
      replacement: join(folder, `src/${entry}.ts`),
    }))
    .filter(({ replacement }) => existsSync(replacement))

export const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url))

/** An empty folder that goes when the process ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'inkfold-bench-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Serves a folder on a free loopback port. Its pages can fetch nothing from anywhere else. */
export async function serveFolder(outDir, page) {
  const headers = {
    'Content-Security-Policy': "default-src 'self' blob: data: 'unsafe-inline' 'unsafe-eval'",
    // An isolated page has a clock of 5 µs, not 100.
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  }
  const server = await preview({
    ...{ configFile: false, logLevel: 'error', appType: 'mpa', build: { outDir } },
    preview: { host: '127.0.0.1', port: 0, headers },
  })
  return { url: server.resolvedUrls.local[0] + page, outDir, close: () => server.close() }
}

/**
 * Builds a page for production, and serves it. With `release`, a folder, it is built on the library in there, and what
 * that lacks is undefined.
 */
export async function servePage(input, release) {
  const outDir = temporaryFolder()
  process.env.NODE_ENV = 'production'
  await build({
    configFile: false,
    root: dirname(input),
    logLevel: 'error',
    resolve: { alias: [...(release ? aliasesInto(release) : []), ...alias] },
    // Names and source maps are kept for profiles.
    build: {
      outDir,
      minify: false,
      sourcemap: true,
      rolldownOptions: { input, ...(release && { shimMissingExports: true, external: DROPPED_PACKAGES }) },
    },
  })
  return serveFolder(outDir, basename(input))
}

/** Today's benchmark page. On the library in `release`, only the cases of that release can run. */
export async function serveBenchPage(release) {
  const site = await servePage(pathOf('demo/bench.html'), release)
  if (hasRelease) writeFileSync(join(site.outDir, 'release.js'), await bundleRelease())
  return site
}
