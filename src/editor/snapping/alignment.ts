// The arithmetic of snapping, one axis at a time. Everything is upright bounds in board space.
import type { Bounds, Point } from '../../geometry/bounds.js'

export type Axis = 'x' | 'y'
export type Guide = readonly [from: Point, to: Point]

/** Bounds as one axis sees them: from `start` to `end` along it, and from `low` to `high` across it. */
interface Span {
  start: number
  end: number
  low: number
  high: number
}

/** A way to line up: how far it is, and what to show for it, given the moving span once it is there. */
interface Match {
  shift: number
  guides(moved: Span): Guide[]
}

/** Matches whose shifts differ by less than this share of the reach hold at once, and all are shown. */
const SAME_SHIFT = 1e-3

const spanOf = ({ minX, minY, maxX, maxY }: Bounds, axis: Axis): Span =>
  axis === 'x'
    ? { start: minX, end: maxX, low: minY, high: maxY }
    : { start: minY, end: maxY, low: minX, high: maxX }
const linesOf = ({ start, end }: Span): number[] => [start, (start + end) / 2, end]
const areInOneRow = (a: Span, b: Span): boolean => a.low < b.high && b.low < a.high

function* matchesFor(moving: Span, others: Span[], axis: Axis): Iterable<Match> {
  const at = (along: number, across: number): Point =>
    axis === 'x' ? { x: along, y: across } : { x: across, y: along }
  const length = moving.end - moving.start
  for (const other of others) {
    // Between two of one size, a guide through the middle would only strike out their words.
    const isSameSize = Math.abs(other.end - other.start - length) < SAME_SHIFT * length
    for (const line of isSameSize ? [other.start, other.end] : linesOf(other)) {
      const guides = (moved: Span): Guide[] => [
        [at(line, Math.min(moved.low, other.low)), at(line, Math.max(moved.high, other.high))],
      ]
      for (const own of linesOf(moving)) yield { shift: line - own, guides }
    }
  }

  const across = (a: Span, b: Span): Guide => {
    const middle = (Math.max(a.low, b.low) + Math.min(a.high, b.high)) / 2
    return [at(a.end, middle), at(b.start, middle)]
  }
  const row =
    length > 0 ? others.filter((other) => areInOneRow(other, moving)).sort((a, b) => a.start - b.start) : []
  for (const first of row) {
    const second = row.find((other) => other.start > first.end && areInOneRow(other, first))
    if (!second) continue
    const gap = second.start - first.end
    // The same gap again after the pair, the same before it, and halfway between the two.
    yield {
      shift: second.end + gap - moving.start,
      guides: (moved) => [across(first, second), across(second, moved)],
    }
    yield {
      shift: first.start - gap - moving.end,
      guides: (moved) => [across(moved, first), across(first, second)],
    }
    if (gap <= length) continue
    const shift = first.end + (gap - length) / 2 - moving.start
    yield { shift, guides: (moved) => [across(first, moved), across(moved, second)] }
  }
}

/** The least shift, within `reach` on each of those axes, that lines `moving` up with edges, centres or gaps. */
export function align(
  moving: Bounds,
  others: readonly Bounds[],
  reach: number,
  axes: readonly Axis[],
): { shift: Point; guides: Guide[] } {
  const shift = { x: 0, y: 0 }
  const held = axes.map((axis) => {
    const spans = others.map((other) => spanOf(other, axis))
    const near = [...matchesFor(spanOf(moving, axis), spans, axis)].filter(
      (match) => Math.abs(match.shift) <= reach,
    )
    shift[axis] = near.sort((a, b) => Math.abs(a.shift) - Math.abs(b.shift))[0]?.shift ?? 0
    return near.filter((match) => Math.abs(match.shift - shift[axis]) < SAME_SHIFT * reach)
  })
  const { minX, minY, maxX, maxY } = moving
  const moved = { minX: minX + shift.x, minY: minY + shift.y, maxX: maxX + shift.x, maxY: maxY + shift.y }
  return {
    shift,
    guides: axes.flatMap((axis, at) => held[at].flatMap((match) => match.guides(spanOf(moved, axis)))),
  }
}
