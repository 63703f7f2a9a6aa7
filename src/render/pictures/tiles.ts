// A picture is a pyramid: level 0 has its own size, and each level above has half the size of the one below. A level is
// cut into tiles, and only the tiles that a view shows are decoded. A vector picture also has levels below 0.
import type { Bounds } from '../../geometry/bounds.js'
import type { Size } from '../camera.js'

/** 1 MB of texels: quick to upload, and little is wasted outside the view. */
const TILE_SIZE = 512
/** The longest side of the top level. */
const SMALLEST_SIZE = 4
/** And of the lowest level of a vector picture, past which a canvas's float32 transform misplaces texels. */
const LARGEST_SIZE = 2 ** 22
/** Thin lines need this many texels a pixel to stay sharp through filtering, as text does. */
const VECTOR_DENSITY = 1.19
/** A photograph is slow to decode at any size, so one that is seen small gets levels up to this size as well. */
const THUMBNAIL_SIZE = 64

export interface Pyramid extends Size {
  isVector: boolean
}

export interface Tile {
  level: number
  column: number
  row: number
}

/** What a view shows of a picture. */
export interface Sight {
  /** Of the whole picture, in device pixels. */
  size: Size
  /** In shares of the picture's width and height. */
  part: Bounds
}

export const keyOf = ({ level, column, row }: Tile): string => `${level} ${column} ${row}`

export function sizeAt({ width, height }: Size, level: number): Size {
  return { width: Math.ceil(width / 2 ** level), height: Math.ceil(height / 2 ** level) }
}

/** The lowest level whose longest side is at most `size`. */
function levelWithin({ width, height, isVector }: Pyramid, size: number): number {
  return Math.max(Math.ceil(Math.log2(Math.max(width, height) / size)), isVector ? -Infinity : 0)
}

export const topLevel = (pyramid: Pyramid): number => levelWithin(pyramid, SMALLEST_SIZE)

/** The highest level that has a texel for each pixel. */
export function levelFor(pyramid: Pyramid, size: Size): number {
  const density = Math.min(pyramid.width / size.width, pyramid.height / size.height)
  // The small term keeps a rounding error from halving a picture that is shown at exactly a level's size.
  const level = Math.floor(Math.log2(density / (pyramid.isVector ? VECTOR_DENSITY : 1)) + 1e-6)
  return Math.min(
    Math.max(level, pyramid.isVector ? levelWithin(pyramid, LARGEST_SIZE) : 0),
    topLevel(pyramid),
  )
}

/** The columns and rows of the tiles that hold a part. The maxima are past the last. */
export function rangeOf(pyramid: Pyramid, level: number, part: Bounds): Bounds {
  const { width, height } = sizeAt(pyramid, level)
  const span = (from: number, to: number, length: number): number[] => {
    const count = Math.ceil(length / TILE_SIZE)
    const first = Math.min(Math.floor((Math.max(from, 0) * length) / TILE_SIZE), count - 1)
    return [first, Math.max(Math.min(Math.ceil((to * length) / TILE_SIZE), count), first + 1)]
  }
  const [minX, maxX] = span(part.minX, part.maxX, width)
  const [minY, maxY] = span(part.minY, part.maxY, height)
  return { minX, minY, maxX, maxY }
}

export function tilesOf(pyramid: Pyramid, level: number, part: Bounds): Tile[] {
  const { minX, minY, maxX, maxY } = rangeOf(pyramid, level, part)
  const tiles: Tile[] = []
  for (let row = minY; row < maxY; row++) {
    for (let column = minX; column < maxX; column++) tiles.push({ level, column, row })
  }
  return tiles
}

/** The texels of its level that a tile holds, with one of each neighbour's, so that filtering shows no seam. */
export function texelsOf(picture: Size, { level, column, row }: Tile): Bounds {
  const { width, height } = sizeAt(picture, level)
  return {
    minX: Math.max(column * TILE_SIZE - 1, 0),
    minY: Math.max(row * TILE_SIZE - 1, 0),
    maxX: Math.min((column + 1) * TILE_SIZE + 1, width),
    maxY: Math.min((row + 1) * TILE_SIZE + 1, height),
  }
}

/** The part of the picture that a tile draws, in shares. It has no end on the picture's own sides. */
export function partOf(pyramid: Pyramid, { level, column, row }: Tile): Bounds {
  const { width, height } = sizeAt(pyramid, level)
  const edge = (index: number, length: number): number =>
    index === 0 ? -Infinity : index * TILE_SIZE >= length ? Infinity : (index * TILE_SIZE) / length
  return {
    minX: edge(column, width),
    minY: edge(row, height),
    maxX: edge(column + 1, width),
    maxY: edge(row + 1, height),
  }
}

/** The lowest level of a single tile that is decoded along with `level`. */
function firstSpareLevel(pyramid: Pyramid, level: number): number {
  const single = Math.max(level, levelWithin(pyramid, TILE_SIZE))
  if (pyramid.isVector || level === topLevel(pyramid)) return single
  return Math.min(single, Math.max(level - 2, levelWithin(pyramid, THUMBNAIL_SIZE)))
}

/** Small levels that are decoded along with `level`, to have something to show at once after a pan or a zoom. */
export function spareTiles(pyramid: Pyramid, level: number): Tile[] {
  const first = firstSpareLevel(pyramid, level)
  // A vector picture is drawn anew for each level, while a photograph's come from one decoding.
  const count = pyramid.isVector ? 1 : topLevel(pyramid) - first + 1
  return Array.from({ length: count }, (_, step) => ({ level: first + step, column: 0, row: 0 }))
}

/** About what a part of a level takes on the GPU, with its spare tiles. */
export function bytesOf(pyramid: Pyramid, level: number, part: Bounds): number {
  const spareLevel = firstSpareLevel(pyramid, level)
  const spare = sizeAt(pyramid, spareLevel)
  const { minX, minY, maxX, maxY } = rangeOf(pyramid, level, part)
  const tiles = spareLevel > level ? (maxX - minX) * (maxY - minY) : 0
  return 4 * (tiles * TILE_SIZE ** 2 + (4 / 3) * spare.width * spare.height)
}
