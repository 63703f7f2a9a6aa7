import { Board } from '../../../board/board.js'
import type { Point } from '../../../geometry/bounds.js'
import type { Item, ItemFields, StrokeEnd } from '../../../kinds/item.js'
import { LIMITS } from '../../../fields/limits.js'
import type { Placed } from '../../../board/placed.js'
import { samplesOf, withSamples } from '../../../marks/samples.js'
import { fieldsOf } from '../../../kinds/stroke/stroke.js'
import { MAX_ZOOM, MIN_ZOOM, type Camera } from '../../../render/camera.js'
import type { Picture } from '../picture.js'
import type { Progress } from '../progress.js'

/** A board that only the export has, so that an edit cannot show in some tiles and not in others. */
export interface Stage {
  board: Board
  /** For the picture's top-left tile. */
  camera: Camera
}

/** The item in the picture's pixels. It looks the same, since all of its look is in proportion to its lengths. */
function inPixels(item: Item, picture: Picture): ItemFields {
  const { scale } = picture
  const length = (value: number): number => Math.min(Math.max(value * scale, 1e-9), LIMITS.coordinate)
  if (item.type === 'note') {
    return {
      ...item,
      x: (item.x - picture.x) * scale,
      y: (item.y - picture.y) * scale,
      width: length(item.width),
      height: length(item.height),
      fontSize: item.fontSize === 'auto' ? 'auto' : length(item.fontSize),
    }
  }
  const origin: Point = item.noteId === undefined ? picture : { x: 0, y: 0 }
  const samples = samplesOf(item).slice()
  for (let at = 0; at < samples.length; at += 3) {
    samples[at] = (samples[at] - origin.x) * scale
    samples[at + 1] = (samples[at + 1] - origin.y) * scale
  }
  const scaled = (end: StrokeEnd): StrokeEnd =>
    typeof end.taper === 'number' && end.taper > 0 ? { ...end, taper: length(end.taper) } : end
  const { id, type, order, size, start, end } = item
  const lengths = { size: length(size), start: scaled(start), end: scaled(end) }
  return withSamples({ ...fieldsOf(item), id, type, order, ...lengths }, samples)
}

/** Copies the items. Where the camera cannot reach the picture's scale, it resizes them instead. */
export async function setStage(items: Placed[], picture: Picture, progress: Progress): Promise<Stage> {
  const { x, y, scale } = picture
  const isInRange = scale >= MIN_ZOOM && scale <= MAX_ZOOM
  const board = new Board()
  for (const [position, { item }] of items.entries()) {
    board.put(isInRange ? item : inPixels(item, picture))
    if (progress.due) await progress.pause(position / items.length)
  }
  return { board, camera: isInRange ? { x, y, zoom: scale } : { x: 0, y: 0, zoom: 1 } }
}
