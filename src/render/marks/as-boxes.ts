// Text and paths that plain boxes can show. That needs no mesh, and it puts the shapes, labels and arrows of a diagram
// into one pool, which is one draw however they are stacked.
import { parseColor, type Rgba } from '../../fields/color.js'
import { boxAround, boxOnBoard, type Box } from '../../geometry/box.js'
import { measureRing } from '../../freehand/measure-ring.js'
import { lengthOf } from '../../mesh/dashes.js'
import { estimateBars } from '../../text/ink-density.js'
import { centreLinesOf, HAIRLINE_SIZE } from './centre-lines.js'
import type { MarkOf, PoolContext } from './pool.js'

/** Adds a rectangle that is given in the mark's space. */
type AddBox = (box: Box, radius: number, fill: Rgba) => void

/** Under this font size in cell units, lines of text are less than two pixels apart, and their bars run together. */
const SMALLEST_BARS = 1.5
/** A contour that fits in this many cell units shows nothing but its amount of ink. */
const LARGEST_DOT = 1.5
/** The most numbers and commands in a path that is drawn as boxes: an elbow arrow with round corners has fewer. */
const MOST_PATH_DATA = 160

export function isTextBox({ mark }: MarkOf<'text'>, scale: number): boolean {
  return (mark.fontSize === 'auto' ? mark.height / 2 : mark.fontSize) * scale < SMALLEST_BARS
}

export function barsAsBox(placed: MarkOf<'text'>, { resources }: PoolContext, add: AddBox): void {
  const { box, lines, lastLine, density } = estimateBars(placed.mark)
  if (lines === 0) return
  const [red, green, blue, alpha] = parseColor(resources.palette.text(placed.mark, placed.note))
  add(boxOnBoard(boxAround(box), placed.mark), 0, [
    red,
    green,
    blue,
    (alpha * density * (lines - 1 + lastLine)) / lines,
  ])
}

/** Boxes are laid over each other, so where they meet only opaque ink, or a hairline, keeps its tone. */
export function isPathBoxes({ mark, minX, minY, maxX, maxY }: MarkOf<'path'>, scale: number): boolean {
  const { data, size, dash, color, opacity } = mark
  if (data.length > MOST_PATH_DATA) return false
  if (size === 0)
    return Math.max(maxX - minX, maxY - minY) * scale <= LARGEST_DOT && data.lastIndexOf('M') === 0
  return (
    size * scale < HAIRLINE_SIZE || (!dash && !data.includes('C') && opacity * parseColor(color)[3] === 1)
  )
}

/** A box for each straight piece: with round ends, which make the joins too, unless it is a hairline. */
export function linesAsBoxes(
  { mark, note }: MarkOf<'path'>,
  { resources, space }: PoolContext,
  add: AddBox,
): void {
  const { size } = mark
  const { lines, strength } = centreLinesOf(mark, space.scale)
  const color = resources.palette.paint(mark.color, mark.opacity * strength, note)
  const isHairline = size * space.scale < HAIRLINE_SIZE
  const radius = isHairline ? 0 : size / 2
  for (const line of lines) {
    const isOnePiece = line.length === 4
    if (isHairline && !isOnePiece && addDot(line, size, 1 / space.scale, color, add)) continue
    // A short dash is mostly its round ends, so a hairline's square ends are given the same area.
    const ends = isHairline && isOnePiece ? (Math.PI / 4) * size : 2 * radius
    for (let at = 2; at < line.length; at += 2) {
      const [dx, dy] = [line[at] - line[at - 2], line[at + 1] - line[at - 1]]
      const width = Math.sqrt(dx * dx + dy * dy) + ends
      const [x, y] = [line[at] - (dx + width) / 2, line[at + 1] - (dy + size) / 2]
      add({ x, y, width, height: size, rotation: Math.atan2(dy, dx) }, radius, color)
    }
  }
}

/** Adds a tiny contour as one square with as much ink, and returns whether it was that small. */
function addDot(line: number[], size: number, cellUnit: number, color: Rgba, add: AddBox): boolean {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity]
  for (let at = 0; at < line.length; at += 2) {
    minX = Math.min(minX, line[at])
    maxX = Math.max(maxX, line[at])
    minY = Math.min(minY, line[at + 1])
    maxY = Math.max(maxY, line[at + 1])
  }
  if (size > 0 && Math.max(maxX - minX, maxY - minY) > LARGEST_DOT * cellUnit) return false
  const area =
    size > 0 ? size * (lengthOf(line) + (Math.PI / 4) * size) : measureRing(line, 0, line.length).area
  const side = Math.min(Math.sqrt(Math.abs(area)), Math.max(maxX - minX, maxY - minY) + size)
  add(
    { x: (minX + maxX - side) / 2, y: (minY + maxY - side) / 2, width: side, height: side, rotation: 0 },
    0,
    color,
  )
  return true
}
