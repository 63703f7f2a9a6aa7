// A table that says which frame each note is in comes as columns.
import type { NoteFields } from '../../../kinds/item.js'
import type { BoardBuilder } from '../board-builder.js'
import { GAP } from './grid.js'

export type ColumnNote = Omit<NoteFields, 'x' | 'y'> & {
  width: number
  height: number
  top: number | undefined
}

export function isFrameHeading(name: string): boolean {
  return /^(frame|column|area)$/i.test(name.trim())
}

/** Adds a frame for each title, side by side and right of what the board holds, with its notes from the top down. */
export async function addColumns(
  columns: ReadonlyMap<string, ColumnNote[]>,
  builder: BoardBuilder,
): Promise<void> {
  const taken = builder.board.bounds()
  const y = taken?.minY ?? 0
  let x = taken ? taken.maxX + 2 * GAP : 0
  let columnsLeft = columns.size
  for (const [text, notes] of columns) {
    const width = notes.reduce((widest, note) => Math.max(widest, note.width), 0) + 2 * GAP
    const height = notes.reduce((sum, note) => sum + note.height + GAP, GAP)
    const frameId = builder.attempt(() =>
      builder.item({ type: 'frame', x, y, width, height, text, layout: 'column' }),
    )
    let next = y + GAP
    // Where the table has places, they give the order.
    const sorted = notes.every(({ top }) => top !== undefined)
      ? notes.toSorted((a, b) => a.top! - b.top!)
      : notes
    await builder.each(sorted, sorted.length, 1 / columnsLeft--, ({ text, color, width, height }) => {
      builder.note({ x: x + GAP, y: next, width, height, text, color, frameId })
      next += height + GAP
    })
    x += width + 2 * GAP
  }
}
