// Which frame an item belongs to, after a person has moved, added or resized something.
import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { compareStacking, type Placed } from '../../board/placed.js'
import { indexOf, type SpatialIndex } from '../../board/spatial-index.js'
import { union, type Bounds, type Point } from '../../geometry/bounds.js'
import { boardToBox, boxToBoard } from '../../geometry/box.js'
import { parseColor } from '../../fields/color.js'
import type { Item } from '../item.js'
import { sameField } from '../item-fields.js'
import { isFrame, type Frame } from './fields.js'

/** The fields that say where an item of the package's kinds lies, and most others too. */
const PLACE = ['x', 'y', 'points', 'width', 'height', 'rotation', 'from', 'to', 'noteId']

export const framesOn = (board: Board): readonly Frame[] => indexOf(board).ofType<Frame>('frame')

const areaOf = ({ width, height }: Frame): number => width * height

export function isInFrame(frame: Frame, point: Point): boolean {
  const { x, y } = boardToBox(frame, point)
  return x >= 0 && y >= 0 && x <= frame.width && y <= frame.height
}

/** The frames near those bounds, smallest first. */
export function framesNear(index: SpatialIndex, bounds: Bounds): Frame[] {
  return index
    .search(bounds)
    .filter(({ item }) => isFrame(item))
    .map(({ item }) => item as Frame)
    .sort((a, b) => areaOf(a) - areaOf(b) || (a.id < b.id ? -1 : 1))
}

/** An item is in a frame if its middle is. A frame must be wholly inside a larger one, so none can hold itself. */
function holds(frame: Frame, { item, minX, minY, maxX, maxY }: Placed): boolean {
  if (!isFrame(item)) return isInFrame(frame, { x: (minX + maxX) / 2, y: (minY + maxY) / 2 })
  const corners = [0, item.width].flatMap((x) => [0, item.height].map((y) => boxToBoard(item, { x, y })))
  return areaOf(item) < areaOf(frame) && corners.every((corner) => isInFrame(frame, corner))
}

export function membersOf(index: SpatialIndex, frameId: string): Placed[] {
  return index.dependantsOf(frameId).filter(({ item }) => item.frameId === frameId)
}

/** Call it inside the transaction. Returns the ids of the frames that gained or lost an item. */
export function updateMembership(board: Board, { added, updated }: ChangeSet): Set<string> {
  const index = indexOf(board)
  const hasFrames = framesOn(board).length > 0
  const mayChange = (item: Item): boolean => hasFrames || item.frameId !== undefined
  const moved: { before?: Item; after: Item }[] = [
    ...added.filter(mayChange).map((after) => ({ after })),
    ...updated.filter(
      ({ before, after }) => mayChange(after) && PLACE.some((name) => !sameField(before, after, name)),
    ),
  ]
  let movedIds: Set<string> | undefined
  const hasMoved = (id: string): boolean => (movedIds ??= new Set(moved.map(({ after }) => after.id))).has(id)
  let hasResized = false
  let candidates: Placed[] = []
  for (const { before, after: item } of moved) {
    const { id } = item
    const placed = index.get(id)!
    // What a frame has carried along stays in it.
    if (item.frameId === undefined || !hasMoved(item.frameId)) candidates.push(placed)
    // A frame that is drawn or resized takes in what it surrounds. One that is only moved does not.
    const isResized =
      isFrame(item) && (!isFrame(before) || before.width !== item.width || before.height !== item.height)
    if (!isResized) continue
    hasResized = true
    // A copy comes with its own items, and takes none from the frame that it lands on.
    const isCopy = !before && membersOf(index, id).length > 0
    const others = isCopy
      ? []
      : [...index.search(placed), ...(item.layout === 'free' ? membersOf(index, id) : [])]
    for (const other of others) if (other !== placed && !other.item.locked) candidates.push(other)
  }
  if (hasResized) candidates = [...new Set(candidates)]

  const changed = new Set<string>()
  const frames = candidates.length > 0 ? framesNear(index, (candidates as Bounds[]).reduce(union)) : []
  for (const placed of candidates) {
    const { id, frameId } = placed.item
    const frame = placed.note ? undefined : frames.find((one) => holds(one, placed))
    if (frame?.id === frameId) continue
    board.update(id, { frameId: frame?.id })
    if (frame && parseColor(frame.fill)[3] > 0 && compareStacking(placed, index.get(frame.id)!) < 0) {
      board.bringToFront([id, ...membersOf(index, id).map(({ item }) => item.id)])
    }
    for (const one of [frameId, frame?.id]) if (one !== undefined) changed.add(one)
  }
  return changed
}
