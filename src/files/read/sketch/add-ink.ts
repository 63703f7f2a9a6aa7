import type { StrokeFields } from '../../../kinds/item.js'
import type { BoardBuilder } from '../board-builder.js'
import { addShape } from './add-shape.js'
import { isClear } from './colors.js'
import { close } from './curves.js'
import type { Look } from './figures.js'
import { IDENTITY, type Vector } from './matrix.js'

/** Freehand ink, in board space. Ink has no fill or dashes, so those take a shape: under the ink, or in its place. */
export function addInk(
  builder: BoardBuilder,
  ink: Omit<StrokeFields, 'points'> & { points: number[][] },
  look: Look,
): void {
  const { fill = 'transparent', color, opacity, dash } = look
  if (!builder.has('shape')) {
    if (dash) builder.skip('dash pattern')
    if (!isClear(fill)) builder.skip('fill')
    return builder.stroke({ ...ink, opacity, color: isClear(color) ? fill : color })
  }
  if (dash || !isClear(fill)) {
    const line = ink.points.map(([x, y]): Vector => [x, y])
    const form = [isClear(fill) ? line : close(line)]
    addShape(builder, {
      width: 0,
      height: 0,
      matrix: IDENTITY,
      form,
      look: dash ? look : { ...look, color: 'transparent' },
    })
  }
  if (!dash) builder.stroke({ ...ink, opacity, color })
}
