import type { Board } from '../../board/board.js'
import { indexOf } from '../../board/spatial-index.js'
import type { BaseItem } from '../item.js'

/**
 * Returns a function that gives a board's items of one kind. The first call for a board reads all of it, and later
 * changes are followed. The list keeps its identity until one of those items changes, at the end of a transaction.
 */
export function itemsOfKind<Of extends BaseItem>(
  isOfKind: (item: BaseItem) => item is Of,
): (board: Board) => readonly Of[] {
  const lists = new WeakMap<Board, () => readonly Of[]>()

  function follow(board: Board): () => readonly Of[] {
    const byId = new Map<string, Of>()
    for (const item of board.items()) if (isOfKind(item)) byId.set(item.id, item)
    let list: Of[] | undefined
    // The index tells of a change before the board's subscribers hear of it, and they may ask for the list.
    indexOf(board).watch((gone, come) => {
      for (const { item } of gone) if (isOfKind(item) && byId.delete(item.id)) list = undefined
      for (const { item } of come) if (isOfKind(item) && byId.set(item.id, item)) list = undefined
    })
    return () => (list ??= [...byId.values()])
  }
  return (board) => (lists.get(board) ?? lists.set(board, follow(board)).get(board)!)()
}
