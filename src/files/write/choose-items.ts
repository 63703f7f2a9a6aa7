import { readIds } from '../../board/arguments.js'
import { Board } from '../../board/board.js'
import { extractItems } from '../../board/copies.js'
import type { Placed } from '../../board/placed.js'
import { indexOf } from '../../board/spatial-index.js'
import { readObject, refuse } from '../../fields/readers.js'
import { boxToBoard } from '../../geometry/box.js'
import type { Note, Stroke } from '../../kinds/item.js'
import { samplesOf } from '../../marks/samples.js'
import type { WriteOptions } from './options.js'

/**
 * What to write, back to front, as the board has it now: edits during a long export do not reach it.
 * It stands alone, so ink that is chosen without its note comes off that note.
 */
export function chooseItems(board: Board, options: WriteOptions): Placed[] {
  const index = indexOf(board)
  const { ids } = readObject('options', options)
  if (ids === undefined) return index.stack.all().slice()

  const chosen = readIds(ids)
  for (const id of chosen) if (!index.get(id)) refuse('ids', 'ids of items on this board', id)
  const part = new Board({ kinds: board.kinds })
  part.apply({ added: extractItems(board, chosen) })
  return indexOf(part).stack.all()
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
