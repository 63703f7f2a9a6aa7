// How each type of mark looks in the minimap.
import { marksOf, type Placed, type PlacedMark } from '../../board/placed.js'
import { boardSilhouette } from '../../board/silhouettes.js'
import { parseColor } from '../../fields/color.js'
import { boundsOfBox, type Box } from '../../geometry/box.js'
import { samplesOf } from '../../marks/samples.js'
import type { Thumbnail } from './thumbnail.js'

/** For lines, words and pictures. It shows on a light and on a dark panel. */
const GREY = [128, 132, 140] as const
/** How much of a cell words cover, and a line through it. */
const WORDS_COVER = 1 / 64
const LINE_COVER = 1 / 2
/** A mark that is fewer cells across than this shows no shape, and is stamped as its bounds. */
const LEAST_SHAPED = 4

/** A fill is darkened a little, or white and yellow would be lost on a light panel. */
const darkened = (css: string): number[] =>
  parseColor(css)
    .slice(0, 3)
    .map((channel) => Math.round(channel * 0.82 + 12))

/** To the nearest quarter turn, which is all that shows at this size. */
const squared = ({ x, y, width, height, rotation }: Box): Box => ({
  x,
  y,
  width,
  height,
  rotation: Math.abs(Math.sin(rotation)) > Math.SQRT1_2 ? Math.PI / 2 : 0,
})

function stampShape(thumbnail: Thumbnail, placed: PlacedMark, fill: string | undefined, sign: number): void {
  const color = fill === undefined ? GREY : darkened(fill)
  const cover = fill === undefined ? LINE_COVER : 1
  const side = Math.max(placed.maxX - placed.minX, placed.maxY - placed.minY)
  if (side * thumbnail.scale < LEAST_SHAPED) return thumbnail.addRectangle(placed, color, sign * cover)
  const { rings } = boardSilhouette(placed)
  if (fill !== undefined) thumbnail.addRings(rings, color, sign)
  // An outline's ring runs there and back, and so passes each cell twice.
  else for (const ring of rings) thumbnail.addLine(ring, 2, color, (sign * cover) / 2)
}

function stampMark(thumbnail: Thumbnail, placed: PlacedMark, sign: number): void {
  const { markType, mark } = placed
  if (markType === 'ink') thumbnail.addLine(samplesOf(mark), 3, GREY, sign * LINE_COVER)
  else if (markType === 'path') stampShape(thumbnail, placed, mark.size === 0 ? mark.color : undefined, sign)
  else if (markType === 'box')
    stampShape(thumbnail, placed, parseColor(mark.fill)[3] > 0 ? mark.fill : undefined, sign)
  else if (markType === 'picture') thumbnail.addRectangle(boundsOfBox(squared(mark)), GREY, sign)
  else if (parseColor(mark.color)[3] > 0)
    thumbnail.addRectangle(boundsOfBox(squared(mark)), darkened(mark.color), sign)
  else thumbnail.addRectangle(boundsOfBox(squared(mark)), GREY, sign * WORDS_COVER)
}

/** Adds an item, or with a sign of −1 takes it out. What is stuck to a note is too small to show. */
export function stampItem(thumbnail: Thumbnail, placed: Placed, sign: number): void {
  if (!placed.note) for (const mark of marksOf(placed)) stampMark(thumbnail, mark, sign)
}
