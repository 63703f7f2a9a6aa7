import type { Bounds, Point } from '../../geometry/bounds.js'
import { boundsOfCorners } from '../../geometry/bounds.js'
import type { Item } from '../../kinds/item.js'
import { indexOf } from '../../board/spatial-index.js'
import type { EditorContext } from '../context.js'
import type { Gesture, Pointer } from './gesture.js'

/** With more items than this in its region, a sweep selects on release only, so that its frames stay cheap. */
const MOST_PREVIEWED = 1500

export interface Region {
  /** Takes the region to the pointer, and returns its board bounds. */
  extend(pointer: Pointer): Bounds
  hits(): Item[]
}

/** Selects what a growing region takes in. Shift adds it to what was selected. */
export function sweep({ board, overlay, selection }: EditorContext, start: Pointer, region: Region): Gesture {
  const before = selection.ids
  const select = (): void =>
    selection.set([...(start.shift ? before : []), ...region.hits().map(({ id }) => id)])
  if (!start.shift) selection.set([])
  return {
    scrolls: true,
    cursor: 'default',
    move(pointer) {
      if (!indexOf(board).holdsMoreThan(region.extend(pointer), MOST_PREVIEWED)) select()
    },
    end() {
      overlay.setMark(undefined)
      select()
    },
    cancel() {
      overlay.setMark(undefined)
      selection.set(before)
    },
  }
}

export function marquee(context: EditorContext, start: Pointer): Gesture {
  let corner: Point = start.board
  return sweep(context, start, {
    extend({ board }) {
      corner = board
      const bounds = boundsOfCorners(start.board, corner)
      context.overlay.setMark({ kind: 'marquee', bounds })
      return bounds
    },
    hits: () => context.board.hitRectangle(boundsOfCorners(start.board, corner)),
  })
}
