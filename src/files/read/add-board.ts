import { readPoint } from '../../board/arguments.js'
import { Board } from '../../board/board.js'
import { readObject, refuse } from '../../fields/readers.js'
import type { Point } from '../../geometry/bounds.js'
import type { StrokeFields } from '../../kinds/item.js'
import { samplesOf, withSamples } from '../../marks/samples.js'
import { fieldsOf } from '../../kinds/stroke/stroke.js'

export interface AddOptions {
  /** Where the middle of the copies goes, in board space. Without it they keep their places. */
  at?: Point | undefined
  /** Passed on as the `origin` of the change set. */
  origin?: unknown
}

/**
 * Copies every item of `source` on top of `target`, under new ids, in one transaction: if a copy would pass a limit,
 * nothing is added. Returns the new ids, back to front.
 */
export function addBoard(target: Board, source: Board, options: AddOptions = {}): string[] {
  if (!(target instanceof Board)) refuse('target', 'a Board', target)
  if (!(source instanceof Board)) refuse('source', 'a Board', source)
  const { at, origin } = readObject('options', options)
  const centre = at === undefined ? undefined : readPoint('at', at)
  const bounds = centre && source.bounds()
  const shiftX = bounds ? centre.x - (bounds.minX + bounds.maxX) / 2 : 0
  const shiftY = bounds ? centre.y - (bounds.minY + bounds.maxY) / 2 : 0
  const items = source.items()
  // The ink on a note follows it directly.
  let noteId: string | undefined
  return target.transact(
    () =>
      items.map((item) => {
        if (item.type === 'note') {
          return (noteId = target.addNote(
            bounds ? { ...item, x: item.x + shiftX, y: item.y + shiftY } : item,
          ))
        }
        const fields = fieldsOf(item)
        const isLoose = item.noteId === undefined
        if (!isLoose) fields.noteId = noteId
        const samples = isLoose && bounds ? moved(samplesOf(item), shiftX, shiftY) : samplesOf(item)
        return target.addStroke(withSamples(fields, samples) as StrokeFields)
      }),
    origin,
  )
}

function moved(samples: Float64Array, shiftX: number, shiftY: number): Float64Array {
  const copy = samples.slice()
  for (let at = 0; at < copy.length; at += 3) {
    copy[at] += shiftX
    copy[at + 1] += shiftY
  }
  return copy
}
