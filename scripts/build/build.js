// Builds the package into dist/: ES modules with their dependencies, shaders, worker and fonts inside them, so that
// they need no bundler set-up and no import map.
import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { writeDeclarations } from './declarations.js'
import { collectPackages, licenceNotice } from './licences.js'
import { buildServer, buildSite } from './server.js'
import { strippedShaders } from './shaders.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const dist = join(root, 'dist')
const { exports, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const entries = Object.values(exports).flatMap((target) =>
  target.default ? join(root, 'src', `${basename(target.default, '.js')}.ts`) : [],
)
const packages = new Set()

/**
 * A user's bundler drops an unused chunk whole, but keeps whatever in a used one might have an effect. So parts that
 * would land in an entry point beside smaller ones get chunks of their own. Each takes the imports that are left.
 */
const CHUNKS = [
  { name: 'get-stroke', test: /src[\\/]freehand[\\/]get-stroke\.ts$/ },
  { name: 'svg-samples', test: /src[\\/]freehand[\\/]svg-samples\.ts$/ },
]

await build({
  root,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  plugins: [strippedShaders(), collectPackages(packages)],
  worker: { plugins: () => [collectPackages(packages)] },
  build: {
    outDir: dist,
    target: 'es2022',
    reportCompressedSize: false,
    lib: { entry: entries.filter((entry) => basename(entry) !== 'server.ts'), formats: ['es'] },
    rolldownOptions: {
      external: Object.keys(peerDependencies),
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name]-[hash].js',
        codeSplitting: { groups: CHUNKS },
      },
    },
  },
})
await buildServer(join(dist, 'server'), [collectPackages(packages)])
await buildSite(join(dist, 'site'), [collectPackages(packages)])
writeDeclarations(root, entries, join(dist, 'types'), Object.keys(peerDependencies))
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.md'), licenceNotice(packages))
