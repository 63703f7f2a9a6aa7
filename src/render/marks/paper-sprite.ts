// Small paper as a point of the same average colour.
import type { PlacedMark } from '../../board/placed.js'
import { parseColor } from '../../fields/color.js'
import { boxOnBoard, type Box } from '../../geometry/box.js'
import { PAPER_SHAPE } from '../../marks/paper-shape.js'
import { curledShare, mattOf } from '../../marks/real-look.js'
import { estimateInkShare } from '../../text/ink-density.js'
import { BACK } from '../faces.js'
import { colorWord, type VertexWriter } from '../gpu/vertex-writer.js'
import type { MarkOf, PoolContext } from './pool.js'
import { FOLD_STEPS, LARGEST_PAPER_SPRITE, MIRROR_FLAG, SIZE_STEPS, SPRITE_BYTES } from './sprite-vertex.js'

/** Measuring one gap reads every mark of the cell, so only this many are measured. */
const GAP_SAMPLES = 15

export function fitsSprite({ width, height }: Box, scale: number): boolean {
  return Math.max(width, height) * scale <= LARGEST_PAPER_SPRITE
}

/** A sprite curls as the classic look does. This is the fold at which that takes a given share of the paper away. */
function foldThatCurls(share: number): number {
  const { curlStart, curlEnd, bottomControl, sideControl } = PAPER_SHAPE
  const [linear, square] = [(curlStart + 1 - curlEnd) / 6, (bottomControl + sideControl) / 3]
  return (Math.sqrt(linear * linear + 4 * square * share) - linear) / (2 * square)
}

export function writePaperSprite(
  placed: MarkOf<'paper'>,
  writer: VertexWriter,
  { space, resources }: PoolContext,
): void {
  const at = writer.add() * (SPRITE_BYTES / 4)
  const { floats, words, shorts } = writer
  const { mark } = placed
  const box = boxOnBoard(mark, placed.note)
  const isReal = resources.palette.look === 'real'
  const paper = isReal ? mattOf(parseColor(mark.color)) : parseColor(mark.color)
  const fold = isReal ? foldThatCurls(curledShare(mark)) : mark.fold
  floats[at] = (box.x - space.x + box.width / 2) * space.scale
  floats[at + 1] = (box.y - space.y + box.height / 2) * space.scale
  words[at + 2] = colorWord(paper, paper[3])
  if (mark.text !== '' && resources.faces.of(mark, placed.item) !== BACK) {
    const text = parseColor(resources.palette.text(placed.mark, placed.note))
    words[at + 3] = colorWord(text, text[3] * estimateInkShare(mark))
  }
  shorts[at * 2 + 8] = Math.round(box.width * space.scale * SIZE_STEPS)
  shorts[at * 2 + 9] = Math.round(box.height * space.scale * SIZE_STEPS)
  shorts[at * 2 + 10] = Math.round((box.rotation / (2 * Math.PI) + 0.5) * 65536)
  shorts[at * 2 + 11] = Math.round(fold * FOLD_STEPS) + (mark.foldSide === 'right' ? MIRROR_FLAG : 0)
}

/**
 * The gap in a cell's crowd of small paper, in cell units: the median of a sample, which strays and empty space do not
 * move. It is rounded, so that cells with about the same crowd agree.
 */
export function usualGap(marks: PlacedMark[], scale: number): number {
  const crowd: Box[] = []
  for (const placed of marks) {
    if (placed.markType === 'paper' && fitsSprite(placed.mark, scale))
      crowd.push(boxOnBoard(placed.mark, placed.note))
  }
  const gaps = Array.from({ length: GAP_SAMPLES }, (_, at) =>
    gapAround(crowd[Math.floor(((at + 0.5) * crowd.length) / GAP_SAMPLES)], crowd),
  )
  const median = gaps.sort((a, b) => a - b)[GAP_SAMPLES >> 1]
  return Math.max(0, Math.round(median * scale * 8) / 8)
}

/** The gap to the second nearest neighbour. On a grid, the nearest is mostly one that happens to lie out of line. */
function gapAround(box: Box, crowd: Box[]): number {
  let nearest = Infinity
  let second = Infinity
  for (const other of crowd) {
    const across = Math.max(other.x - box.x - box.width, box.x - other.x - other.width)
    if (across >= second || other === box) continue
    const gap = Math.max(across, other.y - box.y - box.height, box.y - other.y - other.height)
    second = Math.min(second, Math.max(nearest, gap))
    nearest = Math.min(nearest, gap)
  }
  return second
}
