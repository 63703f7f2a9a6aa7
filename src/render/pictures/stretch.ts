// How a picture lies in its box. Along each side, share = offset + scale × position in the box.
import { boundsOfCorners, union, type Bounds, type Point } from '../../geometry/bounds.js'
import { boardToBox, type Box } from '../../geometry/box.js'
import type { Picture } from '../../marks/picture.js'
import type { Sight } from './tiles.js'

export interface Stretch {
  /** In board space. */
  box: Box
  scale: Point
  offset: Point
}

export function stretchOf(
  box: Box,
  { crop, flipX, flipY }: Pick<Picture, 'crop' | 'flipX' | 'flipY'>,
): Stretch {
  return {
    box,
    scale: {
      x: (flipX ? -crop.width : crop.width) / box.width,
      y: (flipY ? -crop.height : crop.height) / box.height,
    },
    offset: { x: crop.x + (flipX ? crop.width : 0), y: crop.y + (flipY ? crop.height : 0) },
  }
}

/** Shares of the picture → the box's own space. */
export function inBox({ scale, offset }: Stretch, { minX, minY, maxX, maxY }: Bounds): Bounds {
  const place = (x: number, y: number): Point => ({
    x: (x - offset.x) / scale.x,
    y: (y - offset.y) / scale.y,
  })
  return boundsOfCorners(place(minX, minY), place(maxX, maxY))
}

/** What shows of the picture in a region of the board, at `viewScale` device pixels a board unit. */
export function sightOf({ box, scale, offset }: Stretch, region: Bounds, viewScale: number): Sight {
  const shareAt = (point: Point): Bounds => {
    const local = boardToBox(box, point)
    const x = offset.x + scale.x * Math.min(Math.max(local.x, 0), box.width)
    const y = offset.y + scale.y * Math.min(Math.max(local.y, 0), box.height)
    return { minX: x, minY: y, maxX: x, maxY: y }
  }
  const { minX, minY, maxX, maxY } = region
  return {
    size: { width: viewScale / Math.abs(scale.x), height: viewScale / Math.abs(scale.y) },
    part: [minX, maxX].flatMap((x) => [minY, maxY].map((y) => shareAt({ x, y }))).reduce(union),
  }
}
