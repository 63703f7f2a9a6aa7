import { expect, onTestFinished, test, vi } from 'vitest'
import * as Y from 'yjs'
import { applyFrames } from '../../../src/sync/wire/apply-frames.ts'
import { joinFrames } from '../../../src/sync/wire/frames.ts'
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

test('while a large room loads, the thread is free for other rooms between its pieces', async () => {
  const pieces = splitUpdate(Y.encodeStateAsUpdate(tangledDoc(1)))
  const doc = new Y.Doc()
  let applied = 0
  // A clock by which each piece takes a second.
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => applied * 1000)
  onTestFinished(() => clock.mockRestore())
  doc.on('update', () => applied++)
  const seen = new Set()
  const otherRoom = () => applied < pieces.length && setImmediate(otherRoom, seen.add(applied))
  otherRoom()
  await applyFrames(doc, [joinFrames(pieces)])
  expect(seen.size).toBeGreaterThan(pieces.length / 2)
})
