// Ways to get a project's index.html and main.js into a browser. None has a setting for inkfold's sake.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { promisify } from 'node:util'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import webpack from 'webpack'

// No charset: a page in another encoding must still work.
const MEDIA_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

export async function serveFolder(folder, headers = {}) {
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html')
    const body = await readFile(join(folder, path)).catch(() => undefined)
    const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream'
    response.writeHead(body ? 200 : 404, { 'content-type': type, ...headers }).end(body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => server.close().closeAllConnections()
  return { url: `http://127.0.0.1:${server.address().port}/`, close }
}

export async function viteDev(root) {
  const server = await vite.createServer({ root, logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } })
  await server.listen()
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}

export async function viteBuild(root, headers) {
  await vite.build({ root, logLevel: 'warn', build: { outDir: 'vite' } })
  return serveFolder(join(root, 'vite'), headers)
}

function serveWithPage(root, output, headers) {
  copyFileSync(join(root, 'index.html'), join(root, output, 'index.html'))
  return serveFolder(join(root, output), headers)
}

export async function esbuildBundle(root) {
  const { warnings } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['main.js'],
    bundle: true,
    minify: true,
    outdir: 'esbuild',
  })
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join('\n'))
  return serveWithPage(root, 'esbuild')
}

export async function webpackBundle(root, headers) {
  const stats = await promisify(webpack)({
    context: root,
    mode: 'production',
    entry: './main.js',
    output: { path: join(root, 'webpack') },
    // Its advice on bundle sizes is no fault, and any other warning is.
    performance: false,
  })
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))
  return serveWithPage(root, 'webpack', headers)
}

/** The files as they were installed, imported by their paths. */
export async function plainModules(root, headers) {
  const code = readFileSync(join(root, 'main.js'), 'utf8').replace(
    /'inkfold(?:\/([\w-]+))?'/g,
    (_, entry = 'index') => `'./node_modules/inkfold/dist/${entry}.js'`,
  )
  writeFileSync(join(root, 'plain.js'), code)
  const page = readFileSync(join(root, 'index.html'), 'utf8').replace('main.js', 'plain.js')
  writeFileSync(join(root, 'plain.html'), page)
  const { url, close } = await serveFolder(root, headers)
  return { url: `${url}plain.html`, close }
}
