import type { PlacedMark } from '../../board/placed.js'

/** Names a mark through edits of its item, for the caches of its meshes and its text. */
export function markKey({ item, position }: PlacedMark): string {
  return position === 0 ? item.id : `${item.id}\0${position}`
}
