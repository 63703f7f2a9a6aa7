// What placed marks truly cover.
import { union, type Bounds, type Point } from '../geometry/bounds.js'
import { boardToBox, boxOnBoard, type Box } from '../geometry/box.js'
import {
  silhouetteBounds,
  silhouetteOfRectangle,
  silhouetteOnBoard,
  type Silhouette,
} from '../geometry/silhouette.js'
import { realOutline, type Look } from '../marks/real-look.js'
import { approximateFont } from '../text/approximate-font.js'
import { layoutText } from '../text/layout.js'
import { marksOf, type Placed, type PlacedMark } from './placed.js'

/** 16 MB. The pointer tests the same few marks over and over, and a lasso those along its edge. */
const CACHED_NUMBERS = 2_000_000

let cache = new WeakMap<object, Silhouette>()
let cachedNumbers = 0

/** In the space of `spaceOf(placed)`. It may be shared: never write to it. */
export function localSilhouette(placed: PlacedMark): Silhouette {
  // Paper remembers its own few shapes.
  if (placed.markType === 'paper') return placed.geometry.silhouette(placed.mark)
  let silhouette = cache.get(placed.mark)
  if (!silhouette) {
    // Text covers about what its words do, not its whole box. The board has no fonts to ask.
    silhouette =
      placed.markType === 'text'
        ? silhouetteOfRectangle(layoutText(placed.mark as never, approximateFont).ink)
        : placed.geometry.silhouette(placed.mark)
    const numbers = silhouette.rings.reduce((sum, ring) => sum + ring.length, 0)
    cachedNumbers += numbers
    if (cachedNumbers > CACHED_NUMBERS) {
      cache = new WeakMap()
      cachedNumbers = numbers
    }
    cache.set(placed.mark, silhouette)
  }
  return silhouette
}

/** The box, in board space, in whose space a mark's silhouette is. Absent for one in board space. */
export function spaceOf(placed: PlacedMark): Box | undefined {
  return placed.markType === 'ink' || placed.markType === 'path'
    ? placed.note
    : boxOnBoard(placed.mark, placed.note)
}

export function toLocal(space: Box | undefined, point: Point): Point {
  return space ? boardToBox(space, point) : point
}

/** The board knows no look, and takes paper to be classic. In the real look, less of its corner curls away. */
export function boardSilhouette(placed: PlacedMark, look: Look = 'classic'): Silhouette {
  const space = spaceOf(placed)
  const isReal = look === 'real' && placed.markType === 'paper'
  const local = isReal ? { rings: [realOutline(placed.mark)], reach: 0 } : localSilhouette(placed)
  return space ? silhouetteOnBoard(local, space) : local
}

/** Without the shadow. An item that shows nothing is a point. */
export function trueBounds(placed: Placed): Bounds {
  const bounds = marksOf(placed).map((mark) => silhouetteBounds(boardSilhouette(mark)))
  const { minX, minY, maxX, maxY } = bounds.length > 0 ? bounds.reduce(union) : placed
  return { minX, minY, maxX, maxY }
}
