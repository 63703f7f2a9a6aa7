// Cropping moves the sides of the box, and the picture stays where it is.
import type { Editor } from '../../editor/editor-api.js'
import type { Handle } from '../../editor/tool-api.js'
import { boardToBox, boxOnBoard, boxToBoard } from '../../geometry/box.js'
import { clamp } from '../../geometry/measure.js'
import { WHOLE_PICTURE } from '../../marks/picture.js'
import type { Note } from '../item.js'
import type { Image } from './image.js'

/** In CSS pixels: a box any smaller has no room for its handles. */
const SMALLEST = 12

/** One direction of a picture. Positions are in its box's own space. */
interface Extent {
  /** Where the whole picture starts. It is at most 0. */
  start: number
  /** Of the whole picture. */
  length: number
  /** The part that shows. */
  from: number
  to: number
}

function extentOf(size: number, cropStart: number, cropSize: number, isFlipped: boolean): Extent {
  const length = size / cropSize
  return { start: -length * (isFlipped ? 1 - cropStart - cropSize : cropStart), length, from: 0, to: size }
}

/** `side` is 0 for the first side, 1 for the last, and ½ for neither. */
function withSideMoved(extent: Extent, side: number, by: number, smallest: number): Extent {
  const { start, length, to } = extent
  const least = Math.min(smallest, to)
  if (side === 0) return { ...extent, from: clamp(by, start, to - least) }
  return side === 1 ? { ...extent, to: clamp(to + by, least, start + length) } : extent
}

function slid(extent: Extent, by: number): Extent {
  return { ...extent, start: clamp(extent.start + by, extent.to - extent.length, 0) }
}

/** The start and size of the crop. */
function sharesOf({ start, length, from, to }: Extent, isFlipped: boolean): number[] {
  const size = Math.min((to - from) / length, 1)
  const first = (from - start) / length
  return [clamp(isFlipped ? 1 - first - size : first, 0, 1 - size), size]
}

function patchOf(image: Image, across: Extent, down: Extent): Partial<Image> {
  const shown = { x: across.from, y: down.from, width: across.to - across.from, height: down.to - down.from }
  const [x, width] = sharesOf(across, image.flipX)
  const [y, height] = sharesOf(down, image.flipY)
  return { ...boxOnBoard({ ...shown, rotation: 0 }, image), crop: { x, y, width, height } }
}

const extentsOf = ({ width, height, crop, flipX, flipY }: Image): Extent[] => [
  extentOf(width, crop.x, crop.width, flipX),
  extentOf(height, crop.y, crop.height, flipY),
]

/** Cuts a share off one side. `sideX` and `sideY` are as for `withSideMoved`. */
export function trimmed(image: Image, sideX: number, sideY: number, share: number): Partial<Image> {
  const [across, down] = extentsOf(image)
  const trim = (extent: Extent, side: number): Extent =>
    withSideMoved(extent, side, (1 - 2 * side) * share * extent.to, share * extent.length)
  return patchOf(image, trim(across, sideX), trim(down, sideY))
}

export function uncropped(image: Image): Partial<Image> {
  const [across, down] = extentsOf(image).map((all) => ({
    ...all,
    from: all.start,
    to: all.start + all.length,
  }))
  return { ...patchOf(image, across, down), crop: WHOLE_PICTURE }
}

/** One on each corner and side, and one in the middle that slides the picture behind its box. */
export function cropHandles(item: Omit<Image, 'type'>, { board, renderer }: Editor<string>): Handle[] {
  const image = item as Image
  const { id, width, height, noteId } = image
  const box = boxOnBoard(image, noteId === undefined ? undefined : (board.get(noteId) as Note))
  const [across, down] = extentsOf(image)
  const handleAt = (sideX: number, sideY: number): Handle => {
    const isMiddle = sideX === 0.5 && sideY === 0.5
    const moved = (extent: Extent, side: number, by: number): Extent =>
      isMiddle ? slid(extent, by) : withSideMoved(extent, side, by, SMALLEST / renderer.camera.zoom)
    return {
      point: boxToBoard(box, { x: sideX * width, y: sideY * height }),
      look: isMiddle ? 'dot' : 'square',
      cursor: isMiddle ? 'move' : 'crosshair',
      down: (press) => ({
        move({ point }) {
          const [from, to] = [boardToBox(box, press.point), boardToBox(box, point)]
          const patch = patchOf(image, moved(across, sideX, to.x - from.x), moved(down, sideY, to.y - from.y))
          if (board.get(id)) board.update(id, patch)
        },
      }),
    }
  }
  return [0, 0.5, 1].flatMap((sideY) => [0, 0.5, 1].map((sideX) => handleAt(sideX, sideY)))
}
