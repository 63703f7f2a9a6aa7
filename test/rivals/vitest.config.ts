// Tests that run another whiteboard. `npm run test:rivals` installs it first.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { alias } from '../../vite.config.ts'

export default defineConfig({
  resolve: { alias },
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['test/rivals/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    maxWorkers: 1,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
