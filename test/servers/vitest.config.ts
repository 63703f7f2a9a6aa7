// Tests that kill servers, those on PostgreSQL and Redis, which must be installed, and more seeds of the simulation.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { alias } from '../../vite.config.ts'

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  resolve: { alias },
  test: {
    include: ['test/servers/*.test.ts', 'test/unit/sync/simulation.test.ts'],
    env: { INKFOLD_SEEDS: '20' },
    testTimeout: 300_000,
    hookTimeout: 120_000,
    maxWorkers: 1,
    isolate: false,
  },
})
