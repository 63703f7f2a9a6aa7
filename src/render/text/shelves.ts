import type { Point } from '../../geometry/bounds.js'

/** A row of the atlas. What lies on it is evicted together. */
export interface Shelf<Content> {
  y: number
  height: number
  /** Texels taken, from the left. */
  filled: number
  lastUsed: number
  contents: Content[]
}

/** Heights go up in steps of about a fifth, so that like rectangles share a shelf. */
function shelfHeight(height: number): number {
  const step = Math.max(4, 2 ** Math.floor(Math.log2(height) - 2))
  return Math.ceil(height / step) * step
}

const emptyShelf = <Content>(y: number, height: number): Shelf<Content> => ({
  y,
  height,
  filled: 0,
  lastUsed: -1,
  contents: [],
})

/** Hands out rectangles of a square, in rows, and takes back the rows that were used longest ago. */
export class Shelves<Content> {
  size = 0
  /** Top to bottom, with no gaps. */
  private readonly rows: Shelf<Content>[] = []

  constructor(private readonly evict: (content: Content) => void) {}

  /** What was handed out stays where it is. */
  grow(size: number): void {
    this.rows.push(emptyShelf(this.size, size - this.size))
    this.size = size
  }

  /** Finds room, evicting only shelves last used before `spareFrom`. */
  take(width: number, height: number, spareFrom: number): (Point & { shelf: Shelf<Content> }) | undefined {
    if (width > this.size) return undefined
    const wanted = Math.min(shelfHeight(height), Math.max(this.size, height))
    const shelf =
      this.rows.find(
        (row) =>
          row.filled > 0 &&
          row.height >= height &&
          row.height <= wanted * 1.3 &&
          row.filled + width <= this.size,
      ) ?? this.makeShelf(wanted, spareFrom)
    if (!shelf) return undefined
    shelf.filled += width
    return { x: shelf.filled - width, y: shelf.y, shelf }
  }

  /** Empties the run of shelves that is tall enough and whose last use is the oldest. */
  private makeShelf(height: number, spareFrom: number): Shelf<Content> | undefined {
    const { rows } = this
    let best: { first: number; end: number; total: number } | undefined
    let bestUse = spareFrom
    for (let first = 0; first < rows.length && bestUse >= 0; first++) {
      let total = 0
      let lastUsed = -1
      let end = first
      for (; end < rows.length && total < height && lastUsed < bestUse; end++) {
        total += rows[end].height
        lastUsed = Math.max(lastUsed, rows[end].lastUsed)
      }
      if (total < height || lastUsed >= bestUse) continue
      best = { first, end, total }
      bestUse = lastUsed
    }
    if (!best) return undefined

    const shelf = emptyShelf<Content>(rows[best.first].y, height)
    const rest = best.total > height ? [emptyShelf<Content>(shelf.y + height, best.total - height)] : []
    for (const row of rows.splice(best.first, best.end - best.first, shelf, ...rest)) {
      for (const content of row.contents) this.evict(content)
    }
    return shelf
  }
}
