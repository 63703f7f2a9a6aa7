import { useMemo, useSyncExternalStore } from 'react'
import type { Board, Item } from '../index.js'

/** The board's items, from back to front. The component renders again after each change to the board. */
export function useItems(board: Board): readonly Item[] {
  const { subscribe, read } = useMemo(() => {
    let items: readonly Item[] | undefined
    return {
      read: () => (items ??= board.items()),
      subscribe(listener: () => void): () => void {
        // The board may have changed since the render.
        items = undefined
        return board.subscribe(() => {
          items = undefined
          listener()
        })
      },
    }
  }, [board])
  return useSyncExternalStore(subscribe, read, read)
}
