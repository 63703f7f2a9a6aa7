// Levels of detail: how an item is drawn at a cell's scale. Sizes are in cell units.
import type { Note, Stroke } from '../../kinds/item.js'
import type { Placed } from '../../board/spatial-index.js'
import { samplesOf } from '../../marks/samples.js'
import type { Gpu } from '../gpu/gpu.js'
import { MaskAtlas } from '../marks/mask-atlas.js'
import { TILE_SPAN } from '../marks/mask-tiles.js'

/** The kinds of draw, one for each pool. */
export const NOTE = 0
export const INK = 1
export const SPRITE = 2
export const KINDS = 3

/** A cell's unit is 0.57 to 1.15 device pixels, so a view at a power of two uses its own scale. */
export const scaleOfLevel = (viewScale: number): number => 2 ** Math.ceil(Math.log2(viewScale) - 0.2)
const MOST_MAGNIFICATION = 2 ** 0.2

const LARGEST_SPRITE_NOTE = 16
/** Sprites only resemble notes, so they are kept for crowds, where the speed matters. */
const FEWEST_SPRITE_NOTES = 200
/** Notes this small have little to resemble, and a group of them keeps its colour better as sprites. */
const LARGEST_TINY_NOTE = 6
const FEWEST_TINY_NOTES = 32
/** The widest that a sprite can be, turned and with its soft edge. */
export const LARGEST_SPRITE = Math.ceil((LARGEST_SPRITE_NOTE * Math.SQRT2 + 1) * MOST_MAGNIFICATION)
const MASK_AREA_PER_SAMPLE = 200
const GAP_SAMPLES = 15

/**
 * A mask is a little softer than a mesh, and far cheaper where a mesh would have several triangles to a pixel. So it
 * is for fine ink, and for ink seen from afar. Making one takes time for its area, and a mesh for its samples.
 */
function isMask({ minX, minY, maxX, maxY, item }: Placed, scale: number): boolean {
  const size = (item as Stroke).size * scale
  const extent = Math.max(maxX - minX, maxY - minY) * scale
  if (scale >= 1) return size < 2 && extent <= 48
  if (extent <= 24) return true
  const area = (maxX - minX) * (maxY - minY) * scale ** 2
  return (
    size < 5 && extent <= 384 && area <= 4096 + (MASK_AREA_PER_SAMPLE * samplesOf(item as Stroke).length) / 3
  )
}

/** About what a mask takes in its atlas, where only the tiles with ink go. */
function texelsOf({ minX, minY, maxX, maxY, item }: Placed, scale: number): number {
  const whole = Math.ceil(((maxX - minX) * scale + 4) * ((maxY - minY) * scale + 5))
  if (whole < 1024) return whole
  const samples = samplesOf(item as Stroke)
  let length = 0
  for (let at = 3; at < samples.length; at += 3) {
    length += Math.abs(samples[at] - samples[at - 3]) + Math.abs(samples[at + 1] - samples[at - 2])
  }
  return Math.min(whole, Math.ceil((length * scale + 2 * TILE_SPAN) * 1.5 * TILE_SPAN))
}

/** Which kinds of sprite a cell uses. */
export interface Detail {
  spriteNotes: boolean
  masks: boolean
}

/** The kind of an item that is a sprite whenever its size allows. */
function smallestKind(placed: Placed, scale: number): number {
  const { item } = placed
  if (item.type === 'note')
    return Math.max(item.width, item.height) * scale <= LARGEST_SPRITE_NOTE ? SPRITE : NOTE
  return isMask(placed, scale) ? SPRITE : INK
}

export function kindOf(placed: Placed, scale: number, detail: Detail): number {
  if (placed.item.type === 'note') return detail.spriteNotes ? smallestKind(placed, scale) : NOTE
  return detail.masks ? smallestKind(placed, scale) : INK
}

/** From a note to the second nearest: on a grid, its nearest is mostly the one that happens to lie out of line. */
function gapAround(note: Note, notes: Note[]): number {
  let nearest = Infinity
  let second = Infinity
  for (const other of notes) {
    const across = Math.max(other.x - note.x - note.width, note.x - other.x - other.width)
    if (across >= second || other === note) continue
    const gap = Math.max(across, other.y - note.y - note.height, note.y - other.y - other.height)
    second = Math.min(second, Math.max(nearest, gap))
    nearest = Math.min(nearest, gap)
  }
  return second
}

/**
 * The gap in a cell's crowd of small notes: the median of a sample, which stray notes and empty space do not move. It is
 * rounded, so that cells of about the same notes agree.
 */
export function usualGap(placed: Placed[], scale: number): number {
  const notes = placed
    .filter((one) => one.item.type === 'note' && smallestKind(one, scale) === SPRITE)
    .map(({ item }) => item as Note)
  const gaps = Array.from({ length: GAP_SAMPLES }, (_, at) =>
    gapAround(notes[Math.floor(((at + 0.5) * notes.length) / GAP_SAMPLES)], notes),
  )
  const median = gaps.sort((a, b) => a - b)[GAP_SAMPLES >> 1]
  return Math.max(0, Math.round(median * scale * 8) / 8)
}

/** Counts a cell's items as they come and go, to choose its detail. */
export class Census {
  private smallNotes = 0
  private tinyNotes = 0
  private largeNotes = 0
  private maskTexels = 0

  constructor(private readonly scale: number) {}

  count(placed: Placed, change: 1 | -1): void {
    const isSmall = smallestKind(placed, this.scale) === SPRITE
    if (placed.item.type === 'note') {
      if (isSmall) this.smallNotes += change
      else this.largeNotes += change
      if (Math.max(placed.item.width, placed.item.height) * this.scale <= LARGEST_TINY_NOTE)
        this.tinyNotes += change
    } else if (isSmall) {
      this.maskTexels += change * texelsOf(placed, this.scale)
    }
  }

  detail(gpu: Gpu): Detail {
    // WebGL2 promises points of one pixel only, though every known GPU draws 63 or more.
    const hasPoints = gpu.maxPointSize >= LARGEST_SPRITE
    const fewest = this.tinyNotes === this.smallNotes ? FEWEST_TINY_NOTES : FEWEST_SPRITE_NOTES
    // Many large notes among small ones would alternate between two programs, in a great many draws.
    const isCrowd = this.smallNotes >= fewest && this.largeNotes <= 8 + this.smallNotes / 100
    return {
      spriteNotes: isCrowd && hasPoints,
      masks: this.maskTexels <= MaskAtlas.capacity(gpu) && hasPoints,
    }
  }
}
