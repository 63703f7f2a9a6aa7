import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, loadConfigFromFile } from 'vite'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** Workers are found by their names, beside the code that starts them. */
const ENTRIES = {
  server: 'src/server.ts',
  cli: 'src/server/command/cli.ts',
  command: 'src/server/command/command.ts',
  'sqlite.worker': 'src/server/store/sqlite.worker.ts',
  'compact.worker': 'src/server/rooms/compact.worker.ts',
}

/** Builds the server for Node. Node 20 cannot start a thread from TypeScript, so `npm start` and the tests do it too. */
export async function buildServer(outDir, plugins = []) {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins,
    ssr: { noExternal: true, external: Object.keys({ ...dependencies, ...peerDependencies }) },
    build: {
      ssr: true,
      outDir,
      emptyOutDir: true,
      target: 'node20',
      sourcemap: true,
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, join(root, path)])),
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  })
}

/** Builds the server into a folder of node_modules, from where it finds its packages, and gives that folder. */
export async function buildServerFor(purpose) {
  const folder = join(root, 'node_modules/.cache/inkfold', purpose, 'server')
  await buildServer(folder)
  // The command serves this folder, which stays empty unless the app is built into it.
  mkdirSync(join(folder, '../site'), { recursive: true })
  return folder
}

/** Builds the app that `inkfold serve` serves. It belongs in the folder `site`, beside the server's. */
export async function buildSite(outDir, plugins = []) {
  const input = join(root, 'demo/index.html')
  const { config } = await loadConfigFromFile(
    { command: 'build', mode: 'production' },
    join(root, 'vite.config.ts'),
  )
  await build({
    ...config,
    configFile: false,
    logLevel: 'error',
    plugins: [config.plugins, plugins],
    build: { outDir, emptyOutDir: true, reportCompressedSize: false, rolldownOptions: { input } },
  })
}
