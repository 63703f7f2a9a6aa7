import { bindDoc } from 'inkfold/sync'
import { expect, test } from 'vitest'
import * as Y from 'yjs'
import { seededRandom } from '../../support/random.ts'
import { contentsOf, newBoard, randomEditor } from './random-edits.ts'

const SEEDS = Number(process.env.INKFOLD_SEEDS ?? 6)

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'five clients with partitions, reordering and undo end with equal, valid boards (seed %i)',
  (seed) => {
    const random = seededRandom(seed)
    const below = (count) => Math.floor(random() * count)
    const clients = Array.from({ length: 5 }, (_, at) => {
      const [board, doc] = [newBoard(), new Y.Doc()]
      doc.clientID = at + 1
      return {
        board,
        doc,
        binding: bindDoc(board, doc),
        edit: randomEditor(board, random),
        side: 0,
        inbox: [],
      }
    })
    for (const from of clients) {
      from.doc.on('update', (update, origin) => {
        if (origin === from.binding)
          for (const to of clients) if (to !== from) to.inbox.push({ from, update })
      })
    }
    /** Any waiting update may come next, and some come twice. */
    const deliver = ({ doc, inbox, side }) => {
      const at = below(inbox.length)
      if (inbox[at]?.from.side !== side) return
      Y.applyUpdate(doc, inbox[at].update)
      if (random() < 0.95) inbox.splice(at, 1)
    }

    for (let step = 0; step < 400; step++) {
      if (step % 40 === 0) for (const client of clients) client.side = step % 80 === 0 ? 0 : below(3)
      clients[below(5)].edit()
      for (let count = 0; count < 8; count++) deliver(clients[below(5)])
    }
    for (const client of clients) client.side = 0
    for (const client of clients) while (client.inbox.length > 0) deliver(client)

    const expected = contentsOf(clients[0].board)
    expect(new Set(expected.map(({ type }) => type)).size).toBeGreaterThan(5)
    for (const { board } of clients) expect(contentsOf(board)).toEqual(expected)
    const [latecomer, copy] = [newBoard(), newBoard()]
    bindDoc(latecomer, clients[4].doc)
    expect(contentsOf(latecomer)).toEqual(expected)
    // Loading checks every field, and that what is stuck to a note has its note.
    copy.load(JSON.parse(JSON.stringify(latecomer.snapshot())))
    expect(copy.size).toBe(expected.length)
  },
)
