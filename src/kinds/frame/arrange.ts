// Where a column or a grid puts its items. It follows from their places alone, and arranging twice changes nothing.
// So when two people drop at once, each arranges the merged board, and both write the same.
import type { Point } from '../../geometry/bounds.js'
import { boardToBox, boxOnBoard, boxToBoard, centreOf, type Box } from '../../geometry/box.js'
import type { Frame } from './fields.js'

export interface Member {
  readonly id: string
  readonly box: Box
}

export interface Arrangement {
  /** How far each member has to move, for those that do. */
  readonly moves: Map<string, Point>
  /** The frame, grown where its members need more room. */
  readonly box: Box
}

/** The space round each member, as a share of the title's size. */
const GAP = 1
/** A member that is nearer its place than this many gaps is there already: the rest is rounding. */
const ROUNDING = 1e-6

/** A grid's squares all have the size of its largest member. A column is a grid of one, with rows of any height. */
export function gridOf(
  frame: Frame,
  members: readonly Member[],
): { gap: number; width: number; height: number; columns: number } {
  const gap = GAP * frame.fontSize
  const width = members.reduce((most, { box }) => Math.max(most, box.width), 0)
  const height = members.reduce((most, { box }) => Math.max(most, box.height), 0)
  const fitting = Math.floor((frame.width - gap) / (width + gap) + ROUNDING)
  return { gap, width, height, columns: frame.layout === 'grid' ? Math.max(1, fitting) : 1 }
}

/** In reading order, by where they lie now. */
export function inOrder(frame: Frame, members: readonly Member[]): Member[] {
  const { gap, height, columns } = gridOf(frame, members)
  const places = members.map((member) => {
    const { x, y } = boardToBox(frame, centreOf(member.box))
    return { member, x, row: columns === 1 ? y : Math.max(0, Math.floor((y - gap / 2) / (height + gap))) }
  })
  return places
    .sort((a, b) => a.row - b.row || a.x - b.x || (a.member.id < b.member.id ? -1 : 1))
    .map(({ member }) => member)
}

export function arrange(frame: Frame, ordered: readonly Member[]): Arrangement {
  const { gap, width, height, columns } = gridOf(frame, ordered)
  const frameWidth = Math.max(frame.width, width + 2 * gap)
  const left = (frameWidth - columns * (width + gap) + gap) / 2
  const moves = new Map<string, Point>()
  let top = gap
  ordered.forEach(({ id, box }, at) => {
    const column = at % columns
    const rowHeight = columns === 1 ? box.height : height
    const to = boxToBoard(frame, { x: left + column * (width + gap) + width / 2, y: top + rowHeight / 2 })
    const from = centreOf(box)
    if (Math.hypot(to.x - from.x, to.y - from.y) > ROUNDING * gap)
      moves.set(id, { x: to.x - from.x, y: to.y - from.y })
    if (column === columns - 1 || at === ordered.length - 1) top += rowHeight + gap
  })
  // One more row stays free, so that there is somewhere to drop the next.
  const frameHeight = Math.max(frame.height, top + height)
  const hasGrown = frameWidth > frame.width || frameHeight > frame.height
  return {
    moves,
    box: hasGrown
      ? boxOnBoard({ x: 0, y: 0, width: frameWidth, height: frameHeight, rotation: 0 }, frame)
      : frame,
  }
}
