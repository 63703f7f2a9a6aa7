// The other whiteboards, built for production, with their fonts and icons beside them.
import { execSync } from 'node:child_process'
import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { pathOf, serveFolder, temporaryFolder } from '../site.ts'

const FOLDER = pathOf('test/rivals')
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<link rel="stylesheet" href="app.css"><script>window.EXCALIDRAW_ASSET_PATH = '/'</script>
<script type="module" src="app.js"></script><main style="position: fixed; inset: 0"></main></html>`

/** `name` is that of a file in test/rivals/bench, and `assets` a folder among the packages. */
export async function serveRival(name, assets) {
  if (!existsSync(join(FOLDER, 'node_modules', assets))) {
    execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: FOLDER, stdio: ['ignore', 2, 2] })
  }
  const outdir = temporaryFolder()
  cpSync(join(FOLDER, 'node_modules', assets), outdir, { recursive: true })
  writeFileSync(join(outdir, 'app.html'), PAGE)
  await build({
    entryPoints: { app: join(FOLDER, `bench/${name}.ts`) },
    ...{ outdir, bundle: true, minify: true, splitting: true, format: 'esm', conditions: ['production'] },
    external: ['@excalidraw/mermaid-to-excalidraw', '*.woff2'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
  return serveFolder(outdir, 'app.html')
}
