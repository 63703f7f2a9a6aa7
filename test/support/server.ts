import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { pdfPackages } from '../../scripts/build/pdf-packages.js'
import { alias } from '../../vite.config.ts'
import { bundledFolders } from './bundle.ts'

/** CommonJS packages, and those of so many files that loading them one by one is slow. */
const PREBUNDLED = [
  'fast-diff',
  'regl',
  'regl/dist/regl.min.js',
  'papaparse',
  'saxes',
  'gl-matrix',
  'lucide',
  'react',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
  'pixi.js',
]

/** Serves the whole project on a free loopback port. Nothing reloads a page behind a test's back. */
export async function serveProject() {
  const root = fileURLToPath(new URL('../..', import.meta.url))
  const server = await createServer({
    configFile: false,
    root,
    cacheDir: 'node_modules/.vite-test',
    logLevel: 'warn',
    resolve: { alias },
    plugins: [pdfPackages(), bundledFolders(root)],
    optimizeDeps: { noDiscovery: true, include: PREBUNDLED },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null, preTransformRequests: false },
  })
  await server.listen()
  return { origin: new URL(server.resolvedUrls.local[0]).origin, close: () => server.close() }
}
