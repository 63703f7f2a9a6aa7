import * as Y from 'yjs'
import { framesOf } from './frames.js'

/** How long the thread is kept from other work, in milliseconds. */
const SLICE = 25

/** Applies runs of framed updates, and lets other work in as it goes. One that Yjs chokes on is passed over. */
export async function applyFrames(doc: Y.Doc, runs: Iterable<Uint8Array>, origin?: unknown): Promise<void> {
  let deadline = performance.now() + SLICE
  for (const run of runs) {
    for (const update of framesOf(run)) {
      try {
        Y.applyUpdate(doc, update, origin)
      } catch (error) {
        console.error('inkfold passed over an update that Yjs cannot apply:', error)
      }
      if (performance.now() < deadline) continue
      await nextTask()
      deadline = performance.now() + SLICE
    }
  }
}

/** Browsers slow timers down, to one a second in a hidden tab, but not messages. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.addEventListener('message', () => resolve(port1.close()))
    port1.start()
    port2.postMessage(0)
  })
}
