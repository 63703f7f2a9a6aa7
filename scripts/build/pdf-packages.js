import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { extname, join } from 'node:path'

const { resolve } = createRequire(import.meta.url)
const MODULES = join(resolve('pdfjs-dist/package.json'), '../..')
const DATA_FOLDERS = ['cmaps', 'iccs', 'standard_fonts', 'wasm'].map((name) => `pdfjs-dist/${name}`)
const FILES = new Set([
  '@cantoo/pdf-lib/LICENSE.md',
  '@cantoo/pdf-lib/dist/pdf-lib.esm.min.js',
  'pdfjs-dist/LICENSE',
  'pdfjs-dist/legacy/build/pdf.min.mjs',
  'pdfjs-dist/legacy/build/pdf.worker.min.mjs',
  ...DATA_FOLDERS.flatMap((folder) => readdirSync(join(MODULES, folder)).map((name) => `${folder}/${name}`)),
])
const MEDIA_TYPES = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.wasm': 'application/wasm' }

export const PDF_PACKAGES = /^(pdfjs-dist|@cantoo\/pdf-lib)(\/|$)/

/** A Vite plugin that gives a site the folder `pdf-packages` for `setPdfPackagesUrl`, and keeps copies out of its bundle. */
export function pdfPackages() {
  return {
    name: 'pdf-packages',
    config: () => ({
      optimizeDeps: { exclude: ['pdfjs-dist', '@cantoo/pdf-lib'] },
      build: { rolldownOptions: { external: [PDF_PACKAGES] } },
    }),
    configureServer(server) {
      server.middlewares.use(({ url }, response, next) => {
        const path = url.split('/pdf-packages/')[1]
        if (!FILES.has(path)) return next()
        response.writeHead(200, { 'content-type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' })
        response.end(readFileSync(join(MODULES, path)))
      })
    },
    generateBundle() {
      for (const path of FILES) {
        this.emitFile({
          type: 'asset',
          fileName: `pdf-packages/${path}`,
          source: readFileSync(join(MODULES, path)),
        })
      }
    },
  }
}
