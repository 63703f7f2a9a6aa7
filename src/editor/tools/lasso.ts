import type { Point } from '../../geometry/bounds.js'
import type { Item } from '../../kinds/item.js'
import type { EditorContext } from '../context.js'
import { boundsOf, distance } from '../frame.js'
import { covers } from '../sticking.js'
import type { Gesture, Pointer } from './gesture.js'
import { sweep } from './marquee.js'

/** CSS pixels between the corners of the lasso. */
const SPACING = 4

export function lasso(context: EditorContext, start: Pointer): Gesture {
  const { board, overlay, renderer } = context
  const points: Point[] = [start.board]
  /** A loop drawn within a note is about the ink there, not about the note. */
  const isBackdrop = (item: Item): boolean =>
    item.type === 'note' && points.every((point) => covers(item, point))

  return sweep(context, start, {
    extend({ samples }) {
      for (const sample of samples) {
        if (distance(sample, points.at(-1)!) * renderer.camera.zoom >= SPACING) points.push(sample)
      }
      overlay.setMark({ kind: 'lasso', points })
      return boundsOf(points)
    },
    hits: () => (points.length < 3 ? [] : board.hitLasso(points).filter((item) => !isBackdrop(item))),
  })
}
