// The last release, taken from the repository's history, for tests and benchmarks to run beside today's code.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

export const RELEASE = 'd5200c4'
const root = fileURLToPath(new URL('../..', import.meta.url))

/** A shallow clone or a downloaded archive lacks it. */
export const hasRelease = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: root }).status === 0

/** What a release imported and the project no longer has. Only its reader of SVG files needs it. */
export const DROPPED_PACKAGES = ['svgpath']

/** Writes those paths of a revision into `folder`. */
export function extractRelease(revision, folder, ...paths) {
  const { status, stdout } = spawnSync('git', ['archive', revision, ...paths], {
    cwd: root,
    maxBuffer: 2 ** 26,
  })
  if (status !== 0) {
    throw new Error(
      `This clone has no revision ${revision}. If it is a shallow one, run: git fetch --unshallow`,
    )
  }
  execFileSync('tar', ['-x'], { cwd: folder, input: stdout })
}

/** A new folder with a revision's source. It is inside the project, so that its imports find the installed packages. */
export function sourceOf(revision) {
  const cache = join(root, 'node_modules/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'release-'))
  extractRelease(revision, folder, 'src', 'shaders', 'demo')
  return folder
}

/** The code of one module with the release's `inkfold`, `inkfold/storage` and `writeBoard`. */
export async function bundleRelease() {
  const folder = sourceOf(RELEASE)
  try {
    const entry = join(folder, 'release.ts')
    writeFileSync(
      entry,
      "export * from './src/index.ts'\nexport * from './src/storage.ts'\nexport { writeBoard } from './src/files.ts'\n",
    )
    const [{ output }] = await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: {
        write: false,
        minify: false,
        target: 'es2022',
        lib: { entry, formats: ['es'] },
        rolldownOptions: {
          external: DROPPED_PACKAGES,
          treeshake: { moduleSideEffects: false },
          output: { codeSplitting: false },
        },
      },
    })
    return output[0].code
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
