import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { pdfPackages } from './scripts/build/pdf-packages.js'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** The package's own name resolves to its source, so the demo and the tests import it as users do. */
export const alias = [
  { find: /^inkfold$/, replacement: path('src/index.ts') },
  { find: /^inkfold\/([a-z-]+)$/, replacement: path('src/$1.ts') },
]

const PAGES = ['index', 'bench', 'playground']

export default defineConfig({
  root: path('demo'),
  // Relative, so that the built site works under any base path.
  base: './',
  resolve: { alias },
  plugins: [pdfPackages()],
  server: { host: '127.0.0.1' },
  build: {
    outDir: path('dist-demo'),
    emptyOutDir: true,
    rolldownOptions: { input: PAGES.map((page) => path(`demo/${page}.html`)) },
  },
})
