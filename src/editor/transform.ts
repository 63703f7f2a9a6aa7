import type { Board } from '../board/board.js'
import type { Point } from '../geometry/bounds.js'
import type { Item, Note, Stroke, StrokeEnd, StrokeSample } from '../kinds/item.js'
import { boardToBox, boxToBoard } from '../geometry/box.js'
import { samplesOf } from '../marks/samples.js'
import { centreOf, type Frame } from './frame.js'

/** A stroke's samples with each point sent through `map`. */
export function mapSamples(stroke: Stroke, map: (point: Point) => Point): StrokeSample[] {
  const packed = samplesOf(stroke)
  const samples: StrokeSample[] = []
  for (let i = 0; i < packed.length; i += 3) {
    const { x, y } = map({ x: packed[i], y: packed[i + 1] })
    samples.push(Number.isNaN(packed[i + 2]) ? [x, y] : [x, y, packed[i + 2]])
  }
  return samples
}

export function hostOf(board: Board, stroke: Stroke): Note | undefined {
  return stroke.noteId === undefined ? undefined : (board.get(stroke.noteId) as Note | undefined)
}

/** As `mapSamples`, with `map` in board space. The result is in the stroke's own space. */
function mapOnBoard(board: Board, stroke: Stroke, map: (point: Point) => Point): StrokeSample[] {
  const host = hostOf(board, stroke)
  return mapSamples(stroke, host ? (point) => boardToBox(host, map(boxToBoard(host, point))) : map)
}

export function scaleEnd<End extends { taper?: StrokeEnd['taper'] | undefined }>(
  end: End,
  scale: number,
): End {
  return typeof end.taper === 'number' ? { ...end, taper: end.taper * scale } : end
}

function scaledWidth({ size, start, end }: Stroke, scale: number): Pick<Stroke, 'size' | 'start' | 'end'> {
  return { size: size * scale, start: scaleEnd(start, scale), end: scaleEnd(end, scale) }
}

/** Moves items from where they lie now. Call it inside a transaction. */
export function moveItems(board: Board, ids: Iterable<string>, dx: number, dy: number): void {
  for (const id of ids) {
    const item = board.get(id)
    if (item?.type === 'note') board.update(id, { x: item.x + dx, y: item.y + dy })
    else if (item) {
      board.update(id, { points: mapOnBoard(board, item, ({ x, y }) => ({ x: x + dx, y: y + dy })) })
    }
  }
}

/**
 * Returns a function that carries `items` from the frame `from` to another one, with the ink on them. Each call
 * starts from the items as they were given, so a long gesture adds up no rounding. Call it inside a transaction.
 */
export function reframer(board: Board, items: Item[], from: Frame): (to: Frame) => void {
  const inkOn = new Map(items.map(({ id, type }) => [id, type === 'note' ? board.strokesOn(id) : []]))
  const isInPlace = (stroke: Stroke): boolean => {
    const now = board.get(stroke.id)
    return now?.type === 'stroke' && now.noteId === stroke.noteId
  }
  let hasScaled = false
  let hasTurned = false

  return (to) => {
    const scaleX = from.width > 0 ? to.width / from.width : 1
    const scaleY = from.height > 0 ? to.height / from.height : 1
    const scale = scaleX === scaleY ? scaleX : Math.sqrt(scaleX * scaleY)
    const turn = to.rotation - from.rotation
    // A stretch along one side gives the text more room. Only scaling the whole note scales its letters.
    const textScale = Math.abs(scaleX / scaleY - 1) < 1e-9 ? scale : 1
    const stretch = ({ x, y }: Point): Point => ({ x: x * scaleX, y: y * scaleY })
    const map = (point: Point): Point => boxToBoard(to, stretch(boardToBox(from, point)))
    hasScaled ||= scaleX !== 1 || scaleY !== 1
    hasTurned ||= turn !== 0

    for (const item of items) {
      if (item.type === 'stroke') {
        if (!isInPlace(item)) continue
        board.update(item.id, { points: mapOnBoard(board, item, map), ...scaledWidth(item, scale) })
      } else if (board.get(item.id)?.type === 'note') {
        const [width, height] = [item.width * scaleX, item.height * scaleY]
        const centre = map(centreOf(item))
        const fontSize = item.fontSize === 'auto' ? 'auto' : item.fontSize * textScale
        // Only what the gesture is about is written, so that the rest stays free for others to change.
        board.update(item.id, {
          ...((hasScaled || items.length > 1) && { x: centre.x - width / 2, y: centre.y - height / 2 }),
          ...(hasScaled && { width, height }),
          ...(hasScaled && fontSize !== 'auto' && { fontSize }),
          ...(hasTurned && { rotation: wrapAngle(item.rotation + turn) }),
        })
        for (const stroke of hasScaled ? inkOn.get(item.id)!.filter(isInPlace) : []) {
          board.update(stroke.id, { points: mapSamples(stroke, stretch), ...scaledWidth(stroke, scale) })
        }
      }
    }
  }
}

/** Into −π to π. An angle that is there already stays exactly as it is. */
function wrapAngle(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI))
}
