import { expect, test } from 'vitest'
import * as Y from 'yjs'
import { PIECE_BYTES, splitUpdate } from '../../../src/sync/wire/split-update.ts'
import { seededRandom } from '../../support/random.ts'

/** Four clients that overwrite, type into and delete each other's work. */
function tangledDoc(seed) {
  const random = seededRandom(seed)
  const pick = (count) => Math.floor(random() * count)
  const doc = new Y.Doc()
  for (let step = 0; step < 1500; step++) {
    doc.clientID = 1 + pick(4)
    const [map, key] = [doc.getMap('map'), `k${pick(300)}`]
    const text = map.get(key)
    if (text instanceof Y.Text && random() < 0.7) text.insert(pick(text.length + 1), 'word'.repeat(pick(200)))
    else if (random() < 0.1) map.delete(key)
    else map.set(key, random() < 0.5 ? new Y.Text('hello') : new Uint8Array(pick(5000)))
  }
  return doc
}

test.each([1, 2, 3])(
  'pieces are small, apply one by one with nothing held back, and make the whole (seed %i)',
  (seed) => {
    const doc = tangledDoc(seed)
    const whole = Y.encodeStateAsUpdate(doc)
    for (const byClient of [false, true]) {
      const copy = new Y.Doc()
      const pieces = splitUpdate(whole, byClient)
      expect(pieces.length).toBeGreaterThan(3)
      for (const piece of pieces) {
        expect(piece.length).toBeLessThan(PIECE_BYTES + 6000)
        if (byClient) expect(Y.parseUpdateMeta(piece).from.size).toBeLessThan(2)
        Y.applyUpdate(copy, piece)
        expect([copy.store.pendingStructs, copy.store.pendingDs]).toEqual([null, null])
      }
      expect(Buffer.compare(Y.encodeStateAsUpdate(copy), whole)).toBe(0)
    }
  },
)
