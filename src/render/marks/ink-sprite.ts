// Small ink as a mask of its exact coverage, cut into tiles that are each a point. A mask is a little softer than a
// mesh, and far cheaper where a mesh would have several triangles to a pixel. Sizes are in cell units.
import { strokeOptionsOf } from '../../marks/ink.js'
import { shiftedSamplesOf } from '../../marks/samples.js'
import { maskOf } from '../../mesh/ink-mask.js'
import { colorWord, type VertexWriter } from '../gpu/vertex-writer.js'
import type { MaskAtlas } from './mask-atlas.js'
import { TILE_SPAN, tilesOf } from './mask-tiles.js'
import { samplesToCell } from './pack-ink.js'
import type { MarkOf, PoolContext } from './pool.js'
import { MASK_FLAG, SPRITE_BYTES } from './sprite-vertex.js'

/** At life size and closer, softness would be seen. Only ink that is all edge, and about a letter large, is a mask. */
const NEAR = { size: 2, extent: 48 }
/** From further out, ink up to the size of a word or a short line of writing is. */
const FAR = { size: 5, extent: 384 }
/** Ink no larger than this is about one tile, which is cheaper than any mesh. */
const ONE_TILE = 24
/** A mask takes time for its area, and a mesh for its samples. They take about as long at these areas. */
const AREA_OF_ANY_MESH = 4096
const AREA_PER_SAMPLE = 200

export function fitsMask({ minX, minY, maxX, maxY, mark }: MarkOf<'ink'>, scale: number): boolean {
  // Sprites are all laid over what is under them, and a mask is of one outline.
  if (mark.blend || (mark.trim && mark.trim.length > 2)) return false
  const size = mark.size * scale
  const extent = Math.max(maxX - minX, maxY - minY) * scale
  if (scale >= 1) return size < NEAR.size && extent <= NEAR.extent
  if (extent <= ONE_TILE) return true
  if (size >= FAR.size || extent > FAR.extent) return false
  const area = (maxX - minX) * (maxY - minY) * scale ** 2
  return area <= AREA_OF_ANY_MESH + (AREA_PER_SAMPLE * shiftedSamplesOf(mark).base.length) / 3
}

/** About what a mask takes in its atlas: its rectangle with a border, or a band of tiles along a long stroke. */
export function maskTexelsOf({ minX, minY, maxX, maxY, mark }: MarkOf<'ink'>, scale: number): number {
  const whole = Math.ceil(((maxX - minX) * scale + 4) * ((maxY - minY) * scale + 5))
  if (whole < 1024) return whole
  const samples = shiftedSamplesOf(mark).base
  let length = 0
  for (let at = 3; at < samples.length; at += 3) {
    length += Math.abs(samples[at] - samples[at - 3]) + Math.abs(samples[at + 1] - samples[at - 2])
  }
  return Math.min(whole, Math.ceil((length * scale + 2 * TILE_SPAN) * 1.5 * TILE_SPAN))
}

export function writeInkSprites(
  placed: MarkOf<'ink'>,
  writer: VertexWriter,
  atlas: MaskAtlas,
  { space, resources }: PoolContext,
): void {
  const { mark } = placed
  const mask = maskOf(shiftedSamplesOf(mark).base, strokeOptionsOf(mark), samplesToCell(placed, space))
  if (mask.coverage.length === 0) return
  const { color } = resources.palette.ink(placed)
  for (const tile of tilesOf(mask)) {
    const corner = atlas.add(mask, tile)
    const at = writer.add() * (SPRITE_BYTES / 4)
    const { floats, words, shorts } = writer
    floats[at] = mask.x + tile.left + 0.5 + tile.spanX / 2
    floats[at + 1] = mask.y + tile.top + 0.5 + tile.spanY / 2
    words[at + 2] = colorWord(color, color[3])
    shorts[at * 2 + 8] = corner.x
    shorts[at * 2 + 9] = corner.y
    shorts[at * 2 + 10] = tile.spanX + 256 * tile.spanY
    shorts[at * 2 + 11] = MASK_FLAG
  }
}
