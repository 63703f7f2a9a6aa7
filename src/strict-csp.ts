// Import this once, before the first renderer is made, on a page whose policy has no 'unsafe-eval'.
import { cspHooks } from './render/csp-hooks.js'
import { startReglWithoutEval } from './render/strict-csp/start-regl.js'
import { startWorkerFromFile } from './render/strict-csp/start-worker.js'

cspHooks.startRegl = startReglWithoutEval
cspHooks.startWorker = startWorkerFromFile
