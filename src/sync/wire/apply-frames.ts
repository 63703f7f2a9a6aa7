import * as Y from 'yjs'
import { nextTask } from '../../next-task.js'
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
