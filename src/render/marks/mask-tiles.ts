import type { InkMask } from '../../mesh/ink-mask.js'

/** A tile reaches over at most this many texels each way. Its point must be no wider than LARGEST_SPRITE. */
export const TILE_SPAN = 22

/**
 * A rectangle of a mask, from the centre of texel (left, top) to the centre of texel (left + spanX, top + spanY).
 * Texels outside the mask are clear.
 */
export interface MaskTile {
  left: number
  top: number
  spanX: number
  spanY: number
}

/** Cuts a mask into tiles that meet edge to edge, each shrunk to the ink in it. */
export function tilesOf({ width, height, coverage }: InkMask): MaskTile[] {
  if (Math.max(width, height) < TILE_SPAN) return [{ left: -1, top: -1, spanX: width + 1, spanY: height + 1 }]

  const tiles: MaskTile[] = []
  const spanX = Math.ceil((width + 1) / Math.ceil((width + 1) / TILE_SPAN))
  const spanY = Math.ceil((height + 1) / Math.ceil((height + 1) / TILE_SPAN))
  for (let top = -1; top < height; top += spanY) {
    for (let left = -1; left < width; left += spanX) {
      let minX = width
      let minY = height
      let maxX = -1
      let maxY = -1
      for (let y = Math.max(top, 0); y <= Math.min(top + spanY, height - 1); y++) {
        for (let x = Math.max(left, 0); x <= Math.min(left + spanX, width - 1); x++) {
          if (coverage[y * width + x] === 0) continue
          if (x < minX) minX = x
          if (x > maxX) maxX = x
          if (y < minY) minY = y
          maxY = y
        }
      }
      if (maxX < 0) continue
      // Filtering carries a texel's ink as far as the centres of its neighbours.
      const x = Math.max(minX - 1, left)
      const y = Math.max(minY - 1, top)
      tiles.push({
        left: x,
        top: y,
        spanX: Math.min(maxX + 1, left + spanX) - x,
        spanY: Math.min(maxY + 1, top + spanY) - y,
      })
    }
  }
  return tiles
}
