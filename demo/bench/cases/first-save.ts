import { Board } from 'inkfold'
import { autosave } from 'inkfold/storage'
import { addCells } from '../../scenes/seeded-board.js'
import { longestBlock } from '../main-thread.js'
import { loadRelease, NO_RELEASE, type Release } from '../release.js'
import { costRatio, speedUp, timing, type Figure, type Row } from '../results.js'
import type { Case, Session } from '../session.js'

const TITLE = 'Autosave of 100,000 items'
const NAME = 'benchmark'
/** One save takes a few milliseconds, so many are timed together. */
const EDITS = 50

type Library = Pick<Release, 'Board' | 'autosave'>
type Times = Record<'save' | 'block' | 'edit' | 'open', number>

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

function deleteBoard(): Promise<unknown> {
  localStorage.removeItem(`inkfold-changed:${NAME}`)
  return new Promise((onsuccess, onerror) =>
    Object.assign(indexedDB.deleteDatabase(`inkfold:${NAME}`), { onsuccess, onerror }),
  )
}

/** The items come in one transaction, as those of an opened file do. */
async function measure(session: Session, library: Library): Promise<Times> {
  await deleteBoard()
  const board = new library.Board()
  const saved = await library.autosave(board, { name: NAME })
  board.transact(() => addCells(board, session.cells({ notes: 50_000, strokes: 50_000, text: true })))
  let save = 0
  const block = await session.timed(() =>
    longestBlock(async () => (save = await timeOf(() => saved.flush()))),
  )

  const id = board.addNote({ x: 0, y: 0 })
  const edits = await timeOf(async () => {
    for (let x = 1; x <= EDITS; x++) {
      board.update(id, { x })
      await saved.flush()
    }
  })
  await saved.destroy()

  const reopened = new library.Board()
  const opening = library.autosave(reopened, { name: NAME })
  const open = await timeOf(() => opening)
  await (await opening).destroy()
  await deleteBoard()
  if (reopened.size !== board.size) throw new Error(`Saved ${board.size} items and opened ${reopened.size}.`)
  return { save, block, edit: edits / EDITS, open }
}

async function run(session: Session): Promise<Row[]> {
  const release = await loadRelease()
  if (!release) {
    session.remarks.push(NO_RELEASE)
    return []
  }
  const own: Times[] = []
  const released: Times[] = []
  for (let round = 0; round < session.repeats(3, 1); round++) {
    own.push(await measure(session, { Board, autosave }))
    released.push(await measure(session, release))
  }
  const figuresOf = (what: keyof Times): Figure[] =>
    Object.entries({ inkfold: own, 'the last release': released }).map(([name, all]) =>
      timing(
        name,
        all.map((times) => times[what]),
      ),
    )
  const noSlower = (label: string, what: keyof Times): Row => {
    const figures = figuresOf(what)
    return { label, figures, score: costRatio(figures[0], figures[1]), target: { atMost: 1.1 } }
  }
  const figures = figuresOf('save')
  return [
    { label: 'The first save', figures, score: speedUp(figures[0], [figures[1]]), target: { atLeast: 4 } },
    noSlower('The longest block of the main thread during it', 'block'),
    noSlower('Saving one edit', 'edit'),
    noSlower('Opening the saved board', 'open'),
  ]
}

export const firstSave: Case = { name: 'first-save', title: TITLE, run }
