import { expect, test } from 'vitest'
import * as Y from 'yjs'
import { journalOf } from '../../../src/board/journal.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { frame } from '../../../src/kinds.ts'
import { keepArranged } from '../../../src/kinds/frame/layout.ts'
import { bindDoc } from '../../../src/sync.ts'
import { seededRandom } from '../../support/random.ts'
import { contentsOf, newBoard } from './random-edits.ts'

/** A board that is kept arranged as an editor keeps it. What the others send waits in its `inbox`. */
function person(clientID, everyone) {
  const [board, doc, inbox] = [newBoard(), Object.assign(new Y.Doc(), { clientID }), []]
  const editor = { board, state: { readOnly: false } }
  bindDoc(board, doc)
  keepArranged(editor)
  doc.on('update', (update, origin) => {
    if (origin !== inbox) for (const other of everyone) if (other.board !== board) other.inbox.push(update)
  })
  const edit = (change) =>
    board.transact(() => {
      change()
      frame.afterEdit(journalOf(indexOf(board)).pending(), editor)
    })
  return { board, inbox, edit, hear: () => inbox.length > 0 && Y.applyUpdate(doc, inbox.shift(), inbox) }
}

test.each(['column', 'grid'])(
  'three people who drop at once in a %s end with one order, and no overlap',
  (layout) => {
    for (let seed = 1; seed <= 15; seed++) {
      const random = seededRandom(seed)
      const pick = (list) => list[Math.floor(random() * list.length)]
      const people = []
      for (const id of [1, 2, 3]) people.push(person(id, people))
      function settle() {
        for (let heard = 0; people.some(({ inbox }) => inbox.length > 0); heard++) {
          expect(heard, `seed ${seed} never comes to rest`).toBeLessThan(5000)
          pick(people).hear()
        }
      }
      for (const x of [0, 600])
        people[0].board.add({ type: 'frame', layout, x, y: 0, width: 480, height: 900 })
      settle()

      const notesOn = (board) => board.items().filter(({ type }) => type === 'note')
      let added = 0
      for (let step = 0; step < 24; step++) {
        const { board, edit } = pick(people)
        // In either frame, or at a place of its own outside both.
        const place = pick([
          { x: 40, y: 0 },
          { x: 640, y: 0 },
          { x: 640, y: 300 },
          { x: -300 * (step + 1), y: 0 },
        ])
        const moved = random() < 0.5 && pick(notesOn(board))
        edit(() => (moved ? board.update(moved.id, place) : added++ + board.addNote(place)))
        while (random() < 0.6) pick(people).hear()
      }
      settle()

      const notes = notesOn(people[0].board)
      expect(notes).toHaveLength(added)
      for (const { board } of people) expect(contentsOf(board)).toEqual(contentsOf(people[0].board))
      const overlaps = (a) =>
        notes.some((b) => a !== b && Math.abs(a.x - b.x) < 200 && Math.abs(a.y - b.y) < 200)
      expect(notes.filter(overlaps), `seed ${seed}`).toEqual([])
    }
  },
)
