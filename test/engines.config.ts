// The tests that also run in the browsers that the system provides. `--project` chooses among them.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { alias } from '../vite.config.ts'

const PICTURES = ['test/visual/*.test.ts']
const OTHERS = ['test/browser/{engines,text,render,writers}/*.test.ts']

const project = (engine) => ({
  resolve: { alias },
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    name: engine,
    include: [...PICTURES, ...OTHERS],
    provide: { engine },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    globalSetup: 'test/support/engines/setup.ts',
    maxWorkers: 2,
    projects: ['firefox', 'webkit', 'mesa'].map(project),
  },
})
