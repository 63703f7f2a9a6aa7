import { textColorOf } from '../fields/color.js'
import { REFERENCE_SIZE, setFont, type TextContext } from './canvas-font.js'
import type { TextLayout } from './layout.js'
import type { Words } from './text-box.js'

/** No line's ink is taken to reach further from its baseline than this many ems. */
const REACH = 3

/**
 * Draws a mark's text in the mark's space, under the context's transform, and leaves the context as it was.
 * It does not clip at the paper, but it skips lines that lie wholly below the note.
 */
export function drawText(
  context: TextContext,
  mark: Words,
  layout: TextLayout,
  fontFamily: string,
  color = textColorOf(mark),
): void {
  const scale = layout.fontSize / REFERENCE_SIZE
  context.save()
  context.scale(scale, scale)
  setFont(context, fontFamily)
  context.fillStyle = color
  for (const { baseline, direction, runs } of layout.lines) {
    if (baseline - REACH * layout.fontSize > mark.height) break
    context.direction = direction
    for (const run of runs) context.fillText(run.text, run.x / scale, baseline / scale)
  }
  context.restore()
}
