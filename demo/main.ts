import { setPdfPackagesUrl } from 'inkfold'
import { mountApp } from 'inkfold/app'
import * as sync from 'inkfold/sync'
import { FlaskConical, Gauge } from 'lucide'
import { generatedBoard } from './generated-board.js'

// vite.config.ts serves this folder, and copies it into the built site.
setPdfPackagesUrl('pdf-packages')

const app = await mountApp(document.querySelector('main')!, {
  page: true,
  sharing: { sync },
  ...(await generatedBoard(new URLSearchParams(location.search))),
})
app.add('menu', { label: 'Playground', icon: FlaskConical, href: 'playground.html', group: 90 })
app.add('menu', { label: 'Benchmark', icon: Gauge, href: 'bench.html', group: 90 })

// For the browser's console, where the whole API can be tried on the open board.
Object.defineProperties(window, { app: { value: app }, editor: { get: () => app.editor } })
