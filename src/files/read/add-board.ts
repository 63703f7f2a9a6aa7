import { readPoint } from '../../board/arguments.js'
import { assetIdsOf } from '../../board/assets.js'
import { Board } from '../../board/board.js'
import { addCopies } from '../../board/copies.js'
import { indexOf } from '../../board/spatial-index.js'
import { readObject, refuse } from '../../fields/readers.js'
import type { Point } from '../../geometry/bounds.js'

export interface AddOptions {
  /** Where the middle of the copies goes, in board space. Without it they keep their places. */
  at?: Point | undefined
  /** Passed on as the `origin` of the change set. */
  origin?: unknown
}

/**
 * Copies every item of `source` on top of `target`, under new ids, in one transaction: if a copy would pass a limit,
 * nothing is added. Its pictures and its records of unknown kinds come too. Returns the new ids, back to front.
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
  const ids = target.transact(() => addCopies(target, items, shiftX, shiftY), origin)
  // Nothing is known of what such a record names, so it keeps its own id too.
  const { unknown } = indexOf(target)
  for (const record of source.unknown)
    if (!unknown.has(record.id as string)) unknown.set(record.id as string, record)
  target.assets.copyFrom(source.assets, assetIdsOf([...items, ...source.unknown]))
  return ids
}
