import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { strippedShaders } from './shaders.js'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** For a page with no bundler, which asks for each file by itself. */
export const FEW_FILES = { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' }

/** For a bundler, which drops an unused file whole, but keeps whatever in a used one might have an effect. */
export const FILE_FOR_EACH_MODULE = {
  preserveModules: true,
  preserveModulesRoot: join(root, 'src'),
  // npm packs no folder called node_modules.
  entryFileNames: ({ name }) => `${name.replace('node_modules', 'bundled')}.js`,
}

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
export function buildLibrary(entries, folder, output, external, plugins) {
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
        // Otherwise a file keeps bare imports of what it no longer uses, and a user's esbuild warns of each.
        treeshake: { moduleSideEffects: (id) => id.endsWith('strict-csp.ts') },
        optimization: { inlineConst: false },
        output,
      },
    },
  })
}
