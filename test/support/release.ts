// The last release, taken from the repository's history, for tests and benchmarks to run beside today's code.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const RELEASE = 'd5200c4'
const root = fileURLToPath(new URL('../..', import.meta.url))

/** A shallow clone or a downloaded archive lacks it. */
export const hasRelease = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: root }).status === 0

/** The code of one module that exports what the release's `inkfold` and `inkfold/storage` do. */
export async function bundleRelease() {
  // Inside the project, so that its imports find the installed packages.
  const cache = join(root, 'node_modules/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'release-'))
  try {
    const archive = execFileSync('git', ['archive', RELEASE, 'src', 'shaders'], {
      cwd: root,
      maxBuffer: 2 ** 26,
    })
    execFileSync('tar', ['-x'], { cwd: folder, input: archive })
    const entry = join(folder, 'release.ts')
    writeFileSync(entry, "export * from './src/index.ts'\nexport * from './src/storage.ts'\n")
    const [{ output }] = await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: {
        write: false,
        minify: false,
        target: 'es2022',
        lib: { entry, formats: ['es'] },
        rolldownOptions: { output: { codeSplitting: false } },
      },
    })
    return output[0].code
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
