// Occlusion culling: finds the marks that opaque paper hides. In a deep pile that is most of them, and their text would fill the atlas.
import { parseColor } from '../../fields/color.js'
import type { Bounds, Point } from '../../geometry/bounds.js'
import { boxOnBoard, boxToBoard } from '../../geometry/box.js'
import type { CellSpace, MarkOf } from '../marks/pool.js'
import { PAPER } from '../marks/pools.js'
import { areaOf } from '../rectangles.js'
import type { DrawList } from './draw-list.js'

/** The window is judged on a grid of this many squares a side, one bit each. */
const GRID = 128
const WORDS = GRID / 32
/** Culling pays only in a pile: where the paper in the window could cover it this many times. */
const SHALLOWEST_PILE = 3
/** How far inside its edge paper is sure to be opaque, in cell units. */
const SOFT_EDGE = 2

/** Sets `list.occluded` for a window in cell space. In doubt, a mark counts as visible. */
export function findOccluded(list: DrawList, space: CellSpace, window: Bounds): void {
  const { pools, boxes, placed, occluded } = list
  occluded.fill(0)
  if (!isPile(list, window)) return

  const covered = new Int32Array(GRID * WORDS)
  const acrossGrid = (x: number): number => ((x - window.minX) / (window.maxX - window.minX)) * GRID
  const downGrid = (y: number): number => ((y - window.minY) / (window.maxY - window.minY)) * GRID
  for (let entry = pools.length - 1; entry >= 0; entry--) {
    if (!list.meets(entry, window)) continue
    const at = entry * 4
    const left = Math.floor(acrossGrid(boxes[at]))
    const right = Math.ceil(acrossGrid(boxes[at + 2]))
    const bottom = Math.min(Math.ceil(downGrid(boxes[at + 3])), GRID)
    let row = Math.max(Math.floor(downGrid(boxes[at + 1])), 0)
    while (row < bottom && isCovered(covered, row, left, right)) row++
    if (row === bottom) occluded[entry] = 1
    else if (pools[entry] === PAPER) {
      const corners = solidCorners(placed[entry] as MarkOf<'paper' | 'text'>, SOFT_EDGE / space.scale).map(
        ({ x, y }) => ({
          x: acrossGrid((x - space.x) * space.scale),
          y: downGrid((y - space.y) * space.scale),
        }),
      )
      if (corners.length > 0) cover(covered, corners)
    }
  }
}

function isPile(list: DrawList, window: Bounds): boolean {
  const { pools, boxes } = list
  let area = 0
  for (let entry = 0, at = 0; entry < pools.length; entry++, at += 4) {
    if (pools[entry] !== PAPER || !list.meets(entry, window)) continue
    const width = Math.min(boxes[at + 2], window.maxX) - Math.max(boxes[at], window.minX)
    area += width * (Math.min(boxes[at + 3], window.maxY) - Math.max(boxes[at + 1], window.minY))
  }
  return area > SHALLOWEST_PILE * areaOf(window)
}

/** In board space, the corners of a rectangle of opaque paper, clear of the curl. None if there is no such. */
function solidCorners({ mark, note }: MarkOf<'paper' | 'text'>, inset: number): Point[] {
  const { width, height, fold, foldSide } = mark
  const left = inset + (foldSide === 'left' ? fold * width : 0)
  const right = width - inset - (foldSide === 'right' ? fold * width : 0)
  const bottom = height - fold * height - inset
  if (parseColor(mark.color)[3] < 1 || left >= right || inset >= bottom) return []
  return [
    { x: left, y: inset },
    { x: right, y: inset },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ].map((corner) => boxToBoard(boxOnBoard(mark, note), corner))
}

/** Marks the squares that lie wholly inside a convex polygon, which is given in squares. */
function cover(covered: Int32Array, corners: Point[]): void {
  const heights = corners.map(({ y }) => y)
  const top = Math.max(Math.ceil(Math.min(...heights)), 0)
  const bottom = Math.min(Math.floor(Math.max(...heights)), GRID)
  let above = spanAt(corners, top)
  for (let row = top; row < bottom; row++) {
    const below = spanAt(corners, row + 1)
    const left = Math.ceil(Math.max(above[0], below[0]))
    const right = Math.floor(Math.min(above[1], below[1]))
    for (let word = 0; word < WORDS; word++) covered[row * WORDS + word] |= bitsOf(word, left, right)
    above = below
  }
}

function spanAt(corners: Point[], y: number): [left: number, right: number] {
  let left = Infinity
  let right = -Infinity
  corners.forEach((from, corner) => {
    const to = corners[(corner + 1) % corners.length]
    if (from.y === to.y || (y - from.y) * (y - to.y) > 0) return
    const x = from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y)
    left = Math.min(left, x)
    right = Math.max(right, x)
  })
  return [left, right]
}

function isCovered(covered: Int32Array, row: number, left: number, right: number): boolean {
  for (let word = 0; word < WORDS; word++) {
    if (bitsOf(word, left, right) & ~covered[row * WORDS + word]) return false
  }
  return true
}

/** The bits of one word of a row that stand for the squares from `left` up to `right`. */
function bitsOf(word: number, left: number, right: number): number {
  const from = Math.max(left - word * 32, 0)
  const to = Math.min(right - word * 32, 32)
  return from < to ? (-1 >>> (32 - (to - from))) << from : 0
}
