// Lets `npm start` and `npm test` work on a fresh clone: installs when node_modules does not match the lock file.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'))

function isInstalled([path, locked]) {
  // Optional packages are native binaries, mostly for other platforms.
  if (path === '' || locked.optional) return true
  const manifest = `${path}/package.json`
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === locked.version
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: root, stdio: 'inherit' })
}

// The one package that needs its install script, which downloads SQLite or else compiles it, in about a minute.
// Packing the library does without it.
const isPacking = /^(prepare|prebuild)/.test(process.env.npm_lifecycle_event)
if (
  !isPacking &&
  !existsSync(new URL('node_modules/better-sqlite3/build/Release/better_sqlite3.node', root))
) {
  execSync('npm run install', {
    cwd: new URL('node_modules/better-sqlite3/', root),
    env: { JOBS: 'max', ...process.env },
    stdio: 'inherit',
  })
}
