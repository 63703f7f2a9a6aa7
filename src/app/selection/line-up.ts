import type { Board, Note } from '../../index.js'

/** Lines notes up on the left or top (0), middle (0.5), or right or bottom (1) of the space that they take. */
export function lineUp(board: Board, notes: Note[], axis: 'x' | 'y', share: number): void {
  const length = axis === 'x' ? 'width' : 'height'
  // By their unrotated rectangles, so that notes which hang askew still form a straight row.
  const low = notes.reduce((least, note) => Math.min(least, note[axis]), Infinity)
  const high = notes.reduce((most, note) => Math.max(most, note[axis] + note[length]), -Infinity)
  for (const note of notes) board.update(note.id, { [axis]: low + share * (high - low - note[length]) })
}
