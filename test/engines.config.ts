// The tests that also run in the browsers that the system provides. `--project` chooses among them.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { alias } from '../vite.config.ts'

const ENGINES = ['firefox', 'webkit', 'mesa']
const TESTS = ['test/visual/scenes.test.ts', 'test/browser/{engines,text,render,writers}/*.test.ts']
/** These run under `script-src 'self'`, since `npm test` draws them all with regl's own commands. */
const PICTURE_TESTS = ['test/visual/*.test.ts']

const project = (engine, strictCsp) => ({
  resolve: { alias },
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    name: strictCsp ? `${engine}-csp` : engine,
    include: strictCsp ? PICTURE_TESTS : TESTS,
    provide: { engine, strictCsp },
    // These browsers are whatever versions the system has, and their drivers lose a race now and then.
    retry: 1,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    globalSetup: 'test/support/engines/setup.ts',
    maxWorkers: 2,
    projects: ENGINES.flatMap((engine) => [project(engine, false), project(engine, true)]),
  },
})
