// `npm run bench:sync`. Node 20 cannot run TypeScript, so Vite does.
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const { alias } = (await runnerImport(path('../../../vite.config.ts'))).module
await runnerImport(path('main.ts'), { logLevel: 'error', resolve: { alias } })
process.exit()
