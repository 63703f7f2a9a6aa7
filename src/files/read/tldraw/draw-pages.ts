import type { Bounds } from '../../../geometry/bounds.js'
import { LIMITS } from '../../../fields/limits.js'
import { BoardBuilder } from '../board-builder.js'
import { compose, translation } from '../sketch/matrix.js'
import type { TreeShape } from './shape-tree.js'

/** Between pages, in board units. */
const PAGE_GAP = 400

/** Draws pages side by side. The first stays where it is, and each other one starts right of the last, level with it. */
export async function drawPages<Shape extends TreeShape>(
  allPages: readonly Shape[][],
  builder: BoardBuilder,
  draw: (builder: BoardBuilder, shape: Shape) => void,
): Promise<void> {
  const pages = allPages.filter((shapes) => shapes.length > 0)
  let taken: Bounds | undefined
  for (const [number, shapes] of pages.entries()) {
    const share = 1 / (pages.length - number)
    if (pages.length > 1) {
      // Only drawing a page tells how far its text, ink and arrows reach.
      const trial = new BoardBuilder(builder.pacer)
      await trial.each(shapes, shapes.length, share / 2, (shape) => draw(trial, shape))
      const bounds = trial.board.bounds()
      const [x, y] =
        taken && bounds ? [taken.maxX + PAGE_GAP - bounds.minX, taken.minY - bounds.minY] : [0, 0]
      if (bounds && bounds.maxX + x < LIMITS.coordinate) {
        for (const shape of shapes) shape.matrix = compose(translation(x, y), shape.matrix)
        taken = { ...(taken ?? bounds), maxX: bounds.maxX + x }
      }
    }
    await builder.each(shapes, shapes.length, share, (shape) => draw(builder, shape))
  }
}
