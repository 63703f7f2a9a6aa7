// A thread that keeps editing a small room. Sent anything, it answers with its longest wait for a receipt.
import { parentPort, workerData } from 'node:worker_threads'
import { setTimeout as sleep } from 'node:timers/promises'
import { performance } from 'node:perf_hooks'
import * as Y from 'yjs'
import { lightClient } from './light-client.js'

let answered
let longest = 0
const client = await lightClient(workerData, { onAnswer: () => answered?.() })
const doc = new Y.Doc()
doc.on('update', client.sendUpdate)
parentPort.on('message', () => parentPort.postMessage(longest)).postMessage('ready')
for (;;) {
  const start = performance.now()
  doc.getMap('state').set('time', start)
  client.askReceipt()
  await new Promise((resolve) => (answered = resolve))
  longest = Math.max(longest, performance.now() - start)
  await sleep(20)
}
