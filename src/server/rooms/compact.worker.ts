import * as Y from 'yjs'
import { applyFrames } from '../../sync/wire/apply-frames.js'
import { joinFrames } from '../../sync/wire/frames.js'
import { splitUpdate } from '../../sync/wire/split-update.js'
import { answerJobs } from '../thread.js'

// Replaying into a fresh document drops dead values, which Y.mergeUpdates would keep.
answerJobs(async (entries: Uint8Array[]): Promise<Uint8Array[]> => {
  const doc = new Y.Doc()
  await applyFrames(doc, entries)
  return splitUpdate(Y.encodeStateAsUpdate(doc)).map((piece) => joinFrames([piece]))
})
