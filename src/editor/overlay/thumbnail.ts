import type { Bounds } from '../../geometry/bounds.js'

type Color = readonly number[]

/** The weight of a fully covered cell. */
const FULL = 64
/** A line is followed through no more of its points than this. */
const MOST_LINE_POINTS = 48

/**
 * A small picture of a board, kept as whole-number sums of colour in each cell. Sums do not depend on order, so an
 * item is taken out exactly by subtracting it, and an edit costs the same on any board. A `cover` is the share of
 * each cell that is covered, and is negative to take something out.
 */
export class Thumbnail {
  readonly width: number
  readonly height: number
  /** Red, green and blue times weight, then weight. */
  private readonly sums: Int32Array
  /** Cells to a board unit. */
  readonly scale: number
  /** About how many cells and points have been gone through so far. */
  work = 0

  /** `bounds` is the part of the board that it covers, with `side` cells along its longer side. */
  constructor(
    readonly bounds: Bounds,
    side: number,
  ) {
    const [across, down] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY]
    this.scale = side / Math.max(across, down)
    this.width = Math.max(1, Math.ceil(across * this.scale))
    this.height = Math.max(1, Math.ceil(down * this.scale))
    this.bounds = {
      ...bounds,
      maxX: bounds.minX + this.width / this.scale,
      maxY: bounds.minY + this.height / this.scale,
    }
    this.sums = new Int32Array(4 * this.width * this.height)
  }

  toImage(): ImageData {
    const { sums } = this
    const image = new ImageData(this.width, this.height)
    for (let at = 0; at < sums.length; at += 4) {
      const weight = sums[at + 3]
      if (weight <= 0) continue
      for (let channel = 0; channel < 3; channel++) image.data[at + channel] = sums[at + channel] / weight
      // A lone dot on a huge board is what a minimap is for, so nothing is fainter than this.
      image.data[at + 3] = 110 + (145 * weight) / FULL
    }
    return image
  }

  addRectangle({ minX, minY, maxX, maxY }: Bounds, color: Color, cover: number): void {
    const { bounds, scale } = this
    const [top, bottom] = [(minY - bounds.minY) * scale, (maxY - bounds.minY) * scale]
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(bottom, this.height); y++) {
      this.addRow(y, minX, maxX, color, cover * (Math.min(bottom, y + 1) - Math.max(top, y)))
    }
  }

  /** Fills rings of x, y pairs by the nonzero rule, as the middle of each row of cells meets them. */
  addRings(rings: readonly Float64Array[], color: Color, cover: number): void {
    const rows: { x: number; winding: number }[][] = []
    const rowAt = (y: number): number => (y - this.bounds.minY) * this.scale - 0.5
    for (const ring of rings) {
      for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2, this.work++) {
        const [start, end] = [rowAt(ring[from + 1]), rowAt(ring[to + 1])]
        const last = Math.min(this.height, Math.max(start, end))
        for (let row = Math.max(0, Math.ceil(Math.min(start, end))); row < last; row++) {
          const x = ring[from] + ((ring[to] - ring[from]) * (row - start)) / (end - start)
          rows[row] ??= []
          rows[row].push({ x, winding: Math.sign(end - start) })
        }
      }
    }
    rows.forEach((crossings, row) => {
      let winding = 0
      crossings.sort((a, b) => a.x - b.x)
      for (let at = 1; at < crossings.length; at++) {
        winding += crossings[at - 1].winding
        if (winding !== 0) this.addRow(row, crossings[at - 1].x, crossings[at].x, color, cover)
      }
    })
  }

  /** Each point takes `size` numbers, of which the first two are x and y. */
  addLine(points: Float64Array, size: number, color: Color, cover: number): void {
    const { bounds, scale } = this
    const stride = size * Math.ceil(points.length / size / MOST_LINE_POINTS)
    let [lastX, lastY] = [NaN, NaN]
    for (let next = 0; next < points.length + stride; next += stride, this.work++) {
      const at = Math.min(next, points.length - size)
      const x = Math.floor((points[at] - bounds.minX) * scale)
      const y = Math.floor((points[at + 1] - bounds.minY) * scale)
      if (next === 0) this.add(x, y, color, cover / 4)
      const steps = Math.min(this.width + this.height, Math.max(Math.abs(x - lastX), Math.abs(y - lastY)))
      for (let step = 1; step <= steps; step++) {
        const share = step / steps
        this.add(
          Math.round(lastX + (x - lastX) * share),
          Math.round(lastY + (y - lastY) * share),
          color,
          cover,
        )
      }
      lastX = x
      lastY = y
    }
  }

  /** `minX` and `maxX` are in board space. */
  private addRow(y: number, minX: number, maxX: number, color: Color, cover: number): void {
    const [left, right] = [(minX - this.bounds.minX) * this.scale, (maxX - this.bounds.minX) * this.scale]
    for (let x = Math.max(0, Math.floor(left)); x < Math.min(right, this.width); x++) {
      this.add(x, y, color, cover * (Math.min(right, x + 1) - Math.max(left, x)))
    }
  }

  private add(x: number, y: number, color: Color, cover: number): void {
    const weight = Math.sign(cover) * Math.ceil(Math.abs(cover) * FULL)
    this.work++
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return
    const at = 4 * (y * this.width + x)
    this.sums[at] += color[0] * weight
    this.sums[at + 1] += color[1] * weight
    this.sums[at + 2] += color[2] * weight
    this.sums[at + 3] += weight
  }
}
