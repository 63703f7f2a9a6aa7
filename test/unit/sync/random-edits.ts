import { Board, defineKind } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { History } from '../../../src/editor/history/history.ts'

export const pin = defineKind({
  type: 'pin',
  defaults: { x: 0, y: 0, color: 'red', tags: [] },
  marks: ({ x, y, color }) => [{ mark: 'path', d: `M${x} ${y}h40v40h-40z`, fill: color }],
})

export const newBoard = () => new Board({ kinds: [...allKinds, pin] })

export const historyOf = (board) =>
  new History(
    board,
    () => [],
    () => {},
  )

/** A board as plain data, which `toEqual` compares to the last bit. */
export const contentsOf = (board) => board.snapshot().items

/** Gives a function that makes one random edit, undo or redo, as a person at that board might. */
export function randomEditor(board, random) {
  const history = historyOf(board)
  const pick = (list) => list[Math.floor(random() * list.length)]
  const point = () => ({ x: random() * 900, y: Math.round(random() * 900) })
  const color = () => pick(['red', 'blue', '#ffd43b', '#2f9e44'])
  const words = () => pick(['a', 'plan ', '😀', '😁', '\n', 'é'])
  const some = (test = () => true) => pick(board.items().filter(test))
  const noteId = () => (random() < 0.6 ? some(({ type }) => type === 'note')?.id : undefined)
  const end = () => ({ ...point(), itemId: some(({ type }) => type !== 'arrow')?.id })
  const samples = () => [point(), { ...point(), pressure: 0.5 }, point()]
  const change = (test, patch) => {
    const item = some(test)
    if (item) board.update(item.id, patch(item))
  }
  const to = (act) => {
    const item = some()
    if (item) act(item.id)
  }
  const type = ({ text }) => {
    const letters = [...text]
    letters.splice(random() * (letters.length + 1), random() < 0.3 ? 1 : 0, words())
    return { text: letters.join('') }
  }

  const edits = [
    () => board.addNote({ ...point(), text: words() }),
    () => board.addStroke({ points: samples(), noteId: noteId() }),
    () => board.add({ type: 'shape', ...point(), form: pick(['ellipse', 'diamond']) }),
    () => board.add({ type: 'arrow', from: end(), to: end(), route: pick(['straight', 'curved', 'elbow']) }),
    () => board.add({ type: pick(['frame', 'pin']), ...point() }),
    () => board.add({ type: 'image', ...point(), assetId: 'picture', noteId: noteId() }),
    () => board.add({ type: 'sticker', ...point(), noteId: noteId() }),
    // Everyone uses these ids, and for items of different kinds.
    () =>
      board.apply({
        added: [{ id: pick(['p', 'q']), order: 'a0', type: pick(['note', 'pin']), ...point() }],
      }),
    () => to((id) => board.transform(id, [1, 0, 0, 1, random() * 50, random() * 50])),
    () => to((id) => board.transform(id, [1, 0, 0, 1, -3, 8])),
    () => to((id) => board.transform(id, [1.1, 0, 0, 1.1, 0, 0])),
    () => to((id) => board.remove(id)),
    () => to((id) => board.remove(id)),
    () => to((id) => pick([board.bringToFront, board.sendBackward]).call(board, id)),
    () =>
      change(
        (item) => 'color' in item,
        () => ({ color: color() }),
      ),
    () => change((item) => 'text' in item, type),
    () => change((item) => item.type === 'note', type),
    () =>
      change(
        ({ type }) => ['stroke', 'sticker', 'image'].includes(type),
        () => ({ noteId: noteId() }),
      ),
    () =>
      change(
        ({ type }) => type === 'arrow',
        () => ({ [pick(['from', 'to'])]: end() }),
      ),
    () =>
      change(
        ({ type }) => type === 'note',
        () => ({ frameId: some(({ type }) => type === 'frame')?.id }),
      ),
    () =>
      change(undefined, () =>
        pick([
          { meta: { n: random() } },
          { meta: undefined },
          { locked: random() < 0.5 },
          { groupIds: ['g'] },
        ]),
      ),
  ]
  return () => {
    const chance = random()
    if (chance < 0.12) history.undo()
    else if (chance < 0.16) history.redo()
    else
      history.record(() => [pick(edits), pick(edits)].slice(chance < 0.8 ? 1 : 0).forEach((edit) => edit()))
  }
}
