import { Board } from '../../../board/board.js'
import { marksOf, Placed } from '../../../board/placed.js'
import { indexOf } from '../../../board/spatial-index.js'
import type { Box, Matrix } from '../../../geometry/box.js'
import { mapPath } from '../../../geometry/path-data.js'
import { transformOf, type Transform } from '../../../geometry/transform.js'
import { mergeFields } from '../../../kinds/item-fields.js'
import type { Item, Note } from '../../../kinds/item.js'
import { transformInk } from '../../../marks/ink.js'
import type { CheckedMark, TypedMark } from '../../../marks/mark.js'
import { ruledRows } from '../../../marks/paper-print.js'
import { MAX_ZOOM, MIN_ZOOM, type Camera } from '../../../render/camera.js'
import type { Contents } from '../contents.js'
import type { ExportArea } from '../export-area.js'
import type { Progress } from '../progress.js'

/** A board that only the export has, so that an edit cannot show in some tiles and not in others. */
export interface Stage {
  board: Board
  /** For the top-left tile. */
  camera: Camera
}

/** The fields of marks that are lengths, but for those of a box. */
const LENGTHS = ['fontSize', 'padding', 'radius', 'size']

/** A mark at another scale. It looks the same, since all of its look is in proportion to its lengths. */
function scaled({ markType, mark }: TypedMark, transform: Transform): object {
  if (markType === 'ink') return mergeFields(mark, transformInk(mark, transform))
  const times = (length: number): number => length * transform.scale
  const lengths = Object.entries(mark).filter(
    ([name, value]) => LENGTHS.includes(name) && typeof value === 'number',
  )
  return {
    ...mark,
    ...Object.fromEntries(lengths.map(([name, value]) => [name, times(value)])),
    ...(markType === 'paper' && { rows: ruledRows(mark) }),
    ...('dash' in mark && { dash: mark.dash?.map(times) }),
    ...(markType === 'path'
      ? {
          data: mapPath(mark.data, transform.point),
          hatched: mark.hatched && mapPath(mark.hatched, transform.point),
        }
      : transform.box(mark as Box)),
  }
}

/** An item's marks in the pixels of the area. Those on a note stay in that note's space. */
function inPixels(placed: Placed, note: Note | undefined, { x, y, scale }: ExportArea): Placed {
  const matrix: Matrix = [scale, 0, 0, scale, note ? 0 : -x * scale, note ? 0 : -y * scale]
  const marks = marksOf(placed).map((part) => ({
    markType: part.markType,
    mark: scaled(part, transformOf(matrix)),
    geometry: part.geometry,
    canBeHit: false,
  }))
  return typeof placed.marks === 'string'
    ? new Placed(marks[0].mark as Item, note, placed.marks)
    : new Placed(placed.item, note, marks as CheckedMark[])
}

/** Where the camera cannot reach the scale of the area, the marks are resized instead. */
export async function setStage(contents: Contents, area: ExportArea, progress: Progress): Promise<Stage> {
  const { x, y, scale } = area
  const isInRange = scale >= MIN_ZOOM && scale <= MAX_ZOOM
  const board = new Board({ kinds: contents.kinds.list })
  board.assets.addSource((assetId) => contents.board.assets.get(assetId))
  // The marks are worked out already, and nothing will edit this board, so they go straight into its index.
  const index = indexOf(board)
  for (const [position, placed] of contents.items.entries()) {
    const note = placed.note && (index.item(placed.note.id) as Note)
    index.swap(undefined, isInRange ? placed : inPixels(placed, note, area))
    if (progress.due) await progress.pause(position / contents.items.length)
  }
  return { board, camera: isInRange ? { x, y, zoom: scale } : { x: 0, y: 0, zoom: 1 } }
}
