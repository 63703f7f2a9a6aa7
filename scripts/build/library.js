import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { strippedShaders } from './shaders.js'

const root = fileURLToPath(new URL('../..', import.meta.url))

/**
 * A user's bundler drops an unused chunk whole, but keeps whatever in a used one might have an effect. So parts that
 * would land in an entry point beside smaller ones get chunks of their own. Each takes the imports that are left.
 */
const CHUNKS = [
  { name: 'get-stroke', test: /src[\\/]freehand[\\/]get-stroke\.ts$/ },
  { name: 'svg-samples', test: /src[\\/]freehand[\\/]svg-samples\.ts$/ },
]

/** Vite writes a worker's URL in a form that only a browser can follow. Bundlers find and copy the file by this one. */
function portableWorkerUrls() {
  const VITES_FORM =
    /new URL\(\s*(?:\/\* @vite-ignore \*\/\s*)?new URL\(("[^"]+"), import\.meta\.url\)\.href,\s*"" \+ import\.meta\.url\s*\)/g
  return {
    name: 'portable-worker-urls',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle).filter(({ code }) => code)) {
        file.code = file.code.replace(VITES_FORM, (whole, path) => {
          // It keeps its number of lines, so that the source map still fits.
          const lineEnds = whole.replace(/[^\n]/g, '')
          return `new URL(${path.replace(/^"(?!\.)/, '"./')}, import.meta.url${lineEnds})`
        })
      }
    },
  }
}

/** Builds `entries` as ES modules with their shaders, worker and fonts inside. It imports the packages in `external`. */
export function buildLibrary(entries, folder, external, plugins) {
  return build({
    root,
    base: './',
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [strippedShaders(), portableWorkerUrls(), plugins],
    worker: { plugins: () => plugins },
    build: {
      outDir: join(root, folder),
      target: 'es2022',
      sourcemap: true,
      reportCompressedSize: false,
      lib: { entry: entries, formats: ['es'] },
      rolldownOptions: {
        external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          codeSplitting: { groups: CHUNKS },
        },
      },
    },
  })
}
