// A page that loads the library file by file makes some 300 requests, and takes seconds over it. So the test server
// answers for each module with a stub that re-exports it from a bundle of its folder. A test still imports any module
// by its own path, and gets the one copy of it.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { PDF_PACKAGES } from '../../scripts/build/pdf-packages.js'
import { alias } from '../../vite.config.ts'

/**
 * How the paths of each bundle's modules start, in the order of their imports. src/files is left out, because tests
 * watch which of its parts are fetched.
 */
const BUNDLES = [
  ...[
    'error',
    'next-task',
    'pdf-packages',
    'freehand',
    'mesh',
    'geometry',
    'fields',
    'marks',
    'text',
    'kinds/item',
    'kinds/transform-place',
    'kinds/defin',
    'kinds/note',
    'kinds/stroke',
    'kinds/kind',
    'board',
    'render',
    'editor',
    'kinds',
    'index',
    'storage',
    'sync',
    'app',
  ].map((name) => `src/${name}`),
  'demo/scenes',
]
/** Modules that do something when they are imported, and must not come along with others. */
const PROGRAMS = /(\.worker|\/main)\.ts$/

const withSlashes = (path) => path.replaceAll('\\', '/')

function modulesIn(root) {
  return ['src', 'demo']
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((name) => `${top}/${withSlashes(name)}`),
    )
    .filter(
      (path) =>
        path.endsWith('.ts') && !PROGRAMS.test(path) && BUNDLES.some((start) => path.startsWith(start)),
    )
}

/** The code of every stub and bundle, by its path in a URL. */
async function bundle(root) {
  const modules = modulesIn(root)
  const [{ output }] = await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    resolve: {
      alias: [{ find: /^(inkfold\/files|(\.\.\/)+files\.js)$/, replacement: '/src/files.ts' }, ...alias],
    },
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      lib: { entry: Object.fromEntries(modules.map((path) => [path, join(root, path)])), formats: ['es'] },
      rolldownOptions: {
        external: ['/src/files.ts', PDF_PACKAGES],
        makeAbsoluteExternalsRelative: false,
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name]',
          chunkFileNames: '[name]-[hash].js',
          codeSplitting: {
            groups: BUNDLES.map((start) => ({
              name: `${start}/bundle`,
              test: (id) => withSlashes(id).startsWith(withSlashes(join(root, start))),
            })),
          },
        },
      },
    },
  })
  return new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]))
}

/** A Vite plugin that serves them. Where they cannot be built, files are served singly, and only their tests fail. */
export function bundledFolders(root) {
  return {
    name: 'bundled-folders',
    async configureServer(server) {
      const files = await bundle(root).catch((error) => server.config.logger.warn(error.message))
      server.middlewares.use(({ url }, response, next) => {
        const code = files?.get(url)
        if (code === undefined) return next()
        response
          .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' })
          .end(code)
      })
    },
  }
}
