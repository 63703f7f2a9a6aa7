import { readIds } from '../../board/arguments.js'
import type { Board } from '../../board/board.js'
import { readObject, refuse } from '../../fields/readers.js'
import type { Note, Stroke } from '../../kinds/item.js'
import { createNote } from '../../kinds/note/note.js'
import { boxToBoard } from '../../geometry/box.js'
import { keysBetween } from '../../fields/order.js'
import { compareStacking, Placed } from '../../board/placed.js'
import { samplesOf, withSamples } from '../../marks/samples.js'
import { indexOf } from '../../board/spatial-index.js'
import { createStroke, fieldsOf } from '../../kinds/stroke/stroke.js'
import type { WriteOptions } from './options.js'

/**
 * What to write, back to front, as the board has it now: edits during a long export do not reach it.
 * It stands alone, so ink that is chosen without its note comes off that note.
 */
export function chooseItems(board: Board, options: WriteOptions): Placed[] {
  const index = indexOf(board)
  const { ids } = readObject('options', options)
  if (ids === undefined) return index.stack.all().slice()

  const chosen = new Set<Placed>()
  for (const id of readIds(ids)) {
    const placed = index.get(id) ?? refuse('ids', 'ids of items on this board', id)
    chosen.add(placed)
    for (const ink of index.stack.inkOn(placed)) chosen.add(ink)
  }
  const items = [...chosen].sort(compareStacking)
  const lacksNote = ({ note }: Placed): boolean => note !== undefined && !chosen.has(index.get(note.id)!)
  if (!items.some(lacksNote)) return items

  // An order key on a note says nothing about a place on the board, so all get new ones.
  const orders = keysBetween(undefined, undefined, items.length)
  return items.map((placed, at) => {
    const { item, note } = placed
    if (item.type === 'note') return new Placed(createNote(item.id, orders[at], { ...item }), undefined)
    const isLoose = lacksNote(placed)
    const fields = isLoose
      ? withSamples({ ...fieldsOf(item), noteId: undefined }, boardSamples(item, note))
      : withSamples(fieldsOf(item), samplesOf(item))
    return new Placed(createStroke(item.id, orders[at], fields), isLoose ? undefined : note)
  })
}

/** A stroke's samples in board space. `note` is the one it lies on. */
export function boardSamples(stroke: Stroke, note: Note | undefined): Float64Array {
  if (!note) return samplesOf(stroke)
  const samples = samplesOf(stroke).slice()
  for (let at = 0; at < samples.length; at += 3) {
    const { x, y } = boxToBoard(note, { x: samples[at], y: samples[at + 1] })
    samples[at] = x
    samples[at + 1] = y
  }
  return samples
}
