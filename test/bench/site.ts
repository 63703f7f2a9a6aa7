import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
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

/**
 * Builds the benchmark page for production, and serves it on a free loopback port. With `release`, a folder, today's
 * page is built on the library in there. What that lacks is undefined, so only its own cases can run.
 */
export async function serveBenchPage(release) {
  const root = fileURLToPath(new URL('../../demo', import.meta.url))
  const outDir = mkdtempSync(join(tmpdir(), 'inkfold-bench-'))
  process.once('exit', () => rmSync(outDir, { recursive: true, force: true }))
  process.env.NODE_ENV = 'production'
  const config = {
    configFile: false,
    root,
    logLevel: 'error',
    resolve: { alias: [...(release ? aliasesInto(release) : []), ...alias] },
    // Names and source maps are kept for profiles.
    build: {
      outDir,
      minify: false,
      sourcemap: true,
      rolldownOptions: {
        input: join(root, 'bench.html'),
        ...(release && { shimMissingExports: true, external: DROPPED_PACKAGES }),
      },
    },
    preview: {
      host: '127.0.0.1',
      port: 0,
      // An isolated page has a clock of 5 µs, not 100.
      headers: {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
    },
  }
  await build(config)
  if (hasRelease) writeFileSync(join(outDir, 'release.js'), await bundleRelease())
  const server = await preview(config)
  return { url: `${server.resolvedUrls.local[0]}bench.html`, outDir, close: () => server.close() }
}
