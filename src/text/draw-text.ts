import { textColorOf } from '../fields/color.js'
import type { Note } from '../kinds/item.js'
import { REFERENCE_SIZE, setFont, type TextContext } from './canvas-font.js'
import type { TextLayout } from './layout.js'

/** No line's ink is taken to reach further from its baseline than this many ems. */
const REACH = 3

/**
 * Draws a note's text in note space, under the context's transform, and leaves the context as it was.
 * It does not clip at the paper, but it skips lines that lie wholly below the note.
 */
export function drawText(
  context: TextContext,
  note: Note,
  layout: TextLayout,
  fontFamily: string,
  color = textColorOf(note),
): void {
  const scale = layout.fontSize / REFERENCE_SIZE
  context.save()
  context.scale(scale, scale)
  setFont(context, fontFamily)
  context.fillStyle = color
  for (const { baseline, direction, runs } of layout.lines) {
    if (baseline - REACH * layout.fontSize > note.height) break
    context.direction = direction
    for (const run of runs) context.fillText(run.text, run.x / scale, baseline / scale)
  }
  context.restore()
}
