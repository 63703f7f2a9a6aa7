import { indexOf } from '../../board/spatial-index.js'
import type { Activity, Editor } from '../../editor/editor-api.js'
import { boundsOfCorners, type Point } from '../../geometry/bounds.js'
import { centreOf } from '../../geometry/box.js'
import type { LiftHandle } from '../../render/renderer-api.js'
import { arrange, inOrder } from './arrange.js'
import { arrangedMembers, memberOf } from './layout.js'
import { framesNear, isInFrame } from './membership.js'

/** A drag of more items than this is a move of a whole area, and opens no gap. */
const MOST_DRAGGED = 100
/** Members that move alike are one lift. A column needs two or three, and a grid a few more. */
const MOST_LIFTS = 12

/** While items are dragged over a column or grid, shows its members where they will be after the drop. */
export function showLandingGap(editor: Editor<string>): () => void {
  let shown = ''
  let lifts: LiftHandle[] = []
  return editor.on('activity', ({ drag }) => {
    const groups = drag ? shiftsFor(editor, drag) : []
    const key = JSON.stringify(groups)
    if (key === shown) return
    shown = key
    for (const lift of lifts) lift.end()
    lifts = groups.map(({ ids, by }) => {
      const lift = editor.renderer.lift(ids)
      lift.moveTo(by.x, by.y)
      return lift
    })
  })
}

function shiftsFor(
  { board }: Editor<string>,
  { ids, dx, dy }: NonNullable<Activity['drag']>,
): { ids: string[]; by: Point }[] {
  const dragged = (ids.length > MOST_DRAGGED ? [] : ids)
    .flatMap((id) => memberOf(board, id) ?? [])
    .map(({ id, box }) => ({ id, box: { ...box, x: box.x + dx, y: box.y + dy } }))
  if (dragged.length === 0) return []
  const point = centreOf(dragged[0].box)
  const frame = framesNear(indexOf(board), boundsOfCorners(point, point)).find((one) => isInFrame(one, point))
  if (!frame || frame.layout === 'free' || ids.includes(frame.id)) return []

  const staying = arrangedMembers(board, frame).filter(({ id }) => !ids.includes(id))
  const landing = dragged.filter(({ box }) => isInFrame(frame, centreOf(box)))
  const groups = new Map<string, { ids: string[]; by: Point }>()
  for (const [id, by] of arrange(frame, inOrder(frame, [...staying, ...landing])).moves) {
    const key = `${Math.round(by.x)} ${Math.round(by.y)}`
    if (!ids.includes(id)) (groups.get(key) ?? groups.set(key, { ids: [], by }).get(key)!).ids.push(id)
  }
  return groups.size > MOST_LIFTS ? [] : [...groups.values()]
}
