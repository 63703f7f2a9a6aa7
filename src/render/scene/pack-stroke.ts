import type { Bounds } from '../../geometry/bounds.js'
import type { Stroke } from '../../kinds/item.js'
import type { Placed } from '../../board/spatial-index.js'
import { samplesOf } from '../../marks/samples.js'
import { strokeOptionsOf } from '../../marks/ink.js'
import { ribbonOf } from '../../mesh/ribbon.js'
import { colorWord } from '../gpu/vertex-writer.js'
import type { InkVertices } from '../items/ink-vertices.js'
import { strokeToCell, type CellSpace } from '../items/pool.js'
import type { MeshCache } from '../meshes/mesh-cache.js'
import type { Palette } from '../palette.js'
import type { Work } from '../work.js'
import { PACKED, STAND_IN } from './entries.js'

/** A stroke whose `size` is under this many cell units is a ribbon for good: its outline has nothing to show. */
const HAIR_SIZE = 1.25
const RIBBON_TOLERANCE = 0.2

/**
 * Writes a stroke's triangles in the best form at hand and returns its state. Writes nothing and returns undefined
 * if it `hasStandIn` and there is still nothing better.
 */
export function packStroke(
  placed: Placed,
  into: { vertices: InkVertices; space: CellSpace; window: Bounds },
  { meshes, palette }: { meshes: MeshCache; palette: Palette },
  hasStandIn: boolean,
  work: Work,
): number | undefined {
  const stroke = placed.item as Stroke
  const { vertices, space, window } = into
  const isHair = stroke.size * space.scale < HAIR_SIZE
  const exact = isHair ? null : meshes.get(stroke, space.scale, work)
  if (exact === undefined && hasStandIn) return undefined

  const mesh = exact === undefined ? meshes.standIn(stroke, space.scale) : exact
  const toCell = strokeToCell(placed, space)
  const color = palette.ink(stroke)
  if (mesh) {
    vertices.addMesh(mesh, toCell, colorWord(color, color[3]), window)
  } else {
    const ribbon = ribbonOf(samplesOf(stroke), strokeOptionsOf(stroke), RIBBON_TOLERANCE / space.scale)
    vertices.addRibbon(ribbon, toCell, colorWord(color, color[3]), window, isHair || color[3] === 1)
  }
  return exact === undefined ? STAND_IN : PACKED
}
