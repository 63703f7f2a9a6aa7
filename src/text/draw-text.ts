import { textColorOf } from '../fields/color.js'
import { cssFont, REFERENCE_SIZE, setFont, type TextContext } from './canvas-font.js'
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
  context.save()
  context.fillStyle = context.strokeStyle = color
  context.lineJoin = 'round'
  const alpha = context.globalAlpha
  for (const { points, width, opacity } of layout.rules) {
    context.beginPath()
    for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], points[at + 1])
    context.lineWidth = width
    context.globalAlpha = alpha * opacity
    context.stroke()
  }
  context.globalAlpha = alpha
  setFont(context, fontFamily)
  let scale = 1
  for (const { baseline, direction, runs, fontSize = layout.fontSize } of layout.lines) {
    if (baseline - REACH * fontSize > mark.height) break
    const change = fontSize / REFERENCE_SIZE / scale
    context.scale(change, change)
    scale = fontSize / REFERENCE_SIZE
    for (const run of runs) {
      context.direction = run.direction ?? direction
      if (run.style) context.font = cssFont(fontFamily, run.style)
      context.fillText(run.text, run.x / scale, baseline / scale)
    }
  }
  context.restore()
}
