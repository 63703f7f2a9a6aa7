import { parseColor } from '../../fields/color.js'
import type { Bounds } from '../../geometry/bounds.js'
import type { Note, Stroke } from '../../kinds/item.js'
import { samplesOf } from '../../marks/samples.js'
import type { Placed } from '../../board/spatial-index.js'

/** Shows on a light and on a dark panel. */
const INK = [128, 132, 140] as const
/** The weight of a fully covered cell. */
const FULL = 64
const MOST_STROKE_POINTS = 48

/**
 * A small picture of a board, kept as whole-number sums of colour in each cell. Sums do not depend on order, so an
 * item is taken out exactly by subtracting it, and an edit costs the same on any board.
 */
export class Thumbnail {
  readonly width: number
  readonly height: number
  /** Red, green and blue times weight, then weight. */
  private readonly sums: Int32Array
  /** Cells to a board unit. */
  private readonly scale: number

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

  /** Adds an item, or with a sign of −1 takes it out. Returns about how many cells that took. */
  stamp({ item, note }: Placed, sign: number): number {
    if (note) return 1
    return item.type === 'note' ? this.stampNote(item, sign) : this.stampStroke(item, sign)
  }

  toImage(): ImageData {
    const { sums } = this
    const image = new ImageData(this.width, this.height)
    for (let at = 0; at < sums.length; at += 4) {
      const weight = sums[at + 3]
      if (weight <= 0) continue
      for (let channel = 0; channel < 3; channel++) image.data[at + channel] = sums[at + channel] / weight
      // A lone speck on a huge board is what a minimap is for, so nothing is fainter than this.
      image.data[at + 3] = 110 + (145 * weight) / FULL
    }
    return image
  }

  private stampNote(note: Note, sign: number): number {
    const { bounds, scale } = this
    const [red, green, blue, alpha] = parseColor(note.color)
    // Paper is darkened a little, or white and yellow would be lost on a light panel.
    const color = alpha > 0 ? [red, green, blue].map((channel) => Math.round(channel * 0.82 + 12)) : INK
    const isOnItsSide = Math.abs(Math.sin(note.rotation)) > Math.SQRT1_2
    const [width, height] = isOnItsSide ? [note.height, note.width] : [note.width, note.height]
    const left = (note.x + (note.width - width) / 2 - bounds.minX) * scale
    const top = (note.y + (note.height - height) / 2 - bounds.minY) * scale
    const [right, bottom] = [left + width * scale, top + height * scale]
    let cells = 1
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(bottom, this.height); y++) {
      const down = Math.min(bottom, y + 1) - Math.max(top, y)
      for (let x = Math.max(0, Math.floor(left)); x < Math.min(right, this.width); x++, cells++) {
        const across = Math.min(right, x + 1) - Math.max(left, x)
        this.add(x, y, color, sign * Math.ceil(across * down * (alpha > 0 ? FULL : 1)))
      }
    }
    return cells
  }

  private stampStroke(stroke: Stroke, sign: number): number {
    const { bounds, scale } = this
    const samples = samplesOf(stroke)
    const stride = 3 * Math.ceil(samples.length / 3 / MOST_STROKE_POINTS)
    let [lastX, lastY, cells] = [NaN, NaN, 1]
    for (let next = 0; next < samples.length + stride; next += stride) {
      const at = Math.min(next, samples.length - 3)
      const x = Math.floor((samples[at] - bounds.minX) * scale)
      const y = Math.floor((samples[at + 1] - bounds.minY) * scale)
      if (next === 0) this.add(x, y, INK, (sign * FULL) / 8)
      const steps = Math.min(this.width + this.height, Math.max(Math.abs(x - lastX), Math.abs(y - lastY)))
      for (let step = 1; step <= steps; step++, cells++) {
        const share = step / steps
        this.add(
          Math.round(lastX + (x - lastX) * share),
          Math.round(lastY + (y - lastY) * share),
          INK,
          (sign * FULL) / 2,
        )
      }
      lastX = x
      lastY = y
    }
    return cells + samples.length / stride
  }

  private add(x: number, y: number, color: readonly number[], weight: number): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return
    const at = 4 * (y * this.width + x)
    this.sums[at] += color[0] * weight
    this.sums[at + 1] += color[1] * weight
    this.sums[at + 2] += color[2] * weight
    this.sums[at + 3] += weight
  }
}
