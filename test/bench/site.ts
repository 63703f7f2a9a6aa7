import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { alias } from '../../vite.config.ts'
import { bundleRelease, hasRelease } from '../support/release.ts'

/** Builds the benchmark page for production, and serves it on a free loopback port. */
export async function serveBenchPage() {
  const root = fileURLToPath(new URL('../../demo', import.meta.url))
  const outDir = mkdtempSync(join(tmpdir(), 'inkfold-bench-'))
  process.once('exit', () => rmSync(outDir, { recursive: true, force: true }))
  process.env.NODE_ENV = 'production'
  const config = {
    configFile: false,
    root,
    logLevel: 'error',
    resolve: { alias },
    // Names and source maps are kept for profiles.
    build: { outDir, minify: false, sourcemap: true, rolldownOptions: { input: join(root, 'bench.html') } },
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
