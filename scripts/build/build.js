// Builds the package into dist/. The library is there twice: in dist/ itself with its dependencies inside, for a page
// with no bundler and no import map, and in dist/modules importing them, for bundlers and Node.
import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeDeclarations } from './declarations.js'
import { buildLibrary, FEW_FILES, FILE_FOR_EACH_MODULE } from './library.js'
import { collectPackages, licenceNotice } from './licences.js'
import { buildServer, buildSite } from './server.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const dist = join(root, 'dist')
const { exports, dependencies, peerDependencies } = JSON.parse(
  readFileSync(join(root, 'package.json'), 'utf8'),
)
const entries = Object.values(exports).flatMap((target) =>
  target.default ? join(root, 'src', `${basename(target.default, '.js')}.ts`) : [],
)
const library = entries.filter((entry) => basename(entry) !== 'server.ts')
const peers = Object.keys(peerDependencies)
const packages = new Set()
const plugins = [collectPackages(packages)]

await buildLibrary(library, 'dist', FEW_FILES, peers, plugins)
await buildLibrary(
  library,
  'dist/modules',
  FILE_FOR_EACH_MODULE,
  [...peers, ...Object.keys(dependencies)],
  plugins,
)
await buildServer(join(dist, 'server'), plugins)
await buildSite(join(dist, 'site'), plugins)
writeDeclarations(root, entries, join(dist, 'types'), peers)
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.md'), licenceNotice(packages))
